package io.swarmgrid.tune;

import io.swarmgrid.analysis.Fields;
import io.swarmgrid.analysis.Planning;
import io.swarmgrid.analysis.Views;
import io.swarmgrid.job.Contender;
import io.swarmgrid.job.Experiment;
import io.swarmgrid.job.Seeds;
import io.swarmgrid.runner.Runner;
import io.swarmgrid.store.Store;
import java.io.IOException;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.apache.spark.sql.SparkSession;

/** Trials as ordinary runs of a results folder, so that a second tuning repeats none of them. */
public record StoredTrials(SparkSession spark, Runner runner, Store store, Tuning tuning)
    implements Trials {
  @Override
  public double[][] measure(List<Contender> configurations, List<Trial> trials) throws IOException {
    List<Experiment> experiments =
        trials.stream()
            .collect(
                Collectors.groupingBy(
                    trial -> List.of(trial.seed(), trial.evaluations()),
                    LinkedHashMap::new,
                    Collectors.toList()))
            .values()
            .stream()
            .map(alike -> experiment(configurations, alike))
            .toList();
    runner.run(tuning.job().with(experiments));
    Map<String, Double> values = new HashMap<>();
    for (Fields row : new Views(spark, store, Planning.CONFIGURED).collect("trials")) {
      if (row.text("indicator").equals(tuning.indicator().name())) {
        values.put(row.text("run_id"), row.number("value"));
      }
    }
    return configurations.stream()
        .map(
            configuration ->
                trials.stream()
                    .mapToDouble(
                        trial ->
                            values.getOrDefault(tuning.run(configuration, trial).id(), Double.NaN))
                    .toArray())
        .toArray(double[][]::new);
  }

  /** Takes trials of one seed and one budget. */
  private Experiment experiment(List<Contender> configurations, List<Trial> alike) {
    long seed = alike.get(0).seed();
    return tuning.at(
        alike.get(0).evaluations(),
        tuning
            .training()
            .with(
                "training-" + seed,
                configurations,
                alike.stream().map(Trial::problem).toList(),
                new Seeds(1, new long[] {seed})));
  }
}
