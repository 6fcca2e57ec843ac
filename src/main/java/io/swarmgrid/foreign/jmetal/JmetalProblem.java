package io.swarmgrid.foreign.jmetal;

import io.swarmgrid.api.Assignment;
import io.swarmgrid.api.RandomStream;
import io.swarmgrid.api.Settings;
import io.swarmgrid.api.Variable;
import io.swarmgrid.foreign.framework.Bridge;
import io.swarmgrid.text.InputException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.function.Supplier;
import org.uma.jmetal.problem.Problem;
import org.uma.jmetal.solution.Solution;
import org.uma.jmetal.util.ConstraintHandling;
import org.uma.jmetal.util.pseudorandom.PseudoRandomGenerator;
import org.uma.jmetal.util.pseudorandom.impl.JavaRandomGenerator;

/** A problem of jMetal as one of ours. */
final class JmetalProblem implements io.swarmgrid.api.Problem {
  private final Problem<Solution<?>> problem;
  private final Solution<?> template;
  private final List<Variable> variables = new ArrayList<>();

  /** It follows jMetal's rule until the constructor has found out. */
  private ConstraintSign sign = ConstraintSign.NEGATIVE;

  /**
   * Its own, so that a noisy problem does not move the search. Data that it draws is always the
   * same.
   */
  private final PseudoRandomGenerator stream = new JavaRandomGenerator(0);

  /** Adapts a problem, by the name of its class below the package of jMetal's own. */
  @SuppressWarnings("unchecked") // It is only given copies of its own solution.
  JmetalProblem(String name, Supplier<?> maker, Settings settings) {
    problem = (Problem<Solution<?>>) PerThreadGenerator.drawingFrom(stream, maker);

    try {
      template = PerThreadGenerator.drawingFrom(stream, problem::createSolution);
      JmetalLayout.declare(template, variables);
    } catch (RuntimeException e) {
      throw new InputException(
          problem.getClass().getName() + " cannot be used: " + Bridge.explain(e));
    }
    sign = ConstraintSign.of(name, this, settings);
  }

  @Override
  public List<Variable> declaredVariables() {
    return variables;
  }

  @Override
  public int objectives() {
    return problem.numberOfObjectives();
  }

  @Override
  public int constraints() {
    return problem.numberOfConstraints();
  }

  @Override
  public void prepare(Assignment assignment) {
    stream.setSeed(
        new RandomStream(((long) assignment.worker() << 32) + assignment.seed()).nextLong());
  }

  @Override
  public void evaluate(double[] x, double[] out) {
    Solution<?> solution = template.copy();
    JmetalLayout.write(x, 0, solution);
    Solution<?> evaluated =
        Objects.requireNonNullElse(
            PerThreadGenerator.drawingFrom(stream, () -> problem.evaluate(solution)), solution);
    int objectives = objectives();
    System.arraycopy(evaluated.objectives(), 0, out, 0, objectives);
    if (sign == ConstraintSign.SUM_ONLY) {
      Object sum =
          evaluated.attributes().get(ConstraintHandling.PRECOMPUTED.OVERALL_CONSTRAINT_VIOLATION);
      Arrays.fill(out, objectives, out.length, 0);
      out[objectives] = Math.abs((Double) Objects.requireNonNull(sum));
      return;
    }
    double factor = sign == ConstraintSign.POSITIVE ? 1 : -1;
    boolean broken = false;
    for (int c = objectives; c < out.length; c++) {
      out[c] = factor * evaluated.constraints()[c - objectives] + 0.0;
      broken |= !(out[c] <= 0);
    }
    // A problem may store only the sum of its violations.
    if (sign == ConstraintSign.NEGATIVE
        && !broken
        && out.length > objectives
        && ConstraintHandling.overallConstraintViolationDegree(evaluated) < 0) {
      out[objectives] = -ConstraintHandling.overallConstraintViolationDegree(evaluated);
    }
  }
}
