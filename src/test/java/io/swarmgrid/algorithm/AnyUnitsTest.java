package io.swarmgrid.algorithm;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.swarmgrid.Fixtures;
import io.swarmgrid.api.Algorithm;
import io.swarmgrid.api.Problem;
import io.swarmgrid.api.RandomStream;
import io.swarmgrid.api.Solution;
import io.swarmgrid.catalog.Parameter;
import io.swarmgrid.run.Execution;
import io.swarmgrid.run.RunResult;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.Function;
import java.util.stream.Collectors;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Every algorithm in any box and any units. */
class AnyUnitsTest {
  static List<String> names() {
    return Algorithms.CATALOG.names();
  }

  /** Returns every option that makes an algorithm independent of units, switched on. */
  private static Map<String, String> unitSwitches(String name) {
    return Algorithms.CATALOG.get(name).configure(Map.of()).declared().stream()
        .map(Parameter::name)
        .filter(key -> key.matches("normalize|scale-perturbation|trim-penalties"))
        .collect(Collectors.toMap(key -> key, key -> "true"));
  }

  private static Algorithm unitFree(String name) {
    return Algorithms.CATALOG.get(name).configure(unitSwitches(name)).instance();
  }

  private static RunResult run(Algorithm algorithm, Problem problem, long budget, long seed) {
    return Execution.of(algorithm, problem, budget, new RandomStream(seed));
  }

  @Property(seed = "12", tries = 20, shrinking = ShrinkingMode.OFF)
  void algorithmsEndWithTruePointsAndIfNormalizedNearTheFront(@ForAll long seed) {
    IllScaledZdt1 problem = IllScaledZdt1.drawn(new Random(new RandomStream(seed).nextLong()));
    // In CI each problem meets every algorithm, and elsewhere a third of them.
    List<String> some = new ArrayList<>(names());
    Collections.shuffle(some, new Random(seed));
    for (String name :
        some.subList(0, some.size() / (Boolean.getBoolean("swarmgrid.heavy") ? 1 : 3))) {
      List<Solution> unitFree = run(unitFree(name), problem, 8000, seed).front();
      List<Solution> usual =
          unitSwitches(name).isEmpty()
              ? unitFree
              : run(Fixtures.algorithm(name), problem, 8000, seed).front();
      for (List<Solution> front : List.of(usual, unitFree)) {
        assertThat(front)
            .as("%s on %s", name, problem)
            .isNotEmpty()
            .allMatch(point -> point.violation() == 0)
            .allMatch(point -> AlgorithmsTest.hasTrueObjectives(point, problem));
      }
      // The naive momentum swarm is published as one that fails.
      assertThat(problem.hypervolumeRatio(unitFree))
          .as("%s on %s", name, problem)
          .isGreaterThan(name.matches("random-search|em-smpso") ? 0.5 : 0.8);
    }
  }

  @ParameterizedTest
  @MethodSource("names")
  void normalizedItTakesTheSameStepsWhenObjectivesAreScaledByPowersOfTwo(String name) {
    Function<IllScaledZdt1, double[][]> designs =
        problem ->
            run(unitFree(name), problem, 3000, 1).front().stream()
                .map(Solution::x)
                .toArray(double[][]::new);
    assertThat(designs.apply(IllScaledZdt1.plain(0x1p-10, 0x1p20)))
        .isDeepEqualTo(designs.apply(IllScaledZdt1.plain(1, 1)));
  }

  @ParameterizedTest
  @ValueSource(strings = {"nsga2", "nsga3", "ibea", "tuned-swarm"})
  void anOptimumOnTheBoundOfANarrowBoxIsReached(String name) {
    IllScaledZdt1 kelvins =
        new IllScaledZdt1(
            Fixtures.filled(4, 293),
            Fixtures.filled(4, 303),
            false,
            new double[] {1, 1},
            0,
            0,
            false);
    for (int seed = 1; seed <= 4; seed++) {
      List<Solution> front = run(Fixtures.algorithm(name), kelvins, 25_000, seed).front();
      assertThat(
              Fixtures.median(
                  front.stream().mapToDouble(point -> point.f()[1] - 1 + Math.sqrt(point.f()[0]))))
          .isCloseTo(0, within(1e-3));
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"omopso", "aiw-mopso", "moead", "spea2", "ccmo", "rvea", "lmocso"})
  void aRunThatItsUnitsCollapseNamesTheCure(String name) {
    IllScaledZdt1 mixed = IllScaledZdt1.plain(1e-3, 1e6);
    assertThat(run(Fixtures.algorithm(name), mixed, 5000, 1).warnings())
        .singleElement()
        .asString()
        .contains("'normalize: true'");
    RunResult cured = run(Fixtures.algorithm(name, "normalize", true), mixed, 5000, 1);
    assertThat(cured.warnings()).isEmpty();
    assertThat(mixed.hypervolumeRatio(cured.front())).isGreaterThan(0.97);
    assertThat(run(Fixtures.algorithm(name), IllScaledZdt1.plain(1, 1), 5000, 1).warnings())
        .isEmpty();
  }

  @Test
  void ibeaSaysWhenPenaltiesHideItsMembersDifferences() {
    IllScaledZdt1 penalised =
        new IllScaledZdt1(
            new double[4], Fixtures.filled(4, 1), false, new double[] {1, 1}, 0, 1e30, false);
    assertThat(run(Fixtures.algorithm("ibea"), penalised, 1000, 1).warnings())
        .singleElement()
        .asString()
        .contains("'trim-penalties: true'");
    assertThat(run(Fixtures.algorithm("ibea"), IllScaledZdt1.plain(1e9, 1), 1000, 1).warnings())
        .isEmpty();
  }
}
