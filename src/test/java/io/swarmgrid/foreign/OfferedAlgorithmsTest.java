package io.swarmgrid.foreign;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.swarmgrid.Fixtures;
import io.swarmgrid.Heavy;
import io.swarmgrid.catalog.Entry;
import io.swarmgrid.foreign.framework.ComponentRegistry;
import io.swarmgrid.job.Grid;
import io.swarmgrid.job.RunSpec;
import io.swarmgrid.plugin.Plugins;
import io.swarmgrid.run.Execution;
import io.swarmgrid.run.RunResult;
import io.swarmgrid.text.InputException;
import java.net.URL;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.moeaframework.core.PRNG;
import org.uma.jmetal.algorithm.multiobjective.gde3.GDE3;
import org.uma.jmetal.problem.multiobjective.Kursawe;
import org.uma.jmetal.util.pseudorandom.JMetalRandom;

/** Each algorithm of the frameworks spends its budget, or is refused when the job is read. */
class OfferedAlgorithmsTest {
  private static final String AWKWARD = "{name: " + Awkward.class.getName() + ", kind: %s}";

  private static final List<String> JARS =
      Stream.of(PRNG.class, JMetalRandom.class, GDE3.class, Kursawe.class)
          .map(type -> type.getProtectionDomain().getCodeSource().getLocation().getPath())
          .toList();

  /** The reason for each refusal, by a pattern of the algorithm and the problem. */
  private static final Map<String, String> REFUSALS =
      Map.of(
          "jmetal:(CDG|DMOPSO|FAME|MicroFAME) .*", "cannot be made repeatable",
          "moea:IBEA (tanaka|osyczka2|.*(knapsack|Gadget|impossible).*)", "unconstrained",
          "moea:CMA-ES .*fixed.*", "Take the fixed variables out",
          "jmetal:(GDE3|OMOPSO|(Constraint)?MOEAD(DRA|STM|IEpsilon)?) .*fixed.*",
              "variable 2 is fixed");

  /** As on the command line, where the frameworks are only in the jars that a job names. */
  private static final ClassLoader WITHOUT_FRAMEWORKS =
      new ClassLoader(OfferedAlgorithmsTest.class.getClassLoader()) {
        private static boolean isHidden(String name) {
          return name.matches("org[./](moeaframework|uma)[./].*");
        }

        @Override
        protected Class<?> loadClass(String name, boolean resolve) throws ClassNotFoundException {
          if (isHidden(name)) {
            throw new ClassNotFoundException(name);
          }
          return super.loadClass(name, resolve);
        }

        @Override
        public URL getResource(String name) {
          return isHidden(name) ? null : super.getResource(name);
        }
      };

  private static String job(String algorithms, String problem, int budget) {
    return "algorithms: [%s]\nproblems: [%s]\nevaluations: %s\nseeds: 1\n"
        .formatted(algorithms, problem, budget);
  }

  private static RunResult spend(String algorithm, String problem, int budget) {
    RunResult run = Execution.of(Fixtures.spec(job(algorithm, problem, budget)));
    assertThat(run.error()).as(problem).isNull();
    assertThat(run.evaluations()).as(problem).isEqualTo(budget);
    assertThat(run.front()).as(problem).isNotEmpty();
    return run;
  }

  static Stream<String> offered() {
    List<String> names =
        ComponentRegistry.ofAlgorithms(Plugins.in(JARS)).all().stream()
            .map(Entry::name)
            .filter(ComponentRegistry::hasPrefix)
            .toList();
    assertThat(names).hasSize(54);
    return names.stream();
  }

  @Heavy
  @ParameterizedTest
  @MethodSource("offered")
  void eachSpendsItsBudgetOrIsRefusedWithTheReason(String algorithm) {
    // These take a hypervolume or sort the population after every evaluation.
    int budget = algorithm.matches(".*(SMS|SteadyState).*") ? 1500 : 5000;
    for (String problem : List.of("{name: zdt1, variables: 10}", "tanaka", "osyczka2")) {
      spendOrRefuse(algorithm, problem, budget);
    }
    Stream.concat(
            Stream.of(
                "{name: knapsack, items: 6}",
                "{name: tsp, cities: 8}",
                "{name: io.swarmgrid.Gadget, trouble: nan, on-failure: infeasible, max-failures:"
                    + " 1}"),
            Stream.of("flat", "agreeing", "steps", "tiny", "fixed", "impossible")
                .map(AWKWARD::formatted))
        .forEach(problem -> spendOrRefuse(algorithm, problem, 600));
  }

  private static void spendOrRefuse(String algorithm, String problem, int budget) {
    Optional<String> reason =
        REFUSALS.keySet().stream()
            .filter((algorithm + " " + problem)::matches)
            .findFirst()
            .map(REFUSALS::get);
    if (reason.isPresent()) {
      assertThatThrownBy(() -> Fixtures.job(job(algorithm, problem, budget)), problem)
          .isInstanceOf(InputException.class)
          .hasMessageContaining(reason.get());
    } else {
      spend(algorithm, problem, budget);
    }
  }

  @Test
  void everyAlgorithmIsReadFromJarsThatOnlyTheJobNames() {
    List<String> names =
        offered().filter(name -> !name.matches("jmetal:(CDG|DMOPSO|.*FAME)")).toList();
    String yaml =
        job(String.join(", ", names), "{name: zdt1, variables: 3}", 300) + "plugins: " + JARS;
    Thread thread = Thread.currentThread();
    ClassLoader usual = thread.getContextClassLoader();
    thread.setContextClassLoader(WITHOUT_FRAMEWORKS);
    Grid grid;
    try {
      grid = new Grid(Fixtures.job(yaml), List.of());
    } finally {
      thread.setContextClassLoader(usual);
    }
    RunSpec run = grid.cell(names.indexOf("moea:e-NSGA-II")).run();
    assertThat(run.algorithm().label()).isEqualTo("moea:e-NSGA-II");
    assertThat(Execution.of(run).evaluations()).isEqualTo(300);
  }

  @ParameterizedTest
  @CsvSource({"jmetal:GDE3, 20", "moea:MSOPS, 5"})
  void tanakasFrontIsFound(String algorithm, int points) {
    double[][] front = spend(algorithm, "tanaka", 3000).feasibleFront();
    assertThat(front.length).isGreaterThan(points);
    // It lies along a wave of radius 1 +- 0.05.
    assertThat(Fixtures.median(Stream.of(front).mapToDouble(f -> Math.hypot(f[0], f[1]))))
        .isBetween(0.94, 1.1);
  }

  @ParameterizedTest
  @CsvSource({
    "moea:MSOPS, steps",
    "moea:DBEA, impossible",
    "moea:NSGAII, fixed",
    "jmetal:MOEADSTM, steps",
    "jmetal:MOEADD, agreeing"
  })
  void whatAFrameworkThrowsOnAloneIsRun(String algorithm, String kind) {
    spend(algorithm, AWKWARD.formatted(kind), 400);
  }

  @ParameterizedTest
  @CsvSource({"moea:IBEA", "jmetal:SMSEMOA"})
  void anObjectiveThatDoesNotVaryLeavesTheOtherToBeMinimised(String algorithm) {
    // One random point in 48,000 is this good.
    assertThat(
            spend("{name: " + algorithm + ", populationSize: 20}", AWKWARD.formatted("flat"), 1000)
                .feasibleFront()[0][1])
        .isLessThan(0.05);
  }

  @Test
  void cmaEsIsRefusedWhereItWouldDrawForEverAndRunsWithTheSigmaThatIsAdvised() {
    String wide = "{name: zdt1, variables: 60}";
    assertThatThrownBy(() -> Fixtures.job(job("moea:CMA-ES", wide, 300)))
        .hasMessageContaining("Lower its 'sigma' from 0.5 to about 0.1");
    spend("{name: moea:CMA-ES, sigma: 0.1}", wide, 300);
  }

  @Test
  void anAlgorithmThatIgnoresConstraintsOrAParameterSaysSo() {
    assertThat(spend("{name: jmetal:SPEA2, k: 3}", "zdt1", 200).warnings())
        .singleElement()
        .asString()
        .contains("never reads this algorithm's 'k'");
    assertThat(spend("moea:VEGA", "tanaka", 200).warnings())
        .anyMatch(warning -> warning.contains("without regard to constraints"));
  }
}
