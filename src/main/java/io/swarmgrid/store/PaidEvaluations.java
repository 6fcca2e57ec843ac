package io.swarmgrid.store;

import io.swarmgrid.job.Continuation;
import io.swarmgrid.job.Signature;
import io.swarmgrid.problem.Outcome;
import io.swarmgrid.problem.domain.DesignKey;
import io.swarmgrid.run.evaluation.JournalEntry;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;

/**
 * What one stored run paid for itself.
 *
 * @param designs the answers that each design got, in the run's order. They are several with
 *     repeats.
 * @param count how much of its budget that took. It is more than the designs if its journal lacks
 *     some.
 */
record PaidEvaluations(List<List<JournalEntry>> designs, long count, double seconds) {
  /** Reads them for some of a folder's runs. */
  static final class Reader {
    private final Lineage lineage;

    /** The evaluations and the front of each of those runs that has finished. */
    private final Map<String, Object[]> finished = new HashMap<>();

    Reader(Lineage lineage, Set<String> runs) throws IOException {
      this.lineage = lineage;
      if (!runs.isEmpty()) {
        RowReader.read(
            lineage.store,
            Table.RUNS,
            List.of("run_id", "status", "evaluations", "front"),
            row -> {
              if (runs.contains((String) row[0]) && row[1].equals("ok") && row[2] != null) {
                finished.put((String) row[0], row);
              }
            });
      }
    }

    PaidEvaluations read(Lineage.Entry run) throws IOException {
      List<JournalEntry> own =
          JournalFiles.read(lineage.store.storage(), run.runId(), attempt -> {}).stream()
              .filter(entry -> !entry.isInherited())
              .toList();
      List<List<JournalEntry>> designs =
          new ArrayList<>(
              own.stream()
                  .collect(
                      Collectors.groupingBy(
                          entry -> (entry.number() - 1) / run.repeats(),
                          TreeMap::new,
                          Collectors.toList()))
                  .values());
      designs.removeIf(draws -> draws.size() < run.repeats() && !hasFailed(draws));
      Object[] row = finished.get(run.runId());
      // The failures at the end of an unfinished run may be those of an outage, or of the kill.
      while (row == null && !designs.isEmpty() && hasFailed(designs.get(designs.size() - 1))) {
        designs.remove(designs.size() - 1);
      }
      Continuation earlier = run.continuation();
      long count =
          Math.max(
              designs.size(),
              row == null ? 0 : (long) row[2] - (earlier == null ? 0 : earlier.evaluations()));
      if (row != null && designs.size() < count) {
        addFront(RowReader.list(row[3]), run.signature(), designs, count);
      }
      return new PaidEvaluations(designs, count, JournalEntry.elapsed(own));
    }

    private static boolean hasFailed(List<JournalEntry> draws) {
      return draws.stream().anyMatch(JournalEntry::failed);
    }

    /** Of a front's constraints, all that is known is that they hold. */
    private static void addFront(
        List<Object[]> front, Signature signature, List<List<JournalEntry>> designs, long most) {
      Set<DesignKey> known =
          designs.stream()
              .map(draws -> new DesignKey(draws.get(0).x()))
              .collect(Collectors.toSet());
      for (Object[] point : front) {
        if (point[1] instanceof double[] x
            && (double) point[2] == 0
            && designs.size() < most
            && known.add(new DesignKey(x))) {
          double[] values =
              Arrays.copyOf(
                  (double[]) point[0],
                  signature.objectives().size() + signature.constraints().size());
          designs.add(List.of(new JournalEntry(0, x, new Outcome(values, null), 0, 0)));
        }
      }
    }
  }
}
