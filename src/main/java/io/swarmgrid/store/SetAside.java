package io.swarmgrid.store;

import io.swarmgrid.text.Numbers;
import java.io.IOException;
import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;

/**
 * Tells of the paid evaluations that a job would take out of the views.
 *
 * @param wanted the plain ids of the runs that the job wants continued
 * @param objections why some runs cannot be continued, though their evaluator is the same
 */
record SetAside(Lineage lineage, Set<String> wanted, Map<String, String> objections) {
  private static final int MAX_NAMED = 4;

  /** Takes the job's runs, and returns a sentence for each kind of advice. */
  List<String> warnings(List<Lineage.Entry> current) throws IOException {
    List<String> warnings = new ArrayList<>();
    Map<Lineage.Cell, Lineage.Entry> latest = new HashMap<>();
    lineage.entries.forEach(entry -> latest.put(entry.cell(), entry));
    Set<String> seen =
        current.stream().map(Lineage.Entry::runId).collect(Collectors.toCollection(HashSet::new));
    Map<String, List<Lineage.Entry>> byAdvice = new TreeMap<>();
    for (Lineage.Entry now : current) {
      Lineage.Entry last = latest.getOrDefault(now.cell(), now);
      if (lineage.journalled.contains(last.runId()) && seen.add(last.runId())) {
        advice(last, now)
            .ifPresent(
                advice -> byAdvice.computeIfAbsent(advice, key -> new ArrayList<>()).add(last));
      }
    }
    for (Map.Entry<String, List<Lineage.Entry>> group : byAdvice.entrySet()) {
      DoubleSummaryStatistics millis = new DoubleSummaryStatistics();
      for (Lineage.Entry run : group.getValue()) {
        JournalFiles.read(lineage.store.storage(), run.runId(), attempt -> {})
            .forEach(entry -> millis.accept(entry.millis()));
      }
      List<String> problems =
          group.getValue().stream().map(run -> run.cell().problem()).distinct().toList();
      if (millis.getCount() > 0) {
        warnings.add(
            "%s of %s%s, which took %s, will be set aside, since the job has changed. %s The view 'paid_evaluations' keeps them."
                .formatted(
                    Numbers.count(millis.getCount(), "paid evaluation"),
                    String.join(", ", problems.subList(0, Math.min(problems.size(), MAX_NAMED))),
                    problems.size() > MAX_NAMED ? " and more" : "",
                    Numbers.duration(millis.getSum() / 1000),
                    group.getKey()));
      }
    }
    return warnings;
  }

  /** Returns empty if a cell's new run goes on from its last. */
  private Optional<String> advice(Lineage.Entry last, Lineage.Entry now) {
    if (!last.evaluator().equals(now.evaluator())) {
      return Optional.of(
          "'continue' cannot go on from them, as the evaluator's code, 'version' or 'repeats' is no"
              + " longer theirs.");
    } else if (!wanted.contains(now.plainId())) {
      return Optional.of("To go on from them, add 'continue: true' to the job.");
    }
    return Optional.ofNullable(objections.get(last.runId()))
        .map(objection -> "'continue' cannot go on from them, as " + objection + ".");
  }
}
