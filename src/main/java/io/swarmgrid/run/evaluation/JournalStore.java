package io.swarmgrid.run.evaluation;

import java.io.IOException;
import java.util.Collection;
import java.util.List;

/** Where one run's evaluations outlast a crash. */
public interface JournalStore {
  /** Keeps nothing. */
  JournalStore NONE = evaluations -> {};

  /** Stores some evaluations for good. */
  void append(List<JournalEntry> evaluations) throws IOException;

  /** Returns those of earlier executions: for each number, the last that was made. */
  default Collection<JournalEntry> read() throws IOException {
    return List.of();
  }

  /** Tidies up after the last of them. */
  default void finish() throws IOException {}

  /** Removes all that this execution has stored. */
  default void discard() throws IOException {}
}
