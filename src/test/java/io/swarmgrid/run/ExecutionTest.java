package io.swarmgrid.run;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.swarmgrid.Fixtures;
import io.swarmgrid.Moea;
import io.swarmgrid.api.Algorithm;
import io.swarmgrid.api.Archive;
import io.swarmgrid.api.RandomStream;
import io.swarmgrid.api.Solution;
import io.swarmgrid.numeric.Points;
import java.util.Arrays;
import org.junit.jupiter.api.Test;

class ExecutionTest {
  private static RunResult run(Algorithm algorithm) {
    return Execution.of(algorithm, Fixtures.problem("zdt1"), 10, new RandomStream(1));
  }

  @Test
  void theBudgetEndsAnAlgorithmThatNeverAsks() {
    RunResult result =
        run(
            run -> {
              Archive archive = run.newArchive(5);
              run.publish(archive);
              for (int i = 0; i < 1000; i++) {
                Solution sample = run.randomSolution();
                run.evaluate(sample);
                archive.add(sample);
              }
            });
    assertThat(result.evaluations()).isEqualTo(10);
    assertThat(result.front()).isNotEmpty();
  }

  @Test
  void aPointOutOfBoundsOrNoResultFailsTheRun() {
    Solution outside = new Solution(30, 2);
    outside.x()[4] = 1.5;
    assertThatThrownBy(() -> run(run -> run.evaluate(outside)))
        .hasMessageContaining("variable 5 to 1.5, outside its bounds 0 to 1");
    assertThatThrownBy(() -> run(run -> {})).hasMessageContaining("Run.publish");
  }

  @Test
  void aRunStopsAtTheFirstCheckThatReachesItsTarget() {
    RunResult result =
        Fixtures.results(
                "{seeds: 1, algorithms: smpso, problems: dtlz2, stop-at-hv: 0.8, trace: {every:"
                    + " 100}}")
            .get(0);
    double target = 0.8 * (Math.pow(1.1, 3) - Math.PI / 6);
    long first =
        result.trace().stream()
            .filter(
                point ->
                    Moea.hypervolume(
                            Arrays.stream(point.front())
                                .filter(f -> Points.covers(f, Fixtures.filled(3, 1.1)))
                                .toArray(double[][]::new),
                            Fixtures.filled(3, 1.1))
                        >= target)
            .findFirst()
            .orElseThrow()
            .evaluations();
    assertThat(result.reached()).isTrue();
    assertThat(result.evaluations()).isEqualTo(first).isLessThan(25_000);
  }

  @Test
  void aRunThatNeverArrivesSpendsItsBudget() {
    RunResult result =
        Fixtures.results(
                "{seeds: 1, evaluations: 350, algorithms: smpso, problems: zdt1, stop-at-hv: 0.95}")
            .get(0);
    assertThat(result.reached()).isFalse();
    assertThat(result.evaluations()).isEqualTo(350);
  }

  @Test
  void aRunPastItsTimeLimitFails() {
    assertThat(
            Fixtures.results(
                    "{seeds: 1, evaluations: 1e10, algorithms: smpso, problems: zdt1, time-limit:"
                        + " 0.05}")
                .get(0)
                .error())
        .isEqualTo("it passed the time limit of 0.05 s");
  }
}
