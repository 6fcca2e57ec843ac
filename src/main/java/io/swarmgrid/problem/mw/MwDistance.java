package io.swarmgrid.problem.mw;

import static io.swarmgrid.numeric.PortableMath.cosPi;
import static io.swarmgrid.numeric.PortableMath.powInt;

import io.swarmgrid.numeric.Bisection;
import io.swarmgrid.numeric.PortableMath;

/**
 * MW's three functions g, which are 1 at their optimum. Each is a sum over the distance variables.
 */
enum MwDistance {
  BIASED,
  MULTIMODAL,
  LINKED;

  double of(double[] x, int objectives) {
    double sum = 1;
    for (int i = objectives - 1; i < x.length; i++) {
      sum += term(x, i, objectives);
    }
    return sum;
  }

  private double term(double[] x, int i, int objectives) {
    int n = x.length;
    return switch (this) {
      case BIASED -> gaussianWell(powInt(x[i], n - objectives) - 0.5 - i / (2.0 * n));
      case MULTIMODAL -> {
        double z = gaussianWell(x[i] - (double) i / n);
        yield 0.1 / n * z * z + 1.5 - 1.5 * cosPi(2 * z);
      }
      case LINKED -> 2 * powInt(x[i] + powInt(x[i - 1] - 0.5, 2) - 1, 2);
    };
  }

  private static double gaussianWell(double offset) {
    return 1 - PortableMath.exp(-10 * offset * offset);
  }

  /**
   * Sets the distance variables so that g is at least a value below 2, and as near to it as can be.
   */
  void setTo(double g, double[] x, int objectives) {
    int n = x.length;
    for (int i = objectives - 1; i < n; i++) {
      x[i] =
          switch (this) {
            case BIASED -> PortableMath.pow(0.5 + i / (2.0 * n), 1.0 / (n - objectives));
            case MULTIMODAL -> (double) i / n;
            case LINKED -> 1 - powInt(x[i - 1] - 0.5, 2);
          };
    }
    double best = x[n - 1];
    // Over this much of a fall, the last variable's term only grows.
    double fall =
        Bisection.first(
            0,
            this == MULTIMODAL ? 0.25 : best,
            amount -> {
              x[n - 1] = best - amount;
              return 1 + term(x, n - 1, objectives) >= g;
            });
    x[n - 1] = best - fall;
  }
}
