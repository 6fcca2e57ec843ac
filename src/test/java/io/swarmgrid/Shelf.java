package io.swarmgrid;

import io.swarmgrid.run.evaluation.JournalEntry;
import io.swarmgrid.run.evaluation.JournalStore;
import io.swarmgrid.run.evaluation.RunEnvironment;
import java.io.IOException;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;

/** A journal in memory. */
public final class Shelf implements RunEnvironment, JournalStore {
  public final SortedMap<Long, JournalEntry> kept = new TreeMap<>();
  public boolean full;

  @Override
  public Optional<JournalStore> journal() {
    return Optional.of(this);
  }

  @Override
  public Collection<JournalEntry> read() {
    return List.copyOf(kept.values());
  }

  @Override
  public void append(List<JournalEntry> evaluations) throws IOException {
    if (full) {
      throw new IOException("No space left on device");
    }
    evaluations.forEach(each -> kept.put(each.number(), each));
  }

  @Override
  public void finish() {}

  @Override
  public void discard() {
    kept.clear();
  }
}
