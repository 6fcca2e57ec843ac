package io.swarmgrid.tune;

import io.swarmgrid.analysis.NamedRow;
import io.swarmgrid.analysis.QuerySettings;
import io.swarmgrid.analysis.Views;
import io.swarmgrid.job.AlgorithmSpec;
import io.swarmgrid.job.Experiment;
import io.swarmgrid.job.Job;
import io.swarmgrid.job.ProblemSpec;
import io.swarmgrid.job.RunSpec;
import io.swarmgrid.runner.Runner;
import io.swarmgrid.store.Store;
import io.swarmgrid.tune.ParameterSpace.Candidate;
import io.swarmgrid.tune.Trials.Trial;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.apache.spark.sql.SparkSession;

/** Trials as ordinary runs of a results folder, so that a second tuning repeats none of them. */
public record StoredTrials(SparkSession spark, Runner runner, Store store, Tuning tuning)
    implements Trials {
  @Override
  public double[][] measure(List<AlgorithmSpec> configurations, List<Trial> trials)
      throws IOException {
    Map<List<Long>, List<Trial>> groups = new LinkedHashMap<>();
    for (Trial trial : trials) {
      groups
          .computeIfAbsent(List.of(trial.seed(), trial.evaluations()), key -> new ArrayList<>())
          .add(trial);
    }
    List<Experiment> experiments =
        groups.values().stream().map(alike -> tuning.experiment(configurations, alike)).toList();
    ToDoubleFunction<RunSpec> valueOf = run(tuning.job().with(experiments));
    return configurations.stream()
        .map(
            each ->
                trials.stream()
                    .map(trial -> tuning.run(each, trial))
                    .mapToDouble(valueOf)
                    .toArray())
        .toArray(double[][]::new);
  }

  /** Runs a configuration and the untuned algorithm on the test problems, and compares them. */
  public Verdict test(Candidate best) throws IOException {
    Job test = tuning.testOf(best);
    ToDoubleFunction<RunSpec> valueOf = run(test);
    List<Verdict.Sample> samples = new ArrayList<>();
    for (Experiment experiment : test.experiments()) {
      for (ProblemSpec problem : experiment.problems()) {
        Function<AlgorithmSpec, double[]> results =
            algorithm ->
                IntStream.range(0, experiment.seeds().count())
                    .mapToObj(i -> experiment.run(algorithm, problem, experiment.seeds().get(i)))
                    .mapToDouble(valueOf)
                    .toArray();
        samples.add(
            new Verdict.Sample(
                results.apply(best.algorithm()), results.apply(tuning.space().untuned())));
      }
    }
    return Verdict.of(samples, tuning.indicator().higherIsBetter());
  }

  /** Runs a job, and returns the indicator of each of its runs; NaN where there is none. */
  private ToDoubleFunction<RunSpec> run(Job job) throws IOException {
    runner.run(job);
    Map<String, Double> values = new HashMap<>();
    for (NamedRow row : new Views(spark, store, QuerySettings.CONFIGURED).collect("trials")) {
      if (row.text("indicator").equals(tuning.indicator().name())) {
        values.put(row.text("run_id"), row.number("value"));
      }
    }
    return run -> values.getOrDefault(run.id(), Double.NaN);
  }
}
