package io.swarmgrid.report.figure;

import io.swarmgrid.analysis.NamedRow;
import io.swarmgrid.analysis.RowList;
import io.swarmgrid.indicator.Indicators;
import io.swarmgrid.report.table.CellFormatter;
import java.util.ArrayList;
import java.util.List;

/** Figures with a panel for each problem: box plots and convergence. */
public final class IndicatorFigures {

  private static final int MOST_PANELS = 12;

  private IndicatorFigures() {}

  /** Draws rows of one experiment and indicator, for a few problems. */
  private interface Painter {
    Figure paint(String title, String indicator, RowList rows, List<String> problems);
  }

  private static List<Figure> perIndicator(RowList all, String what, Painter painter) {
    List<Figure> figures = new ArrayList<>();
    all.groupBy(row -> List.of(row.text("experiment"), row.text("indicator")))
        .forEach(
            (key, rows) -> {
              List<RowList> parts = parts(rows);
              for (int i = 0; i < parts.size(); i++) {
                String title =
                    key.get(0)
                        + ": "
                        + key.get(1)
                        + ", "
                        + what
                        + (parts.size() > 1 ? " " + (i + 1) : "");
                figures.add(
                    painter.paint(title, key.get(1), parts.get(i), parts.get(i).instances()));
              }
            });
    return figures;
  }

  /** Cuts rows into groups of few enough problems for one figure. */
  static List<RowList> parts(RowList rows) {
    List<String> problems = rows.instances();
    return rows.groups(row -> problems.indexOf(row.instance()) / MOST_PANELS).toList();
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
    return perIndicator(
        cells.where(cell -> cell.count("n") > 0),
        "box plots",
        (title, indicator, rows, problems) ->
            new Figure(
                "Box plots",
                title,
                "Median, quartiles and range over the seeds"
                    + (Indicators.isEffort(indicator)
                        ? " that reached the target."
                        : rows.all(CellFormatter::isComplete)
                            ? "."
                            : " that gave a value; the tables count the others."),
                problems,
                indicator,
                boxPlot(indicator, rows, problems, palette),
                PlotData.of(
                    rows,
                    "problem",
                    "objectives",
                    "algorithm",
                    "n",
                    "min",
                    "q1",
                    "median",
                    "q3",
                    "max")));
  }

  private static Plot boxPlot(
      String indicator, RowList rows, List<String> problems, Palette palette) {
    List<String> algorithms = rows.distinct("algorithm");
    PlotData data =
        new PlotData(
            "panel", "algorithm", "y", "top", "bottom", "min", "q1", "median", "q3", "max");
    for (NamedRow row : rows) {
      double y = -algorithms.indexOf(row.text("algorithm"));
      data.add(
          row.instance(),
          row.text("algorithm"),
          y,
          y + 0.3,
          y - 0.3,
          row.get("min"),
          row.get("q1"),
          row.get("median"),
          row.get("q3"),
          row.get("max"));
    }

    Plot plot =
        new Plot()
            .layer("segment", data, "x=min xend=max y=y yend=y color=algorithm", "size", 0.5)
            .layer(
                "rect",
                data,
                "xmin=q1 xmax=q3 ymin=bottom ymax=top color=algorithm fill=algorithm",
                "alpha",
                0.35,
                "size",
                0.5)
            .layer(
                "segment",
                data,
                "x=median xend=median y=bottom yend=top color=algorithm",
                "size",
                1.2)
            .scale("x", axis(indicator))
            .rows(algorithms)
            .theme("panel_grid_major_y", "blank")
            .panels(problems, 3, 40 + 20 * algorithms.size(), "free_x");
    return plot.colours(algorithms, palette::of, false);
  }

  /** Returns the traced indicators and series over time. */
  public static List<Figure> convergence(RowList all, Palette palette) {
    return perIndicator(
        all,
        "convergence",
        (title, indicator, rows, problems) -> {
          PlotData data = new PlotData("panel", "algorithm", "evaluations", "median", "q1", "q3");
          for (NamedRow row : rows) {
            data.add(
                row.instance(),
                row.text("algorithm"),
                row.get("evaluations"),
                row.get("median"),
                row.get("q1"),
                row.get("q3"));
          }
          // Distances fall by orders of magnitude.
          boolean logarithmic =
              indicator.matches("i?gd.*|mg") && rows.all(row -> row.number("q1") > 0);
          Plot plot =
              new Plot()
                  .band(data, "x=evaluations ymin=q1 ymax=q3 fill=algorithm")
                  .layer(
                      rows.distinct("evaluations").size() > 1 ? "line" : "point",
                      data,
                      "x=evaluations y=median color=algorithm",
                      "size",
                      0.8)
                  .scale("x", "evaluations")
                  .scale("y", axis(indicator), "trans", logarithmic ? "log10" : "identity")
                  .panels(problems, 3, 240, "free_y")
                  .colours(rows.distinct("algorithm"), palette::of, true);
          return new Figure(
              "Convergence",
              title,
              "Median over the seeds that have a value, where most do, in a band between the"
                  + " quartiles.",
              problems,
              indicator,
              plot,
              PlotData.of(
                  rows,
                  "problem",
                  "objectives",
                  "algorithm",
                  "evaluations",
                  "n",
                  "missing",
                  "median",
                  "q1",
                  "q3"));
        });
  }
}
