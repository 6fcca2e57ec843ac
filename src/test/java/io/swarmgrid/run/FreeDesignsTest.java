package io.swarmgrid.run;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import io.swarmgrid.Cli;
import io.swarmgrid.Fixtures;
import io.swarmgrid.Programs;
import io.swarmgrid.Simulated;
import io.swarmgrid.algorithm.Algorithms;
import io.swarmgrid.indicator.Hypervolume;
import io.swarmgrid.job.Grid;
import io.swarmgrid.job.RunSpec;
import io.swarmgrid.job.read.JobReader;
import io.swarmgrid.text.InputException;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Designs that cannot be right, or are known already, cost nothing. */
@EnabledOnOs({OS.LINUX, OS.MAC})
class FreeDesignsTest {
  @TempDir Path folder;

  static List<String> algorithms() {
    return Algorithms.CATALOG.names().stream().toList();
  }

  /** Its two objectives are its first two variables. */
  private RunSpec echo(String algorithm, int evaluations, String keys) throws IOException {
    return new Simulated(folder)
        .with("sim.sh", "while read a b rest; do echo $a $b $rest >> calls.log; echo $a $b; done")
        .spec(
            "{evaluations: %s, algorithms: %s, problems: {name: p, command: [sh, sim.sh], objectives: [f, {name: g, maximize: true}],\n%s}}"
                .formatted(evaluations, algorithm, keys));
  }

  private List<String> calls() throws IOException {
    return new Simulated(folder).calls();
  }

  @ParameterizedTest
  @MethodSource("algorithms")
  void everyAlgorithmPaysOnlyForNewDesignsThatMeetTheSums(String algorithm) throws IOException {
    RunResult result =
        Execution.of(
            echo(
                algorithm,
                250,
                """
                variables: [{name: a, from: 0.01, to: 1, log: true}, {name: b, from: 0, to: 1}, {name: n, type: integer, from: 0, to: 3},
                  {name: c, from: 0, to: 1, when: {n: [2, 3]}}],
                constraints: [{name: shares, sum: [a, b, c], equals: 1}, {name: order, sum: {b: 4, n: -1}, at-most: 1}]\
                """));
    assertThat(result.error()).isNull();
    assertThat(calls())
        .hasSize(250)
        .doesNotHaveDuplicates()
        .allSatisfy(
            line -> {
              double[] x = Fixtures.point(line);
              assertThat(x[0] + x[1] + x[3]).isCloseTo(1, within(1e-11));
              assertThat(4 * x[1] - x[2]).isLessThan(1 + 1e-11);
              assertThat(x[2] < 2 ? x[3] : 0).isZero();
            });
    List<double[]> paid = calls().stream().map(Fixtures::point).toList();
    assertThat(result.front())
        .isNotEmpty()
        .allSatisfy(
            point -> {
              assertThat(point.f()).isEqualTo(Arrays.copyOf(point.x(), 2));
              assertThat(paid).contains(point.x());
            });
  }

  @Test
  void sharesThatSumToOneDoNotStallTheSearch() throws IOException {
    Simulated files =
        new Simulated(folder)
            .with(
                "sim.py",
                """
                import sys
                for line in sys.stdin:
                    p = list(map(float, line.split()))
                    print(*(sum(a * b for a, b in zip(c, p)) for c in ([1, 2, 4, 7, 11], [1, 3, 5, 6, 6.5])))
                """);
    Grid grid =
        new Grid(
            files.job(
                """
                {seeds: 3, evaluations: 1000, algorithms: auto-swarm, problems: {name: blend, command: [%s, sim.py],
                 variables: [{name: p, from: 0, to: 1, count: 5}], objectives: [cost, {name: strength, maximize: true}],
                 constraints: [{name: total, sum: p, equals: 1}]}}
                """
                    .formatted(Programs.require("python3"))),
            List.of());
    // The front is the hull of the five ingredients. Its area, scaled, with a margin of 0.1:
    double most = (1 * 1 + 2 * 3 + 3 * 4.5 + 4 * 5.25) / 55 + 0.21;
    for (int cell = 0; cell < grid.size(); cell++) {
      double[][] scaled =
          Arrays.stream(Execution.of(grid.cell(cell).run()).feasibleFront())
              .map(f -> new double[] {(f[0] - 1) / 10, (6.5 - f[1]) / 5.5})
              .toArray(double[][]::new);
      assertThat(Hypervolume.exact(scaled, new double[] {1.1, 1.1})).isBetween(0.94, most);
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"auto-swarm", "nsga2", "smpso", "moead", "random-search"})
  void aDeterministicProblemPaysOnceForEachDesignWithAnyWorkers(String algorithm)
      throws IOException {
    String keys =
        "deterministic: true, variables: [{name: w, type: integer, from: 1, to: 6}, {name: h,"
            + " values: [1, 2, 4, 8]}]";
    RunResult result = Execution.of(echo(algorithm, 150, keys));
    assertThat(calls()).hasSize(24).doesNotHaveDuplicates();
    assertThat(result.ending()).isEqualTo(Ending.EXHAUSTED);
    assertThat(result.feasibleFront()).isEqualTo(new double[][] {{1, 8}});
    assertThat(Fixtures.bits(Execution.of(echo(algorithm, 150, keys + ", workers: 3"))))
        .isEqualTo(Fixtures.bits(result));
    assertThat(calls()).hasSize(48);
  }

  @Test
  void anAlgorithmThatAsksForNothingNewIsEnded() throws IOException {
    RunResult result =
        Execution.of(
            echo(
                "{name: nsga2, population-size: 4, crossover-probability: 0, mutation-probability:"
                    + " 0}",
                50,
                "deterministic: true, bounds: [[0, 1], [0, 1]]"));
    assertThat(result.ending()).isEqualTo(Ending.REPEATING);
    assertThat(calls()).hasSize(4);
  }

  @Test
  void aBudgetBeyondTheNumberOfDesignsIsPointedOut() throws IOException {
    echo(
        "nsga2",
        150,
        "variables: [{name: w, type: integer, from: 1, to: 6}, {name: h, values: [1, 2, 4, 8]}]");
    Path job = folder.resolve("job.yaml");
    assertThat(JobReader.read(job).warnings())
        .singleElement()
        .asString()
        .contains("only 24 designs", "'deterministic: true'");
    echo(
        "nsga2",
        150,
        "variables: [{name: w, type: integer, from: 1, to: 6}, {name: h, values: [1, 2, 4, 8],"
            + " when: {w: {from: 5, to: 6, step: 1}}}]");
    assertThat(Cli.of("plan", job, "--out", folder.resolve("results")).succeeded().out())
        .contains("has only 12 designs");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          , when: k == a      | constraints: 0                                    | such as {stages: 2}
          , when: {k: c}      | constraints: 0                                    | unknown value of k 'c'
          , when: {v: 1}      | constraints: 0                                    | cannot depend on v
          , when: {n: 1}      | constraints: 0                                    | List n first
          ``                  | constraints: [{name: s, sum: [v, ww], equals: 1}] | Did you mean 'w'?
          ``                  | constraints: [{name: s, sum: [v, k], equals: 1}]  | k is no number
          ``                  | constraints: [{name: s, sum: [v, w]}]             | has no limit
          ``                  | constraints: [{name: s, sum: [v, w], at-least: 3}] | no design within the bounds
          ``                  | constraints: [{name: s, sum: {n: 2}, equals: 3}]  | no design within the bounds
          ``                  | repeats: 2, deterministic: true                   | Keep one of them
          """)
  void aMistakeIsRefusedWithItsLineAndCure(String when, String keys, String message) {
    assertThatThrownBy(
            () ->
                echo(
                    "nsga2",
                    9,
                    "variables: [{name: k, values: [a, b]}, {name: v, from: 0, to: 1}, {name: w, from: 0, to: 1%s}, {name: n, type: integer, from: 0, to: 3}], %s"
                        .formatted(when, keys)))
        .isInstanceOf(InputException.class)
        .hasMessageContaining("job.yaml, line 2")
        .hasMessageContaining(message);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "jmetal:NSGAII",
        "jmetal:SMPSO",
        "moea:NSGAII",
        "{name: own, command: [sh, own.sh]}"
      })
  void anotherToolsResultHoldsTheDesignsThatWereEvaluated(String algorithm) throws IOException {
    new Simulated(folder)
        .with(
            "own.sh",
            """
            read header; echo '{"evaluate": [[0.5, 1.0]]}'
            read reply; echo '{"result": {"x": [[0.5, 1.0]]}}'
            """);
    RunResult result =
        Execution.of(
            echo(
                algorithm,
                300,
                "bounds: [[0, 1], [0, 1]], constraints: [{name: s, sum: [x1, x2], equals: 1}]"));
    assertThat(result.front())
        .as(result.error())
        .isNotEmpty()
        .allSatisfy(
            point -> {
              assertThat(point.f()).isEqualTo(point.x());
              assertThat(point.x()[0] + point.x()[1]).isCloseTo(1, within(1e-12));
            });
  }
}
