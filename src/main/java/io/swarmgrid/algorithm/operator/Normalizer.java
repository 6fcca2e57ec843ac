package io.swarmgrid.algorithm.operator;

import io.swarmgrid.api.Settings;
import io.swarmgrid.api.Solution;
import io.swarmgrid.numeric.PortableMath;
import java.util.Arrays;

/**
 * Measures each objective from an origin, in a unit of its own. Until it is fitted it changes no
 * bit, so an algorithm whose definition takes the objectives as they come can go through it too.
 */
public final class Normalizer {
  /** Keeps sums finite, whatever the penalties. */
  private static final double LIMIT = 1e100;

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

  /** Maps one objective's range to utopia and utopia + 1. Without a range, it keeps its unit. */
  public void fitFromUtopia(int objective, double least, double range, double utopia) {
    factor[objective] = range >= Double.MIN_NORMAL && range <= Double.MAX_VALUE ? 1 / range : 1;
    origin[objective] = least - utopia / factor[objective];
  }

  /** Becomes a copy of another. */
  public void set(Normalizer other) {
    System.arraycopy(other.origin, 0, origin, 0, origin.length);
    System.arraycopy(other.factor, 0, factor, 0, factor.length);
  }

  /** Returns an objective's value, translated and scaled. */
  public double normalize(int objective, double value) {
    return scale(objective, value - origin[objective]);
  }

  /** Returns a difference in an objective, scaled only. */
  public double scale(int objective, double difference) {
    return difference * factor[objective];
  }

  /** Returns a solution's normalised objective, within limits that make it safe to sum. */
  public double clamped(Solution solution, int objective) {
    return PortableMath.clamp(normalize(objective, solution.f()[objective]), -LIMIT, LIMIT);
  }

  /** Returns the squared distance between two solutions' {@link #clamped} objectives. */
  public double squaredDistance(Solution one, Solution other) {
    double sum = 0;
    for (int m = 0; m < origin.length; m++) {
      double difference = clamped(one, m) - clamped(other, m);
      sum += difference * difference;
    }
    return sum;
  }
}
