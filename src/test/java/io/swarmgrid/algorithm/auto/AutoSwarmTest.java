package io.swarmgrid.algorithm.auto;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import io.swarmgrid.Fixtures;
import io.swarmgrid.indicator.Hypervolume;
import io.swarmgrid.numeric.Points;
import io.swarmgrid.run.RunResult;
import java.util.Arrays;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

class AutoSwarmTest {
  private static List<RunResult> runs(String algorithm, String problem, int evaluations) {
    return Fixtures.results(
        "{seeds: 3, evaluations: %s, algorithms: [%s], problems: [%s]}"
            .formatted(evaluations, algorithm, problem));
  }

  /** DTLZ3's front is the unit sphere, and its nearest local front has radius 2. */
  @Test
  void itsLocalSearchesLeaveLocalFrontsBehind() {
    assertThat(runs("auto-swarm", "{name: dtlz3, objectives: 2, shift: 5}", 20_000))
        .allSatisfy(
            run ->
                assertThat(
                        Fixtures.median(
                            Arrays.stream(run.feasibleFront())
                                .mapToDouble(f -> Math.hypot(f[0], f[1]))))
                    .isCloseTo(1, within(0.01)));
  }

  /** The band between radii 4 and 9 is infeasible. */
  @Test
  void itCrossesAnInfeasibleBand() {
    assertThat(runs("auto-swarm", "{name: c1-dtlz3, objectives: 2}", 20_000))
        .allSatisfy(
            run ->
                assertThat(Arrays.stream(run.feasibleFront()))
                    .isNotEmpty()
                    .allMatch(f -> Math.hypot(f[0], f[1]) < 1.1));
  }

  /**
   * On the line from (0, 1) to (1, 0), 100 even points leave 1/198 of the unit square uncovered.
   */
  @Test
  void itsResultIsSpreadForHypervolume() {
    for (RunResult run : runs("auto-swarm", "{name: dtlz1, objectives: 2, k: 1}", 15_000)) {
      assertThat(run.front()).hasSize(100);
      assertThat(4 * Hypervolume.exact(run.feasibleFront(), new double[] {0.5, 0.5}))
          .isCloseTo(0.5 - 1.0 / 198, within(2e-4));
    }
  }

  /** Objective m of WFG4's front reaches 2m. */
  @Test
  void itKeepsEveryCornerInTenObjectives() {
    for (RunResult run : runs("auto-swarm", "{name: wfg4, objectives: 10}", 20_000)) {
      double[] reach = Points.max(run.feasibleFront());
      assertThat(IntStream.range(0, 10)).allMatch(m -> reach[m] > 0.8 * 2 * (m + 1));
    }
  }

  @Test
  void itIsAheadOfNsga2OnAPermutation() {
    ToDoubleFunction<String> shortest =
        name ->
            Fixtures.median(
                runs(name, "tsp", 5000).stream()
                    .mapToDouble(run -> Points.min(run.feasibleFront())[0]));
    assertThat(shortest.applyAsDouble("auto-swarm")).isLessThan(shortest.applyAsDouble("nsga2"));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "archive-size: 1",
        "swarm-size: 4, first-size: 4",
        "relaxed: 0.9, push: 0, scouting: 0.9, patience: 10",
        "relaxed: 0, scouting: 0, adaptation: 4"
      })
  void anySettingsSpendTheBudget(String settings) {
    assertThat(
            runs(
                "{name: auto-swarm, " + settings + "}",
                "c2-dtlz2, knapsack, {name: zdt1, variables: 2}",
                1500))
        .allSatisfy(
            run -> {
              assertThat(run.error()).isNull();
              assertThat(run.evaluations()).isEqualTo(1500);
            });
  }

  @ParameterizedTest
  @EnumSource(Move.class)
  void eachMoveWorksAlone(Move only) {
    String weights =
        Arrays.stream(Move.values())
            .map(move -> move.key() + ": " + (move == only ? 1 : 0))
            .collect(Collectors.joining(", "));
    assertThat(runs("{name: auto-swarm, " + weights + "}", "io.swarmgrid.Gadget", 300))
        .allSatisfy(run -> assertThat(run.series().get("share-" + only.key())).isEqualTo(1));
    assertThatThrownBy(
            () -> runs("{name: auto-swarm, " + weights.replace('1', '0') + "}", "zdt1", 1))
        .hasMessageContaining("every move has weight 0");
  }

  @Test
  void anyFirstFewDirectionsStartWithTheAxesAndKeepApart() {
    double[][] directions = Tchebycheff.directions(3, 10);
    assertThat(Arrays.copyOf(directions, 3)).isDeepEqualTo(Fixtures.points("1 0 0; 0 1 0; 0 0 1"));
    for (double[] one : directions) {
      assertThat(Arrays.stream(one).sum()).isCloseTo(1, within(1e-12));
      // The best ten are the root of 2/9 apart, and a greedy choice gets at least half of that.
      assertThat(Arrays.stream(directions).filter(other -> other != one))
          .allMatch(other -> Points.squaredDistance(one, other) > 2.0 / 9 / 4);
    }
  }
}
