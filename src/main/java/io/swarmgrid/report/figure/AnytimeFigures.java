package io.swarmgrid.report.figure;

import io.swarmgrid.analysis.NamedRow;
import io.swarmgrid.analysis.RowList;
import io.swarmgrid.text.Numbers;
import java.util.Comparator;
import java.util.List;
import java.util.LongSummaryStatistics;
import java.util.stream.DoubleStream;

/** The share of targets reached by evaluations, over all problems. */
public final class AnytimeFigures {
  /** More lines than this cannot be told apart, so each gets a panel. */
  private static final int MAX_TOGETHER = 8;

  private static final int MAX_PANELS = 30;
  private static final int MAX_GREY_POINTS = 25;

  private AnytimeFigures() {}

  /** Returns a figure for each experiment and traced indicator. */
  public static List<Figure> of(RowList all, Palette palette) {
    return all.groups("experiment", "indicator").map(rows -> figure(rows, palette)).toList();
  }

  private static Figure figure(RowList rows, Palette palette) {
    NamedRow any = rows.get(0);
    List<RowList> curves =
        rows.groups("algorithm")
            .sorted(
                Comparator.comparingDouble(curve -> -curve.get(curve.size() - 1).number("share")))
            .limit(MAX_PANELS)
            .toList();
    List<String> labels = curves.stream().map(curve -> curve.get(0).text("algorithm")).toList();
    boolean apart = curves.size() > MAX_TOGETHER;
    PlotData own = new PlotData("panel algorithm x y");
    PlotData others = new PlotData("panel algorithm x y");
    for (RowList curve : curves) {
      String panel = curve.get(0).text("algorithm");
      add(own, panel, curve, Integer.MAX_VALUE);
      if (apart) {
        curves.forEach(other -> add(others, panel, other, MAX_GREY_POINTS));
      }
    }
    double highest = rows.stream().mapToDouble(row -> row.number("share")).reduce(0.01, Math::max);
    LongSummaryStatistics counts =
        rows.stream().mapToLong(row -> row.count("evaluations")).summaryStatistics();
    boolean severalCounts = counts.getMin() < counts.getMax();
    Plot plot =
        new Plot()
            .layer("line", others, "x=x y=y group=algorithm", "color=#dddddd size=0.4")
            .layer(
                severalCounts ? "line" : "point",
                own,
                "x=x y=y color=algorithm",
                severalCounts ? "size=0.9" : "size=4")
            .scale("x", "evaluations", axis(counts, apart))
            .scale("y", "share of targets reached", "limits", List.of(0.0, apart ? highest : 1.0));
    if (apart) {
      plot.panels(labels, 5, 110, "fixed");
    }
    plot.colours(labels, palette::of, !apart);
    String caption =
        "The share of targets reached, over all runs on %s. A problem has 20, from the worst value traced towards the best; each five leave a tenth of the gap."
            .formatted(Numbers.count(any.count("problems"), "problem"));
    if (apart) {
      caption +=
          " The %s algorithms that end highest come in that order, each over the others in grey."
              .formatted(curves.size());
    }
    String title = Figure.title(any, "targets reached");
    PlotData data = PlotData.of(rows, "algorithm evaluations problems pairs reached share");
    return new Figure("Anytime", title, caption, List.of(), any.text("indicator"), plot, data);
  }

  /** Counts far apart get a logarithmic axis, on which Lets-Plot would mark 16, 25 and 40. */
  private static Object[] axis(LongSummaryStatistics counts, boolean narrow) {
    if (counts.getMax() < 50 * counts.getMin()) {
      return new Object[0];
    }
    List<Double> breaks =
        DoubleStream.iterate(1, power -> power <= counts.getMax(), power -> 10 * power)
            .flatMap(power -> narrow ? DoubleStream.of(power) : DoubleStream.of(power, 3 * power))
            .boxed()
            .toList();
    return new Object[] {"trans", "log10", "breaks", breaks};
  }

  /** Adds a curve, thinned to about {@code most} points, and always with its last. */
  private static void add(PlotData into, String panel, RowList curve, int most) {
    int stride = 1 + curve.size() / most;
    for (int i = 0; i < curve.size(); i++) {
      if (i % stride == 0 || i == curve.size() - 1) {
        NamedRow point = curve.get(i);
        into.add(panel, point.text("algorithm"), point.get("evaluations"), point.get("share"));
      }
    }
  }
}
