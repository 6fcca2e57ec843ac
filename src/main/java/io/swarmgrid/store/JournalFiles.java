package io.swarmgrid.store;

import io.swarmgrid.problem.Outcome;
import io.swarmgrid.run.evaluation.JournalEntry;
import io.swarmgrid.run.evaluation.JournalStore;
import java.io.IOException;
import java.util.Arrays;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.IntConsumer;
import java.util.stream.Collectors;
import org.apache.commons.lang3.ArrayUtils;

/**
 * One execution's part of the journal: its evaluations and, in a table of their own, their outputs.
 */
public final class JournalFiles implements JournalStore {
  private final Storage storage;
  private final String runId;
  private final int objectives;
  private final boolean mayExist;
  private final SegmentLog evaluations;
  private final SegmentLog outputs;

  private int attempt = 1;

  /** {@code mayExist} is false if the run is known to have no journal, which spares a listing. */
  public JournalFiles(Staging staging, String runId, int objectives, boolean mayExist) {
    this.runId = runId;
    this.objectives = objectives;
    this.mayExist = mayExist;
    storage = staging.storage();
    evaluations = new SegmentLog(staging, Table.EVALUATED, runId);
    outputs = new SegmentLog(staging, Table.OUTPUTS, runId);
  }

  /** Begins the journal of a continued run with the evaluations that it goes on from. */
  static void inherit(Staging staging, String runId, int objectives, List<JournalEntry> entries)
      throws IOException {
    JournalFiles journal = new JournalFiles(staging, runId, objectives, false);
    journal.attempt = JournalEntry.INHERITED;
    journal.append(entries);
  }

  /** Returns the ids of the runs that have a journal. */
  public static Set<String> runsIn(Storage storage) throws IOException {
    return runsIn(storage, Table.EVALUATED);
  }

  private static Set<String> runsIn(Storage storage, Table table) throws IOException {
    return storage.list(table.folder()).keySet().stream()
        .map(folder -> folder.substring(folder.lastIndexOf('/') + 1))
        .filter(name -> !name.startsWith("."))
        .collect(Collectors.toCollection(HashSet::new));
  }

  /** Returns all files of one of the journal's tables with their sizes, covered ones too. */
  static SortedMap<String, Long> list(Storage storage, Table table) throws IOException {
    TreeMap<String, Long> files = new TreeMap<>();
    Parallel.map(runsIn(storage, table), run -> storage.list(SegmentLog.folder(table, run)))
        .forEach(files::putAll);
    return files;
  }

  /** Deletes the covered segments, when no run is writing. */
  public static void deleteCovered(Storage storage) throws IOException {
    for (Table table : List.of(Table.EVALUATED, Table.OUTPUTS)) {
      Parallel.forEach(Segment.covered(list(storage, table).keySet()), storage::delete);
    }
  }

  @Override
  public Collection<JournalEntry> read() throws IOException {
    return mayExist
        ? read(storage, runId, seen -> attempt = Math.max(attempt, seen + 1))
        : List.of();
  }

  /** Returns a run's evaluations in their order: for each number, the last that was made. */
  static List<JournalEntry> read(Storage storage, String runId, IntConsumer attempts)
      throws IOException {
    Map<List<Object>, double[]> outputs = new HashMap<>();
    SegmentLog.read(
        storage,
        Table.OUTPUTS,
        runId,
        row -> {
          attempts.accept((int) row[1]);
          outputs.put(List.of(row[1], row[2]), (double[]) row[3]);
        });
    SortedMap<Long, Object[]> latest = new TreeMap<>();
    SegmentLog.read(
        storage,
        Table.EVALUATED,
        runId,
        row -> {
          attempts.accept((int) row[1]);
          latest.merge(
              (Long) row[2], row, (one, other) -> (int) one[1] > (int) other[1] ? one : other);
        });
    return latest.values().stream()
        .map(row -> entry(row, outputs.getOrDefault(List.of(row[1], row[2]), Outcome.NO_OUTPUTS)))
        .toList();
  }

  private static JournalEntry entry(Object[] row, double[] outputs) {
    double[] values = ArrayUtils.addAll((double[]) row[4], (double[]) row[5]);
    return new JournalEntry(
        (long) row[2],
        (double[]) row[3],
        new Outcome(values, outputs, (String) row[6]),
        (long) row[7],
        (double) row[8],
        (int) row[1]);
  }

  private Object[] row(JournalEntry made) {
    double[] values = made.outcome().values();
    return Rows.of(
        runId,
        attempt,
        made.number(),
        made.x(),
        Arrays.copyOf(values, objectives),
        Arrays.copyOfRange(values, objectives, values.length),
        made.outcome().error(),
        made.started(),
        made.millis());
  }

  /** The outputs come first, so that no evaluation is stored without its own. */
  @Override
  public void append(List<JournalEntry> made) throws IOException {
    Iterator<Object[]> further =
        made.stream()
            .filter(each -> each.outcome().outputs().length > 0)
            .map(each -> Rows.of(runId, attempt, each.number(), each.outcome().outputs()))
            .iterator();
    if (further.hasNext()) {
      outputs.append(further);
    }
    evaluations.append(made.stream().map(this::row).iterator());
  }

  @Override
  public void finish() throws IOException {
    evaluations.finish();
    outputs.finish();
  }

  @Override
  public void discard() throws IOException {
    evaluations.discard();
    outputs.discard();
  }
}
