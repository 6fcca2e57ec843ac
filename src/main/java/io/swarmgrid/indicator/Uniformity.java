package io.swarmgrid.indicator;

import io.swarmgrid.numeric.IndexSort;
import io.swarmgrid.numeric.Metric;
import io.swarmgrid.numeric.PointTree;
import io.swarmgrid.numeric.Points;
import java.util.Arrays;

/** How evenly a front of at least two points is spread. */
final class Uniformity {
  private Uniformity() {}

  static double spacing(double[][] front) {
    return deviation(
        PointTree.suits(front)
            ? new PointTree(front, Metric.MANHATTAN).nearestOthers(0, Double.POSITIVE_INFINITY)
            : nearestOfAllPairs(front),
        front.length - 1);
  }

  private static double[] nearestOfAllPairs(double[][] front) {
    double[] nearest = new double[front.length];
    Arrays.fill(nearest, Double.POSITIVE_INFINITY);
    for (int i = 0; i < front.length; i++) {
      for (int j = 0; j < i; j++) {
        double distance = Metric.MANHATTAN.between(front[j], front[i]);
        nearest[i] = Math.min(nearest[i], distance);
        nearest[j] = Math.min(nearest[j], distance);
      }
    }
    return nearest;
  }

  /**
   * Jančauskas's equation 34. With two objectives a point's value is half the perimeter of the box
   * between its neighbours; a point at an end takes the gap to its one neighbour.
   */
  static double crowdingDeviation(double[][] front) {
    int last = front.length - 1;
    double[] boxes = new double[front.length];
    for (double[] column : Points.columns(front)) {
      int[] order = IndexSort.order(column);
      for (int i = 0; i <= last; i++) {
        boxes[order[i]] += column[order[Math.min(i + 1, last)]] - column[order[Math.max(i - 1, 0)]];
      }
    }
    return deviation(boxes, front.length);
  }

  private static double deviation(double[] values, int divisor) {
    double sum = 0;
    for (double value : values) {
      sum += value;
    }
    double mean = sum / values.length;
    double squares = 0;
    for (double value : values) {
      squares += (value - mean) * (value - mean);
    }
    return Math.sqrt(squares / divisor);
  }
}
