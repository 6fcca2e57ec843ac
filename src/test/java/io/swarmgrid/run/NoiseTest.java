package io.swarmgrid.run;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.swarmgrid.Cli;
import io.swarmgrid.Fixtures;
import io.swarmgrid.SharedSpark;
import io.swarmgrid.Shelf;
import io.swarmgrid.Simulated;
import io.swarmgrid.job.RunSpec;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

@EnabledOnOs({OS.LINUX, OS.MAC})
class NoiseTest {
  /** The errors of a design's answers go round -3, 0 and 3, so each three of them cancel. */
  private static final String NOISY =
      """
      while read a b; do
        eval "n=\\$((n_${a}_$b += 1))"
        echo $a $b >> calls.log
        echo $((a + b + 3 * (n % 3) - 3)) $((60 / a + 40 * b - 3 * (n % 3) + 3))
      done
      """;

  private static final String JOB =
      """
      {seeds: 1, evaluations: %s, algorithms: random-search, problems: {name: p, command: [sh, sim.sh], objectives: [cost, wait],
       variables: [{name: a, type: integer, from: 1, to: 6}, {name: b, type: integer, from: 0, to: 1}], %s}}
      """;
  private static final double[][] FRONT = {{1, 60}, {2, 30}, {3, 20}, {4, 15}, {5, 12}, {6, 10}};

  @TempDir Path folder;

  @Test
  void noiseIsNoticedAndEachDesignIsListedOnceAtItsMean() throws IOException {
    Simulated files = new Simulated(folder).with("sim.sh", NOISY);
    SharedSpark.update(files.results(), JOB.formatted(600, ""));
    Cli designs = Cli.of("designs", files.results(), "--format", "csv").succeeded();
    assertThat(designs.err())
        .contains("the same design got different answers", "shown with its mean");
    assertThat(designs.rows()).hasSize(6);
    for (int a = 1; a <= 6; a++) {
      // Only a last round that is not whole leaves an error.
      int answers = Collections.frequency(files.calls(), a + " 0");
      double error = answers % 3 == 2 ? 3.0 / answers : 0;
      assertThat(
              designs.rows().get(a - 1).subList(0, 4).stream()
                  .mapToDouble(Double::parseDouble)
                  .toArray())
          .containsExactly(new double[] {a + error, 60.0 / a - error, a, 0}, within(1e-12));
    }
  }

  @Test
  void withRepeatsTheMeanCountsAndEveryAnswerIsStored() throws IOException {
    Simulated files = new Simulated(folder).with("sim.sh", NOISY);
    RunSpec run = files.spec(JOB.formatted(100, "repeats: 3, journal: true"));
    Shelf shelf = new Shelf();
    RunResult result = Execution.of(run, shelf);
    assertThat(result.feasibleFront()).isEqualTo(FRONT);
    assertThat(result.warnings()).isEmpty();
    assertThat(result.evaluations()).isEqualTo(12);
    assertThat(shelf.kept).hasSize(36);
    shelf.kept.tailMap(31L).clear();
    assertThat(Fixtures.bits(Execution.of(run, shelf))).isEqualTo(Fixtures.bits(result));
    assertThat(files.calls()).hasSize(36 + 6);
  }

  @Test
  void eachRepeatOfAProgramHasItsOwnSeedWhicheverWorkerMakesIt() throws IOException {
    Simulated files = new Simulated(folder);
    String job =
        JOB.replace(
            "command: [sh, sim.sh]",
            "per-design: [sh, sim.sh, '{{a}}', '{{b}}', '{{SWARMGRID_SEED}}', '--"
                + files.log()
                + "']");
    files.with("sim.sh", "echo $3 >> \"${4#--}\"; echo $(($1 + $3 % 7)) $((60 / $1 + $2))");
    List<String> alone = Fixtures.bits(Execution.of(files.spec(job.formatted(5, "repeats: 4"))));
    assertThat(Fixtures.bits(Execution.of(files.spec(job.formatted(5, "repeats: 4, workers: 3")))))
        .isEqualTo(alone);
    assertThat(files.calls()).hasSize(40);
    assertThat(Set.copyOf(files.calls())).hasSize(4);
  }

  @Test
  void aSteadyProblemIsNotCalledNoisyAndItsRepeatsAreCalledWasted() throws IOException {
    Simulated files = new Simulated(folder).with("sim.sh", "while read a b; do echo $a $b; done");
    assertThat(Execution.of(files.spec(JOB.formatted(100, ""))).warnings()).isEmpty();
    assertThat(Execution.of(files.spec(JOB.formatted(100, "repeats: 2"))).warnings())
        .singleElement()
        .asString()
        .contains("in vain");
  }
}
