package io.swarmgrid.problem;

import io.swarmgrid.api.Constraint;
import io.swarmgrid.api.Problem;
import io.swarmgrid.text.Numbers;
import java.util.List;

/** Calls a Java problem, in the calling thread. */
public final class JavaEvaluator implements Evaluator {
  private final Problem problem;
  private final boolean catches;
  private final int objectives;

  /** All the constraints if one has a limit or a target, and else none. */
  private final Constraint[] converted;

  /** With {@code catches}, what the problem throws fails the evaluation; otherwise it passes on. */
  public JavaEvaluator(Problem problem, boolean catches) {
    this.problem = problem;
    this.catches = catches;
    objectives = problem.objectives();
    List<Constraint> declared = problem.declaredConstraints();
    converted =
        declared.stream().anyMatch(constraint -> !constraint.isAtMostZero())
            ? declared.toArray(Constraint[]::new)
            : new Constraint[0];
  }

  @Override
  public void evaluate(List<Evaluation> batch, long tolerated) {
    Evaluation evaluation = batch.get(0);
    double[] values = evaluation.values();
    // A value that the problem forgets to set must not be taken from the evaluation before.
    for (int i = 0; i < values.length; i++) {
      values[i] = Double.NaN;
    }
    try {
      problem.evaluate(evaluation.x(), values);
    } catch (RuntimeException e) {
      if (!catches) {
        throw e;
      }
      evaluation.complete(
          Outcome.failed(values.length, "the problem threw " + Outcome.describe(e) + "."));
      return;
    }
    for (int c = 0; c < converted.length; c++) {
      values[objectives + c] = converted[c].excess(values[objectives + c]);
    }
    evaluation.complete(
        Outcome.areUsable(values, objectives)
            ? null
            : "the problem gave " + Numbers.vector(values) + ", which is not finite.");
  }

  @Override
  public void close() {
    problem.close();
  }
}
