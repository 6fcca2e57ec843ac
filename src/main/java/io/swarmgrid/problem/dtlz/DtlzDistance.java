package io.swarmgrid.problem.dtlz;

import static io.swarmgrid.numeric.PortableMath.cosPi;

import io.swarmgrid.numeric.Bisection;
import io.swarmgrid.numeric.PortableMath;

/** The functions g, which are least on the front. */
public enum DtlzDistance {
  /** A bowl with 11^k - 1 local optima, of DTLZ1 and DTLZ3. */
  MULTIMODAL(0.5),
  /** The plain bowl of DTLZ2. */
  SQUARES(0.5),
  /** DTLZ6's, which is steepest at its optimum. */
  ROOTS(0),
  /** DTLZ7's, whose least value is 1. */
  MEAN(0);

  /** The best value of every variable. */
  final double optimum;

  DtlzDistance(double optimum) {
    this.optimum = optimum;
  }

  /** Returns the greatest g of so many variables, for {@link #MULTIMODAL} and {@link #SQUARES}. */
  double greatest(int variables) {
    // The outermost ripple is the highest, and its crest is where the slope turns.
    double crest =
        this == SQUARES
            ? 0.5
            : Bisection.first(
                0.44,
                0.46,
                offset -> 2 * offset + 20 * Math.PI * PortableMath.sinPi(20 * offset) < 0);
    return variables * of(new double[] {0.5 + crest}, 0);
  }

  /** Returns g of the variables from {@code first} on. */
  public double of(double[] x, int first) {
    double sum = 0;
    return switch (this) {
      case MULTIMODAL -> {
        for (int i = first; i < x.length; i++) {
          double offset = x[i] - 0.5;
          sum += offset * offset + (1 - cosPi(20 * offset));
        }
        yield 100 * sum;
      }
      case SQUARES -> {
        for (int i = first; i < x.length; i++) {
          sum += (x[i] - 0.5) * (x[i] - 0.5);
        }
        yield sum;
      }
      case ROOTS -> {
        for (int i = first; i < x.length; i++) {
          sum += PortableMath.pow(x[i], 0.1);
        }
        yield sum;
      }
      case MEAN -> {
        for (int i = first; i < x.length; i++) {
          sum += x[i];
        }
        yield 1 + 9 * sum / (x.length - first);
      }
    };
  }
}
