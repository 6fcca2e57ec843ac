package io.swarmgrid.run.evaluation;

import io.swarmgrid.problem.Evaluation;
import io.swarmgrid.problem.Evaluator;
import io.swarmgrid.process.ProcessException;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntConsumer;

/** Times the evaluations of one worker, and passes them to the journal as they end. */
final class JournalledEvaluator extends ForwardingEvaluator {
  /** Below this, timing and copying a point would cost a noticeable share of a run's time. */
  private static final long TRIVIAL_NANOS = 20_000;

  private static final int TIMING_INTERVAL = 64;

  private final Journal journal;
  private final IntConsumer progress;
  private final boolean maySkip;
  private boolean skipping;
  private long lastTimedNumber;
  private long lastTimedNanos = System.nanoTime();

  /** With {@code maySkip}, evaluations that prove trivial are not recorded, unless they fail. */
  JournalledEvaluator(Evaluator inner, Journal journal, IntConsumer progress, boolean maySkip) {
    super(inner);
    this.journal = journal;
    this.progress = progress;
    this.maySkip = maySkip;
  }

  @Override
  public void evaluate(List<Evaluation> batch, long tolerated) {
    try {
      Evaluation first = batch.get(0);
      if (batch.size() == 1 && isTrivial(first.number())) {
        inner.evaluate(batch, tolerated);
        if (first.error() != null) {
          record(batch, System.currentTimeMillis(), System.nanoTime());
        }
        return;
      }
      // The journal keeps each point, and the algorithm will change its own array.
      batch.forEach(each -> each.open(each.number(), each.x().clone()));
      long started = System.currentTimeMillis();
      long begun = System.nanoTime();
      inner.evaluate(batch, tolerated);
      record(batch, started, begun);
    } catch (ProcessException e) {
      throw discardIfInDoubt(e);
    }
  }

  private boolean isTrivial(long number) {
    if (maySkip && number - lastTimedNumber > TIMING_INTERVAL) {
      long now = System.nanoTime();
      skipping =
          now - lastTimedNanos < TRIVIAL_NANOS * (number - lastTimedNumber)
              && inner.capacity() == 1
              && !journal.isActive();
      lastTimedNumber = number;
      lastTimedNanos = now;
      if (skipping) {
        journal.dropBuffered();
      }
    }
    return skipping;
  }

  private void record(List<Evaluation> batch, long started, long begun) {
    double millis = (System.nanoTime() - begun) / 1e6;
    List<Evaluation> made = batch.stream().filter(Evaluation::isComplete).toList();
    List<JournalEntry> entries = new ArrayList<>(made.size());
    for (Evaluation each : made) {
      entries.add(
          new JournalEntry(each.number(), each.x(), each.outcome(), started, millis / made.size()));
    }
    progress.accept(made.size());
    journal.add(entries);
  }

  @Override
  public void finish() {
    try {
      inner.finish();
    } catch (ProcessException e) {
      throw discardIfInDoubt(e);
    }
  }

  /** Answers that may belong to other points would look sound when they were replayed. */
  private ProcessException discardIfInDoubt(ProcessException e) {
    if (e.answersInDoubt()) {
      journal.discard();
    }
    return e;
  }
}
