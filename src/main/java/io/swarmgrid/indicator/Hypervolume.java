package io.swarmgrid.indicator;

import io.swarmgrid.numeric.Points;
import java.util.Arrays;

/** The volume that a front dominates, up to a reference point. */
public final class Hypervolume {
  /** The most non-dominated points that are measured exactly, for 4, 5, ... objectives. */
  private static final int[] EXACT_UP_TO = {5000, 2000, 1000, 300, 150, 60, 45};

  private static final int EXACT_IN_ANY_DIMENSION = 20;

  private Hypervolume() {}

  /** Returns the exact volume, or an estimate where {@link #exactByDefault} says so. */
  public static Score of(double[][] front, double[] reference, boolean forceExact) {
    double[][] boxes = boxes(front, reference);
    return forceExact || exactByDefault(reference.length, boxes.length)
        ? Score.of(exactUnion(boxes))
        : HypervolumeEstimate.of(boxes);
  }

  /** Returns the exact volume. */
  public static double exact(double[][] front, double[] reference) {
    return exactUnion(boxes(front, reference));
  }

  /** Returns an estimate and its standard error, the same on every call. */
  public static Score estimate(double[][] front, double[] reference) {
    double[][] boxes = boxes(front, reference);
    return boxes.length == 0 ? Score.of(0) : HypervolumeEstimate.of(boxes);
  }

  /** The rule depends on sizes alone and never on the clock, so every machine decides alike. */
  public static boolean exactByDefault(int objectives, int points) {
    int row = objectives - 4;
    return row < 0
        || points <= (row < EXACT_UP_TO.length ? EXACT_UP_TO[row] : EXACT_IN_ANY_DIMENSION);
  }

  /**
   * Turns each point that contributes into the sides of its box, so that all boxes have a corner at
   * the origin. They come sorted, which makes the result independent of the order of the front.
   */
  private static double[][] boxes(double[][] front, double[] reference) {
    double[][] inside =
        Arrays.stream(front).filter(point -> isInside(point, reference)).toArray(double[][]::new);
    // In three objectives the sweep passes over dominated boxes itself, faster than a filter would.
    double[][] boxes =
        reference.length == 3
            ? Points.at(inside, Points.lexicographic(inside, Arrays::compare))
            : Points.nondominated(inside);
    for (int i = 0; i < boxes.length; i++) {
      double[] sides = new double[reference.length];
      for (int m = 0; m < sides.length; m++) {
        sides[m] = reference[m] - boxes[i][m];
      }
      boxes[i] = sides;
    }
    return boxes;
  }

  private static boolean isInside(double[] point, double[] reference) {
    for (int m = 0; m < reference.length; m++) {
      if (!(point[m] < reference[m])) {
        return false;
      }
    }
    return true;
  }

  private static double exactUnion(double[][] boxes) {
    if (boxes.length == 0) {
      return 0;
    } else if (boxes[0].length > 2) {
      return WfgVolume.of(boxes);
    } else if (boxes[0].length == 1) {
      return boxes[0][0];
    }
    double area = 0;
    double covered = 0;
    for (double[] box : boxes) {
      area += box[0] * (box[1] - covered);
      covered = box[1];
    }
    return area;
  }
}
