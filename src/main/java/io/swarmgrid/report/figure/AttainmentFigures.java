package io.swarmgrid.report.figure;

import io.swarmgrid.analysis.Attainment;
import io.swarmgrid.analysis.NamedRow;
import io.swarmgrid.analysis.RowList;
import io.swarmgrid.job.Senses;
import io.swarmgrid.numeric.Points;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/**
 * What the runs on a problem of two objectives attain, and where that differs from the baseline.
 */
public final class AttainmentFigures {

  private static final String SURFACE_COLUMNS = "panel series level x y";
  private static final int TILES = 80;
  private static final int MAX_CORNERS = 150;
  private static final double PADDING = 0.05;

  /** How far the axes may go beyond the median surfaces, as a share of their extent. */
  private static final double REACH = 0.5;

  private final NamedRow instance;
  private final RowList runs;
  private final List<String> names;
  private final Senses senses;

  /** The fronts of each algorithm, minimised. */
  private final Map<String, List<double[][]>> fronts = new LinkedHashMap<>();

  private final Map<String, List<double[][]>> surfaces = new LinkedHashMap<>();
  private final double[] least;
  private final double[] most;
  private boolean cropped;

  private AttainmentFigures(NamedRow instance, RowList runs) {
    this.instance = instance;
    this.runs = runs;
    names = instance.list("objective_names");
    senses = Senses.of(instance.<Boolean>list("maximized"));
    for (String label : runs.distinct("algorithm")) {
      List<double[][]> own =
          runs.where("algorithm", label).map(run -> senses.flip(run.points("front")));
      fronts.put(label, own);
      surfaces.put(label, Attainment.surfaces(own));
    }
    double[][] all =
        fronts.values().stream()
            .flatMap(List::stream)
            .flatMap(Arrays::stream)
            .toArray(double[][]::new);
    least = Points.min(all);
    most = Points.max(all);
    double[][] medians =
        surfaces.values().stream()
            .flatMap(levels -> Arrays.stream(levels.get(median(levels.size()) - 1)))
            .toArray(double[][]::new);
    double[] usual = medians.length == 0 ? most : Points.max(medians);
    for (int m = 0; m < 2; m++) {
      // One run's stray point would squeeze everything else into a corner.
      if (usual[m] > least[m] && most[m] > usual[m] + REACH * (usual[m] - least[m])) {
        most[m] = usual[m] + REACH * (usual[m] - least[m]);
        cropped = true;
      }
      most[m] +=
          PADDING * (most[m] > least[m] ? most[m] - least[m] : Math.max(1, Math.abs(most[m])));
    }
  }

  /** Returns the figures of every problem on which some run found a feasible point. */
  public static List<Figure> of(RowList instances, RowList runs, Palette palette) {
    Map<List<String>, RowList> byInstance = runs.groupBy(NamedRow::problemKey);
    List<Figure> figures = new ArrayList<>();
    for (NamedRow instance : instances) {
      RowList own = byInstance.getOrDefault(instance.problemKey(), RowList.EMPTY);
      if (own.any(run -> run.points("front").length > 0)) {
        AttainmentFigures drawn = new AttainmentFigures(instance, own);
        figures.add(drawn.surfaces(palette));
        if (drawn.fronts.size() > 1 && drawn.fronts.containsKey(instance.text("baseline"))) {
          figures.add(drawn.differences(instance.text("baseline")));
        }
      }
    }
    return figures;
  }

  /** The median surface is attained by at least half of the runs. */
  private static int median(int runs) {
    return (runs + 1) / 2;
  }

  private Figure surfaces(Palette palette) {
    PlotData data = new PlotData("algorithm level runs", names);
    PlotData outer = new PlotData(SURFACE_COLUMNS);
    PlotData middle = new PlotData(SURFACE_COLUMNS);
    List<String> labels = runs.distinct("algorithm");
    for (String label : labels) {
      List<double[][]> levels = surfaces.getOrDefault(label, List.of());
      int count = levels.size();
      for (int level : IntStream.of(1, median(count), count).distinct().toArray()) {
        data.addPoints(senses.flip(levels.get(level - 1)), label, level, count);
        addSurface(level == median(count) ? middle : outer, label, label, level);
      }
    }

    Plot plot =
        emptyPanels(labels)
            .layer("path", outer, "x=x y=y group=level color=series", "size=0.4 alpha=0.6")
            .layer("path", middle, "x=x y=y group=level color=series", "size=0.9")
            .panels(labels, 3, 240, "fixed")
            .colours(labels, palette::of, false);
    String caption =
        "The thick line bounds the goals that half of the runs attain, and the thin ones those that"
            + " one run and that all runs attain.";
    return figure("attainment", caption, plot, data);
  }

  private Figure differences(String baseline) {
    PlotData data = new PlotData("algorithm f1_from f1_to f2_from f2_to difference");
    PlotData tiles = new PlotData("panel left right bottom top shade");
    PlotData ourMedian = new PlotData(SURFACE_COLUMNS);
    PlotData theirMedian = new PlotData(SURFACE_COLUMNS);
    List<double[][]> theirs = fronts.getOrDefault(baseline, List.of());
    List<String> labels =
        fronts.keySet().stream().filter(label -> !label.equals(baseline)).toList();
    for (String label : labels) {
      List<double[][]> ours = fronts.getOrDefault(label, List.of());
      Raster raster = new Raster(least, most, TILES);
      Attainment.differences(
          ours,
          theirs,
          region ->
              raster.add(
                  region,
                  (double) region.ours() / ours.size() - (double) region.theirs() / theirs.size()));
      for (Raster.Strip strip : raster.strips(Palette.LEVELS)) {
        double[][] corners =
            senses.flip(
                new double[][] {{strip.left(), strip.bottom()}, {strip.right(), strip.top()}});
        double[] from = Points.min(corners);
        double[] to = Points.max(corners);
        data.add(label, from[0], to[0], from[1], to[1], (double) strip.level() / Palette.LEVELS);
        tiles.add(label, from[0], to[0], from[1], to[1], shade(strip.level()));
      }
      addSurface(ourMedian, label, label, median(ours.size()));
      addSurface(theirMedian, label, baseline, median(theirs.size()));
    }
    Map<String, String> shades = new LinkedHashMap<>();
    for (int side : new int[] {1, -1}) {
      IntStream.rangeClosed(1, Palette.LEVELS)
          .forEach(level -> shades.put(shade(side * level), Palette.diverging(side * level)));
    }
    Plot plot =
        emptyPanels(labels)
            .layer(
                "rect",
                tiles,
                "xmin=left xmax=right ymin=bottom ymax=top fill=shade color=shade",
                "size=0.25")
            .layer("path", theirMedian, "x=x y=y group=level", "color=#888888 size=0.4")
            .layer("path", ourMedian, "x=x y=y group=level", "color=#000000 size=0.4")
            .panels(labels, 3, 240, "fixed")
            .shades(List.copyOf(shades.keySet()), shade -> shades.getOrDefault(shade, ""));
    String caption =
        "The share of its runs in which an algorithm attains each goal, less that of %s: blue where the algorithm is the likelier, orange where %1$s is. Each of %s by %2$s tiles shows its mean, to the nearest fifth. The black line is the algorithm's median surface, and the grey one the baseline's."
            .formatted(baseline, TILES);
    return figure("attainment differences", caption, plot, data);
  }

  private static String shade(int level) {
    return (level > 0 ? "+" : "−") + Math.abs(level) * 100 / Palette.LEVELS + "%";
  }

  /** Returns a plot that has every panel, even one in which nothing is attained. */
  private Plot emptyPanels(List<String> panels) {
    PlotData corners = new PlotData("panel x y");
    panels.forEach(panel -> corners.addPoints(senses.flip(new double[][] {least, most}), panel));
    return new Plot().expandLimits(corners).scale("x", names.get(0)).scale("y", names.get(1));
  }

  /** Adds a surface as stairs from one edge of the panel to another. */
  private void addSurface(PlotData into, String panel, String label, int level) {
    double[][] corners =
        Arrays.stream(surfaces.getOrDefault(label, List.of()).get(level - 1))
            .filter(corner -> Points.covers(corner, most))
            .toArray(double[][]::new);
    if (corners.length == 0) {
      return;
    }
    double height = most[1];
    List<double[]> path = new ArrayList<>();
    for (double[] corner :
        corners.length > MAX_CORNERS ? Points.thin(corners, MAX_CORNERS) : corners) {
      path.add(new double[] {corner[0], height});
      path.add(corner);
      height = corner[1];
    }
    path.add(new double[] {most[0], height});
    into.addPoints(senses.flip(path.toArray(double[][]::new)), panel, label, level);
  }

  private Figure figure(String what, String caption, Plot plot, PlotData data) {
    boolean someRuns =
        runs.groups("algorithm").anyMatch(own -> own.size() < own.get(0).count("finished"));
    boolean somePoints = runs.any(run -> run.list("front").size() < run.count("front_size"));
    String limits =
        (fronts.size() < runs.get(0).count("algorithms")
                ? " Only the baseline and the best others are drawn."
                : "")
            + (cropped ? " Some runs have points beyond the axes." : "")
            + (someRuns ? " Only the first 50 seeds are drawn." : "")
            + (somePoints ? " Fronts are thinned to 500 points." : "");
    return Figure.ofProblem("Attainment", instance, what, caption + limits, plot, data);
  }
}
