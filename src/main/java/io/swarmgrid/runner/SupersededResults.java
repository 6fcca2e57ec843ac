package io.swarmgrid.runner;

import io.swarmgrid.catalog.Correction;
import io.swarmgrid.job.AdapterCorrections;
import io.swarmgrid.job.Experiment;
import io.swarmgrid.job.Grid;
import io.swarmgrid.job.Identity;
import io.swarmgrid.store.Table;
import io.swarmgrid.text.Numbers;
import java.io.IOException;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import scala.Tuple2;

/** Says which stored results a job no longer uses because of a correction, and why. */
final class SupersededResults {
  private SupersededResults() {}

  /** Returns a sentence for each reason why a pending run is stored under a former id. */
  static List<String> runs(GridOnSpark cells, PendingRuns pending) throws IOException {
    if (cells.grid.job().experiments().stream().noneMatch(SupersededResults::mayHaveFormerIds)) {
      return List.of();
    }
    Shared<Grid> grid = cells.shared;
    Map<String, Long> countsByReason =
        pending
            .fresh()
            .flatMapToPair(
                run ->
                    Identity.former(grid.value().sharedRun(run._2().cells)).entrySet().stream()
                        .map(former -> new Tuple2<>(former.getKey(), former.getValue()))
                        .iterator())
            .join(cells.stored(Table.RUNS, "status = 'ok'").mapValues(row -> true))
            .map(run -> run._2()._1())
            .countByValue();
    return countsByReason.entrySet().stream()
        .map(
            reason ->
                "%s set aside: %s. The old rows stay in the table 'runs', and new runs take their place."
                    .formatted(Numbers.count(reason.getValue(), "stored run"), reason.getKey()))
        .sorted()
        .toList();
  }

  /** Returns a sentence for each correction of an indicator since the folder's last job. */
  static List<String> scores(GridOnSpark cells) throws IOException {
    List<Experiment> experiments = cells.grid.job().experiments();
    List<Correction> recent = cells.store.correctionsSince(experiments.get(0).corrections()).all();
    return experiments.stream()
        .flatMap(
            experiment ->
                experiment.problems().stream()
                    .flatMap(problem -> experiment.scoreCorrections(problem).stream()))
        .filter(recent::contains)
        .distinct()
        .map(
            correction ->
                "stored scores set aside: %s. The old rows stay in the table 'scores', and the fronts are scored again."
                    .formatted(correction.reason()))
        .sorted()
        .toList();
  }

  private static boolean mayHaveFormerIds(Experiment experiment) {
    Set<String> names = new HashSet<>(experiment.stop() == null ? List.of() : List.of("hv"));
    experiment.algorithms().forEach(algorithm -> names.add(algorithm.component().name()));
    experiment.problems().forEach(problem -> names.add(problem.component().name()));
    return experiment.corrections().all().stream()
            .anyMatch(correction -> names.contains(correction.subject()))
        || AdapterCorrections.mayBearOn(experiment)
        || experiment.problems().stream().anyMatch(Identity::isAmended);
  }
}
