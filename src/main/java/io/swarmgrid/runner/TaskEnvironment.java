package io.swarmgrid.runner;

import io.swarmgrid.problem.external.FolderStore;
import io.swarmgrid.run.evaluation.JournalStore;
import io.swarmgrid.run.evaluation.RunEnvironment;
import java.util.Optional;

/** What a Spark task offers one run: a journal, and a way to tell the driver of its progress. */
final class TaskEnvironment implements RunEnvironment {
  private final JournalStore journal;
  private final FolderStore folders;
  private final ProgressAccumulators accumulators;
  private final long budget;
  private final double secondsEach;
  private final boolean distributed;
  private long reported;

  /** Takes the run's budget, and the seconds that all of it is expected to take. */
  TaskEnvironment(
      JournalStore journal,
      FolderStore folders,
      ProgressAccumulators accumulators,
      long budget,
      double seconds,
      boolean distributed) {
    this.journal = journal;
    this.folders = folders;
    this.accumulators = accumulators;
    this.budget = budget;
    this.distributed = distributed;
    secondsEach = seconds / budget;
  }

  @Override
  public Optional<JournalStore> journal() {
    return Optional.of(journal);
  }

  @Override
  public FolderStore folders() {
    return folders;
  }

  @Override
  public synchronized void evaluated(long count, boolean replayed) {
    long counted = Math.min(count, budget - reported);
    reported += counted;
    accumulators.add(counted, counted * secondsEach, replayed);
  }

  /** Counts the evaluations that were never reported, and the time saved by those not made. */
  synchronized void end(long spent) {
    evaluated(Math.max(0, spent - reported), false);
    accumulators.add(0, (budget - reported) * secondsEach, true);
    reported = budget;
  }

  @Override
  public void alert(String warning) {
    accumulators.alerts().add(warning);
  }

  @Override
  public boolean isDistributed() {
    return distributed;
  }
}
