package io.swarmgrid.report.figure;

import io.swarmgrid.analysis.RowList;
import io.swarmgrid.fairness.Coefficients;
import io.swarmgrid.numeric.Bisection;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleFunction;

/** Hypervolume against unfairness, and the unfairness itself as the FCPSO paper draws it. */
public final class FairnessFigures {
  /** The section of the figures of sweeps. */
  public static final String SWEEPS = "Unfairness";

  /** The section of the figures that do not depend on any result. */
  public static final String THEORY = "Fairness in theory";

  private static final List<String> SERIES = List.of("mu", "mu_drawn", "slope of mu");
  private static final int STEPS = 100;
  private static final int TILES = 40;

  /** None of these is among an algorithm's first colours. */
  private static final Map<String, String> SCHEME_COLOURS =
      Map.of("phi", "#332288", "beta", "#CC6677", "slide", "#117733", "ranges", "#888888");

  private FairnessFigures() {}

  /** Returns each sweep's curves, against the paper's unfairness and against that really drawn. */
  public static List<Figure> curves(RowList all) {
    List<Figure> figures = new ArrayList<>();
    for (RowList experiment : all.groups("experiment").toList()) {
      for (RowList rows : IndicatorFigures.parts(experiment)) {
        figures.add(curve(rows, "mu", "unfairness mu"));
        figures.add(curve(rows, "mu_drawn", "unfairness as really drawn, mu_drawn"));
      }
    }
    return figures;
  }

  private static Figure curve(RowList rows, String measure, String axis) {
    String columns = "scheme curve ratio ratio_low ratio_high " + measure;
    PlotData points = PlotData.byProblem(rows, columns);
    // Ranges given one by one lie on no curve.
    PlotData loose = PlotData.byProblem(rows.where("scheme", "ranges"), columns);
    PlotData lines =
        PlotData.byProblem(rows.where(row -> !row.text("scheme").equals("ranges")), columns);
    String interval = "x=" + measure + " ymin=ratio_low ymax=ratio_high";
    String median = "x=" + measure + " y=ratio color=scheme";
    List<String> problems = rows.instances();
    Plot plot =
        new Plot()
            .layer(
                "linerange",
                loose,
                interval + " color=scheme",
                "alpha=0.4 size=0.5 show_legend=false")
            .band(lines, interval + " fill=scheme group=curve")
            .layer("line", lines, median + " group=curve", "size=0.7")
            .layer("point", points, median, "size=2 shape=16")
            .scale("x", axis)
            .scale("y", "hypervolume over the baseline's")
            .panels(problems, 3, 250, "fixed")
            .colours(
                rows.distinct("scheme"),
                scheme -> SCHEME_COLOURS.getOrDefault(scheme, Palette.REFERENCE),
                true);
    String title = rows.get(0).text("experiment") + ": hypervolume against " + measure;
    String caption =
        "Median hypervolume over the baseline's, for each scheme, with a 95% confidence band for"
            + " the median.";
    PlotData data =
        PlotData.of(
            rows, "problem objectives scheme mu mu_drawn algorithm n ratio ratio_low ratio_high");
    return new Figure(SWEEPS, title, caption, problems, "hv", plot, data);
  }

  /** Returns the FCPSO paper's Figures 3, 4 and 5. */
  public static List<Figure> theory() {
    return List.of(
        family(
            "Unfairness with restricted momentum",
            "c from 1.5 to 2.5 and beta from 0 to x: never fair (the paper's Figure 3).",
            "greatest beta",
            0,
            1,
            x -> new Coefficients(1.5, 2.5, 0, x)),
        surface(),
        family(
            "Unfairness with full momentum",
            "c1 + c2 from 2 to x and beta from 0 to 1: FCPSO is where mu crosses zero (the paper's"
                + " Figure 5).",
            "greatest c1 + c2",
            2,
            4,
            x -> new Coefficients(1, x / 2, 0, 1)));
  }

  private static Figure family(
      String title,
      String caption,
      String axis,
      double from,
      double to,
      DoubleFunction<Coefficients> ranges) {
    PlotData data = new PlotData("series x value");
    double step = (to - from) / STEPS;
    for (int i = 1; i <= STEPS; i++) {
      double x = from + i * step;
      Coefficients at = ranges.apply(x);
      data.add(SERIES.get(0), x, at.mu());
      data.add(SERIES.get(1), x, at.muDrawn());
      data.add(SERIES.get(2), x, (at.mu() - ranges.apply(x - 1e-5).mu()) / 1e-5);
    }
    List<String> colours = List.of("#117733", "#332288", "#CC6677");
    Plot plot =
        new Plot()
            .layer("line", data, "x=x y=value color=series", "size=0.9")
            .scale("x", axis)
            .scale("y", "unfairness")
            .colours(SERIES, series -> colours.get(SERIES.indexOf(series)), true);
    return new Figure(THEORY, title, caption, List.of(), "", plot, data);
  }

  private static Figure surface() {
    PlotData data = new PlotData("phi1 phi2 chance");
    PlotData fair = new PlotData("phi1 phi2");
    for (int i = 0; i <= TILES; i++) {
      double low = 2 + 2.0 * i / TILES;
      for (int j = i; j <= TILES; j++) {
        double high = 2 + 2.0 * j / TILES;
        data.add(low, high, new Coefficients(low / 2, high / 2, 0, 1).mu() + 0.5);
      }
      if (low <= 8.0 / 3) {
        fair.add(
            low,
            Bisection.first(low, 4, high -> new Coefficients(low / 2, high / 2, 0, 1).mu() >= 0));
      }
    }
    Plot plot =
        new Plot()
            .layer("tile", data, "x=phi1 y=phi2 fill=chance color=chance", "size=0.3")
            .layer("path", fair, "x=phi1 y=phi2", "color=white size=1.2")
            .scale("x", "least c1 + c2")
            .scale("y", "greatest c1 + c2")
            .scale("fill", "chance", "scale_mapper_kind", "color_cmap")
            .scale("color", "chance", "scale_mapper_kind", "color_cmap", "guide", "none")
            .theme("legend_position=right")
            .size(560, 460);
    String caption =
        "With beta from 0 to 1. Every range on the white line is fair (the paper's Figure 4).";
    return new Figure(THEORY, "Chance of constriction", caption, List.of(), "", plot, data);
  }
}
