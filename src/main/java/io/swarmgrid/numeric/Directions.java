package io.swarmgrid.numeric;

import java.util.Arrays;

/** Evenly spread unit vectors in the positive orthant. */
public final class Directions {
  private final double[][] columns;
  private final double[] projections;

  /** Makes at most {@code limit} directions, and never fewer than the axes. */
  public Directions(int dimensions, int limit) {
    double[][] lattice = Simplex.lattice(dimensions, limit);
    for (double[] point : lattice) {
      double length = Math.sqrt(Points.squaredDistance(point, new double[dimensions]));
      Arrays.setAll(point, d -> point[d] / length);
    }
    columns = Points.columns(lattice);
    projections = new double[lattice.length];
  }

  /** Returns the number of directions. */
  public int count() {
    return projections.length;
  }

  /** Returns the direction at the least angle from a point. */
  public int nearest(double[] point) {
    Arrays.fill(projections, 0);
    for (int d = 0; d < columns.length; d++) {
      double[] column = columns[d];
      double value = point[d];
      for (int i = 0; i < projections.length; i++) {
        projections[i] += column[i] * value;
      }
    }
    int nearest = 0;
    for (int i = 1; i < projections.length; i++) {
      if (projections[i] > projections[nearest]) {
        nearest = i;
      }
    }
    return nearest;
  }

  /** Returns how far along a direction a point lies. */
  public double projection(double[] point, int direction) {
    double sum = 0;
    for (int d = 0; d < columns.length; d++) {
      sum += columns[d][direction] * point[d];
    }
    return sum;
  }

  /** Returns the squared distance of a point from the line of a direction. */
  public double squaredDistance(double[] point, int direction) {
    double along = projection(point, direction);
    double sum = 0;
    for (int d = 0; d < columns.length; d++) {
      double offset = point[d] - along * columns[d][direction];
      sum += offset * offset;
    }
    return sum;
  }
}
