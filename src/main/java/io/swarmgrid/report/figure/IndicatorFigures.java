package io.swarmgrid.report.figure;

import io.swarmgrid.analysis.RowList;
import io.swarmgrid.indicator.Indicators;
import io.swarmgrid.report.table.CellFormatter;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BiFunction;

/** Figures with a panel for each problem: box plots and convergence. */
public final class IndicatorFigures {

  private static final int MAX_PANELS = 12;

  private IndicatorFigures() {}

  /**
   * Makes figures of each experiment and indicator, from a title and the rows of a few problems.
   */
  private static List<Figure> perIndicator(
      RowList all, String what, BiFunction<String, RowList, Figure> figureOf) {
    List<Figure> figures = new ArrayList<>();
    for (RowList rows : all.groups("experiment", "indicator").toList()) {
      List<RowList> parts = parts(rows);
      for (int i = 0; i < parts.size(); i++) {
        String title = Figure.title(rows.get(0), what + (parts.size() > 1 ? " " + (i + 1) : ""));
        figures.add(figureOf.apply(title, parts.get(i)));
      }
    }
    return figures;
  }

  /** Cuts rows into groups of few enough problems for one figure. */
  static List<RowList> parts(RowList rows) {
    List<String> problems = rows.instances();
    return rows.groups(row -> problems.indexOf(row.instance()) / MAX_PANELS).toList();
  }

  private static String axis(String name) {
    return Indicators.CATALOG
        .find(name)
        .map(
            indicator ->
                indicator.title()
                    + (indicator.higherIsBetter() ? " (higher is better)" : " (lower is better)"))
        .orElse(name);
  }

  /** Returns box plots of the cells that have values. */
  public static List<Figure> boxes(RowList cells, Palette palette) {
    RowList valued = cells.where(cell -> cell.count("n") > 0);
    return perIndicator(valued, "box plots", (title, rows) -> boxes(title, rows, palette));
  }

  private static Figure boxes(String title, RowList rows, Palette palette) {
    String indicator = rows.get(0).text("indicator");
    List<String> algorithms = rows.distinct("algorithm");
    List<Integer> y = rows.map(row -> -algorithms.indexOf(row.text("algorithm")));
    PlotData boxes =
        PlotData.byProblem(rows, "algorithm min q1 median q3 max")
            .with("y", y::get)
            .with("top", i -> y.get(i) + 0.3)
            .with("bottom", i -> y.get(i) - 0.3);
    String box = "xmin=q1 xmax=q3 ymin=bottom ymax=top color=algorithm fill=algorithm";
    String median = "x=median xend=median y=bottom yend=top color=algorithm";
    Plot plot =
        new Plot()
            .layer("segment", boxes, "x=min xend=max y=y yend=y color=algorithm", "size=0.5")
            .layer("rect", boxes, box, "alpha=0.35 size=0.5")
            .layer("segment", boxes, median, "size=1.2")
            .scale("x", axis(indicator))
            .yLabels(algorithms)
            .theme("panel_grid_major_y=blank")
            .panels(rows.instances(), 3, 40 + 20 * algorithms.size(), "free_x")
            .colours(algorithms, palette::of, false);
    String caption =
        "Median, quartiles and range over the seeds"
            + (Indicators.isEffort(indicator)
                ? " that reached the target."
                : rows.all(CellFormatter::isComplete)
                    ? "."
                    : " that gave a value; the tables count the others.");
    PlotData data = PlotData.of(rows, "problem objectives algorithm n min q1 median q3 max");
    return new Figure("Box plots", title, caption, rows.instances(), indicator, plot, data);
  }

  /** Returns the traced indicators and series over time. */
  public static List<Figure> convergence(RowList all, Palette palette) {
    return perIndicator(all, "convergence", (title, rows) -> convergence(title, rows, palette));
  }

  private static Figure convergence(String title, RowList rows, Palette palette) {
    String indicator = rows.get(0).text("indicator");
    PlotData curves = PlotData.byProblem(rows, "algorithm evaluations median q1 q3");
    // Distances fall by orders of magnitude.
    boolean logarithmic = indicator.matches("i?gd.*|mg") && rows.all(row -> row.number("q1") > 0);
    String geom = rows.distinct("evaluations").size() > 1 ? "line" : "point";
    Plot plot =
        new Plot()
            .band(curves, "x=evaluations ymin=q1 ymax=q3 fill=algorithm")
            .layer(geom, curves, "x=evaluations y=median color=algorithm", "size=0.8")
            .scale("x", "evaluations")
            .scale("y", axis(indicator), "trans", logarithmic ? "log10" : "identity")
            .panels(rows.instances(), 3, 240, "free_y")
            .colours(rows.distinct("algorithm"), palette::of, true);
    String caption =
        "Median over the seeds that have a value, where most do, in a band between the quartiles.";
    PlotData data =
        PlotData.of(rows, "problem objectives algorithm evaluations n missing median q1 q3");
    return new Figure("Convergence", title, caption, rows.instances(), indicator, plot, data);
  }
}
