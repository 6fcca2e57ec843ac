package io.swarmgrid.problem.wfg;

import io.swarmgrid.numeric.PortableMath;

/**
 * The transformations of the WFG toolkit (Huband and others, 2006). Each result is clamped to the
 * unit interval, because rounding below zero must not reach a power.
 */
final class WfgTransforms {
  /** The optimum of every shifted variable. */
  static final double OPTIMUM = 0.35;

  private WfgTransforms() {}

  static double unit(double y) {
    return PortableMath.clamp(y, 0, 1);
  }

  /** s_linear(y, 0.35). */
  static double linear(double y) {
    return unit(Math.abs(y - OPTIMUM) / Math.abs(Math.floor(OPTIMUM - y) + OPTIMUM));
  }

  /** s_decept(y, 0.35, 0.001, 0.05). */
  static double deceptive(double y) {
    double a = OPTIMUM;
    double b = 0.001;
    double c = 0.05;
    double left = Math.floor(y - a + b) * ((1 - c + (a - b) / b) / (a - b));
    double right = Math.floor(a + b - y) * ((1 - c + (1 - a - b) / b) / (1 - a - b));
    return unit(1 + (Math.abs(y - a) - b) * (left + right + 1 / b));
  }

  /** s_multi(y, 30, hill, 0.35). */
  static double multimodal(double y, double hill) {
    double offset = Math.abs(y - OPTIMUM) / (2 * (Math.floor(OPTIMUM - y) + OPTIMUM));
    return unit(
        (1 + PortableMath.cosPi(122 * (0.5 - offset)) + 4 * hill * offset * offset)
            * (1 / (hill + 2)));
  }

  /** b_flat(y, 0.8, 0.75, 0.85). */
  static double flat(double y) {
    if (y < 0.75) {
      return unit(0.8 - 0.8 * (0.75 - y) / 0.75);
    }
    return y > 0.85 ? unit(0.8 + (1 - 0.8) * (y - 0.85) / (1 - 0.85)) : 0.8;
  }

  /** b_poly(y, 0.02). */
  static double polynomial(double y) {
    return unit(PortableMath.pow(y, 0.02));
  }

  /** b_param(y, mean, 0.98 / 49.98, 0.02, 50). */
  static double dependent(double y, double mean) {
    return unit(PortableMath.pow(y, exponent(mean)));
  }

  /** Returns the y that {@link #dependent} takes to the optimum. */
  static double dependentOptimum(double mean) {
    return PortableMath.pow(OPTIMUM, 1 / exponent(mean));
  }

  private static double exponent(double mean) {
    double a = 0.98 / 49.98;
    double share = a - (1 - 2 * mean) * Math.abs(Math.floor(0.5 - mean) + a);
    return 0.02 + (50 - 0.02) * share;
  }

  /** r_sum with equal weights. */
  static double mean(double[] y, int from, int to) {
    double sum = 0;
    for (int i = from; i < to; i++) {
      sum += y[i];
    }
    return unit(sum / (to - from));
  }

  /** r_sum with each variable weighted by its number. */
  static double weightedMean(double[] y, int from, int to) {
    double sum = 0;
    for (int i = from; i < to; i++) {
      sum += (i + 1) * y[i];
    }
    return unit(sum / (0.5 * (from + 1 + to) * (to - from)));
  }

  /** r_nonsep with every variable coupled to every other. */
  static double nonseparable(double[] y, int from, int to) {
    double sum = 0;
    for (int i = from; i < to; i++) {
      double differences = 0;
      for (int j = from; j < i; j++) {
        differences += Math.abs(y[i] - y[j]);
      }
      sum += y[i] + 2 * differences;
    }
    double size = to - from;
    double half = Math.ceil(size / 2);
    return unit(sum / (half * (1 + 2 * size - 2 * half)));
  }
}
