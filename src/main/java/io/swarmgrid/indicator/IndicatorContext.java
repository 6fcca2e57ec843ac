package io.swarmgrid.indicator;

import io.swarmgrid.numeric.Points;
import java.util.Arrays;

/**
 * What fronts are measured against, and in which units.
 *
 * @param origin subtracted from each point
 * @param unit divides each point after that
 * @param referencePoint bounds the hypervolume, in the new units
 * @param referenceFront in the new units
 * @param exact whether to compute hypervolume exactly however long it takes
 * @param frontSize the most points of a front that count
 */
public record IndicatorContext(
    double[] origin,
    double[] unit,
    double[] referencePoint,
    double[][] referenceFront,
    boolean exact,
    int frontSize) {
  /** The size at which no front is cut. */
  public static final int WHOLE = Integer.MAX_VALUE;

  /**
   * Measures against a reference front, with the reference point at its nadir plus an offset.
   *
   * @param normalize whether to map the front's ideal point to 0 and its nadir to 1. An objective
   *     that is constant on the front is only shifted.
   */
  public static IndicatorContext of(
      double[][] front, boolean normalize, double offset, boolean exact) {
    double[] ideal = Points.min(front);
    double[] nadir = Points.max(front);
    int objectives = ideal.length;
    double[] origin = normalize ? ideal : new double[objectives];
    double[] unit = new double[objectives];
    double[] reference = new double[objectives];
    for (int m = 0; m < objectives; m++) {
      unit[m] = normalize && nadir[m] > ideal[m] ? nadir[m] - ideal[m] : 1;
      reference[m] = (nadir[m] - origin[m]) / unit[m] + offset;
    }
    return new IndicatorContext(origin, unit, reference, scale(front, origin, unit), exact, WHOLE);
  }

  /** Measures values as they are. */
  public static IndicatorContext raw(
      double[] referencePoint, double[][] referenceFront, boolean exact) {
    double[] ones = new double[referencePoint.length];
    Arrays.fill(ones, 1);
    return new IndicatorContext(
        new double[ones.length], ones, referencePoint, referenceFront, exact, WHOLE);
  }

  /** Returns this context with another reference front, and the same units and reference point. */
  public IndicatorContext against(double[][] front) {
    return new IndicatorContext(origin, unit, referencePoint, scale(front), exact, frontSize);
  }

  /** Returns this context with another reference point, given in the units of the fronts. */
  public IndicatorContext upTo(double[] point) {
    return new IndicatorContext(
        origin, unit, scale(new double[][] {point})[0], referenceFront, exact, frontSize);
  }

  /** Returns this context for fronts that are cut to a size. */
  public IndicatorContext cutting(int size) {
    return new IndicatorContext(origin, unit, referencePoint, referenceFront, exact, size);
  }

  /** Returns the points of a front that count, in this context's units. */
  public double[][] counted(double[][] front) {
    return SubsetSelection.of(scale(front), frontSize);
  }

  /** Returns points in this context's units. */
  public double[][] scale(double[][] points) {
    return scale(points, origin, unit);
  }

  private static double[][] scale(double[][] points, double[] origin, double[] unit) {
    double[][] scaled = new double[points.length][];
    for (int i = 0; i < points.length; i++) {
      scaled[i] = new double[origin.length];
      for (int m = 0; m < origin.length; m++) {
        scaled[i][m] = (points[i][m] - origin[m]) / unit[m];
      }
    }
    return scaled;
  }
}
