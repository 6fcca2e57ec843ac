package io.swarmgrid.algorithm.operator;

import io.swarmgrid.api.Settings;
import java.util.Arrays;

/**
 * Measures each objective from an origin, in a unit of its own. Until it is fitted it changes no
 * bit, so an algorithm whose definition takes the objectives as they come can go through it too.
 */
public final class Normalizer {
  private final double[] origin;
  private final double[] factor;

  public Normalizer(int objectives) {
    origin = new double[objectives];
    factor = new double[objectives];
    Arrays.fill(factor, 1);
  }

  /** Declares the parameter that frees an algorithm from the objectives' units. */
  public static boolean isRequested(Settings settings, String what) {
    return settings.flag(
        "normalize", false, what + " in shares of each objective's range, not in its own unit");
  }

  /** Maps one objective's range to 0 and 1. Where it has no range, every value maps to 0. */
  public void fit(int objective, double least, double greatest) {
    origin[objective] = least;
    factor[objective] = greatest - least >= Double.MIN_NORMAL ? 1 / (greatest - least) : 0;
  }

  /** Returns an objective's value, translated and scaled. */
  public double normalize(int objective, double value) {
    return scale(objective, value - origin[objective]);
  }

  /** Returns a difference in an objective, scaled only. */
  public double scale(int objective, double difference) {
    return difference * factor[objective];
  }
}
