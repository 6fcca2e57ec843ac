package io.swarmgrid.algorithm.evolution;

import io.swarmgrid.api.Solution;
import java.util.Arrays;

/**
 * NSGA-III's normalisation (Deb and Jain, Algorithm 2): objectives are measured from the ideal
 * point, in units of the intercepts of the plane through the extreme points.
 */
final class HyperplaneNormalization {
  private static final double OFF_AXIS_WEIGHT = 1e6;
  private static final double TINY = 1e-6;

  /**
   * A distance from an axis below this share of the scale counts as none, so convergence decides.
   */
  private static final double ON_AXIS = 1e-3;

  final double[] ideal;
  final double[] intercepts;
  private final double[] worst;
  private final double[][] extremes;
  private final double[][] system;
  private double violation = Double.POSITIVE_INFINITY;

  HyperplaneNormalization(int objectives) {
    ideal = new double[objectives];
    intercepts = new double[objectives];
    worst = new double[objectives];
    extremes = new double[objectives][objectives];
    system = new double[objectives][objectives + 1];
  }

  /** Updates from the sorted fronts. The ideal and the extremes are the best of all generations. */
  void update(Solution[] pool, NondominatedSorting fronts) {
    Solution first = pool[fronts.sorted[0]];
    if (first.violation() < violation) {
      violation = first.violation();
      System.arraycopy(first.f(), 0, ideal, 0, ideal.length);
      for (double[] extreme : extremes) {
        System.arraycopy(first.f(), 0, extreme, 0, ideal.length);
      }
    }
    int best = 0;
    Arrays.fill(worst, Double.NEGATIVE_INFINITY);
    for (int i = 0; i < fronts.lastEnd; i++) {
      boolean nondominated = fronts.rank[fronts.sorted[i]] == 0;
      double[] f = pool[fronts.sorted[i]].f();
      best += nondominated ? 1 : 0;
      for (int m = 0; m < f.length; m++) {
        ideal[m] = nondominated ? Math.min(ideal[m], f[m]) : ideal[m];
        worst[m] = Math.max(worst[m], f[m]);
      }
    }
    for (int m = 0; m < worst.length; m++) {
      worst[m] = worst[m] > ideal[m] ? worst[m] - ideal[m] : 1;
      intercepts[m] = intercepts[m] > 0 ? intercepts[m] : worst[m];
    }
    for (int axis = 0; axis < extremes.length; axis++) {
      double least = achievement(extremes[axis], axis);
      for (int i = 0; i < best; i++) {
        double[] f = pool[fronts.sorted[i]].f();
        double value = achievement(f, axis);
        if (value < least) {
          least = value;
          System.arraycopy(f, 0, extremes[axis], 0, f.length);
        }
      }
    }
    if (!solve()) {
      System.arraycopy(worst, 0, intercepts, 0, worst.length);
    }
  }

  private double achievement(double[] f, int axis) {
    double greatest = 0;
    for (int m = 0; m < f.length; m++) {
      double offset = (f[m] - ideal[m]) / intercepts[m];
      double value = m == axis ? offset : offset < ON_AXIS ? 0 : offset * OFF_AXIS_WEIGHT;
      greatest = value > greatest ? value : greatest;
    }
    return greatest;
  }

  /** Gauss-Jordan elimination; false where the extremes span no plane with positive intercepts. */
  private boolean solve() {
    int size = system.length;
    for (int row = 0; row < size; row++) {
      for (int m = 0; m < size; m++) {
        system[row][m] = (extremes[row][m] - ideal[m]) / worst[m];
      }
      system[row][size] = 1;
    }
    for (int column = 0; column < size; column++) {
      int pivot = column;
      for (int row = column + 1; row < size; row++) {
        pivot = Math.abs(system[row][column]) > Math.abs(system[pivot][column]) ? row : pivot;
      }
      double[] leading = system[pivot];
      system[pivot] = system[column];
      system[column] = leading;
      if (Math.abs(leading[column]) < TINY) {
        return false;
      }
      for (int row = 0; row < size; row++) {
        double factor = system[row][column] / leading[column];
        for (int m = column; m <= size && row != column; m++) {
          system[row][m] -= factor * leading[m];
        }
      }
    }
    for (int m = 0; m < size; m++) {
      double share = system[m][m] / system[m][size];
      if (!(share > TINY)) {
        return false;
      }
      intercepts[m] = Math.min(share, 1) * worst[m];
    }
    return true;
  }
}
