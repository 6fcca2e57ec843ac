package io.swarmgrid.runner;

import io.swarmgrid.catalog.Correction;
import io.swarmgrid.job.AdapterCorrections;
import io.swarmgrid.job.Experiment;
import io.swarmgrid.job.Grid;
import io.swarmgrid.job.Identity;
import io.swarmgrid.store.Store;
import io.swarmgrid.store.Table;
import io.swarmgrid.text.Numbers;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.apache.spark.api.java.JavaPairRDD;
import org.apache.spark.broadcast.Broadcast;
import org.apache.spark.sql.SparkSession;
import scala.Tuple2;

/** Says which stored results a job no longer uses because of a correction, and why. */
final class SupersededResults {
  private SupersededResults() {}

  /** Returns a sentence for each reason. Takes the runs that the job has yet to execute. */
  static List<String> of(GridOnSpark cells, PendingRuns pending, SparkSession spark, Store store)
      throws IOException {
    List<Experiment> experiments = cells.grid.job().experiments();
    List<String> sentences = new ArrayList<>();
    if (experiments.stream().anyMatch(SupersededResults::mayHaveFormerIds)) {
      Broadcast<Grid> grid = cells.shared;
      JavaPairRDD<String, Boolean> stored =
          store
              .read(spark, Table.RUNS)
              .where("status = 'ok'")
              .select("run_id")
              .javaRDD()
              .mapToPair(row -> new Tuple2<>(row.getString(0), true));
      pending
          .fresh()
          .flatMapToPair(
              run ->
                  Identity.former(grid.value().sharedRun(run._2().cells)).entrySet().stream()
                      .map(former -> new Tuple2<>(former.getKey(), former.getValue()))
                      .iterator())
          .join(stored)
          .mapToPair(run -> new Tuple2<>(run._2()._1(), 1L))
          .reduceByKey(Long::sum)
          .collect()
          .forEach(
              reason ->
                  sentences.add(
                      "%s set aside: %s. The old rows stay in the table 'runs', and new runs take their place."
                          .formatted(Numbers.count(reason._2(), "stored run"), reason._1())));
    }
    List<Correction> recent = store.correctionsSince(experiments.get(0).corrections()).all();
    experiments.stream()
        .flatMap(
            experiment ->
                experiment.problems().stream()
                    .flatMap(problem -> experiment.scoreCorrections(problem).stream()))
        .filter(recent::contains)
        .distinct()
        .forEach(
            correction ->
                sentences.add(
                    "stored scores set aside: %s. The old rows stay in the table 'scores', and the fronts are scored again."
                        .formatted(correction.reason())));
    return sentences.stream().sorted().toList();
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
