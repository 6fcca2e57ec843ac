package io.swarmgrid.run.evaluation;

import io.swarmgrid.problem.Evaluation;
import io.swarmgrid.problem.Evaluator;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntConsumer;

/** Answers from the evaluations of a run's earlier executions, which need not be paid for again. */
final class ReplayingEvaluator extends ForwardingEvaluator {

  private final IntConsumer progress;
  private final Map<Long, JournalEntry> byNumber = new HashMap<>();

  /**
   * A failure is replayed only if it counts as a point, and the evaluator has worked since.
   * Otherwise it may have been the start of an outage, or of the very kill that is resumed from.
   */
  ReplayingEvaluator(
      Evaluator inner,
      Collection<JournalEntry> stored,
      boolean failuresCount,
      IntConsumer progress) {
    super(inner);
    this.progress = progress;
    long lastSuccess =
        stored.stream()
            .filter(each -> !each.failed())
            .mapToLong(JournalEntry::started)
            .max()
            .orElse(Long.MIN_VALUE);
    for (JournalEntry each : stored) {
      if (!each.failed()
          || (failuresCount && each.started() + (long) each.millis() < lastSuccess)) {
        byNumber.put(each.number(), each);
      }
    }
  }

  boolean has(long number) {
    return byNumber.containsKey(number);
  }

  /** A stored evaluation serves only the same point under the same number. */
  @Override
  public void evaluate(List<Evaluation> batch, long tolerated) {
    List<Evaluation> remaining = new ArrayList<>();
    for (Evaluation each : batch) {
      JournalEntry stored = byNumber.remove(each.number());
      if (stored != null && Arrays.equals(stored.x(), each.x())) {
        each.complete(stored.outcome());
        progress.accept(1);
      } else {
        remaining.add(each);
      }
    }
    // The run may end before it needs the others, as it did when these were stored.
    if (!batch.get(0).isComplete()) {
      inner.evaluate(remaining, tolerated);
    }
  }
}
