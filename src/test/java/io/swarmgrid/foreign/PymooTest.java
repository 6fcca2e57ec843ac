package io.swarmgrid.foreign;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.junit.jupiter.api.parallel.ExecutionMode.CONCURRENT;

import io.swarmgrid.Fixtures;
import io.swarmgrid.Gadget;
import io.swarmgrid.Heavy;
import io.swarmgrid.Programs;
import io.swarmgrid.api.Assignment;
import io.swarmgrid.job.ProblemSpec;
import io.swarmgrid.problem.Evaluation;
import io.swarmgrid.problem.Evaluator;
import io.swarmgrid.problem.external.FolderStore;
import io.swarmgrid.run.RunResult;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.api.parallel.Execution;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

@Execution(CONCURRENT)
class PymooTest {
  private static final String MIXED =
      """
      class Mine(ElementwiseProblem):
          def __init__(self):
              super().__init__(n_obj=2, vars=dict(
                  on=Binary(), n=Integer(bounds=(0, 2)), r=Real(bounds=(0, 9)),
                  f=Choice(options=[abs, None, True]), size=Choice(options=[0.5, 2])))
          def _evaluate(self, x, out):
              assert type(x["r"]) is float and x["f"] in (abs, None, True)
              out["F"] = [np.array([1, 2, 4])[x["n"]] + 10 * ~x["on"], x["r"] * x["size"] + (x["f"] is abs)]
      problem = Mine()
      """;

  private static final String MIXED_VARIABLES =
      "variables: [{name: a, type: binary}, {name: b, type: integer, from: 0, to: 2}, {name: c,"
          + " values: [1, 2.5]}, {name: d, values: [abs, None, 'true']}, {name: e, values: [0.5,"
          + " 2]}]";

  private static final String TYPED =
      """
      class Mine(ElementwiseProblem):
          def __init__(self):
              super().__init__(n_var=3, n_obj=2, xl=0, xu=%s, vtype=%s)
          def _evaluate(self, x, out):
              cost = np.array([1, 10, 100])
              out["F"] = %s
      problem = Mine()
      """;

  @TempDir Path folder;

  private String served(String code, String keys) throws IOException {
    new Scripts(folder)
        .with(
            "p.py",
            """
            import numpy as np, swarmgrid
            from pymoo.core.problem import ElementwiseProblem
            from pymoo.core.variable import *
            from pymoo.problems import get_problem
            %s
            swarmgrid.serve_pymoo(problem)
            """
                .formatted(code));
    return "{name: p, command: [%s, p.py], objectives: 2, %s}"
        .formatted(Programs.currentPython(), keys);
  }

  private record Alone(int seed, String run, int worker) implements Assignment {
    @Override
    public void warn(String text) {}
  }

  /** Returns the values at some points, which the job's evaluator gives. */
  private double[][] values(String problem, String points) {
    ProblemSpec own =
        new Scripts(folder).spec("{algorithms: smpso, problems: " + problem + "}").problem();
    try (Evaluator evaluator =
        own.evaluator(own.create(), new Alone(1, "run", 0), false, FolderStore.NONE)) {
      return Stream.of(Fixtures.points(points))
          .map(
              x -> {
                Evaluation evaluation = new Evaluation(own.objectives() + own.constraints());
                evaluator.evaluate(List.of(evaluation.open(1, x)), 0);
                return evaluation.values();
              })
          .toArray(double[][]::new);
    }
  }

  private RunResult run(String code, String problem, int budget) throws IOException {
    return new Scripts(folder)
        .with("a.py", "import swarmgrid\n" + code)
        .run(
            "{algorithms: {name: a, command: [%s, a.py]}, problems: [%s], evaluations: %s}"
                .formatted(Programs.currentPython(), problem, budget));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          1 | bool     | cost[x].sum(), cost[~x].sum() | type: binary                  | 1 0 1 | 101 10
          1 | np.bool_ | cost[x].sum(), cost[~x].sum() | type: integer, from: 0, to: 1 | 0 0 1 | 100 11
          2 | int      | cost[x].sum(), x[0] >> 1      | type: integer, from: 0, to: 2 | 2 2 0 | 201 1
          4 | float    | (x ** -1).sum(), x[0]         | type: integer, from: 1, to: 4 | 1 2 4 | 1.75 1
          2 | None     | cost[x].sum(), x[0]           | type: integer, from: 0, to: 2 | 1 1 0 | 21 1
          """)
  void aProblemGetsItsVtype(
      int upper, String vtype, String objectives, String type, String x, String f)
      throws IOException {
    String problem =
        served(
            TYPED.formatted(upper, vtype, objectives),
            "variables: [{name: x, count: 3, " + type + "}]");
    assertThat(values(problem, x)).isDeepEqualTo(Fixtures.points(f));
  }

  @Test
  void mixedVariablesGetTheirTypesAndTheirOwnOptions() throws IOException {
    assertThat(values(served(MIXED, MIXED_VARIABLES), "1 2 1 0 2; 0 1 2.5 1 0.5; 0 0 1 2 2"))
        .isDeepEqualTo(Fixtures.points("4 3; 12 1.25; 11 2"));
  }

  @Test
  void aJobThatGivesWhatTheProblemDoesNotAllowIsToldTheCure() throws IOException {
    String reals = "bounds: [[0, 1], [0, 1], [0, 1]]";
    assertThat(refusal(TYPED.formatted(1, "bool", "x[:2]"), reals))
        .contains("variable 1 is a bit", "'type: binary'");
    assertThat(refusal(TYPED.formatted(1, "int", "np.round(x[:2])"), reals))
        .as("one that rounds for itself may be searched as reals")
        .isNull();
    assertThat(refusal(MIXED, MIXED_VARIABLES.replace("to: 2}", "to: 9}")))
        .contains("problem's n is from 0 to 2");
    assertThat(refusal(MIXED, MIXED_VARIABLES.replace("abs", "sin")))
        .contains("problem's f is one of abs, None, True, but the job gave it sin");
  }

  private String refusal(String code, String keys) throws IOException {
    return new Scripts(folder)
        .run("{evaluations: 50, algorithms: random-search, problems: " + served(code, keys) + "}")
        .error();
  }

  @Test
  void itsOwnProblemGivesObjectivesAndThenConstraints() throws IOException {
    // Binh and Korn's, with its constraints over 25 and 7.7.
    assertThat(
            values(
                served("problem = get_problem('bnh')", "bounds: [[0, 5], [0, 3]], constraints: 2"),
                "1 2")[0])
        .containsExactly(new double[] {20, 25, -5 / 25.0, (7.7 - 74) / 7.7}, within(1e-12));
  }

  @Test
  void nsga2GivesTheFrontThatItGivesAlone() throws IOException {
    RunResult run =
        run(
            """
            from pymoo.algorithms.moo.nsga2 import NSGA2
            from pymoo.optimize import minimize
            from pymoo.problems import get_problem
            swarmgrid.run_pymoo(NSGA2(pop_size=20))
            alone = minimize(get_problem("zdt1", n_var=5), NSGA2(pop_size=20), ("n_eval", 400),
                             seed=swarmgrid.connect().seed)
            open(r"%s", "w").write(";".join("%%r %%r" %% tuple(f) for f in sorted(alone.F.tolist())))
            """
                .formatted(folder.resolve("alone.txt")),
            "{name: zdt1, variables: 5}",
            400);
    assertThat(run.error()).isNull();
    double[][] alone = Fixtures.points(Files.readString(folder.resolve("alone.txt")));
    assertThat(run.feasibleFront()).hasSameDimensionsAs(alone);
    for (int i = 0; i < alone.length; i++) {
      assertThat(run.feasibleFront()[i]).containsExactly(alone[i], within(1e-12));
    }
  }

  @Test
  void anAlgorithmForMixedVariablesGetsThemAndBreedsFromKnownDesigns() throws IOException {
    Files.writeString(folder.resolve("known.csv"), "3,0.001,20,0.8,bronze,1,1,1,3,2,1,0\n");
    RunResult run =
        run(
            """
            from pymoo.algorithms.moo.nsga2 import RankAndCrowding
            from pymoo.core.mixed import MixedVariableGA
            swarmgrid.run_pymoo(MixedVariableGA(pop_size=10, survival=RankAndCrowding()))
            """,
            "{name: io.swarmgrid.Gadget, start: known.csv, trouble: nan, on-failure: infeasible,"
                + " max-failures: 1}",
            305);
    assertThat(run.evaluations()).as(run.error()).isEqualTo(305);
    assertThat(run.front())
        .allSatisfy(point -> assertThat(point.f()).isEqualTo(Gadget.objectivesOf(point.x())))
        .anyMatch(point -> point.x()[0] != 3 && Gadget.distance(point.x()) < 0.5);
  }

  @Heavy
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          nsga2  | NSGA2(pop_size=20)
          nsga3  | NSGA3(directions)
          unsga3 | UNSGA3(directions)
          rnsga2 | RNSGA2(directions[::9], pop_size=20)
          moead  | MOEAD(directions, n_neighbors=5)
          sms    | SMSEMOA(pop_size=20)
          rvea   | RVEA(directions)
          ctaea  | CTAEA(directions)
          spea2  | SPEA2(pop_size=20)
          """)
  void eachAlgorithmSpendsItsBudgetAndComesNearTheFront(String module, String algorithm)
      throws IOException {
    String code =
        """
        from pymoo.algorithms.moo.%s import *
        import numpy
        directions = numpy.linspace([0, 1], [1, 0], 20)
        swarmgrid.run_pymoo(%s)
        """
            .formatted(module, algorithm);
    // Both fronts lie within 0.05 of the unit circle.
    for (String problem : List.of("{name: dtlz2, objectives: 2}", "tanaka")) {
      RunResult run = run(code, problem, 1510);
      if (module.equals("moead") && problem.equals("tanaka")) {
        assertThat(run.error()).contains("does not support any constraints");
        assertThat(run.evaluations()).isZero();
      } else {
        assertThat(run.evaluations()).as(run.error()).isEqualTo(1510);
        assertThat(
                Fixtures.median(
                    Stream.of(run.feasibleFront()).mapToDouble(f -> Math.hypot(f[0], f[1]))))
            .as(problem)
            .isBetween(0.94, 1.15);
      }
    }
  }
}
