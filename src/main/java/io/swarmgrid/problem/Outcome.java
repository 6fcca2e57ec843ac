package io.swarmgrid.problem;

import io.swarmgrid.text.Numbers;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * What came of evaluating one point.
 *
 * @param values the objectives in their own signs, then the constraints; NaN where none was given
 * @param error why they are of no use, as a sentence without its capital; null if they are
 */
public record Outcome(double[] values, @Nullable String error) {

  /** Returns that of the values that a Java problem gave. */
  public static Outcome of(double[] values, int objectives) {
    return new Outcome(
        values,
        Outputs.areUsable(values, objectives)
            ? null
            : "the problem gave " + Numbers.vector(values) + ", which is not finite.");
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
}
