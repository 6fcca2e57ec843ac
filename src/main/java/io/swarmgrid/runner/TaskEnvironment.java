package io.swarmgrid.runner;

import io.swarmgrid.run.evaluation.JournalStore;
import io.swarmgrid.run.evaluation.RunEnvironment;
import java.util.Optional;

/** What a task offers one run. */
final class TaskEnvironment implements RunEnvironment {
  private final JournalStore journal;
  private final ProgressAccumulators accumulators;
  private final double secondsEach;
  private final boolean hasCompany;
  private long left;

  /** Takes the run's budget, and the seconds that all of it is expected to take. */
  TaskEnvironment(
      JournalStore journal,
      ProgressAccumulators accumulators,
      long budget,
      double seconds,
      boolean hasCompany) {
    this.journal = journal;
    this.accumulators = accumulators;
    this.hasCompany = hasCompany;
    left = budget;
    secondsEach = seconds / budget;
  }

  @Override
  public Optional<JournalStore> journal() {
    return Optional.of(journal);
  }

  @Override
  public void evaluated(int count, boolean replayed) {
    count(count, replayed);
  }

  private synchronized void count(long count, boolean free) {
    long counted = Math.min(count, left);
    left -= counted;
    accumulators.add(counted, counted * secondsEach, free);
  }

  /** Counts what a run has spent unheard, and writes off what it did not spend. */
  synchronized void end(long budget, long spent) {
    count(Math.max(0, spent - (budget - left)), false);
    accumulators.add(0, left * secondsEach, true);
    left = 0;
  }

  @Override
  public void alert(String warning) {
    accumulators.alerts().add(warning);
  }

  @Override
  public boolean hasCompany() {
    return hasCompany;
  }
}
