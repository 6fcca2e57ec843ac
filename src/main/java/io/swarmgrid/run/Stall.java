package io.swarmgrid.run;

import io.swarmgrid.api.Solution;
import io.swarmgrid.indicator.Hypervolume;
import io.swarmgrid.job.StopWhen;
import io.swarmgrid.numeric.Points;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;

/**
 * Finds the first evaluation at which the last so many have added too little to the hypervolume of
 * all that was evaluated. While nothing is feasible, they must lessen the violation.
 */
final class Stall {
  /** The reference point lies this share of the fronts' ranges beyond them. */
  private static final double MARGIN = 0.1;

  private record Found(long number, double[] f, double violation) {}

  private final long window;
  private final double gain;

  /** The front as it was when the window began, and then all that has come since. */
  private List<Found> settled = List.of();

  private final List<Found> recent = new ArrayList<>();
  private long deadline;

  /** Takes the number of evaluations that were made before the run began. */
  Stall(StopWhen rule, long before) {
    window = rule.stalled();
    gain = rule.gain();
    deadline = before + window;
  }

  /** Returns the first count at which the run may have stalled. */
  long deadline() {
    return deadline;
  }

  void add(long number, Solution solution) {
    recent.add(new Found(number, solution.f().clone(), solution.violation()));
  }

  /**
   * Returns whether the run has stalled at a count, and otherwise moves the deadline if it is due.
   */
  boolean isReached(long count) {
    if (count < deadline) {
      return false;
    }
    long begin = count - window;
    settle(begin);
    List<Found> now = frontAt(count);
    double[][] extent =
        Stream.concat(settled.stream(), now.stream())
            .filter(found -> found.violation == now.get(0).violation)
            .map(Found::f)
            .toArray(double[][]::new);
    double[] ideal = Points.min(extent);
    double[] nadir = Points.max(extent);
    double enough = volume(now, ideal, nadir) / (1 + gain);
    // The earliest count since which too little has been gained starts the next window.
    long early = begin;
    long late = count;
    while (early < late) {
      long middle = (early + late) / 2;
      List<Found> then = frontAt(middle);
      double violation = then.isEmpty() ? Double.POSITIVE_INFINITY : then.get(0).violation;
      if (violation <= now.get(0).violation * (1 + gain)
          && !then.isEmpty()
          && (violation > 0 || volume(then, ideal, nadir) >= enough)) {
        late = middle;
      } else {
        early = middle + 1;
      }
    }
    deadline = late + window;
    return late == begin;
  }

  private void settle(long count) {
    settled = frontAt(count);
    recent.removeIf(found -> found.number <= count);
  }

  private List<Found> frontAt(long count) {
    List<Found> all =
        Stream.concat(settled.stream(), recent.stream().filter(found -> found.number <= count))
            .toList();
    double least = all.stream().mapToDouble(Found::violation).min().orElse(0);
    return Points.nondominated(
        all.stream().filter(found -> found.violation == least).toList(), Found::f);
  }

  private static double volume(List<Found> front, double[] ideal, double[] nadir) {
    double[][] scaled = new double[front.size()][ideal.length];
    for (int i = 0; i < scaled.length; i++) {
      double[] f = front.get(i).f;
      Arrays.setAll(
          scaled[i], m -> nadir[m] > ideal[m] ? (f[m] - ideal[m]) / (nadir[m] - ideal[m]) : 0);
    }
    double[] reference = new double[ideal.length];
    Arrays.fill(reference, 1 + MARGIN);
    return Objects.requireNonNull(Hypervolume.of(scaled, reference, false).value());
  }
}
