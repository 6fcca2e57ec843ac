package io.swarmgrid.run.evaluation;

import io.swarmgrid.job.EvaluationOptions;
import io.swarmgrid.problem.Evaluator;
import java.io.IOException;
import java.util.Collection;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.IntFunction;

/**
 * Wraps the evaluators of a run's workers in what its job asks for. A point goes to the replay,
 * then to the pool, then to one worker's journalling, and then to that worker's evaluator. Points
 * may be evaluated in any order, and the run reads them in its own, so its result depends on none
 * of this.
 */
public final class EvaluatorChain implements AutoCloseable {
  private final RunEnvironment environment;
  private final Journal journal;
  private final Evaluator outermost;
  private final AtomicLong total = new AtomicLong();

  /**
   * Takes the first worker's evaluator, which it closes in the end, and what makes the others'.
   *
   * @param direct whether the first is to be called as it is, unrecorded
   */
  public EvaluatorChain(
      Evaluator first,
      IntFunction<Evaluator> others,
      EvaluationOptions options,
      boolean direct,
      RunEnvironment environment) {
    this.environment = environment;
    JournalStore store =
        options.journaling() == EvaluationOptions.Journaling.NEVER
            ? JournalStore.NONE
            : environment.journal().orElse(JournalStore.NONE);
    Collection<JournalEntry> stored;
    try {
      stored = store.read();
    } catch (IOException | RuntimeException e) {
      first.close();
      throw new JournalException(e);
    }
    journal =
        new Journal(
            store,
            !stored.isEmpty() || options.journaling() == EvaluationOptions.Journaling.ALWAYS);
    boolean failuresCount = options.failureShare() > 0;
    Evaluator chain = direct ? first : journalled(first, options.workers() == 1 && !failuresCount);
    if (options.workers() > 1) {
      chain =
          new WorkerPool(
              chain, options.workers(), worker -> journalled(others.apply(worker), false));
    }
    outermost =
        stored.isEmpty()
            ? chain
            : new ReplayingEvaluator(chain, stored, failuresCount, count -> count(count, true));
  }

  private Evaluator journalled(Evaluator evaluator, boolean maySkip) {
    return new JournalledEvaluator(evaluator, journal, count -> count(count, false), maySkip);
  }

  private void count(int evaluations, boolean replayed) {
    total.addAndGet(evaluations);
    environment.evaluated(evaluations, replayed);
  }

  /** Returns the evaluator that the run calls. */
  public Evaluator evaluator() {
    return outermost;
  }

  /** Returns whether the evaluations are being stored. */
  public boolean isJournalled() {
    return journal.isActive();
  }

  /** Returns how many evaluations were recorded or replayed, whether or not the run read them. */
  public long made() {
    return total.get();
  }

  /** Stops the evaluators and stores what they have made, from another thread. */
  public void abort() {
    outermost.abort();
    journal.close();
  }

  @Override
  public void close() {
    try (outermost) {
      journal.close();
    }
  }
}
