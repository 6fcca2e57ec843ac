package io.swarmgrid.run.evaluation;

import java.io.IOException;
import java.util.Collection;
import java.util.List;

/** Where one run's evaluations outlast a crash. */
public interface JournalStore {
  /** Returns those of earlier executions: for each number, the last that was made. */
  Collection<JournalEntry> read() throws IOException;

  /** Stores some evaluations for good. */
  void append(List<JournalEntry> evaluations) throws IOException;

  /** Tidies up after the last of them. */
  void finish() throws IOException;

  /** Removes all that this execution has stored. */
  void discard() throws IOException;
}
