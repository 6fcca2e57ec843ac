package io.swarmgrid.indicator;

import io.swarmgrid.numeric.Points;
import java.util.Arrays;

/**
 * How far a reference front is from a front; neither may be empty. The loops run down columns of
 * the reference, where the JIT can vectorise them.
 */
final class Distances {
  private Distances() {}

  /** Folds one objective of one target into its running distance from each origin. */
  private interface Fold {
    void apply(double[] column, double value, double[] running);
  }

  static double igd(double[][] front, double[][] reference) {
    return meanRoot(nearest(front, reference, 0, Points::addSquares));
  }

  static double igd2(double[][] front, double[][] reference) {
    return rootOverCount(nearest(front, reference, 0, Points::addSquares));
  }

  static double gd(double[][] front, double[][] reference) {
    return meanRoot(nearest(reference, front, 0, Points::addSquares));
  }

  static double gd2(double[][] front, double[][] reference) {
    return rootOverCount(nearest(reference, front, 0, Points::addSquares));
  }

  static double igdPlus(double[][] front, double[][] reference) {
    return meanRoot(nearest(front, reference, 0, Distances::addSquaredShortfalls));
  }

  static double maximumGap(double[][] front, double[][] reference) {
    return Math.sqrt(max(nearest(front, reference, 0, Points::addSquares)));
  }

  static double epsilon(double[][] front, double[][] reference) {
    return max(nearest(front, reference, Double.NEGATIVE_INFINITY, Distances::keepWorstShortfall));
  }

  /** Returns, for each origin, the distance to the nearest target. */
  private static double[] nearest(double[][] targets, double[][] origins, double start, Fold fold) {
    double[][] columns = Points.columns(origins);
    double[] nearest = new double[origins.length];
    double[] running = new double[origins.length];
    Arrays.fill(nearest, Double.POSITIVE_INFINITY);
    for (double[] point : targets) {
      Arrays.fill(running, start);
      for (int m = 0; m < columns.length; m++) {
        fold.apply(columns[m], point[m], running);
      }
      keepLeast(running, nearest);
    }
    return nearest;
  }

  private static void keepLeast(double[] values, double[] least) {
    for (int i = 0; i < least.length; i++) {
      least[i] = Math.min(least[i], values[i]);
    }
  }

  private static void addSquaredShortfalls(double[] column, double value, double[] running) {
    for (int i = 0; i < running.length; i++) {
      double shortfall = Math.max(value - column[i], 0);
      running[i] += shortfall * shortfall;
    }
  }

  private static void keepWorstShortfall(double[] column, double value, double[] running) {
    for (int i = 0; i < running.length; i++) {
      running[i] = Math.max(running[i], value - column[i]);
    }
  }

  private static double meanRoot(double[] squares) {
    double sum = 0;
    for (double square : squares) {
      sum += Math.sqrt(square);
    }
    return sum / squares.length;
  }

  private static double rootOverCount(double[] squares) {
    double sum = 0;
    for (double square : squares) {
      sum += square;
    }
    return Math.sqrt(sum) / squares.length;
  }

  private static double max(double[] values) {
    return Arrays.stream(values).max().orElseThrow();
  }
}
