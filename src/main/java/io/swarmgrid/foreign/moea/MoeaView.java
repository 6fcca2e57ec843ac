package io.swarmgrid.foreign.moea;

import io.swarmgrid.api.Run;
import io.swarmgrid.foreign.OptimiserAdapter;
import io.swarmgrid.foreign.framework.Encoding;
import io.swarmgrid.foreign.framework.FrameworkRun;
import java.util.List;
import org.moeaframework.core.Solution;
import org.moeaframework.core.constraint.LessThanOrEqual;
import org.moeaframework.core.variable.BinaryVariable;
import org.moeaframework.core.variable.Permutation;
import org.moeaframework.core.variable.RealVariable;
import org.moeaframework.problem.AbstractProblem;
import org.moeaframework.util.Vector;

/** A run's problem as MOEA Framework sees it. */
final class MoeaView extends AbstractProblem {
  /** Its square is still above zero. */
  private static final double TINY = 1e-150;

  private final FrameworkRun frameworkRun;
  private final Run run;

  private boolean avoidsOrigin;

  MoeaView(FrameworkRun frameworkRun) {
    super(
        frameworkRun.encoding() == Encoding.REALS ? frameworkRun.run().variables() : 1,
        frameworkRun.run().objectives(),
        frameworkRun.run().constraints());
    this.frameworkRun = frameworkRun;

    run = frameworkRun.run();
  }

  /**
   * Moves objectives that are all 0 very slightly, for an algorithm that divides by their length.
   */
  void avoidOrigin() {
    avoidsOrigin = true;
  }

  FrameworkRun.Point point(Solution solution) {
    return new FrameworkRun.Point(
        MoeaLayout.read(solution, new double[run.variables()]), solution.getObjectiveValues());
  }

  @Override
  public Solution newSolution() {
    Solution solution = new Solution(numberOfVariables, numberOfObjectives, numberOfConstraints);
    for (int i = 0; i < numberOfVariables; i++) {
      solution.setVariable(
          i,
          switch (frameworkRun.encoding()) {
            case BITS -> new BinaryVariable(run.variables());
            case PERMUTATION -> new Permutation(run.variables());
            case REALS, INTEGERS -> new RealVariable(run.lower(i), run.upper(i));
          });
    }
    for (int c = 0; c < numberOfConstraints; c++) {
      solution.setConstraint(c, LessThanOrEqual.to(0, 0));
    }
    return solution;
  }

  @Override
  public void evaluate(Solution solution) {
    var point = frameworkRun.newSolution();
    double[] x = MoeaLayout.read(solution, point.x());
    for (int i = 0; i < x.length; i++) {
      // Its polynomial mutation divides by the range of a variable, even of one that is fixed.
      if (Double.isNaN(x[i]) && run.lower(i) == run.upper(i)) {
        x[i] = run.lower(i);
        RealVariable.setReal(solution.getVariable(i), x[i]);
      }
    }
    for (OptimiserAdapter.Reply reply : frameworkRun.evaluate(List.of(point), true)) {
      if (reply.x() != x) {
        MoeaLayout.write(reply.x(), solution);
      }
      boolean moved = avoidsOrigin && Vector.magnitude(reply.f()) == 0;
      for (int m = 0; m < numberOfObjectives; m++) {
        solution.setObjectiveValue(m, moved ? TINY : reply.f()[m]);
      }
      for (int c = 0; c < numberOfConstraints; c++) {
        solution.setConstraintValue(c, reply.g()[c]);
      }
    }
  }
}
