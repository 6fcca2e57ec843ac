package io.swarmgrid.indicator;

import io.swarmgrid.numeric.Metric;
import io.swarmgrid.numeric.PointTree;
import io.swarmgrid.numeric.Points;
import java.util.Arrays;

/**
 * How far a reference front is from a front; neither may be empty. Large sets are searched by a
 * tree, and small ones by loops down columns, which the JIT can vectorise.
 */
final class Distances {
  /** Building a tree costs as much as comparing its points with about so many. */
  private static final int MIN_ORIGINS = 200;

  private Distances() {}

  static double igd(double[][] front, double[][] reference) {
    return meanRoot(nearest(front, reference, Metric.SQUARED_EUCLIDEAN));
  }

  static double igd2(double[][] front, double[][] reference) {
    return rootOverCount(nearest(front, reference, Metric.SQUARED_EUCLIDEAN));
  }

  static double gd(double[][] front, double[][] reference) {
    return meanRoot(nearest(reference, front, Metric.SQUARED_EUCLIDEAN));
  }

  static double gd2(double[][] front, double[][] reference) {
    return rootOverCount(nearest(reference, front, Metric.SQUARED_EUCLIDEAN));
  }

  static double igdPlus(double[][] front, double[][] reference) {
    return meanRoot(nearest(front, reference, Metric.SQUARED_EXCESS));
  }

  static double maximumGap(double[][] front, double[][] reference) {
    return Math.sqrt(max(nearest(front, reference, Metric.SQUARED_EUCLIDEAN)));
  }

  static double epsilon(double[][] front, double[][] reference) {
    if (!suitsTree(front, reference)) {
      return max(byColumns(front, reference, Metric.GREATEST_EXCESS));
    }
    PointTree tree = new PointTree(front, Metric.GREATEST_EXCESS);
    double greatest = Double.NEGATIVE_INFINITY;
    for (double[] origin : reference) {
      greatest = Math.max(greatest, tree.nearest(origin, greatest));
    }
    return greatest;
  }

  private static boolean suitsTree(double[][] targets, double[][] origins) {
    return origins.length >= MIN_ORIGINS && PointTree.suits(targets);
  }

  /** Returns, for each origin, the distance to the nearest target. */
  private static double[] nearest(double[][] targets, double[][] origins, Metric metric) {
    if (!suitsTree(targets, origins)) {
      return byColumns(targets, origins, metric);
    }
    PointTree tree = new PointTree(targets, metric);
    double[] nearest = new double[origins.length];
    for (int i : PointTree.neighbourly(origins)) {
      nearest[i] = tree.nearest(origins[i], 0);
    }
    return nearest;
  }

  private static double[] byColumns(double[][] targets, double[][] origins, Metric metric) {
    double[][] columns = Points.columns(origins);
    double[] nearest = new double[origins.length];
    double[] running = new double[origins.length];
    Arrays.fill(nearest, Double.POSITIVE_INFINITY);
    for (double[] point : targets) {
      Arrays.fill(running, metric.start());
      for (int m = 0; m < columns.length; m++) {
        switch (metric) {
          case SQUARED_EUCLIDEAN -> Points.addSquares(columns[m], point[m], running);
          case SQUARED_EXCESS -> addSquaredExcess(columns[m], point[m], running);
          default -> keepGreatestExcess(columns[m], point[m], running);
        }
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

  private static void addSquaredExcess(double[] column, double value, double[] running) {
    for (int i = 0; i < running.length; i++) {
      double excess = Math.max(value - column[i], 0);
      running[i] += excess * excess;
    }
  }

  private static void keepGreatestExcess(double[] column, double value, double[] running) {
    for (int i = 0; i < running.length; i++) {
      running[i] = Math.max(running[i], value - column[i]);
    }
  }

  private static double meanRoot(double[] squares) {
    return Arrays.stream(squares).map(Math::sqrt).reduce(0, Double::sum) / squares.length;
  }

  private static double rootOverCount(double[] squares) {
    return Math.sqrt(Arrays.stream(squares).reduce(0, Double::sum)) / squares.length;
  }

  private static double max(double[] values) {
    return Arrays.stream(values).max().orElseThrow();
  }
}
