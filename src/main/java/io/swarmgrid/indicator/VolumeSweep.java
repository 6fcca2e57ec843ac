package io.swarmgrid.indicator;

import io.swarmgrid.numeric.IndexSort;

/** The volume of a union of three-dimensional boxes at the origin, by sweeping a staircase down. */
final class VolumeSweep {
  // The staircase: widths ascend and depths descend.
  private final double[] widths;
  private final double[] depths;
  private final double[] keys;
  private final int[] order;
  private final int[] scratch;
  private int steps;

  VolumeSweep(int capacity) {
    widths = new double[capacity];
    depths = new double[capacity];
    keys = new double[capacity];
    order = new int[capacity];
    scratch = new int[capacity];
  }

  /** Returns the volume of boxes stored as consecutive triples. */
  double of(double[] boxes, int count) {
    for (int i = 0; i < count; i++) {
      order[i] = i;
      keys[i] = -boxes[3 * i + 2];
    }
    IndexSort.sortFirst(count, order, keys, scratch);
    steps = 0;
    double volume = 0;
    for (int i = 0; i < count; i++) {
      int at = 3 * order[i];
      volume += boxes[at + 2] * add(boxes[at], boxes[at + 1]);
    }
    return volume;
  }

  /** Adds a rectangle to the staircase and returns the area that it newly covers. */
  private double add(double width, double depth) {
    int wider = 0;
    for (int high = steps; wider < high; ) {
      int middle = (wider + high) >>> 1;
      if (widths[middle] < width) {
        wider = middle + 1;
      } else {
        high = middle;
      }
    }
    double floor = wider < steps ? depths[wider] : 0;
    if (floor >= depth) {
      return 0;
    }
    double area = 0;
    double edge = width;
    int first = wider;
    for (; first > 0 && depths[first - 1] <= depth; first--) {
      area += (edge - widths[first - 1]) * (depth - floor);
      edge = widths[first - 1];
      floor = depths[first - 1];
    }
    area += (edge - (first > 0 ? widths[first - 1] : 0)) * (depth - floor);
    System.arraycopy(widths, wider, widths, first + 1, steps - wider);
    System.arraycopy(depths, wider, depths, first + 1, steps - wider);
    widths[first] = width;
    depths[first] = depth;
    steps += first + 1 - wider;
    return area;
  }
}
