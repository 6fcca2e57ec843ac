package io.swarmgrid.algorithm.evolution;

import io.swarmgrid.api.Solution;
import io.swarmgrid.numeric.Points;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.Stream;

/** Recognises a population that unequal units have drawn to one end of its front. */
final class DiversityLoss {
  /** The widest objective's range over the narrowest's, from which units can be the cause. */
  private static final double RANGE_RATIO = 10;

  /** The share of each range within which the middle half of a collapsed population lies. */
  private static final double NARROW = 0.1;

  private DiversityLoss() {}

  /** Takes the members, and points found on the way that show how far the front reaches. */
  static boolean isDueToUnits(List<Solution> members, double[][] extremes) {
    double[][] points = members.stream().map(Solution::f).toArray(double[][]::new);
    double[][] front =
        Points.nondominated(
            Stream.concat(Arrays.stream(points), Arrays.stream(extremes)).toArray(double[][]::new));
    double[] least = Points.min(front);
    double[] greatest = Points.max(front);
    double[][] columns = Points.columns(points);
    DoubleSummaryStatistics ranges = new DoubleSummaryStatistics();
    for (int m = 0; m < columns.length; m++) {
      double range = greatest[m] - least[m];
      Arrays.sort(columns[m]);
      if (range > 0) {
        ranges.accept(range);
        if (columns[m][3 * points.length / 4] - columns[m][points.length / 4] > NARROW * range) {
          return false;
        }
      }
    }
    return ranges.getMax() >= RANGE_RATIO * ranges.getMin();
  }
}
