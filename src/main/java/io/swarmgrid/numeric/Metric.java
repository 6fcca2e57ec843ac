package io.swarmgrid.numeric;

/** A distance from an origin to a target, built up one coordinate at a time. */
public enum Metric {
  SQUARED_EUCLIDEAN,
  MANHATTAN,
  /** The sum of squares over the coordinates in which the target is greater. */
  SQUARED_EXCESS,
  /** The most by which the target is greater; at most zero if it covers the origin. */
  GREATEST_EXCESS;

  /** Returns the distance over no coordinates. */
  public double start() {
    return this == GREATEST_EXCESS ? Double.NEGATIVE_INFINITY : 0;
  }

  /** Returns the distance from an origin to a target. */
  public double between(double[] origin, double[] target) {
    double distance = start();
    for (int d = 0; d < origin.length; d++) {
      distance = add(distance, target[d] - origin[d]);
    }
    return distance;
  }

  /** Takes in one coordinate's offset: the target's value less the origin's. */
  double add(double distance, double offset) {
    if (this == SQUARED_EUCLIDEAN) {
      return distance + offset * offset;
    } else if (this == MANHATTAN) {
      return distance + Math.abs(offset);
    } else if (this == SQUARED_EXCESS) {
      double excess = Math.max(offset, 0);
      return distance + excess * excess;
    }
    return Math.max(distance, offset);
  }

  /** Returns the value in a range that adds least to the distance from an origin's value. */
  double nearest(double origin, double least, double greatest) {
    return this == GREATEST_EXCESS ? least : Math.max(least, Math.min(origin, greatest));
  }
}
