package io.swarmgrid.numeric;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** Evenly spread points whose coordinates are at least zero and sum to one. */
public final class Simplex {
  private Simplex() {}

  /**
   * Returns the finest Das-Dennis lattice of at most {@code limit} points, and never fewer than the
   * corners. A lattice with fewer divisions than dimensions lies wholly on the boundary, so it is
   * joined by an inner one of half the size where the limit allows (Deb and Jain, 2014).
   */
  public static double[][] lattice(int dimensions, int limit) {
    int divisions = Math.max(1, divisionsWithin(dimensions, limit));
    List<double[]> points = layer(dimensions, divisions);
    int inner = divisionsWithin(dimensions, limit - points.size());
    if (divisions < dimensions && inner > 0) {
      for (double[] point : layer(dimensions, inner)) {
        Arrays.setAll(point, i -> 0.5 * point[i] + 0.5 / dimensions);
        points.add(point);
      }
    }
    return points.toArray(double[][]::new);
  }

  private static int divisionsWithin(int dimensions, int limit) {
    int divisions = 0;
    long next = dimensions;
    while (next <= limit) {
      divisions++;
      next = next * (divisions + dimensions) / (divisions + 1);
    }
    return divisions;
  }

  private static List<double[]> layer(int dimensions, int divisions) {
    List<double[]> points = new ArrayList<>();
    fill(new double[dimensions], 0, divisions, divisions, points);
    return points;
  }

  private static void fill(double[] point, int at, int left, int divisions, List<double[]> points) {
    if (at == point.length - 1) {
      point[at] = (double) left / divisions;
      points.add(point.clone());
      return;
    }
    for (int share = 0; share <= left; share++) {
      point[at] = (double) share / divisions;
      fill(point, at + 1, left - share, divisions, points);
    }
  }
}
