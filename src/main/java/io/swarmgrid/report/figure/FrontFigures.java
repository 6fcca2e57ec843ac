package io.swarmgrid.report.figure;

import io.swarmgrid.analysis.NamedRow;
import io.swarmgrid.analysis.RowList;
import io.swarmgrid.indicator.IndicatorContext;
import io.swarmgrid.numeric.Points;
import io.swarmgrid.store.Rows;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The median or best run's front over the reference front, and its snapshots over time. */
public final class FrontFigures {

  private static final int REFERENCE_LINES = 60;

  /** As in {@code report/fronts.sql}. */
  private static final int MAX_PANELS = 9;

  private static final int[][] PROJECTIONS = {{0, 1}, {0, 2}, {1, 2}};
  private static final String POINT_COLUMNS = "panel series x y";

  private final Palette palette;
  private final NamedRow instance;
  private final RowList runs;
  private final List<String> names;
  private final List<String> algorithms;
  private final double[][] reference;

  private FrontFigures(Palette palette, NamedRow instance, RowList runs) {
    this.palette = palette;
    this.instance = instance;
    this.runs = runs;
    names = instance.list("objective_names");
    algorithms = runs.distinct("algorithm");
    reference = instance.points("sample");
  }

  /** Returns the figures of every problem that has a front to show. */
  public static List<Figure> of(RowList instances, RowList fronts, Palette palette) {
    List<Figure> figures = new ArrayList<>();
    for (FrontFigures drawn : each(instances, fronts, palette)) {
      figures.add(drawn.front());
      if (drawn.runs.any(run -> !run.list("snapshots_at").isEmpty())) {
        figures.add(drawn.snapshots());
      }
    }
    return figures;
  }

  /** Returns a view in three dimensions of every problem with three objectives. */
  public static List<Figure> in3d(RowList instances, RowList fronts, Palette palette) {
    return each(instances, fronts, palette).stream()
        .filter(drawn -> drawn.names.size() == 3)
        .map(FrontFigures::front3d)
        .toList();
  }

  private static List<FrontFigures> each(RowList instances, RowList fronts, Palette palette) {
    Map<List<String>, RowList> byInstance = fronts.groupBy(NamedRow::problemKey);
    return instances
        .where(row -> byInstance.containsKey(row.problemKey()))
        .map(
            row ->
                new FrontFigures(
                    palette, row, byInstance.getOrDefault(row.problemKey(), RowList.EMPTY)));
  }

  private PlotData points() {
    PlotData data = new PlotData("algorithm seed", names);
    runs.forEach(run -> data.addPoints(run.points("front"), panel(run), run.get("seed")));
    data.addPoints(reference, "(reference front)", null);
    return data;
  }

  /** Returns the points of all panels together. */
  private double[][] everyPoint() {
    return Stream.concat(
            Stream.<double[][]>of(reference), runs.stream().map(run -> run.points("front")))
        .flatMap(Arrays::stream)
        .toArray(double[][]::new);
  }

  private String whichRuns() {
    NamedRow any = runs.get(0);
    String caption =
        "The front of each algorithm's %s run by %s, over %s in grey."
            .formatted(any.text("shown"), any.text("indicator"), instance.text("reference_origin"));
    String chosen = any.flag("swept") ? "evenly spaced ones" : "the baseline and the best others";
    return any.count("algorithms") <= MAX_PANELS
        ? caption
        : caption + " Of " + any.count("algorithms") + " algorithms, " + chosen + " are drawn.";
  }

  private Figure front3d() {
    CubeProjection cube = new CubeProjection(everyPoint(), instance.list("maximized"));
    Plot plot =
        scatter(cube.axes(algorithms, names), cube::project).panels(algorithms, 3, 290, "fixed");
    return figure("front in 3D", " The best corner is the far one on the floor.", plot);
  }

  private Figure front() {
    return switch (names.size()) {
      case 2 -> figure("front", "", firstTwoAxes(scatter(new Plot(), points -> points)));
      case 3 -> figure("front", "", projections());
      default ->
          figure(
              "front",
              " Each line is a point, with objectives scaled so that the reference front spans 0 to"
                  + " 1.",
              parallelCoordinates());
    };
  }

  private Figure figure(String what, String howToRead, Plot plot) {
    plot.colours(algorithms, palette::of, false);
    return Figure.ofProblem("Fronts", instance, what, whichRuns() + howToRead, plot, points());
  }

  private static String panel(NamedRow run) {
    return run.text("algorithm");
  }

  private static double[][] onPlane(double[][] points, int... axes) {
    return Arrays.stream(points)
        .map(f -> new double[] {f[axes[0]], f[axes[1]]})
        .toArray(double[][]::new);
  }

  private static Plot overReference(Plot plot, PlotData known, PlotData found, double size) {
    return plot.layer("point", known, "x=x y=y", "size=1.2 shape=16 color=" + Palette.REFERENCE)
        .layer("point", found, "x=x y=y color=series", "shape=16 size=" + size);
  }

  private Plot firstTwoAxes(Plot plot) {
    return plot.scale("x", names.get(0))
        .scale("y", names.get(1))
        .panels(algorithms, 3, 240, "fixed");
  }

  /** Adds each run's front over the reference front, given where points lie in the picture. */
  private Plot scatter(Plot plot, UnaryOperator<double[][]> view) {
    PlotData known = new PlotData(POINT_COLUMNS);
    PlotData found = new PlotData(POINT_COLUMNS);
    for (NamedRow run : runs) {
      known.addPoints(view.apply(reference), panel(run), "");
      found.addPoints(view.apply(run.points("front")), panel(run), panel(run));
    }
    return overReference(plot, known, found, 2);
  }

  private Plot projections() {
    PlotData known = new PlotData(POINT_COLUMNS);
    PlotData found = new PlotData(POINT_COLUMNS);
    List<String> panels = new ArrayList<>();
    // Each column has scales of its own, which these corners make the same in every row.
    PlotData corners = new PlotData("panel x y");
    double[][] all = everyPoint();
    double[][] extremes = {Points.min(all), Points.max(all)};
    for (NamedRow run : runs) {
      for (int[] axes : PROJECTIONS) {
        String panel = panel(run) + ": " + names.get(axes[1]) + " against " + names.get(axes[0]);
        panels.add(panel);
        corners.addPoints(onPlane(extremes, axes), panel);
        known.addPoints(onPlane(reference, axes), panel, "");
        found.addPoints(onPlane(run.points("front"), axes), panel, panel(run));
      }
    }
    return overReference(new Plot(), known, found, 2)
        .expandLimits(corners)
        .theme("axis_title=blank")
        .panels(panels, 3, 200, "free");
  }

  private Plot parallelCoordinates() {
    double[][] scale = reference.length > 0 ? reference : runs.get(0).points("front");
    IndicatorContext context = IndicatorContext.of(scale, true, 0, false);
    double[][] few = context.scale(Points.thin(scale, REFERENCE_LINES));
    PlotData known = new PlotData("panel series line x y");
    PlotData found = new PlotData("panel series line x y");
    for (NamedRow run : runs) {
      lines(known, run, few);
      lines(found, run, context.scale(run.points("front")));
    }

    boolean shortNames = names.stream().mapToInt(String::length).sum() < 40;
    List<String> numbers =
        IntStream.rangeClosed(1, names.size()).mapToObj(Integer::toString).toList();
    return new Plot()
        .layer("path", known, "x=x y=y group=line", "size=0.5 color=" + Palette.REFERENCE)
        .layer("path", found, "x=x y=y group=line color=series", "size=0.3 alpha=0.5")
        .xLabels("objective", shortNames ? names : numbers)
        .scale("y", "scaled value")
        .panels(algorithms, names.size() > 10 ? 2 : 3, 220, "fixed");
  }

  private static void lines(PlotData into, NamedRow run, double[][] points) {
    for (int i = 0; i < points.length; i++) {
      for (int m = 0; m < points[i].length; m++) {
        into.add(panel(run), run.text("algorithm"), i, m + 1, points[i][m]);
      }
    }
  }

  private Figure snapshots() {
    PlotData data = new PlotData("algorithm seed evaluations", names);
    PlotData known = new PlotData(POINT_COLUMNS);
    PlotData found = new PlotData(POINT_COLUMNS);
    SortedSet<Long> counts = new TreeSet<>();
    for (NamedRow run : runs) {
      known.addPoints(onPlane(reference, 0, 1), panel(run), "");
      List<Long> at = run.list("snapshots_at");
      List<Object> fronts = run.list("snapshots");
      counts.addAll(at);
      for (int i = 0; i < at.size(); i++) {
        double[][] front = Rows.points(fronts.get(i));
        found.addPoints(onPlane(front, 0, 1), panel(run), at.get(i).toString());
        data.addPoints(front, panel(run), run.get("seed"), at.get(i));
      }
    }
    List<String> steps = counts.stream().map(String::valueOf).toList();
    Plot plot = firstTwoAxes(overReference(new Plot(), known, found, 1.8));
    plot.colours(steps, step -> Palette.sequence((steps.indexOf(step) + 1.0) / steps.size()), true);
    String caption =
        "The %s run's front after so many evaluations%s."
            .formatted(
                runs.get(0).text("shown"), names.size() > 2 ? ", in the first two objectives" : "");
    return Figure.ofProblem("Snapshots", instance, "snapshots", caption, plot, data);
  }
}
