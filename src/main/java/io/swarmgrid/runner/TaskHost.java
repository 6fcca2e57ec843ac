package io.swarmgrid.runner;

import io.swarmgrid.run.evaluation.Host;
import io.swarmgrid.run.evaluation.JournalStore;
import java.util.Optional;

/** What a task offers one run. */
final class TaskHost implements Host {
  private final JournalStore journal;
  private final Pulse pulse;
  private final double secondsEach;
  private final boolean hasCompany;
  private long left;

  /** Takes the run's budget, and the seconds that all of it is expected to take. */
  TaskHost(JournalStore journal, Pulse pulse, long budget, double seconds, boolean hasCompany) {
    this.journal = journal;
    this.pulse = pulse;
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
    pulse.add(counted, counted * secondsEach, free);
  }

  /** Counts what a run has spent unheard, and writes off what it did not spend. */
  synchronized void end(long budget, long spent) {
    count(Math.max(0, spent - (budget - left)), false);
    pulse.add(0, left * secondsEach, true);
    left = 0;
  }

  @Override
  public void alert(String warning) {
    pulse.alerts().add(warning);
  }

  @Override
  public boolean hasCompany() {
    return hasCompany;
  }
}
