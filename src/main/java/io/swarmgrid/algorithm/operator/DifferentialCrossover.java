package io.swarmgrid.algorithm.operator;

import io.swarmgrid.api.RandomStream;
import io.swarmgrid.api.Settings;

/** Differential evolution's mutation and binomial crossover, with rate CR and factor F. */
public record DifferentialCrossover(double rate, double factor) {
  /** Declares the parameters. */
  public static DifferentialCrossover of(Settings settings) {
    return new DifferentialCrossover(
        settings.real("crossover-rate", 0.1, 0, 1, "differential evolution's CR"),
        settings.real("step-size", 0.5, 0, 2, "differential evolution's F"));
  }

  /**
   * Turns a copy of a parent into its child: one variable, and each other at the rate, takes the
   * base plus the difference.
   */
  public void apply(
      double[] child, double[] base, double[] from, double[] to, Box box, RandomStream random) {
    int forced = random.nextInt(child.length);
    for (int i = 0; i < child.length; i++) {
      if (random.nextDouble() < rate || i == forced) {
        child[i] = box.clip(i, base[i] + factor * (to[i] - from[i]));
      }
    }
  }

  /** Likewise in place, half the time with F = 1, which leads from one local optimum to another. */
  public void graft(double[] x, double[] from, double[] to, Box box, RandomStream random) {
    double scale = random.nextInt(2) == 0 ? 1 : factor;
    int forced = random.nextInt(x.length);
    for (int i = 0; i < x.length; i++) {
      if (i == forced || random.nextDouble() < rate) {
        x[i] = box.clip(i, x[i] + scale * (to[i] - from[i]));
      }
    }
  }
}
