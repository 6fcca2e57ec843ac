package io.swarmgrid.algorithm.evolution;

import io.swarmgrid.algorithm.operator.Box;
import io.swarmgrid.algorithm.operator.Covariance;
import io.swarmgrid.algorithm.operator.GaussianSampler;
import io.swarmgrid.numeric.PortableMath;

/**
 * The step size and covariance of a (1+1)-CMA-ES, in shares of each variable's range. The constants
 * are those of Voß, Hansen and Igel, 2010.
 */
final class CmaStrategy {
  private static final double TARGET_SUCCESS = 1 / (5 + Math.sqrt(0.5));
  private static final double SMOOTHING = TARGET_SUCCESS / (2 + TARGET_SUCCESS);
  private static final double SUCCESS_THRESHOLD = 0.44;
  private static final double MIN_STEP = 1e-20;
  private static final double MAX_STEP = 1e3;

  private final Covariance covariance;

  private final double[] path;

  /** The step that led here, in units of the step size. */
  private final double[] step;

  private double stepSize;
  private double success = TARGET_SUCCESS;

  CmaStrategy(int variables, double stepSize) {
    this.stepSize = stepSize;
    covariance = new Covariance(variables);
    path = new double[variables];
    step = new double[variables];
  }

  /** Draws a child of a point, whose strategy remembers the step as the bounds leave it. */
  void sample(double[] from, double[] to, CmaStrategy child, Box box, GaussianSampler gaussian) {
    double[] drawn = child.step;
    covariance.draw(drawn, gaussian);
    for (int i = 0; i < drawn.length; i++) {
      to[i] = from[i];
      drawn[i] = box.step(to, i, drawn[i], stepSize);
    }
  }

  /** Adapts the step size to whether a child survived. */
  void updateStepSize(boolean survived) {
    success += SMOOTHING * ((survived ? 1 : 0) - success);
    stepSize =
        PortableMath.clamp(
            stepSize
                * PortableMath.exp(
                    (success - TARGET_SUCCESS) / (1 - TARGET_SUCCESS) / (1 + step.length / 2.0)),
            MIN_STEP,
            MAX_STEP);
  }

  /** Becomes a parent's strategy, after the success of the step that led here. */
  void inherit(CmaStrategy parent) {
    stepSize = parent.stepSize;
    success = parent.success;
    updateStepSize(true);
    int n = step.length;
    double pathRate = 2.0 / (n + 2);
    double rate = 2.0 / (n * n + 6);
    double gain = pathRate * (2 - pathRate);
    boolean stalled = success >= SUCCESS_THRESHOLD;
    for (int i = 0; i < n; i++) {
      path[i] = (1 - pathRate) * parent.path[i] + (stalled ? 0 : Math.sqrt(gain) * step[i]);
      step[i] = Math.sqrt(rate) * path[i];
    }
    covariance.update(parent.covariance, Math.sqrt(1 - rate + (stalled ? rate * gain : 0)), step);
  }
}
