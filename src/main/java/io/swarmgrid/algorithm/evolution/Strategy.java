package io.swarmgrid.algorithm.evolution;

import io.swarmgrid.algorithm.operator.Box;
import io.swarmgrid.algorithm.operator.Covariance;
import io.swarmgrid.algorithm.operator.GaussianSampler;
import io.swarmgrid.numeric.PortableMath;

/**
 * What a (1+1)-CMA-ES has learnt, in shares of each variable's range. The constants are those of
 * Voß, Hansen and Igel, 2010.
 */
final class Strategy {
  private static final double TARGET = 1 / (5 + Math.sqrt(0.5));
  private static final double SUCCESS_RATE = TARGET / (2 + TARGET);
  private static final double STALLING = 0.44;
  private static final double LEAST_STEP = 1e-20;
  private static final double MOST_STEP = 1e3;

  private final Covariance covariance;

  private final double[] path;

  /** The step that led here, in units of the step size. */
  private final double[] step;

  private double stepSize;
  private double success = TARGET;

  Strategy(int variables, double stepSize) {
    this.stepSize = stepSize;
    covariance = new Covariance(variables);
    path = new double[variables];
    step = new double[variables];
  }

  /** Draws a child of a point, whose strategy remembers the step as the bounds leave it. */
  void draw(double[] from, double[] to, Strategy child, Box box, GaussianSampler gaussian) {
    double[] drawn = child.step;
    covariance.draw(drawn, gaussian);
    for (int i = 0; i < drawn.length; i++) {
      double free = from[i] + stepSize * drawn[i] * box.range(i);
      to[i] = box.clip(i, free);
      drawn[i] = to[i] == free ? drawn[i] : (to[i] - from[i]) / box.range(i) / stepSize;
    }
  }

  /** Hears whether a child survived. */
  void learn(boolean survived) {
    success += SUCCESS_RATE * ((survived ? 1 : 0) - success);
    stepSize =
        PortableMath.clamp(
            stepSize
                * PortableMath.exp((success - TARGET) / (1 - TARGET) / (1 + step.length / 2.0)),
            LEAST_STEP,
            MOST_STEP);
  }

  /** Becomes a parent's strategy, after the success of the step that led here. */
  void inherit(Strategy parent) {
    stepSize = parent.stepSize;
    success = parent.success;
    learn(true);
    int n = step.length;
    double pathRate = 2.0 / (n + 2);
    double rate = 2.0 / (n * n + 6);
    double gain = pathRate * (2 - pathRate);
    boolean stalled = success >= STALLING;
    for (int i = 0; i < n; i++) {
      path[i] = (1 - pathRate) * parent.path[i] + (stalled ? 0 : Math.sqrt(gain) * step[i]);
      step[i] = Math.sqrt(rate) * path[i];
    }
    covariance.update(parent.covariance, Math.sqrt(1 - rate + (stalled ? rate * gain : 0)), step);
  }
}
