package io.swarmgrid.tune;

import io.swarmgrid.analysis.NamedRow;
import io.swarmgrid.analysis.QuerySettings;
import io.swarmgrid.analysis.Views;
import io.swarmgrid.job.AlgorithmSpec;
import io.swarmgrid.job.Experiment;
import io.swarmgrid.job.Job;
import io.swarmgrid.job.ProblemSpec;
import io.swarmgrid.job.Seeds;
import io.swarmgrid.runner.Runner;
import io.swarmgrid.store.Store;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.spark.sql.SparkSession;

/** Trials as ordinary runs of a results folder, so that a second tuning repeats none of them. */
public record StoredTrials(SparkSession spark, Runner runner, Store store, Tuning tuning)
    implements Trials {
  @Override
  public double[][] measure(List<AlgorithmSpec> configurations, List<Trial> trials)
      throws IOException {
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
    Map<String, Double> values = values();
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

  /** Runs a configuration and the untuned algorithm on the test problems, and compares them. */
  public Verdict test(ParameterSpace.Candidate best) throws IOException {
    Job test = tuning.testOf(best);
    runner.run(test);
    Map<String, Double> values = values();
    List<Verdict.Sample> samples = new ArrayList<>();
    for (Experiment experiment : test.experiments()) {
      for (ProblemSpec problem : experiment.problems()) {
        Function<AlgorithmSpec, double[]> results =
            algorithm ->
                IntStream.range(0, experiment.seeds().count())
                    .mapToObj(i -> experiment.run(algorithm, problem, experiment.seeds().get(i)))
                    .mapToDouble(run -> values.getOrDefault(run.id(), Double.NaN))
                    .toArray();
        samples.add(
            new Verdict.Sample(
                results.apply(best.algorithm()), results.apply(tuning.space().untuned())));
      }
    }
    return Verdict.of(samples, tuning.indicator().higherIsBetter());
  }

  /** Returns the indicator of each run of the job that ran last, by the run's id. */
  private Map<String, Double> values() throws IOException {
    Map<String, Double> values = new HashMap<>();
    for (NamedRow row : new Views(spark, store, QuerySettings.CONFIGURED).collect("trials")) {
      if (row.text("indicator").equals(tuning.indicator().name())) {
        values.put(row.text("run_id"), row.number("value"));
      }
    }
    return values;
  }

  /** Takes trials of one seed and one budget. */
  private Experiment experiment(List<AlgorithmSpec> configurations, List<Trial> alike) {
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
