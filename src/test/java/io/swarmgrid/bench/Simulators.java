package io.swarmgrid.bench;

import io.swarmgrid.Fixtures;
import io.swarmgrid.Shelf;
import io.swarmgrid.Simulated;
import io.swarmgrid.api.Problem;
import io.swarmgrid.indicator.IndicatorContext;
import io.swarmgrid.indicator.Indicators;
import io.swarmgrid.job.Experiment;
import io.swarmgrid.job.Grid;
import io.swarmgrid.job.RunSpec;
import io.swarmgrid.job.Senses;
import io.swarmgrid.numeric.Points;
import io.swarmgrid.run.Execution;
import io.swarmgrid.run.RunResult;
import io.swarmgrid.store.Storage;
import io.swarmgrid.store.Store;
import io.swarmgrid.store.StoreWriter;
import io.swarmgrid.store.Succession;
import io.swarmgrid.text.points.Schema;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.apache.hadoop.conf.Configuration;

/**
 * What it costs to continue a run, to start a program for each design, and to start from a table.
 */
final class Simulators {
  private static final List<String> PROBLEMS =
      List.of(
          "zdt1",
          "zdt2",
          "zdt3",
          "zdt6",
          "dtlz2",
          "dtlz5",
          "dtlz7",
          "wfg2",
          "wfg4",
          "wfg6",
          "wfg9",
          "uf2",
          "uf4",
          "re21",
          "re22",
          "re24",
          "re33",
          "re34",
          "re37",
          "tanaka",
          "osyczka2",
          "srinivas",
          "knapsack");
  private static final int SEEDS = 21;
  private static final int CALLS = 500;
  private static final int KNOWN = 10_000;

  private final Path folder;

  Simulators(Path folder) {
    this.folder = folder;
  }

  void continued() throws IOException {
    List<String> algorithms = List.of("auto-swarm", "nsga2");
    Printout.table(
        "The median hypervolume of "
            + SEEDS
            + " runs of 1,000 evaluations, and of runs continued from 500 as a share of that.",
        "problem",
        "auto-swarm",
        "continued",
        "nsga2",
        "continued");
    double[][] ratios = new double[algorithms.size()][PROBLEMS.size()];
    for (int p = 0; p < PROBLEMS.size(); p++) {
      List<Object> row = new ArrayList<>(List.of(PROBLEMS.get(p)));
      for (int a = 0; a < algorithms.size(); a++) {
        String job =
            "{seeds: %s, algorithms: %s, problems: %s, "
                .formatted(SEEDS, algorithms.get(a), PROBLEMS.get(p));
        Path results = Files.createTempDirectory(folder, ".results");
        run(results, job + "evaluations: 500, continue: true}");
        List<double[][]> continued = run(results, job + "evaluations: 1000, continue: true}");
        List<double[][]> straight =
            Fixtures.results(job + "evaluations: 1000}").stream()
                .map(RunResult::feasibleFront)
                .toList();
        ToDoubleFunction<List<double[][]>> median =
            medianVolume(
                Fixtures.job(job + "}").experiments().get(0),
                Stream.concat(continued.stream(), straight.stream()));
        ratios[a][p] = median.applyAsDouble(continued) / median.applyAsDouble(straight);
        row.addAll(List.of(median.applyAsDouble(straight), ratios[a][p]));
      }
      Printout.row(row.toArray());
    }
    Printout.row("median (range)", "", Printout.spread(ratios[0]), "", Printout.spread(ratios[1]));
  }

  /**
   * So small a budget may get nowhere near a true front, so the scale is that of the best points
   * found.
   */
  private static ToDoubleFunction<List<double[][]>> medianVolume(
      Experiment experiment, Stream<double[][]> fronts) {
    Senses senses = experiment.problems().get(0).senses();
    IndicatorContext context =
        IndicatorContext.of(
            Points.nondominated(
                senses.flip(fronts.flatMap(Arrays::stream).toArray(double[][]::new))),
            true,
            0.1,
            false);
    return some ->
        Fixtures.median(
            some.stream()
                .mapToDouble(
                    front ->
                        Indicators.CATALOG.get("hv").measure(senses.flip(front), context).value()));
  }

  /**
   * Executes a job's runs over a folder's journals as its tasks would, and returns their fronts.
   */
  private static List<double[][]> run(Path results, String yaml) throws IOException {
    try (StoreWriter writer =
        StoreWriter.open(Store.open(Storage.at(results.toString(), new Configuration())))) {
      Grid grid = new Grid(Succession.record(writer, Fixtures.job(yaml)).job(), List.of());
      return LongStream.range(0, grid.size())
          .mapToObj(
              cell ->
                  Evaluators.checked(Simulated.execute(writer, grid.cell(cell).run()))
                      .feasibleFront())
          .toList();
    }
  }

  void perDesign() throws IOException {
    Simulated files =
        new Simulated(Files.createTempDirectory(folder, "per-design"))
            .with("input", "a = {{x1}}\nb = {{x2}}\n");
    RunSpec run =
        files.spec(
            "{evaluations: "
                + CALLS
                + ", algorithms: random-search, problems: {name: p, per-design: [cat, input],"
                + " templates: [input], bounds: [[0, 1], [0, 1]], objectives: [{name: a, after: a},"
                + " {name: b, after: b}]}}");
    double[][] millis =
        Timing.race(
            () -> Evaluators.checked(Execution.of(run, new Shelf())),
            () -> inAShell(files.folder()));
    Printout.table(
        "An evaluation by cat with a template and two markers, beside cat in a shell's loop.",
        "per-design, ms",
        "cat alone, ms",
        "added, ms");
    Printout.row(
        Printout.median(millis[0]) / CALLS,
        Printout.median(millis[1]) / CALLS,
        Printout.spread(differences(millis, CALLS)));
  }

  private static Process inAShell(Path place) {
    try {
      return new ProcessBuilder("sh", "-c", "for i in $(seq " + CALLS + "); do cat input; done")
          .directory(place.toFile())
          .redirectOutput(ProcessBuilder.Redirect.DISCARD)
          .start()
          .onExit()
          .join();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  void evaluated() throws IOException {
    Problem problem = Fixtures.problem("zdt1");
    Random random = new Random(1);
    Stream<String> rows =
        Stream.generate(() -> random.doubles(problem.variables()).toArray())
            .limit(KNOWN)
            .map(
                x ->
                    DoubleStream.concat(
                            Arrays.stream(x), Arrays.stream(Fixtures.evaluate(problem, x)))
                        .mapToObj(Double::toString)
                        .collect(Collectors.joining(",")));
    String header = String.join(",", Schema.numbered("x", problem.variables())) + ",f1,f2\n";
    Simulated files =
        new Simulated(Files.createTempDirectory(folder, "evaluated"))
            .with("past.csv", rows.collect(Collectors.joining("\n", header, "\n")));
    Printout.table(
        "Reading a job, and a run of 200 evaluations of ZDT1, with and without 10,000 evaluated"
            + " designs.",
        "algorithm",
        "with, ms",
        "without, ms",
        "added, ms");
    for (String algorithm : List.of("auto-swarm", "nsga2", "smpso", "moead")) {
      String job = "{evaluations: 200, algorithms: " + algorithm + ", problems: {name: zdt1%s}}";
      double[][] millis =
          Timing.race(
              () -> readAndRun(files, job.formatted(", evaluated: past.csv")),
              () -> readAndRun(files, job.formatted("")));
      Printout.row(
          algorithm,
          Printout.median(millis[0]),
          Printout.median(millis[1]),
          Printout.spread(differences(millis, 1)));
    }
  }

  private static RunResult readAndRun(Simulated files, String yaml) {
    try {
      return Evaluators.checked(Execution.of(files.spec(yaml)));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static double[] differences(double[][] millis, int count) {
    return IntStream.range(0, millis[0].length)
        .mapToDouble(round -> (millis[0][round] - millis[1][round]) / count)
        .toArray();
  }
}
