package io.swarmgrid.report.figure;

import io.swarmgrid.analysis.NamedRow;
import io.swarmgrid.analysis.RowList;
import io.swarmgrid.report.table.CellFormatter;
import io.swarmgrid.text.Numbers;
import java.util.List;

/** Critical-difference diagrams. */
public final class RankFigures {
  private static final int MAX_ALGORITHMS = 30;
  private static final int ENOUGH_PROBLEMS = 10;

  private RankFigures() {}

  /** Returns a diagram for each experiment and indicator on which Friedman's test was made. */
  public static List<Figure> of(RowList standings, Palette palette) {
    return standings
        .having("critical_difference")
        .having("mean_rank")
        .groups("experiment", "indicator")
        .filter(rows -> rows.size() <= MAX_ALGORITHMS)
        .map(rows -> diagram(rows.sortedBy("mean_rank"), palette))
        .toList();
  }

  private static Figure diagram(RowList rows, Palette palette) {
    NamedRow any = rows.get(0);
    double difference = any.number("critical_difference");
    PlotData cliques = new PlotData("from to y");
    int bars = 0;
    double[] rank = rows.stream().mapToDouble(row -> row.number("mean_rank")).toArray();
    for (int first = 0, last = 0; first < rank.length; first++) {
      int before = last;
      while (last + 1 < rank.length && rank[last + 1] - rank[first] < difference) {
        last++;
      }
      if (last > first && last > before) {
        cliques.add(rank[first] - 0.01, rank[last] + 0.01, 1 + 0.4 * bars++);
      }
    }
    double top = 1 + 0.4 * bars;
    PlotData ranks =
        PlotData.of(rows, "algorithm mean_rank rank_low rank_high")
            .with("y", i -> -i)
            .with("top", i -> top);
    PlotData ruler = new PlotData("from to y label");
    ruler.add(
        1, 1 + difference, top + 0.6, "critical difference " + CellFormatter.format(difference, 3));
    PlotData corners = new PlotData("x y");
    corners.add(rows.size(), top + 1.6);
    corners.add(1, 0.6 - rows.size());
    List<String> labels = rows.distinct("algorithm");
    Plot plot =
        new Plot()
            .expandLimits(corners)
            .layer(
                "segment",
                ranks,
                "x=rank_low xend=rank_high y=y yend=y color=algorithm",
                "size=2.5 alpha=0.35")
            .layer(
                "segment",
                ranks,
                "x=mean_rank xend=mean_rank y=y yend=top color=algorithm",
                "size=0.5")
            .layer("point", ranks, "x=mean_rank y=y color=algorithm", "size=4")
            .layer("segment", ruler, "x=from xend=to y=y yend=y", "size=0.6 color=#555555")
            .layer(
                "text",
                ruler,
                "x=from y=y label=label",
                "hjust=0 vjust=0 nudge_y=0.15 size=6.5 color=#555555")
            .scale("x", "mean rank (1 is best)")
            .yLabels(labels)
            .size(640, (int) (90 + 24 * (rows.size() + top + 1)))
            .layer("segment", cliques, "x=from xend=to y=y yend=y", "size=2 color=#222222")
            .colours(labels, palette::of, false);
    String caption =
        "Mean ranks over %s; Friedman's p is %s. A black bar joins algorithms that Nemenyi's test at 0.05 does not tell apart. A pale one is a 95%% bootstrap interval over the problems%s."
            .formatted(
                Numbers.count(any.count("problems"), "problem"),
                CellFormatter.format(any.number("friedman_p"), 2),
                any.count("problems") < ENOUGH_PROBLEMS
                    ? ", and likely too narrow with so few"
                    : "");
    String title = Figure.title(any, "critical difference");
    PlotData data =
        PlotData.of(rows, "algorithm mean_rank critical_difference friedman_p rank_low rank_high");
    return new Figure("Ranks", title, caption, List.of(), any.text("indicator"), plot, data);
  }
}
