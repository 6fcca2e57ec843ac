package io.swarmgrid.problem;

import static io.swarmgrid.Fixtures.evaluate;
import static io.swarmgrid.Fixtures.filled;
import static io.swarmgrid.Fixtures.problem;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import io.swarmgrid.Fixtures;
import io.swarmgrid.Moea;
import io.swarmgrid.api.Problem;
import io.swarmgrid.catalog.Entry;
import java.util.Arrays;
import java.util.Map;
import java.util.Random;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ProblemsTest {
  @Test
  void givesTheKnownValues() {
    assertThat(evaluate(problem("zdt1"), filled(30, 1)))
        .containsExactly(new double[] {1, 6.837722340}, within(1e-9));
    double[] x = filled(10, 1.0 / 16);
    x[0] = 0.25;
    assertThat(evaluate(problem("zdt6"), x))
        .containsExactly(new double[] {0.632120559, 5.427349745}, within(1e-9));
    assertThat(evaluate(problem("dtlz7"), new double[22])).containsExactly(0, 0, 6);
  }

  @Property(seed = "1")
  void wfgIsFiniteAtItsOptimumAndBounds(
      @ForAll @IntRange(min = 1, max = 9) int number,
      @ForAll @IntRange(min = 2, max = 15) int objectives,
      @ForAll long seed) {
    Problem wfg = problem("wfg" + number, "objectives", objectives);
    Random random = new Random(seed);
    double[] shares = {0, 0.35, Math.nextDown(0.35), Math.nextUp(0.35), 1};
    double[] optimum =
        IntStream.range(0, wfg.variables()).mapToDouble(i -> 0.35 * wfg.upper(i)).toArray();
    double[] mixed =
        IntStream.range(0, wfg.variables())
            .mapToDouble(i -> shares[random.nextInt(shares.length)] * wfg.upper(i))
            .toArray();
    assertThat(
            DoubleStream.concat(
                Arrays.stream(evaluate(wfg, optimum)), Arrays.stream(evaluate(wfg, mixed))))
        .allMatch(f -> Double.isFinite(f) && f >= 0);
  }

  @Test
  void sizesThatBreakARuleAreRefusedWithTheRule() {
    assertThatThrownBy(() -> problem("wfg1", "objectives", 3, "k", 3))
        .hasMessageContaining("multiple of M - 1");
    assertThatThrownBy(() -> problem("wfg2", "l", 7)).hasMessageContaining("even");
    assertThatThrownBy(() -> problem("wfg3", "l", 7)).hasMessageContaining("even");
    assertThatThrownBy(() -> problem("zdt1", "objectives", 3))
        .hasMessageContaining("has 2 objectives");
    assertThatThrownBy(() -> problem("dtlz2", "k", 4, "variables", 12))
        .hasMessageContaining("M - 1 + k");
  }

  @ParameterizedTest
  @ValueSource(strings = {"wfg1", "wfg4", "wfg9"})
  void upperCutsTheBoxOfWfgAndLeavesItsFunctions(String name) {
    Problem cut = problem(name, "upper", 1);
    assertThat(IntStream.range(0, 24).mapToDouble(cut::upper)).containsOnly(1.0);
    double[] x = new Random(1).doubles(24).toArray();
    assertThat(evaluate(cut, x))
        .containsExactly(Moea.evaluate(Moea.problem(name, 3), x), within(1e-9));
    assertThatThrownBy(() -> problem(name, "upper", 2.5)).hasMessageContaining("0.001 to 2");
  }

  @Test
  void zdt6WithoutItsBiasHasX1AsItsFirstObjectiveAndKeepsItsFront() {
    Problem plain = problem("zdt6", "bias", false);
    double[] x = filled(10, 1.0 / 16);
    x[0] = 0.25;
    assertThat(evaluate(plain, x))
        .containsExactly(new double[] {0.25, 5.5 - 0.0625 / 5.5}, within(1e-12));
    assertThat(plain.trueFront().orElseThrow())
        .isDeepEqualTo(problem("zdt6").trueFront().orElseThrow());
  }

  @Test
  void dtlzTakesEitherSize() {
    assertThat(problem("dtlz2", "objectives", 5, "k", 3).variables()).isEqualTo(7);
    assertThat(problem("dtlz2", "objectives", 5, "variables", 40).variables()).isEqualTo(40);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "zdt1", "zdt2", "zdt3", "zdt4", "zdt6", "dtlz1", "dtlz2", "dtlz3", "dtlz4", "dtlz5",
        "dtlz6", "dtlz7"
      })
  void aShiftMovesTheOptimumInsideAndKeepsTheFront(String name) {
    Problem plain = problem(name);
    Problem shifted = problem(name, "shift", 7);
    double[] original = optimum(name, 0);
    double[] moved = optimum(name, 7);
    double[] best = evaluate(plain, original);
    assertThat(evaluate(shifted, moved)).containsExactly(best, within(1e-12));
    assertThat(
            Fixtures.solution(0, best).dominates(Fixtures.solution(0, evaluate(shifted, original))))
        .isTrue();
    assertThat(moved).isNotEqualTo(optimum(name, 8));
    Random random = new Random(1);
    for (int i = plain.objectives() - 1; i < plain.variables(); i++) {
      double share = (moved[i] - plain.lower(i)) / (plain.upper(i) - plain.lower(i));
      assertThat(Math.abs(share - 0.5)).isBetween(0.1, 0.4);
      double[] elsewhere = moved.clone();
      elsewhere[i] = random.nextDouble(plain.lower(i), plain.upper(i));
      assertThat(evaluate(shifted, elsewhere)[plain.objectives() - 1])
          .isGreaterThan(best[plain.objectives() - 1]);
    }
  }

  /** A shift takes the origin as far from the old optimum as the new one is from the origin. */
  private static double[] optimum(String name, int seed) {
    Problem problem = problem(name);
    int first = problem.objectives() - 1;
    int size = problem.variables();
    double lower = problem.lower(first);
    double old = name.matches("dtlz[1-5]") ? 0.5 : 0;
    double[] image =
        new Entry<>(
                "",
                "",
                "",
                settings -> new Shift(settings, first, size, lower, problem.upper(first), old))
            .configure(Map.of("shift", Integer.toString(seed)))
            .instance()
            .apply(new double[size]);
    return IntStream.range(0, size)
        .mapToDouble(i -> i < first ? 0.8 : old == lower ? image[i] : old - image[i])
        .toArray();
  }
}
