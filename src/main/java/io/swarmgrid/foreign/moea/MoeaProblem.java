package io.swarmgrid.foreign.moea;

import io.swarmgrid.api.Assignment;
import io.swarmgrid.api.Variable;
import io.swarmgrid.foreign.framework.Bridge;
import io.swarmgrid.text.InputException;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.StreamSupport;
import org.jspecify.annotations.Nullable;
import org.moeaframework.core.PRNG;
import org.moeaframework.core.Solution;
import org.moeaframework.core.objective.Maximize;
import org.moeaframework.core.population.NondominatedPopulation;
import org.moeaframework.problem.Problem;

/** A problem of MOEA Framework as one of ours. */
final class MoeaProblem implements io.swarmgrid.api.Problem {
  private final Problem problem;
  private final Solution template;
  private final List<Variable> variables;
  private final Supplier<@Nullable NondominatedPopulation> front;

  /** A problem that draws its own data gets the same in every run. */
  MoeaProblem(Supplier<?> maker, Supplier<@Nullable NondominatedPopulation> front) {
    PRNG.setSeed(0);
    problem = (Problem) maker.get();
    this.front = front;
    try {
      template = problem.newSolution();
      variables = MoeaLayout.declare(template);
    } catch (RuntimeException e) {
      throw new InputException(
          problem.getClass().getName() + " cannot be used: " + Bridge.explain(e));
    }
  }

  @Override
  public List<Variable> declaredVariables() {
    return variables;
  }

  @Override
  public int objectives() {
    return problem.getNumberOfObjectives();
  }

  @Override
  public int constraints() {
    return problem.getNumberOfConstraints();
  }

  @Override
  public boolean maximized(int objective) {
    return template.getObjective(objective) instanceof Maximize;
  }

  @Override
  public String objectiveName(int objective) {
    return Objects.requireNonNullElse(
        template.getObjective(objective).getName(), "f" + (objective + 1));
  }

  @Override
  public void prepare(Assignment assignment) {
    PRNG.setSeed(((long) assignment.worker() << 32) + assignment.seed());
  }

  @Override
  public void evaluate(double[] x, double[] out) {
    Solution solution = template.copy();
    MoeaLayout.write(x, solution);
    problem.evaluate(solution);
    int objectives = objectives();
    for (int m = 0; m < objectives; m++) {
      out[m] = solution.getObjectiveValue(m);
    }
    for (int c = 0; c < out.length - objectives; c++) {
      // It would take an undefined constraint for one that holds.
      out[objectives + c] =
          Double.isNaN(solution.getConstraintValue(c))
              ? Double.NaN
              : solution.getConstraint(c).getMagnitudeOfViolation();
    }
  }

  /**
   * Its files do not tell whether a maximised objective is negated, so such a front is not used.
   */
  @Override
  public Optional<double[][]> trueFront() {
    return IntStream.range(0, objectives()).anyMatch(this::maximized)
        ? Optional.empty()
        : Optional.ofNullable(front.get())
            .map(
                set ->
                    StreamSupport.stream(set.spliterator(), false)
                        .map(Solution::getObjectiveValues)
                        .toArray(double[][]::new))
            .filter(points -> points.length > 0 && points[0].length == objectives());
  }

  @Override
  public void close() {
    problem.close();
  }
}
