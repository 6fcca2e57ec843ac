package io.swarmgrid.store;

import io.swarmgrid.job.EvaluatedDesign;
import io.swarmgrid.job.Signature;
import io.swarmgrid.job.read.StoredProblem;
import io.swarmgrid.problem.Outcome;
import io.swarmgrid.text.InputException;
import io.swarmgrid.text.Spelling;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.apache.commons.lang3.ArrayUtils;

/** Reads a results folder for another job's {@code evaluated}. */
final class StoredProblems {
  private StoredProblems() {}

  /**
   * Takes all runs with the evaluator that the problem last had, and what the folder was given
   * itself.
   */
  static StoredProblem read(Store store, String label) throws IOException {
    String folder = store.storage().describe("");
    List<Object[]> instances = new ArrayList<>();
    RowReader.read(
        store, Table.INSTANCES, List.of("problem", "objectives", "known_designs"), instances::add);
    List<String> labels = instances.stream().map(row -> (String) row[0]).distinct().toList();
    if (labels.size() != 1 && !labels.contains(label)) {
      throw new InputException(
          "%s has no problem %s. Give this problem the label that it has there."
              .formatted(folder, Spelling.quote(label)));
    }
    String problem = labels.size() == 1 ? labels.get(0) : label;
    instances.removeIf(row -> !row[0].equals(problem));
    Lineage lineage = new Lineage(store);
    lineage.adopt((cell, run) -> cell.problem().equals(problem));
    List<Lineage.Entry> all =
        lineage.entries.stream().filter(entry -> entry.cell().problem().equals(problem)).toList();
    Lineage.Entry last = all.isEmpty() ? null : all.get(all.size() - 1);
    if (last == null
        || all.stream()
            .anyMatch(
                entry ->
                    entry.job() == last.job() && !entry.evaluator().equals(last.evaluator()))) {
      throw new InputException(
          "%s has no single problem %s to take. Give a table, such as 'swarmgrid designs --format csv' writes."
              .formatted(folder, Spelling.quote(problem)));
    }
    // The order must not depend on which job came last, since it is part of the new runs' identity.
    Map<String, Lineage.Entry> runs = new TreeMap<>();
    all.stream()
        .filter(
            entry ->
                entry.job() == last.job()
                    || (!last.evaluator().isEmpty() && entry.evaluator().equals(last.evaluator())))
        .forEach(entry -> runs.put(entry.runId(), entry));
    PaidEvaluations.Reader reader = new PaidEvaluations.Reader(lineage, runs.keySet());
    List<Map.Entry<Signature, List<EvaluatedDesign>>> parts = new ArrayList<>();
    for (Lineage.Entry run : runs.values()) {
      List<EvaluatedDesign> designs =
          reader.read(run).designs().stream()
              .flatMap(List::stream)
              .map(entry -> new EvaluatedDesign(entry.x(), entry.outcome()))
              .toList();
      // Runs with one evaluator have things in the same places, whatever they were called then.
      parts.add(Map.entry(run.signature().withNamesOf(last.signature()), designs));
    }
    parts.add(
        Map.entry(
            last.signature(),
            RowReader.all(store, Table.KNOWN_DESIGNS).stream()
                .filter(row -> instances.stream().anyMatch(instance -> row[0].equals(instance[2])))
                .map(
                    row ->
                        new EvaluatedDesign(
                            (double[]) row[1],
                            new Outcome(
                                ArrayUtils.addAll((double[]) row[2], (double[]) row[3]),
                                (double[]) row[4],
                                null)))
                .toList()));
    return new StoredProblem(folder, parts, !last.evaluator().isEmpty());
  }
}
