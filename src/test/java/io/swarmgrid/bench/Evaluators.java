package io.swarmgrid.bench;

import io.swarmgrid.Shelf;
import io.swarmgrid.Simulated;
import io.swarmgrid.job.Grid;
import io.swarmgrid.job.RunSpec;
import io.swarmgrid.job.read.JobReader;
import io.swarmgrid.run.Execution;
import io.swarmgrid.run.RunResult;
import io.swarmgrid.store.Storage;
import io.swarmgrid.store.Store;
import io.swarmgrid.store.StoreWriter;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import org.apache.hadoop.conf.Configuration;

/** What external evaluators cost: with workers, and beside the same work without Swarmgrid. */
final class Evaluators {
  private static final String SLEEPER =
      """
      import sys, time
      for line in sys.stdin:
          x = [float(word) for word in line.split()]
          time.sleep(0.1)
          print(x[0], 1 - x[0] + x[1], flush=True)
      """;

  private static final String ZDT1 =
      """
      import sys
      for line in sys.stdin:
          x = [float(word) for word in line.split()]
          g = 1 + 9 * sum(x[1:]) / (len(x) - 1)
          print(x[0], g - (x[0] * g) ** 0.5, flush=True)
      """;

  private final Path folder;

  Evaluators(Path folder) {
    this.folder = folder;
  }

  private RunSpec spec(String algorithm, int budget, String script, int variables, String keys)
      throws IOException {
    String job =
        "{evaluations: %s, algorithms: %s, problems: {name: p, command: [python3, %s], bounds: [0,"
            + " 1], variables: %s, objectives: 2, %s}}";
    return new Grid(
            JobReader.read(
                Files.writeString(
                    folder.resolve("evaluators.yaml"),
                    job.formatted(budget, algorithm, script, variables, keys))),
            List.of())
        .cell(0)
        .run();
  }

  static RunResult checked(RunResult result) {
    if (result.error() != null) {
      throw new IllegalStateException(result.error());
    }
    return result;
  }

  /**
   * Each run has a results folder of its own, so that its journal is written and never replayed.
   */
  private double journalled(RunSpec run) throws IOException {
    Store store =
        Store.open(
            Storage.at(
                Files.createTempDirectory(folder, ".results").toString(), new Configuration()));
    try (StoreWriter writer = StoreWriter.open(store)) {
      return Timing.time(() -> checked(Simulated.execute(writer, run)));
    }
  }

  void workers() throws IOException {
    Files.writeString(folder.resolve("sleeper.py"), SLEEPER);
    Printout.table(
        "A run of 300 evaluations that sleep 100 ms, with its processes' start and its journal.",
        "algorithm",
        "one worker, s",
        "8 workers, s",
        "speed-up");
    journalled(spec("nsga2", 8, "sleeper.py", 2, "workers: 8"));
    for (String algorithm : List.of("nsga2", "smpso", "tuned-swarm", "auto-swarm")) {
      double[] one = new double[Timing.ROUNDS];
      double[] eight = new double[Timing.ROUNDS];
      for (int round = 0; round < Timing.ROUNDS; round++) {
        one[round] = journalled(spec(algorithm, 300, "sleeper.py", 2, ""));
        eight[round] = journalled(spec(algorithm, 300, "sleeper.py", 2, "workers: 8"));
      }
      Printout.row(
          algorithm,
          Printout.median(one) / 1000,
          Printout.median(eight) / 1000,
          Printout.spread(Printout.ratios(one, eight)));
    }
  }

  void protocol() throws IOException {
    Files.writeString(folder.resolve("zdt1.py"), ZDT1);
    Printout.table(
        "A run of 25,000 evaluations of ZDT1 in Python, over the script on the same lines from a"
            + " file.",
        "algorithm",
        "variables",
        "run, ms",
        "over the script, unbuffered as in a run",
        "over the script, buffered");
    for (String algorithm : List.of("smpso", "nsga2", "moead")) {
      for (int variables : List.of(30, 2)) {
        Shelf shelf = new Shelf();
        RunSpec run = spec(algorithm, 25_000, "zdt1.py", variables, "");
        checked(
            Execution.of(spec(algorithm, 25_000, "zdt1.py", variables, "journal: true"), shelf));
        Files.write(
            folder.resolve("lines"),
            shelf.kept.values().stream()
                .map(
                    made ->
                        Arrays.stream(made.x())
                            .mapToObj(Double::toString)
                            .collect(Collectors.joining(" ")))
                .toList());
        double[][] millis =
            Timing.race(
                () -> checked(Execution.of(run, new Shelf())),
                () -> fromFile("1"),
                () -> fromFile(""));
        Printout.row(
            algorithm,
            variables,
            Printout.median(millis[0]),
            Printout.spread(Printout.ratios(millis[0], millis[1])),
            Printout.spread(Printout.ratios(millis[0], millis[2])));
      }
    }
  }

  private Process fromFile(String unbuffered) {
    try {
      ProcessBuilder script =
          new ProcessBuilder("python3", "zdt1.py")
              .directory(folder.toFile())
              .redirectInput(folder.resolve("lines").toFile())
              .redirectOutput(ProcessBuilder.Redirect.DISCARD);
      script.environment().put("PYTHONUNBUFFERED", unbuffered);
      return script.start().onExit().join();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
