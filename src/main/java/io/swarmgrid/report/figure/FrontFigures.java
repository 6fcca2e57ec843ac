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
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The median or best run's front over the reference front, and its snapshots over time. */
public final class FrontFigures {

  private static final int REFERENCE_LINES = 60;

  /** As in {@code report/fronts.sql}. */
  private static final int MOST_PANELS = 9;

  private static final int[][] PROJECTIONS = {{0, 1}, {0, 2}, {1, 2}};

  private final Palette palette;
  private final NamedRow instance;
  private final RowList runs;
  private final List<String> names;
  private final double[][] reference;

  private FrontFigures(Palette palette, NamedRow instance, RowList runs) {
    this.palette = palette;
    this.instance = instance;
    this.runs = runs;
    names = instance.list("objective_names");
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
        .map(FrontFigures::space)
        .toList();
  }

  private static List<FrontFigures> each(RowList instances, RowList fronts, Palette palette) {
    Map<List<String>, RowList> byInstance = fronts.groupBy(NamedRow::problemKey);
    return instances.stream()
        .filter(instance -> byInstance.containsKey(instance.problemKey()))
        .map(
            instance ->
                new FrontFigures(
                    palette,
                    instance,
                    byInstance.getOrDefault(instance.problemKey(), RowList.EMPTY)))
        .toList();
  }

  private PlotData points() {
    PlotData data =
        new PlotData(
            Stream.concat(Stream.of("algorithm", "seed"), names.stream()).toArray(String[]::new));
    for (NamedRow run : runs) {
      record(data, run.points("front"), run.text("algorithm"), run.get("seed"));
    }
    record(data, reference, "(reference front)", null);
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
    return "The front of each algorithm's %s run by %s, over %s in grey.%s"
        .formatted(
            any.text("shown"),
            any.text("indicator"),
            instance.text("reference_origin"),
            any.count("algorithms") <= MOST_PANELS
                ? ""
                : " Of "
                    + any.count("algorithms")
                    + " algorithms, "
                    + (any.flag("swept")
                        ? "evenly spaced ones"
                        : "the baseline and the best others")
                    + " are drawn.");
  }

  private Figure space() {
    CubeProjection cube = new CubeProjection(everyPoint(), instance.list("maximized"));
    PlotData known = pointFrame();
    PlotData found = pointFrame();
    for (NamedRow run : runs) {
      project(known, panel(run), "", cube.project(reference), PROJECTIONS[0]);
      project(
          found,
          panel(run),
          run.text("algorithm"),
          cube.project(run.points("front")),
          PROJECTIONS[0]);
    }
    Plot plot =
        overReference(cube.axes(panels(), names), known)
            .layer("point", found, "x=x y=y color=series", "size", 2.0, "shape", 16)
            .panels(panels(), 3, 290, "fixed")
            .colours(panels(), palette::of, false);
    return figure(
        "Fronts",
        "front in 3D",
        whichRuns() + " The best corner is the far one on the floor.",
        plot,
        points());
  }

  private Figure front() {
    Plot plot =
        names.size() == 2 ? scatter() : names.size() == 3 ? projections() : parallelCoordinates();
    String how =
        names.size() <= 3
            ? ""
            : " Each line is a point, with objectives scaled so that the reference front spans 0 to"
                + " 1.";
    return figure(
        "Fronts",
        "front",
        whichRuns() + how,
        plot.colours(runs.distinct("algorithm"), palette::of, false),
        points());
  }

  private Figure figure(String section, String what, String caption, Plot plot, PlotData data) {
    return new Figure(
        section,
        instance.text("experiment") + ": " + instance.instance() + ", " + what,
        caption,
        List.of(instance.instance()),
        "",
        plot,
        data);
  }

  private static void record(PlotData data, double[][] points, @Nullable Object... labels) {
    for (double[] point : points) {
      data.add(Stream.concat(Arrays.stream(labels), Arrays.stream(point).boxed()).toArray());
    }
  }

  private static String panel(NamedRow run) {
    return run.text("algorithm");
  }

  private List<String> panels() {
    return runs.map(FrontFigures::panel);
  }

  private static void project(
      PlotData into, String panel, Object series, double[][] points, int[] axes) {
    for (double[] point : points) {
      into.add(panel, series, point[axes[0]], point[axes[1]]);
    }
  }

  private static PlotData pointFrame() {
    return new PlotData("panel", "series", "x", "y");
  }

  private static Plot overReference(Plot plot, PlotData known) {
    return plot.layer(
        "point", known, "x=x y=y", "color", Palette.REFERENCE, "size", 1.2, "shape", 16);
  }

  private Plot scatter() {
    PlotData known = pointFrame();
    PlotData found = pointFrame();
    for (NamedRow run : runs) {
      project(known, panel(run), "", reference, PROJECTIONS[0]);
      project(found, panel(run), run.text("algorithm"), run.points("front"), PROJECTIONS[0]);
    }
    return overReference(new Plot(), known)
        .layer("point", found, "x=x y=y color=series", "size", 2.0, "shape", 16)
        .scale("x", names.get(0))
        .scale("y", names.get(1))
        .panels(panels(), 3, 240, "fixed");
  }

  private Plot projections() {
    PlotData known = pointFrame();
    PlotData found = pointFrame();
    List<String> panels = new ArrayList<>();
    // Each column has scales of its own, which these corners make the same in every row.
    PlotData corners = pointFrame();
    double[][] all = everyPoint();
    double[][] extremes = {Points.min(all), Points.max(all)};
    for (NamedRow run : runs) {
      for (int[] axes : PROJECTIONS) {
        String panel = panel(run) + ": " + names.get(axes[1]) + " against " + names.get(axes[0]);
        panels.add(panel);
        project(corners, panel, "", extremes, axes);
        project(known, panel, "", reference, axes);
        project(found, panel, run.text("algorithm"), run.points("front"), axes);
      }
    }
    return overReference(new Plot(), known)
        .layer("point", found, "x=x y=y color=series", "size", 2.0, "shape", 16)
        .expandLimits(corners)
        .theme("axis_title", "blank")
        .panels(panels, 3, 200, "free");
  }

  private Plot parallelCoordinates() {
    double[][] scale = reference.length > 0 ? reference : runs.get(0).points("front");
    IndicatorContext context = IndicatorContext.of(scale, true, 0, false);
    double[][] few = context.scale(Points.thin(scale, REFERENCE_LINES));
    PlotData known = new PlotData("panel", "series", "line", "x", "y");
    PlotData found = new PlotData("panel", "series", "line", "x", "y");
    for (NamedRow run : runs) {
      lines(known, run, few);
      lines(found, run, context.scale(run.points("front")));
    }

    boolean shortNames = names.stream().mapToInt(String::length).sum() < 40;
    return new Plot()
        .layer("path", known, "x=x y=y group=line", "color", Palette.REFERENCE, "size", 0.5)
        .layer("path", found, "x=x y=y group=line color=series", "size", 0.3, "alpha", 0.5)
        .columns(
            "objective",
            shortNames
                ? names
                : IntStream.rangeClosed(1, names.size()).mapToObj(Integer::toString).toList())
        .scale("y", "scaled value")
        .panels(panels(), names.size() > 10 ? 2 : 3, 220, "fixed");
  }

  private static void lines(PlotData into, NamedRow run, double[][] points) {
    for (int i = 0; i < points.length; i++) {
      for (int m = 0; m < points[i].length; m++) {
        into.add(panel(run), run.text("algorithm"), i, m + 1, points[i][m]);
      }
    }
  }

  private Figure snapshots() {
    PlotData data =
        new PlotData(
            Stream.concat(Stream.of("algorithm", "seed", "evaluations"), names.stream())
                .toArray(String[]::new));
    PlotData known = pointFrame();
    PlotData found = pointFrame();
    SortedSet<Long> counts = new TreeSet<>();
    for (NamedRow run : runs) {
      project(known, panel(run), "", reference, PROJECTIONS[0]);
      List<Long> at = run.list("snapshots_at");
      List<Object> fronts = run.list("snapshots");
      for (int i = 0; i < at.size(); i++) {
        counts.add(at.get(i));
        project(
            found, panel(run), at.get(i).toString(), Rows.points(fronts.get(i)), PROJECTIONS[0]);
        record(data, Rows.points(fronts.get(i)), run.text("algorithm"), run.get("seed"), at.get(i));
      }
    }
    List<String> steps = counts.stream().map(String::valueOf).toList();
    Plot plot =
        overReference(new Plot(), known)
            .layer("point", found, "x=x y=y color=series", "size", 1.8, "shape", 16)
            .scale("x", names.get(0))
            .scale("y", names.get(1))
            .panels(panels(), 3, 240, "fixed")
            .colours(
                steps, step -> Palette.sequence((steps.indexOf(step) + 1.0) / steps.size()), true);
    String caption =
        "The "
            + runs.get(0).text("shown")
            + " run's front after so many evaluations"
            + (names.size() > 2 ? ", in the first two objectives." : ".");
    return figure("Snapshots", "snapshots", caption, plot, data);
  }
}
