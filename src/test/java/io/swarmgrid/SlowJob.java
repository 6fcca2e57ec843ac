package io.swarmgrid;

import static org.assertj.core.api.Assertions.assertThat;

import io.swarmgrid.job.Grid;
import io.swarmgrid.job.read.JobReader;
import io.swarmgrid.run.Execution;
import io.swarmgrid.run.RunResult;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;

/**
 * A job of one run, whose evaluator is slow, logs each line that it is asked, and crashes on some.
 */
record SlowJob(Path folder, int budget) {
  private static final String SCRIPT =
      """
      while read a n w; do
        echo $a $n $w >> calls.log
        [ -e slow ] && sleep 0.05
        case $a in 0.[0-9]77*) exit 3;; esac
        echo $a $a${#w} $((n - 7))
      done
      """;

  private static final String JOB =
      """
      {seeds: 1, evaluations: %s, scoring: {indicators: hv}, algorithms: {name: nsga2, population-size: 20},
       problems: {name: p, command: [sh, sim.sh], objectives: [{name: gain, maximize: true}, cost], constraints: 1,
         variables: [{name: a, from: 0.01, to: 1}, {name: n, type: integer, from: 0, to: 9}, {name: w, values: [oak, cedar]}],
         on-failure: infeasible, workers: %s}}
      """;

  /** Writes the job, and returns its file. */
  Path write(int workers) throws IOException {
    Files.writeString(Files.createDirectories(folder).resolve("sim.sh"), SCRIPT);
    Files.writeString(folder.resolve("slow"), "");
    return Files.writeString(folder.resolve("slow.yaml"), JOB.formatted(budget, workers));
  }

  /** Lets the evaluator answer at once from now on. */
  void hurry() throws IOException {
    Files.delete(folder.resolve("slow"));
  }

  /** Returns how many evaluations have been begun. */
  int calls() throws IOException {
    Path log = folder.resolve("calls.log");
    return Files.exists(log) ? Files.readAllLines(log).size() : 0;
  }

  /** Returns how many different evaluations a plain reader finds in a folder's journal. */
  static int journalled(Path results) throws IOException {
    if (!Files.exists(results.resolve("evaluated"))) {
      return 0;
    }
    try (Stream<Path> files = Files.walk(results.resolve("evaluated"))) {
      if (files.noneMatch(Files::isRegularFile)) {
        return 0;
      }
    }
    return Integer.parseInt(
        Duck.query(
                results,
                "SELECT count(DISTINCT evaluation) FROM '" + results + "/evaluated/*/*.parquet'")
            .get(0));
  }

  /** Checks that a folder holds the front of the same run, undisturbed and with one worker. */
  void assertUndisturbed(Path results) throws IOException {
    SlowJob twin = new SlowJob(folder.resolve("twin"), budget);
    Path job = twin.write(1);
    twin.hurry();
    RunResult alone = Execution.of(new Grid(JobReader.read(job), List.of()).cell(0).run());
    assertThat(
            Duck.query(
                results,
                "SELECT p.x[1], p.x[2], p.x[3], p.f[2] FROM (SELECT unnest(front) AS p FROM"
                    + " {runs})"))
        .hasSizeGreaterThan(5)
        .isEqualTo(
            alone.front().stream()
                .map(
                    point ->
                        point.x()[0] + "," + point.x()[1] + "," + point.x()[2] + "," + point.f()[1])
                .toList());
    assertThat(journalled(results)).isEqualTo(budget);
  }
}
