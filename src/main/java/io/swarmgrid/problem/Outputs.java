package io.swarmgrid.problem;

import io.swarmgrid.api.Constraint;
import io.swarmgrid.api.Problem;
import java.util.List;

/** Reads what a problem gives: objectives, and then constraints that hold when at most zero. */
public final class Outputs {
  private final Problem problem;
  private final int objectives;
  private final int size;

  /** All the constraints if one has a limit or a target, and else none. */
  private final Constraint[] converted;

  public Outputs(Problem problem) {
    this.problem = problem;
    objectives = problem.objectives();
    size = objectives + problem.constraints();
    List<Constraint> declared = problem.declaredConstraints();
    converted =
        declared.stream().anyMatch(constraint -> !constraint.isAtMostZero())
            ? declared.toArray(Constraint[]::new)
            : new Constraint[0];
  }

  /** Returns the number of values. */
  public int size() {
    return size;
  }

  /** Evaluates a legal point. */
  public void evaluate(double[] x, double[] out) {
    // A value that the problem forgets to set must not be taken from the evaluation before.
    for (int i = 0; i < out.length; i++) {
      out[i] = Double.NaN;
    }
    problem.evaluate(x, out);
    for (int c = 0; c < converted.length; c++) {
      out[objectives + c] = converted[c].excess(out[objectives + c]);
    }
  }

  /** Returns whether values are of use: all are finite, or a constraint is plainly broken. */
  public static boolean areUsable(double[] out, int objectives) {
    boolean finite = true;
    for (int i = 0; i < out.length; i++) {
      if (i >= objectives && out[i] > 0) {
        return true;
      }
      finite &= Double.isFinite(out[i]);
    }
    return finite;
  }
}
