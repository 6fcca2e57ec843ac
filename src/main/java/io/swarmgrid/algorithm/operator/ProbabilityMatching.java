package io.swarmgrid.algorithm.operator;

import io.swarmgrid.api.RandomStream;
import io.swarmgrid.numeric.PortableMath;
import java.util.Arrays;

/** Gives each operator a probability by its weight, times a power of its recent mean reward. */
public final class ProbabilityMatching {
  private static final double MIN_REWARD = 0.005;

  private final double[] trials;
  private final double[] rewards;
  private final double[] probabilities;

  /** Probabilities are NaN until the first update. */
  public ProbabilityMatching(int operators) {
    trials = new double[operators];
    Arrays.fill(trials, 1);
    rewards = trials.clone();
    probabilities = new double[operators];
    Arrays.fill(probabilities, Double.NaN);
  }

  /** Records one trial of an operator. */
  public void reward(int operator, double reward) {
    trials[operator]++;
    rewards[operator] += reward;
  }

  /** Sets the probabilities, and then lets the trials so far decay by a factor. */
  public void update(double[] weights, double power, double decay) {
    double total = 0;
    for (int i = 0; i < weights.length; i++) {
      probabilities[i] = weights[i] * PortableMath.pow(MIN_REWARD + rewards[i] / trials[i], power);
      total += probabilities[i];
      // An operator that is never tried drifts back to looking good, so that it is tried again.
      trials[i] = decay * trials[i] + (1 - decay);
      rewards[i] = decay * rewards[i] + (1 - decay);
    }
    for (int i = 0; i < weights.length; i++) {
      probabilities[i] /= total;
    }
  }

  /** Draws an operator; never one whose probability is 0. */
  public int select(RandomStream random) {
    double left = random.nextDouble();
    int drawn = 0;
    for (int i = 0; i < probabilities.length && left >= 0; i++) {
      drawn = probabilities[i] > 0 ? i : drawn;
      left -= probabilities[i];
    }
    return drawn;
  }

  public double probability(int operator) {
    return probabilities[operator];
  }
}
