package io.swarmgrid.store;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.UUID;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;

/**
 * What one execution of a run adds to a table of the journal. Its task renames each file into place
 * itself, since an evaluation is a fact whether or not the run is ever committed.
 */
final class SegmentLog {
  /** So many segments of one size are merged into the next. */
  private static final int FAN_IN = 8;

  /** A segment that is covered is kept so long, for the queries that have chosen it. */
  private static final long GRACE_NANOS = TimeUnit.MINUTES.toNanos(5);

  private final Staging staging;
  private final Storage storage;
  private final Table table;
  private final String writer;
  private final List<Segment> live = new ArrayList<>();

  /** The covered segments, each with when that happened, oldest first. */
  private final Map<Segment, Long> covered = new LinkedHashMap<>();

  private long writes;

  SegmentLog(Staging staging, Table table, String runId) {
    this.staging = staging;
    this.table = table;
    storage = staging.storage();
    writer = folder(table, runId) + "/part-" + UUID.randomUUID();
  }

  static String folder(Table table, String runId) {
    return table.folder() + "/" + runId;
  }

  /** Hands over the rows that all executions of a run have stored. */
  static void read(Storage storage, Table table, String runId, Parallel.Action<Object[]> reader)
      throws IOException {
    Set<String> files = new TreeSet<>(storage.list(folder(table, runId)).keySet());
    files.removeAll(Segment.covered(files));
    files.removeIf(file -> !Store.isTableFile(file));
    for (String file : files) {
      RowReader.read(storage, file, List.of(table.schema().fieldNames()), reader);
    }
  }

  void append(Iterator<Object[]> rows) throws IOException {
    // Merging comes first, so that if it fails no evaluation is stored and then offered again.
    while (live.size() >= FAN_IN
        && size(live.get(live.size() - FAN_IN)) == size(live.get(live.size() - 1))) {
      merge(FAN_IN);
    }
    deleteOld();
    String staged = staging.write(table, rows);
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
    try (RowWriter out = staging.newFile(table)) {
      staged = out.name();
      for (Segment part : parts) {
        RowReader.read(storage, part.file(), List.of(table.schema().fieldNames()), out::write);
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

  /** Merges all its segments into one. */
  void finish() throws IOException {
    if (live.size() > 1) {
      merge(live.size());
    }
  }

  /** Deletes all its segments. */
  void discard() throws IOException {
    for (Segment segment : Stream.concat(covered.keySet().stream(), live.stream()).toList()) {
      storage.delete(segment.file());
    }
  }
}
