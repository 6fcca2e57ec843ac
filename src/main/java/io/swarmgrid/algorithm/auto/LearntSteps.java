package io.swarmgrid.algorithm.auto;

import io.swarmgrid.algorithm.operator.Covariance;
import io.swarmgrid.algorithm.operator.GaussianSampler;
import io.swarmgrid.api.RandomStream;
import io.swarmgrid.numeric.PortableMath;

/** Normal steps whose size and covariance a team learns together, as a (1+1)-CMA-ES does alone. */
final class LearntSteps {
  private static final double TARGET = 0.18;
  private static final double LEAST_SIZE = 1e-12;
  private static final double MOST_SIZE = 0.5;

  private final Space space;
  private final Covariance covariance;
  private final GaussianSampler gaussian;
  private double size = 0.1;

  LearntSteps(Space space, int variables, RandomStream random) {
    this.space = space;
    covariance = new Covariance(variables);
    gaussian = new GaussianSampler(random);
  }

  /** Moves a point, and notes the step. */
  void take(double[] x, double[] step) {
    covariance.draw(step, gaussian);
    space.step(x, step, size);
  }

  /** Hears whether a step succeeded, and uses it up. */
  void hear(double[] step, boolean succeeded) {
    int n = step.length;
    size =
        PortableMath.clamp(
            size * PortableMath.exp(((succeeded ? 1 : 0) - TARGET) / (2 + n / 2.0)),
            LEAST_SIZE,
            MOST_SIZE);
    if (succeeded) {
      double rate = 2.0 / (n * n + 6);
      for (int i = 0; i < n; i++) {
        step[i] *= Math.sqrt(rate);
      }
      covariance.update(covariance, Math.sqrt(1 - rate), step);
    }
  }
}
