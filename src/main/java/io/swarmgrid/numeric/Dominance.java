package io.swarmgrid.numeric;

import java.util.Arrays;
import java.util.stream.IntStream;

/** Picks the non-dominated of many points. */
final class Dominance {
  /** Up to so many, a point is compared with all that were kept before it. */
  private static final int MAX_SCANNED = 500;

  private Dominance() {}

  /**
   * Returns the indices of the points that no other dominates, each once, in lexicographic order.
   */
  static int[] nondominated(double[][] points) {
    int[] order = Points.lexicographic(points, Dominance::compare);
    if (points.length == 0 || points[0].length != 2) {
      return byScan(points, order);
    }
    // Looking up a point out of turn misses the cache twice, and looking up a column less than
    // once.
    double[] seconds = Points.column(points, 1);
    int kept = 1;
    double lowest = seconds[order[0]];
    for (int index : order) {
      if (seconds[index] < lowest) {
        lowest = seconds[index];
        order[kept++] = index;
      }
    }
    return Arrays.copyOf(order, kept);
  }

  /** Only an earlier point can cover one. Once many are kept, a tree takes over. */
  private static int[] byScan(double[][] points, int[] order) {
    int[] kept = new int[order.length];
    int count = 0;
    for (int index : order) {
      boolean covered = false;
      for (int i = count - 1; i >= 0 && !covered; i--) {
        covered = Points.covers(points[kept[i]], points[index]);
      }
      if (!covered) {
        kept[count++] = index;
        if (count == MAX_SCANNED && order.length > 2 * count && PointTree.areFinite(points)) {
          return byTree(points, order);
        }
      }
    }
    return Arrays.copyOf(kept, count);
  }

  private static int[] byTree(double[][] points, int[] order) {
    int[] distinct =
        IntStream.range(0, order.length)
            .filter(at -> at == 0 || compare(points[order[at - 1]], points[order[at]]) != 0)
            .map(at -> order[at])
            .toArray();
    double[] excess =
        new PointTree(Points.at(points, distinct), Metric.GREATEST_EXCESS)
            .nearestOthers(0, Double.MIN_VALUE);
    return IntStream.range(0, distinct.length)
        .filter(at -> excess[at] > 0)
        .map(at -> distinct[at])
        .toArray();
  }

  /** Unlike {@code Arrays.compare}, takes the two zeros as equal. */
  private static int compare(double[] a, double[] b) {
    for (int m = 0; m < a.length; m++) {
      if (a[m] != b[m]) {
        return a[m] < b[m] ? -1 : 1;
      }
    }
    return 0;
  }
}
