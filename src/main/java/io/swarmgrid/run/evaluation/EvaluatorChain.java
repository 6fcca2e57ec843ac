package io.swarmgrid.run.evaluation;

import io.swarmgrid.job.Continuation;
import io.swarmgrid.job.EvaluationOptions;
import io.swarmgrid.job.ProblemSpec;
import io.swarmgrid.job.RunSpec;
import io.swarmgrid.problem.Evaluator;
import io.swarmgrid.problem.domain.Domain;
import java.io.IOException;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Consumer;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;

/**
 * Wraps the evaluators of a run's workers in what its job asks for. A point is repeated or watched
 * for noise. It goes to the replay, then to the pool, then to one worker's journalling, and then to
 * that worker's evaluator. Points may be evaluated in any order, and the run reads them in its own,
 * so its result depends on none of this.
 */
public final class EvaluatorChain implements AutoCloseable {
  private final RunEnvironment environment;
  private final Journal journal;
  private final Evaluator outermost;
  private final AtomicLong total = new AtomicLong();
  private final int repeats;
  private final List<JournalEntry> inherited;
  private final TimeBudget time;
  private final @Nullable ReplayingEvaluator replay;

  /** Takes the first worker's evaluator, which it closes in the end, and what makes the others'. */
  public EvaluatorChain(
      RunSpec run,
      Domain domain,
      Evaluator first,
      IntFunction<Evaluator> others,
      RunEnvironment environment,
      Consumer<String> warnings) {
    this.environment = environment;
    ProblemSpec problem = run.problem();
    EvaluationOptions options = problem.options();
    repeats = options.repeats();
    JournalStore store =
        options.journaling() == EvaluationOptions.Journaling.NEVER && run.continuation() == null
            ? JournalStore.NONE
            : environment.journal().orElse(JournalStore.NONE);
    Collection<JournalEntry> all;
    try {
      all = store.read();
    } catch (IOException | RuntimeException e) {
      first.close();
      throw new JournalException(e);
    }
    inherited =
        all.stream()
            .filter(JournalEntry::isInherited)
            .sorted(Comparator.comparingLong(JournalEntry::number))
            .toList();
    List<JournalEntry> stored = all.stream().filter(each -> !each.isInherited()).toList();
    Continuation earlier = run.continuation();
    if (earlier != null) {
      count(earlier.evaluations() * repeats, true);
    }
    journal =
        new Journal(
            store,
            !stored.isEmpty() || options.journaling() == EvaluationOptions.Journaling.ALWAYS);
    boolean failuresCount = options.failureShare() > 0;
    time =
        new TimeBudget(
            run.stopWhen().seconds()
                - JournalEntry.elapsed(stored)
                - (earlier == null ? 0 : earlier.seconds()));
    Evaluator chain =
        problem.isCalledDirectly()
            ? first
            : journalled(first, options.workers() == 1 && !failuresCount);
    if (options.workers() > 1) {
      chain =
          new WorkerPool(
              chain, options.workers(), worker -> journalled(others.apply(worker), false), time);
    }
    if (Double.isFinite(run.stopWhen().seconds())) {
      chain = time.spentBy(chain);
    }
    replay =
        stored.isEmpty()
            ? null
            : new ReplayingEvaluator(chain, stored, failuresCount, count -> count(count, true));
    chain = replay == null ? chain : replay;
    if (repeats > 1) {
      chain = new RepeatingEvaluator(chain, repeats, problem.objectives(), warnings);
    } else if (!problem.component().builtIn() && !options.remembers()) {
      Consumer<String> onNoise =
          problem.external() == null
              ? warnings
              // With every answer stored, the best designs can be chosen by their means.
              : warnings.andThen(warning -> journal.activate());
      chain =
          new NoiseDetector(chain, domain, problem.objectives() + problem.constraints(), onNoise);
    }
    outermost = chain;
  }

  private Evaluator journalled(Evaluator evaluator, boolean maySkip) {
    return new JournalledEvaluator(evaluator, journal, count -> count(count, false), maySkip);
  }

  private void count(long evaluations, boolean replayed) {
    long made = total.addAndGet(evaluations);
    environment.evaluated(made / repeats - (made - evaluations) / repeats, replayed);
  }

  /** Returns the evaluations that the journal has from earlier runs, in their order. */
  public List<JournalEntry> inherited() {
    return inherited;
  }

  /** Returns the evaluator that the run calls. */
  public Evaluator evaluator() {
    return outermost;
  }

  /** Returns whether there is time for the evaluation with a number. A stored one takes none. */
  public boolean hasTimeFor(long number) {
    return time.isLeft() || (replay != null && replay.has(number * repeats));
  }

  /** Returns whether the evaluations are being stored. */
  public boolean isJournalled() {
    return journal.isActive();
  }

  /** Returns how many evaluations were recorded or replayed, whether or not the run read them. */
  public long made() {
    return total.get() / repeats;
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
