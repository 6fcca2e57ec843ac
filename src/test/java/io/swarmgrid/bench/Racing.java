package io.swarmgrid.bench;

import io.swarmgrid.analysis.Statistics;
import io.swarmgrid.job.AlgorithmSpec;
import io.swarmgrid.job.ProblemSpec;
import io.swarmgrid.job.read.FileResolver;
import io.swarmgrid.run.Execution;
import io.swarmgrid.text.TextFile;
import io.swarmgrid.tune.Trials;
import io.swarmgrid.tune.Tuner;
import io.swarmgrid.tune.Tuning;
import io.swarmgrid.tune.TuningReader;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/**
 * Racing against random sampling at an equal budget, on the shipped tuning files and without Spark.
 */
final class Racing {

  private static final int TUNINGS = 10;
  private static final int FRESH_SEEDS = 20;

  private Racing() {}

  static void run() throws IOException {
    Printout.table(
        "The winners of "
            + TUNINGS
            + " tunings: geometric mean IGD+ on the training problems, with unseen seeds",
        "space",
        "racing",
        "random sampling",
        "rank-sum p");
    String small = Files.readString(Path.of("jobs/tuning/smpso.yaml"));
    String large =
        Files.readString(Path.of("jobs/tuning/tuned-swarm.yaml"))
            .replaceAll("(?s).*\nspace:|\nproblems:.*", "");
    compare(
        "swarm, 25 parameters",
        small
            .replace("algorithm: smpso", "algorithm: swarm")
            .replaceAll("(?s)(?<=\nspace:).*(?=\nproblems:)", large));
    compare("smpso, 6 parameters", small);
  }

  private static void compare(String title, String file) throws IOException {
    double[][] scores = new double[2][TUNINGS];
    for (int method = 0; method < 2; method++) {
      for (int seed = 0; seed < TUNINGS; seed++) {
        String text = file + "seed: " + seed + "\nmethod: " + (method == 0 ? "racing" : "random");
        Tuning tuning =
            TuningReader.read(
                new TextFile(title, text), FileResolver.beside(Path.of("tuning.yaml")));
        Trials direct =
            (configurations, trials) ->
                configurations.parallelStream()
                    .map(
                        configuration ->
                            trials.stream()
                                .mapToDouble(
                                    trial ->
                                        score(tuning, configuration, trial.problem(), trial.seed()))
                                .toArray())
                    .toArray(double[][]::new);
        AlgorithmSpec winner = new Tuner(tuning, direct, placings -> {}).tune().algorithm();
        DoubleStream logarithms =
            tuning.training().problems().stream()
                .flatMapToDouble(
                    problem ->
                        IntStream.rangeClosed(1, FRESH_SEEDS)
                            .mapToDouble(fresh -> Math.log(score(tuning, winner, problem, fresh))));
        scores[method][seed] = Math.exp(logarithms.average().orElseThrow());
      }
    }
    Printout.row(
        title,
        Printout.spread(scores[0]),
        Printout.spread(scores[1]),
        Statistics.rankSumP(scores[0], scores[1]));
  }

  private static double score(
      Tuning tuning, AlgorithmSpec configuration, ProblemSpec problem, long seed) {
    double[][] front =
        Execution.of(tuning.training().run(configuration, problem, seed)).feasibleFront();
    return tuning
        .indicator()
        .measure(front, tuning.training().scoring().indicatorContext(problem.reference()))
        .value();
  }
}
