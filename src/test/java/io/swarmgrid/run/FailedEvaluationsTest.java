package io.swarmgrid.run;

import static org.assertj.core.api.Assertions.assertThat;

import io.swarmgrid.Fixtures;
import org.junit.jupiter.api.Test;

class FailedEvaluationsTest {
  private static RunResult run(int budget, String problem) {
    return Execution.of(
        Fixtures.spec(
            "{evaluations: %s, algorithms: nsga2, problems: {%s}}".formatted(budget, problem)));
  }

  private static RunResult gadget(String keys) {
    return run(1000, "name: io.swarmgrid.Gadget, " + keys);
  }

  /** Runs an evaluator that gives every point the same answer. */
  private static RunResult answering(int budget, String answer, String keys) {
    return run(
        budget,
        "name: p, command: [sh, -c, 'while read a; do echo %s; done'], bounds: [[0, 1]], objectives: 2, constraints: [mesh, stress], %s"
            .formatted(answer, keys));
  }

  @Test
  void aFailureEndsTheRunAndNamesThePointTheCauseAndTheKey() {
    assertThat(gadget("trouble: throw").error())
        .containsPattern("at x = \\(3\\.[3-6].*(steel|bronze|=tin)")
        .contains("the mesh folded", "'on-failure: infeasible'");
    assertThat(answering(9, "inf 1 0 0", "").error())
        .contains("printed 'inf 1 0 0'", "'on-failure: infeasible'");
  }

  @Test
  void aPointThatBreaksAConstraintNeedsNothingElse() {
    RunResult result = gadget("trouble: unbuilt");
    assertThat(result.error()).isNull();
    assertThat(result.warnings()).isEmpty();
    assertThat(result.front())
        .isNotEmpty()
        .allMatch(point -> point.x()[0] <= 3.3 && point.violation() == 0);
  }

  @Test
  void noStandInIsStoredAsAnObjectiveAndTheBrokenConstraintIsNamed() {
    RunResult result = answering(20, "inf nan -1 2.5", "");
    assertThat(result.front())
        .singleElement()
        .satisfies(
            point -> {
              assertThat(point.violation()).isEqualTo(2.5);
              assertThat(point.f()[0]).isNaN();
            });
    assertThat(result.warnings())
        .containsExactly("no point was feasible, and the nearest still broke stress.");
  }

  @Test
  void failuresEndTheRunOncePastTheirShareWithAnyNumberOfWorkers() {
    String keys = "trouble: nan, on-failure: infeasible, max-failures: 0.01";
    String error = gadget(keys).error();
    assertThat(error)
        .startsWith("11 evaluations failed, past the limit of 1% of the budget; 'max-failures'");
    assertThat(gadget(keys + ", workers: 5").error()).isEqualTo(error);
  }

  @Test
  void anEvaluatorThatNeverWorksIsNotTakenForAnInfeasibleProblem() {
    RunResult hopeless = answering(5000, "nan", "on-failure: infeasible");
    assertThat(hopeless.error()).startsWith("the first 100 evaluations all failed");
    assertThat(hopeless.evaluations()).isEqualTo(100);
    assertThat(answering(150, "NA", "on-failure: infeasible, max-failures: 1").error())
        .startsWith("every evaluation failed");
  }
}
