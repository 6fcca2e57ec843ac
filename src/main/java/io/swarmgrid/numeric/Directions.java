package io.swarmgrid.numeric;

import java.util.Arrays;

/** Unit vectors in the positive orthant. */
public final class Directions {
  private final double[][] columns;
  private final double[] projections;

  /** Makes at most {@code limit} evenly spread directions, and never fewer than the axes. */
  public Directions(int dimensions, int limit) {
    this(Simplex.lattice(dimensions, limit));
  }

  /** Makes the directions of some points. */
  public Directions(double[][] lattice) {
    columns = Points.columns(Arrays.stream(lattice).map(Points::unit).toArray(double[][]::new));
    projections = new double[lattice.length];
  }

  /** Returns the number of directions. */
  public int count() {
    return projections.length;
  }

  /** Returns the direction at the least angle from a point. */
  public int nearest(double[] point) {
    double[] first = columns[0];
    double along = point[0];
    for (int i = 0; i < projections.length; i++) {
      projections[i] = first[i] * along;
    }
    for (int d = 1; d < columns.length; d++) {
      double[] column = columns[d];
      double value = point[d];
      for (int i = 0; i < projections.length; i++) {
        projections[i] += column[i] * value;
      }
    }
    return Points.argMax(projections);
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

  /** Returns the angle from a direction to the nearest other. */
  public double smallestAngle(int direction) {
    double least = 4;
    for (int other = 0; other < projections.length; other++) {
      double chord = 0;
      for (double[] column : columns) {
        chord += (column[other] - column[direction]) * (column[other] - column[direction]);
      }
      least = other == direction ? least : Math.min(least, chord);
    }
    return 2 * StrictMath.asin(Math.sqrt(least) / 2);
  }
}
