package io.swarmgrid.problem;

import io.swarmgrid.api.RandomStream;
import io.swarmgrid.api.Settings;

/**
 * Moves the optimum of a problem's distance variables to a seeded point inside the box.
 *
 * <p>An optimum at the centre is moved by translation, which keeps the spacing and depth of the
 * local optima. An optimum on the lower bound is moved by taking the distance from the new one,
 * which keeps the slope on both sides of it.
 */
public final class Shift {
  /** The new optimum keeps at least this share of the range from the centre and from the bounds. */
  private static final double CLEARANCE = 0.1;

  private final int seed;
  private final int first;
  private final double optimum;
  private final boolean onBound;
  private final double[] target;
  private final double[] shifted;

  /** Declares the parameter, for distance variables from {@code first} on with the given bounds. */
  public Shift(
      Settings settings, int first, int variables, double lower, double upper, double optimum) {
    seed =
        settings.integer(
            "shift",
            0,
            0,
            Integer.MAX_VALUE,
            "seed of an interior point to move the distance variables' optimum to; 0 leaves it");
    this.first = first;
    this.optimum = optimum;
    onBound = optimum == lower;
    target = new double[seed == 0 ? 0 : variables];
    shifted = new double[target.length];
    RandomStream random = new RandomStream(seed);
    for (int i = first; i < target.length; i++) {
      double share = random.uniform(CLEARANCE, 0.5 - CLEARANCE) + 0.5 * random.nextInt(2);
      target[i] = lower + share * (upper - lower);
    }
  }

  /** Returns the point of the original problem that stands for x, valid until the next call. */
  public double[] apply(double[] x) {
    if (seed == 0) {
      return x;
    }
    System.arraycopy(x, 0, shifted, 0, first);
    for (int i = first; i < x.length; i++) {
      shifted[i] = optimum + (onBound ? Math.abs(x[i] - target[i]) : x[i] - target[i]);
    }
    return shifted;
  }
}
