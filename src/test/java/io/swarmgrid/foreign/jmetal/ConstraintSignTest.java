package io.swarmgrid.foreign.jmetal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.swarmgrid.Fixtures;
import io.swarmgrid.api.Problem;
import io.swarmgrid.catalog.Configured;
import io.swarmgrid.catalog.Entry;
import java.lang.reflect.Proxy;
import java.util.Arrays;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.uma.jmetal.problem.doubleproblem.DoubleProblem;
import org.uma.jmetal.solution.Solution;

class ConstraintSignTest {
  private static Configured<Problem> adapted(String name, DoubleProblem problem) {
    return new Entry<Problem>(
            name, "", "", settings -> new JmetalProblem(name, () -> problem, settings))
        .configure(Map.of());
  }

  /** Returns a problem as a version of jMetal has it that keeps its own rule. */
  private static DoubleProblem mended(DoubleProblem problem) {
    return (DoubleProblem)
        Proxy.newProxyInstance(
            DoubleProblem.class.getClassLoader(),
            new Class<?>[] {DoubleProblem.class},
            (proxy, method, arguments) -> {
              Object result = method.invoke(problem, arguments);
              if (method.getName().equals("evaluate")) {
                double[] g = ((Solution<?>) result).constraints();
                Arrays.setAll(g, c -> -g[c]);
              }
              return result;
            });
  }

  static Stream<String> reversed() {
    return Stream.of(
            Stream.of(21, 22, 23, 24, 25, 31, 32, 51).map(number -> "cre.CRE" + number),
            IntStream.rangeClosed(1, 8).mapToObj(number -> "cf.CF" + number),
            Stream.of("01PressureVessel", "02VibratingPlatform", "03TwoBarTrussDesign")
                .map(name -> "cec2021.RCM" + name + "Problem"))
        .flatMap(names -> names);
  }

  @ParameterizedTest
  @MethodSource("reversed")
  void aProblemIsTheSameWhicheverSignItsVersionHas(String name) throws Exception {
    Class<?> type = Class.forName("org.uma.jmetal.problem.multiobjective." + name);
    DoubleProblem problem =
        (DoubleProblem)
            (name.startsWith("cf")
                ? type.getConstructor(Integer.class, Integer.class)
                    .newInstance(name.equals("cf.CF1") ? 3 : 6, 3)
                : type.getConstructor().newInstance());
    Configured<Problem> old = adapted(name, problem);
    Configured<Problem> later = adapted(name, mended(problem));
    assertThat(old.values()).containsEntry("broken-sign", "positive");
    assertThat(later.values()).containsEntry("broken-sign", "negative");
    double[] x =
        problem.variableBounds().stream()
            .mapToDouble(bounds -> 0.9 * bounds.getLowerBound() + 0.1 * bounds.getUpperBound())
            .toArray();
    assertThat(Fixtures.evaluate(later.instance(), x))
        .containsExactly(Fixtures.evaluate(old.instance(), x));
  }

  /**
   * The vessel's walls, in sixteenths of an inch, must be 0.00954 and 0.0193 of its radius. CF's
   * points must be in the unit ball, and CF13's also in one of some cones.
   */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          RCM01PressureVesselProblem       | 16 16 100 50 | 0.93
          RCM01PressureVesselProblem       | 32 16 100 50 | 0
          CF2, variables: 3, objectives: 3 | 1 1 0.5      | 1.25
          CF2, variables: 3, objectives: 3 | 0.5 0.5 0.5  | 0
          CF13                             | 1 1 1        | 2
          CF13                             | 0.1 0.1 0.1  | 0
          """)
  void theViolationIsThePublishedOne(String item, String x, double violation) {
    Problem problem =
        Fixtures.spec("{algorithms: smpso, problems: {name: jmetal:" + item + "}}")
            .problem()
            .create();
    assertThat(
            Arrays.stream(Fixtures.evaluate(problem, Fixtures.point(x)))
                .skip(problem.objectives())
                .filter(value -> value > 0)
                .sum())
        .isCloseTo(violation, within(1e-6));
  }
}
