package io.swarmgrid.problem.front;

import io.swarmgrid.numeric.Bisection;
import java.util.function.DoublePredicate;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;

/**
 * Disjoint intervals in ascending order: the values of a position variable that lie on the front.
 *
 * @param ends the start and end of each interval in turn
 */
public record Intervals(double... ends) {
  public static final Intervals UNIT = new Intervals(0, 1);

  private static final int SCAN_STEPS = 2000;
  private static final double SLOPE_STEP = 1e-6;

  /**
   * Keeps the start of an interval clear of the previous end, which would otherwise dominate it.
   */
  private static final double MARGIN = 1e-10;

  /** Returns where, from 0 to 1, a function that starts by falling is lower than ever before. */
  public static Intervals recordLows(DoubleUnaryOperator function) {
    DoubleStream.Builder ends = DoubleStream.builder().add(0);
    DoublePredicate rising =
        x ->
            x > 0
                && function.applyAsDouble(x + SLOPE_STEP) > function.applyAsDouble(x - SLOPE_STEP);
    boolean inside = true;
    double lowest = 0;
    for (int step = 1; step <= SCAN_STEPS; step++) {
      double before = (step - 1.0) / SCAN_STEPS;
      double x = (double) step / SCAN_STEPS;
      double record = lowest - MARGIN;
      if (inside && rising.test(x)) {
        double end = Bisection.first(before, x, rising);
        ends.add(end);
        lowest = function.applyAsDouble(end);
        inside = false;
      } else if (!inside && function.applyAsDouble(x) < record) {
        ends.add(Bisection.first(before, x, t -> function.applyAsDouble(t) < record));
        inside = true;
      }
    }
    return new Intervals((inside ? ends.add(1) : ends).build().toArray());
  }

  int count() {
    return ends.length / 2;
  }

  /** Returns the value a share of the way through one interval. */
  double within(int interval, double share) {
    return (1 - share) * ends[2 * interval] + share * ends[2 * interval + 1];
  }

  /** Returns the value a share of the way through all the intervals, laid end to end. */
  public double at(double share) {
    double total = 0;
    for (int i = 0; i < ends.length; i += 2) {
      total += ends[i + 1] - ends[i];
    }
    double left = share * total;
    for (int i = 0; i < ends.length && share < 1; i += 2) {
      if (ends[i] + left <= ends[i + 1]) {
        return ends[i] + left;
      }
      left -= ends[i + 1] - ends[i];
    }
    return ends[ends.length - 1];
  }
}
