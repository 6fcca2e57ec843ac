package io.swarmgrid.run.evaluation;

import io.swarmgrid.problem.external.FolderStore;
import java.util.Optional;

/** What the task or program that executes a run offers it. Any thread may call these. */
public interface RunEnvironment {
  /** That of a run outside a results folder. */
  RunEnvironment NONE = new RunEnvironment() {};

  /** Returns where the run's evaluations can be kept. */
  default Optional<JournalStore> journal() {
    return Optional.empty();
  }

  /** Returns where the folders of its evaluations can be kept. */
  default FolderStore folders() {
    return FolderStore.NONE;
  }

  /** Hears of evaluations that have been made, or replayed. */
  default void evaluated(long count, boolean replayed) {}

  /** Hears of a warning that should not wait for the end of the run. */
  default void alert(String warning) {}

  /** Returns whether other processes may be running the same problem. */
  default boolean isDistributed() {
    return false;
  }
}
