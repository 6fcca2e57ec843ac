package io.swarmgrid.analysis;

import io.swarmgrid.numeric.Points;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.stream.Stream;

/**
 * The empirical attainment function of some runs in two minimised objectives: for each goal, how
 * many of them found a point at least as good (Grunert da Fonseca, Fonseca and Hall, 2001). Both
 * sweeps go along the first objective, and keep each run's best second objective so far: its
 * height.
 */
public final class Attainment {
  private static final double NEVER = Double.POSITIVE_INFINITY;

  /** A rectangle of goals, with its lower and without its upper edges, and who attains them. */
  public record Region(
      double left, double right, double bottom, double top, int ours, int theirs) {}

  /** A point at which a run's height falls. */
  private record Step(double x, double from, double to, int run) {}

  /** The goals from one height up to the next, which the same runs have attained since some x. */
  private record Band(double since, int ours, int theirs) {}

  private Attainment() {}

  private static List<Step> steps(List<double[][]> fronts) {
    List<Step> steps = new ArrayList<>();
    for (int run = 0; run < fronts.size(); run++) {
      double height = NEVER;
      // Adding zero turns -0 into 0, which sorting and maps would take for another value.
      double[][] front =
          Arrays.stream(fronts.get(run))
              .map(f -> new double[] {f[0] + 0.0, f[1] + 0.0})
              .toArray(double[][]::new);
      for (double[] point : front.length == 0 ? front : Points.nondominated(front)) {
        steps.add(new Step(point[0], height, point[1], run));
        height = point[1];
      }
    }
    steps.sort(Comparator.comparingDouble(Step::x));
    return steps;
  }

  /** Returns, for each k from 1, the corners of the region that at least k of the fronts attain. */
  public static List<double[][]> surfaces(List<double[][]> fronts) {
    List<List<double[]>> corners =
        fronts.stream().<List<double[]>>map(front -> new ArrayList<>()).toList();
    double[] heights = new double[fronts.size()];
    Arrays.fill(heights, NEVER);
    for (Step step : steps(fronts)) {
      // The heights stay sorted: the run's own moves down past the others, each of which moves up.
      for (int k = Arrays.binarySearch(heights, step.from); k >= 0 && heights[k] > step.to; k--) {
        double height = k == 0 ? step.to : Math.max(step.to, heights[k - 1]);
        if (height < heights[k]) {
          heights[k] = height;
          List<double[]> level = corners.get(k);
          if (!level.isEmpty() && level.get(level.size() - 1)[0] == step.x) {
            level.remove(level.size() - 1);
          }
          level.add(new double[] {step.x, height});
        }
      }
    }
    return corners.stream().map(level -> level.toArray(double[][]::new)).toList();
  }

  /**
   * Gives the disjoint regions that two sets of fronts attain in different shares of their runs.
   */
  public static void differences(
      List<double[][]> ours, List<double[][]> theirs, Consumer<Region> found) {
    Consumer<Region> ifDifferent =
        region -> {
          if (region.left < region.right
              && (long) region.ours * theirs.size() != (long) region.theirs * ours.size()) {
            found.accept(region);
          }
        };
    NavigableMap<Double, Band> bands = new TreeMap<>(Map.of(-NEVER, new Band(-NEVER, 0, 0)));
    for (Step step : steps(Stream.concat(ours.stream(), theirs.stream()).toList())) {
      int own = step.run < ours.size() ? 1 : 0;
      bands.put(step.to, bands.floorEntry(step.to).getValue());
      for (Map.Entry<Double, Band> each : bands.subMap(step.to, step.from).entrySet()) {
        Band band = each.getValue();
        ifDifferent.accept(closeBand(bands, each.getKey(), band, step.x));
        each.setValue(new Band(step.x, band.ours + own, band.theirs + 1 - own));
      }
      Band above = bands.get(step.from);
      Band below = bands.lowerEntry(step.from).getValue();
      if (above != null && above.ours == below.ours && above.theirs == below.theirs) {
        ifDifferent.accept(closeBand(bands, step.from, above, step.x));
        bands.remove(step.from);
      }
    }
    bands.forEach((bottom, band) -> ifDifferent.accept(closeBand(bands, bottom, band, NEVER)));
  }

  private static Region closeBand(
      NavigableMap<Double, Band> bands, double bottom, Band band, double x) {
    return new Region(
        band.since,
        x,
        bottom,
        Objects.requireNonNullElse(bands.higherKey(bottom), NEVER),
        band.ours,
        band.theirs);
  }
}
