package io.swarmgrid.indicator;

import io.swarmgrid.numeric.IndexSort;
import io.swarmgrid.numeric.Metric;
import io.swarmgrid.numeric.Points;
import java.util.Arrays;
import java.util.SortedSet;
import java.util.TreeSet;

/** Cuts a front to a size, without favouring one indicator. */
final class SubsetSelection {
  private SubsetSelection() {}

  /**
   * Returns at most so many points: the best in each objective, and then again and again the one
   * that those chosen are farthest from dominating, by the distance of IGD+. Plain distance would
   * spend the choices on outliers that are all but dominated.
   */
  static double[][] of(double[][] points, int size) {
    if (points.length <= size) {
      return points;
    }
    // Sorted, so that the order in a file cannot decide a tie.
    double[][] front = Points.nondominated(points);
    double[] shortfall = new double[front.length];
    Arrays.fill(shortfall, Double.POSITIVE_INFINITY);
    SortedSet<Integer> chosen = new TreeSet<>();
    double[][] columns = Points.columns(front);
    for (int step = 0; chosen.size() < Math.min(size, front.length); step++) {
      int next =
          step < columns.length ? IndexSort.order(columns[step])[0] : Points.argMax(shortfall);
      chosen.add(next);
      for (int i = 0; i < front.length; i++) {
        shortfall[i] = Math.min(shortfall[i], Metric.SQUARED_EXCESS.between(front[i], front[next]));
      }
      shortfall[next] = -1;
    }
    return chosen.stream().map(i -> front[i]).toArray(double[][]::new);
  }
}
