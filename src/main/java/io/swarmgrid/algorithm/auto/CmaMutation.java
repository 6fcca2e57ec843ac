package io.swarmgrid.algorithm.auto;

import io.swarmgrid.algorithm.operator.Covariance;
import io.swarmgrid.algorithm.operator.GaussianSampler;
import io.swarmgrid.api.RandomStream;
import io.swarmgrid.numeric.PortableMath;

/** Gaussian mutation with one step size and covariance a subswarm, adapted as in (1+1)-CMA-ES. */
final class CmaMutation {
  private static final double TARGET_SUCCESS = 0.18;
  private static final double MIN_SIGMA = 1e-12;
  private static final double MAX_SIGMA = 0.5;

  private final DecisionSpace space;
  private final Covariance covariance;
  private final GaussianSampler gaussian;
  private double sigma = 0.1;

  CmaMutation(DecisionSpace space, int variables, RandomStream random) {
    this.space = space;
    covariance = new Covariance(variables);
    gaussian = new GaussianSampler(random);
  }

  /** Moves a point, and records the step. */
  void apply(double[] x, double[] step) {
    covariance.draw(step, gaussian);
    space.step(x, step, sigma);
  }

  /** Adapts to whether a step succeeded, and overwrites the step. */
  void adapt(double[] step, boolean succeeded) {
    int n = step.length;
    sigma =
        PortableMath.clamp(
            sigma * PortableMath.exp(((succeeded ? 1 : 0) - TARGET_SUCCESS) / (2 + n / 2.0)),
            MIN_SIGMA,
            MAX_SIGMA);
    if (succeeded) {
      double rate = 2.0 / (n * n + 6);
      for (int i = 0; i < n; i++) {
        step[i] *= Math.sqrt(rate);
      }
      covariance.update(covariance, Math.sqrt(1 - rate), step);
    }
  }
}
