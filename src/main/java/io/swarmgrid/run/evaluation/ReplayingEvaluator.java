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
final class ReplayingEvaluator implements Evaluator {
  private final Evaluator inner;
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
    this.inner = inner;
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

  @Override
  public int capacity() {
    return inner.capacity();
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
    if (!remaining.isEmpty()) {
      inner.evaluate(remaining, tolerated);
    }
  }

  @Override
  public void finish() {
    inner.finish();
  }

  @Override
  public void abort() {
    inner.abort();
  }

  @Override
  public void close() {
    inner.close();
  }
}
