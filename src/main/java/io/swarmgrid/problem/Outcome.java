package io.swarmgrid.problem;

import java.io.Serializable;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * The result of evaluating one point.
 *
 * @param values the objectives in their own signs, then the constraints; NaN where none was given
 * @param outputs further values, which are only stored; none if it gave no answer
 * @param error why they are of no use, as a sentence without its capital; null if they are
 */
public record Outcome(double[] values, double[] outputs, @Nullable String error)
    implements Serializable {
  public static final double[] NO_OUTPUTS = new double[0];

  public Outcome(double[] values, @Nullable String error) {
    this(values, NO_OUTPUTS, error);
  }

  /** Returns whether values are of use: all are finite, or a constraint is plainly broken. */
  public static boolean areUsable(double[] values, int objectives) {
    boolean finite = true;
    for (int i = 0; i < values.length; i++) {
      if (i >= objectives && values[i] > 0) {
        return true;
      }
      finite &= Double.isFinite(values[i]);
    }
    return finite;
  }

  /** Returns what was thrown, and where, as an error shows it. */
  public static String describe(Throwable thrown) {
    StackTraceElement[] stack = thrown.getStackTrace();
    return thrown + (stack.length == 0 ? "" : ", at " + stack[0]);
  }

  /** Returns that of an evaluation that gave none of so many values. */
  public static Outcome failed(int size, String error) {
    double[] values = new double[size];
    Arrays.fill(values, Double.NaN);
    return new Outcome(values, error);
  }

  /** Returns the mean of one design's outcomes, or the first of them that failed. */
  public static Outcome mean(List<Outcome> outcomes) {
    return outcomes.stream()
        .filter(each -> each.error != null)
        .findFirst()
        .orElseGet(
            () ->
                new Outcome(
                    mean(outcomes, Outcome::values), mean(outcomes, Outcome::outputs), null));
  }

  /** Summing differences keeps a value exact if it never varied. */
  private static double[] mean(List<Outcome> outcomes, Function<Outcome, double[]> part) {
    double[] mean = part.apply(outcomes.get(0)).clone();
    for (int i = 0; i < mean.length; i++) {
      double sum = 0;
      for (Outcome outcome : outcomes) {
        double[] values = part.apply(outcome);
        sum += i >= values.length ? Double.NaN : values[i] == mean[i] ? 0 : values[i] - mean[i];
      }
      mean[i] += sum / outcomes.size();
    }
    return mean;
  }
}
