package io.swarmgrid.run.evaluation;

import java.util.Arrays;
import java.util.Collection;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The evaluations of a run's earlier executions, which need not be paid for again. */
final class Replay {
  private final Map<Long, Evaluation> byNumber = new HashMap<>();

  /**
   * A failure is replayed only if it counts as a point, and the evaluator has worked since.
   * Otherwise it may have been the start of an outage, or of the very kill that is resumed from.
   */
  Replay(Collection<Evaluation> stored, boolean failuresCount) {
    long lastSuccess =
        stored.stream()
            .filter(each -> !each.failed())
            .mapToLong(Evaluation::started)
            .max()
            .orElse(Long.MIN_VALUE);
    for (Evaluation each : stored) {
      if (!each.failed()
          || (failuresCount && each.started() + (long) each.millis() < lastSuccess)) {
        byNumber.put(each.number(), each);
      }
    }
  }

  /** Returns the stored evaluation of a number, if it was of the same point. */
  @Nullable Evaluation take(long number, double[] x) {
    Evaluation stored = byNumber.isEmpty() ? null : byNumber.remove(number);
    return stored != null && Arrays.equals(stored.x(), x) ? stored : null;
  }
}
