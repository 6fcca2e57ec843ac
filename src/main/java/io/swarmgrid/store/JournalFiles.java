package io.swarmgrid.store;

import io.swarmgrid.run.evaluation.JournalEntry;
import io.swarmgrid.run.evaluation.JournalStore;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.UUID;
import java.util.concurrent.TimeUnit;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * One execution's part of the journal. Its task renames each file into place itself, since an
 * evaluation is a fact whether or not the run is ever committed.
 */
public final class JournalFiles implements JournalStore {
  /** So many segments of one size are merged into the next. */
  private static final int FAN_IN = 8;

  /** A segment that is covered is kept so long, for the queries that have chosen it. */
  private static final long GRACE_NANOS = TimeUnit.MINUTES.toNanos(5);

  private final Staging staging;
  private final Storage storage;
  private final String runId;
  private final int objectives;
  private final boolean mayExist;
  private final List<Segment> live = new ArrayList<>();

  /** The covered segments, each with when that happened, oldest first. */
  private final Map<Segment, Long> covered = new LinkedHashMap<>();

  private final String writer;
  private int attempt = 1;
  private long writes;

  /** {@code mayExist} is false if the run is known to have no journal, which spares a listing. */
  public JournalFiles(Staging staging, String runId, int objectives, boolean mayExist) {
    this.staging = staging;
    this.runId = runId;
    this.objectives = objectives;
    this.mayExist = mayExist;
    storage = staging.storage();
    writer = folderOf(runId) + "/part-" + UUID.randomUUID();
  }

  /** Returns the ids of the runs that have a journal. */
  public static Set<String> runsIn(Storage storage) throws IOException {
    return storage.list(Table.EVALUATED.folder()).keySet().stream()
        .map(folder -> folder.substring(folder.lastIndexOf('/') + 1))
        .filter(name -> !name.startsWith("."))
        .collect(Collectors.toCollection(HashSet::new));
  }

  /** Returns all files of the journal with their sizes, covered ones too. */
  static SortedMap<String, Long> list(Storage storage) throws IOException {
    TreeMap<String, Long> files = new TreeMap<>();
    Parallel.map(runsIn(storage), run -> storage.list(folderOf(run))).forEach(files::putAll);
    return files;
  }

  /** Deletes the covered segments, when no run is writing. */
  public static void deleteCovered(Storage storage) throws IOException {
    Parallel.forEach(Segment.covered(list(storage).keySet()), storage::delete);
  }

  private static String folderOf(String runId) {
    return Table.EVALUATED.folder() + "/" + runId;
  }

  @Override
  public Collection<JournalEntry> read() throws IOException {
    if (!mayExist) {
      return List.of();
    }
    Set<String> files = new TreeSet<>(storage.list(folderOf(runId)).keySet());
    files.removeAll(Segment.covered(files));
    files.removeIf(file -> !Store.isTableFile(file));
    Map<Long, JournalRows.Entry> latest = new HashMap<>();
    for (String file : files) {
      JournalRows.read(
          storage,
          file,
          entry -> {
            attempt = Math.max(attempt, entry.attempt() + 1);
            latest.merge(
                entry.evaluation().number(),
                entry,
                (one, other) -> one.attempt() > other.attempt() ? one : other);
          });
    }
    return latest.values().stream().map(JournalRows.Entry::evaluation).toList();
  }

  @Override
  public void append(List<JournalEntry> evaluations) throws IOException {
    // Merging comes first, so that if it fails no evaluation is stored and then offered again.
    while (live.size() >= FAN_IN
        && size(live.get(live.size() - FAN_IN)) == size(live.get(live.size() - 1))) {
      merge(FAN_IN);
    }
    deleteOld();
    String staged =
        staging.write(
            Table.EVALUATED,
            evaluations.stream()
                .map(
                    each ->
                        JournalRows.row(runId, objectives, new JournalRows.Entry(attempt, each)))
                .iterator());

    writes++;
    Segment segment = new Segment(writer, writes, writes);
    storage.rename(staged, segment.file());
    live.add(segment);
  }

  private static long size(Segment segment) {
    return segment.last() - segment.first();
  }

  private void merge(int count) throws IOException {
    List<Segment> parts = live.subList(live.size() - count, live.size());
    Segment whole = new Segment(writer, parts.get(0).first(), parts.get(count - 1).last());
    String staged;
    try (RowWriter out = staging.newFile(Table.EVALUATED)) {
      staged = out.name();
      for (Segment part : parts) {
        JournalRows.read(
            storage, part.file(), entry -> out.write(JournalRows.row(runId, objectives, entry)));
      }
    }
    storage.delete(whole.file()); // A rename that timed out may have been carried out after all.
    storage.rename(staged, whole.file());
    parts.forEach(part -> covered.put(part, System.nanoTime()));
    parts.clear();
    live.add(whole);
  }

  private void deleteOld() throws IOException {
    for (Iterator<Map.Entry<Segment, Long>> each = covered.entrySet().iterator();
        each.hasNext(); ) {
      Map.Entry<Segment, Long> oldest = each.next();
      if (System.nanoTime() - oldest.getValue() < GRACE_NANOS) {
        return;
      }
      storage.delete(oldest.getKey().file());
      each.remove();
    }
  }

  @Override
  public void finish() throws IOException {
    if (live.size() > 1) {
      merge(live.size());
    }
  }

  @Override
  public void discard() throws IOException {
    for (Segment segment : Stream.concat(covered.keySet().stream(), live.stream()).toList()) {
      storage.delete(segment.file());
    }
  }
}
