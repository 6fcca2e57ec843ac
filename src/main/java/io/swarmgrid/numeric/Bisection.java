package io.swarmgrid.numeric;

import java.util.function.DoublePredicate;

/** Finds where a condition starts to hold. */
public final class Bisection {
  private static final int HALVINGS = 64;

  private Bisection() {}

  /**
   * Returns the first point from {@code low} to {@code high} at which a condition holds, given that
   * it goes on holding from there; {@code high} if it never does.
   */
  public static double first(double low, double high, DoublePredicate holds) {
    if (holds.test(low)) {
      return low;
    }
    double before = low;
    double after = high;
    for (int i = 0; i < HALVINGS; i++) {
      double middle = 0.5 * (before + after);
      if (middle == before || middle == after) {
        break;
      }
      if (holds.test(middle)) {
        after = middle;
      } else {
        before = middle;
      }
    }
    return after;
  }
}
