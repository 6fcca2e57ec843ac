package io.swarmgrid.foreign;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import io.swarmgrid.Cli;
import io.swarmgrid.Fixtures;
import io.swarmgrid.Moea;
import io.swarmgrid.api.Algorithm;
import io.swarmgrid.api.Problem;
import io.swarmgrid.api.RandomStream;
import io.swarmgrid.api.Variable;
import io.swarmgrid.job.RunSpec;
import io.swarmgrid.numeric.Points;
import io.swarmgrid.run.Execution;
import io.swarmgrid.run.RunResult;
import io.swarmgrid.text.InputException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.moeaframework.core.PRNG;
import org.uma.jmetal.algorithm.multiobjective.nsgaii.NSGAIIBuilder;
import org.uma.jmetal.operator.crossover.impl.SBXCrossover;
import org.uma.jmetal.operator.mutation.impl.PolynomialMutation;
import org.uma.jmetal.problem.multiobjective.Kursawe;
import org.uma.jmetal.util.pseudorandom.JMetalRandom;

class FrameworksTest {
  private static final String OWN = Owned.class.getName() + "$";

  private static String job(String algorithm, String problem, String more) {
    return "{algorithms: [%s], problems: [%s], %s}".formatted(algorithm, problem, more);
  }

  private static RunResult run(String algorithm, String problem, String more) {
    RunResult run = Execution.of(Fixtures.spec(job(algorithm, problem, more)));
    assertThat(run.error()).isNull();
    return run;
  }

  @Test
  void moeaFrameworkGivesTheFrontThatItGivesAlone() {
    RunSpec run =
        Fixtures.spec(
            job(
                "{name: moea:nsga2, population-size: 20, sbx.rate: 0.5}",
                "moea:UF1",
                "evaluations: 600"));
    var alone = new org.moeaframework.algorithm.NSGAII(new org.moeaframework.problem.CEC2009.UF1());
    alone.setInitialPopulationSize(20);
    alone.applyConfiguration(org.moeaframework.core.TypedProperties.of("sbx.rate", 0.5));
    PRNG.setSeed(run.random().nextLong());
    alone.run(600);
    assertThat(Execution.of(run).feasibleFront())
        .isDeepEqualTo(Points.nondominated(Moea.points(alone.getResult())));
    assertThat(run.algorithm().component().name()).isEqualTo("moea:NSGA-II");
  }

  @Test
  void jmetalGivesTheFrontThatItGivesAlone() {
    RunSpec run =
        Fixtures.spec(
            job(
                "{name: jmetal:NSGA-II, parameters: {populationSize: 20, crossoverProbability:"
                    + " 0.5}}",
                "jmetal:Kursawe",
                "evaluations: 600"));
    var alone =
        new NSGAIIBuilder<>(
                new Kursawe(), new SBXCrossover(0.5, 20), new PolynomialMutation(1.0 / 3, 20), 20)
            .setMaxEvaluations(600)
            .build();
    JMetalRandom.getInstance().setSeed(run.random().nextLong());
    alone.run();
    assertThat(Execution.of(run).feasibleFront())
        .isDeepEqualTo(
            Points.nondominated(
                alone.result().stream()
                    .map(solution -> solution.objectives())
                    .toArray(double[][]::new)));
  }

  static Stream<String> offered() {
    return Stream.concat(
        Stream.of("AMOSA DBEA e-MOEA GDE3 MOEA/D NSGA-III OMOPSO RVEA SMPSO SPEA2".split(" "))
            .map(name -> "moea:" + name),
        Stream.of(
                ("NSGAII SteadyStateNSGAII NSGAIII SPEA2 SMSEMOA IBEA AGEMOEA AGEMOEAII MOCell"
                        + " PESA2 ESPEA PAES RandomSearch SMPSO OMOPSO GDE3 ABYSS MOEAD MOEADDRA"
                        + " MOEADSTM MOEADD ConstraintMOEAD MOEADIEpsilon")
                    .split(" "))
            .map(name -> "jmetal:" + name));
  }

  @ParameterizedTest
  @MethodSource("offered")
  void runsSideBySideAndTracedAreThoseAloneAndSpendTheBudgetExactly(String algorithm) {
    String problem = "{name: zdt1, variables: 4}";
    List<RunResult> together =
        Fixtures.results(job(algorithm, problem, "seeds: 2, evaluations: 270, trace: {every: 45}"));
    RunResult alone = run(algorithm, problem, "seeds: [2], evaluations: 270");
    assertThat(together).extracting(RunResult::evaluations).containsOnly(270L);
    assertThat(together.get(1).feasibleFront())
        .isDeepEqualTo(alone.feasibleFront())
        .isNotEqualTo(together.get(0).feasibleFront());
  }

  @ParameterizedTest
  @ValueSource(strings = {"moea:NSGAII", "moea:SMPSO", "jmetal:NSGAII", "jmetal:SMPSO"})
  void anyVariablesAreSearchedRepeatablyAndEveryPointIsTheProblemsOwn(String algorithm) {
    for (String problem :
        List.of("{name: knapsack, items: 12}", "tsp", "jmetal:NMMin", "io.swarmgrid.Gadget")) {
      RunSpec spec = Fixtures.spec(job(algorithm, problem, "evaluations: 230"));
      RunResult run = Execution.of(spec);
      assertThat(Fixtures.bits(Execution.of(spec)))
          .as(problem)
          .isNotEmpty()
          .isEqualTo(Fixtures.bits(run));
      assertThat(run.front())
          .allSatisfy(
              point ->
                  assertThat(
                          Arrays.copyOf(Fixtures.evaluate(spec.problem().create(), point.x()), 2))
                      .containsExactly(point.f(), within(0.0)));
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"moea:NSGAII", "jmetal:NSGAII"})
  void aGenerationThatTheBudgetCutsShortIsSelectedFrom(String algorithm) {
    // No point dominates another.
    Problem line =
        new Problem() {
          @Override
          public List<Variable> declaredVariables() {
            return List.of(Variable.real("x", 0, 1));
          }

          @Override
          public int objectives() {
            return 2;
          }

          @Override
          public void evaluate(double[] x, double[] out) {
            out[0] = x[0];
            out[1] = -x[0];
          }
        };
    Algorithm made =
        Fixtures.spec(job("{name: " + algorithm + ", populationSize: 200}", "zdt1", ""))
            .algorithm()
            .create();
    assertThat(Execution.of(made, line, 150, new RandomStream(1)).front()).hasSize(150);
  }

  @ParameterizedTest
  @ValueSource(strings = {"moea:NSGAII", "jmetal:NSGAII", "jmetal:SMPSO", "jmetal:MOCell"})
  void constraintsAreHeededAndATargetStopsTheRun(String algorithm) {
    assertThat(run(algorithm, "moea:Tanaka", "evaluations: 1500").feasibleFront().length)
        .isGreaterThan(8);
    RunResult stopped = run(algorithm, "{name: zdt1, variables: 3}", "stop-at-hv: 0.8");
    assertThat(stopped.reached()).isTrue();
    assertThat(stopped.evaluations()).isLessThan(10_000);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          {name: moea:DTLZ2, objectives: 3}                      | dtlz2 | 3
          {name: moea:DTLZ2, objectives: 5}                      | dtlz2 | 5
          {name: jmetal:dtlz2, objectives: 3}                    | dtlz2 | 3
          {name: jmetal:DTLZ2, variables: 13, objectives: 4}     | dtlz2 | 4
          {name: moea:WFG4, k: 4, l: 20, objectives: 3}          | wfg4  | 3
          {name: jmetal:ZDT1, numberOfVariables: 30}             | zdt1  | 2
          moea:ZDT5                                              | zdt5  | 2
          jmetal:ZDT5                                            | zdt5  | 2
          """)
  void theirProblemsAgreeWithOurs(String item, String name, int objectives) {
    Problem ours = Fixtures.problem(name, "objectives", objectives);
    assertThat(run("random-search", item, "evaluations: 30").front())
        .isNotEmpty()
        .allSatisfy(
            point ->
                assertThat(point.f())
                    .containsExactly(Fixtures.evaluate(ours, point.x()), within(1e-9)));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          jmetal:Srinivas | 20 0     | true
          jmetal:Srinivas | -2.5 5   | false
          moea:Srinivas   | 20 0     | true
          moea:Srinivas   | -2.5 5   | false
          jmetal:CRE21    | 50 50 2  | true
          """)
  void aBrokenConstraintIsAboveZero(String problem, String x, boolean broken) {
    double[] out =
        Fixtures.evaluate(
            Fixtures.spec(job("smpso", problem, "")).problem().create(), Fixtures.point(x));
    assertThat(Arrays.stream(out).skip(2).anyMatch(value -> value > 0)).isEqualTo(broken);
  }

  @Test
  void usersClassesRunWithTheirParameters() {
    String tank = "{name: " + OWN + "Tank, noise: %s}";
    assertThat(
            run(
                    "{name: " + OWN + "Climber, habit: none, archiveSize: 7}",
                    tank.formatted(0),
                    "evaluations: 400")
                .front())
        .hasSize(7)
        .allSatisfy(
            point -> {
              assertThat(point.x()[1]).isIn(3.0, 4.0, 5.0, 6.0);
              assertThat(point.f())
                  .containsExactly(
                      point.x()[0] * point.x()[1], point.x()[0] * point.x()[0] * point.x()[1]);
            });
    assertThat(
            run("{name: 'moea:" + OWN + "Renamed', populationSize: 6}", "zdt1", "evaluations: 600")
                .front())
        .hasSizeBetween(2, 6);
    assertThat(Fixtures.bits(run("smpso", tank.formatted(1), "evaluations: 200")))
        .isEqualTo(Fixtures.bits(run("smpso", tank.formatted(1), "evaluations: 200")));
    assertThat(
            Execution.of(
                    Fixtures.spec(
                        job(
                            "{name: " + OWN + "Climber, habit: invents}",
                            "zdt1",
                            "evaluations: 50")))
                .error())
        .contains("never evaluated");
  }

  @Test
  void knownDesignsStartTheSearch(@TempDir Path folder) throws IOException {
    Path known = Files.writeString(folder.resolve("known.csv"), "0.5" + ",0".repeat(29));
    RunResult run =
        run("{name: moea:PAES}", "{name: zdt1, start: " + known + "}", "evaluations: 60");
    assertThat(run.evaluations()).isEqualTo(60);
    assertThat(run.front())
        .hasSizeGreaterThan(1)
        .allSatisfy(point -> assertThat(point.f()[1]).isLessThan(1.5));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          jmetal:DMOPSO                                   | zdt1          | cannot be made repeatable: it draws from an unseeded
          {name: @Climber, habit: own-generator}          | zdt1          | two trials with one seed evaluated different points
          {name: @Climber, habit: own-seed}               | zdt1          | seeds its framework's generator itself
          {name: @Climber, habit: replaces}               | zdt1          | replaced the generator
          {name: @Climber, habit: threads}                | zdt1          | evaluates from other threads
          @Climber                                        | zdt1          | one of its constructors: (habit)
          moea:NSGAIV                                     | zdt1          | Did you mean 'NSGA-II'?
          {name: moea:NSGAII, sbx.rat: 1}                 | zdt1          | Did you mean 'sbx.rate'?
          {name: moea:NSGAII, sbx.rate: 1}                | tsp           | unknown parameter 'sbx.rate'
          {name: moea:NSGAII, populationSize: 50.5}       | zdt1          | must be a whole number
          {name: moea:NSGAII, maxEvaluations: 5}          | zdt1          | the budget is the job's
          {name: jmetal:NSGAII, populationSize: 7}        | zdt1          | must be even
          moea:PESA2                  | {name: dtlz2, objectives: 4} | too many cells to count in so many objectives
          moea:IBEA                                       | moea:Tanaka   | unconstrained
          smpso                                           | jmetal:RE91   | cannot be made repeatable
          smpso                       | {name: jmetal:DTLZ2, objectives: 5} | it has 3 objectives, not 5; give the parameters of one of its constructors: () or (variables, objectives)
          smpso                       | {name: moea:ZDT1, objectives: 3}  | it has 2 objectives, not 3
          smpso                       | {name: moea:ZDT1, size: 3}  | unknown parameter 'size'
          """)
  void aMistakeIsRefusedWhenTheJobIsRead(String algorithm, String problem, String message) {
    assertThatThrownBy(() -> Fixtures.job(job(algorithm.replace("@", OWN), problem, "")))
        .isInstanceOf(InputException.class)
        .hasMessageContainingAll("job.yaml, line 1", message);
  }

  @Test
  void listShowsWhatTheJarsOfferAndKnownFaultsAreTold() {
    String jar = Kursawe.class.getProtectionDomain().getCodeSource().getLocation().getPath();
    assertThat(Cli.of("list", "--plugins", jar).succeeded().out())
        .contains(
            "moea:e-MOEA",
            "sbx.distributionIndex",
            "jmetal:SMPSO",
            "moea:ZCAT1_2",
            "jmetal:LIRCMOP1",
            "Refused as it stands: jMetal's FAME")
        .doesNotContain("moea:Ackley");
    assertThat(Cli.of("list", "jmetal:smpso").succeeded().out()).containsPattern("swarmSize +100");
    assertThat(Fixtures.job(job("smpso", "jmetal:RE41", "")).warnings())
        .singleElement()
        .asString()
        .contains("jmetal:RE41: It reaches values");
  }
}
