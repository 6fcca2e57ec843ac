package io.swarmgrid.run;

import io.swarmgrid.api.Constraint;
import io.swarmgrid.api.Problem;
import io.swarmgrid.api.Solution;
import io.swarmgrid.problem.Evaluation;
import io.swarmgrid.text.Numbers;
import java.util.List;
import java.util.Optional;
import java.util.StringJoiner;
import java.util.stream.IntStream;

/**
 * Gives solutions their minimised objectives and violations, from the values that a problem gave.
 */
final class ObjectiveConverter {
  private static final int MAX_NAMED = 8;

  private final double[] signs;
  private final FailurePolicy failurePolicy;
  private final List<Constraint> constraints;

  /** The values of the point that came nearest to being feasible. */
  private final double[] nearest;

  /** False if every point that is of use has all its values, and is feasible. */
  private final boolean mayImpute;

  private double leastViolation = Double.POSITIVE_INFINITY;

  ObjectiveConverter(Problem problem, FailurePolicy failurePolicy) {
    this.failurePolicy = failurePolicy;
    signs =
        IntStream.range(0, problem.objectives())
            .mapToDouble(m -> problem.maximized(m) ? -1 : 1)
            .toArray();
    constraints = problem.declaredConstraints();
    nearest = new double[signs.length + problem.constraints()];
    mayImpute = problem.constraints() > 0 || failurePolicy.toleratesFailures();
  }

  void convert(Evaluation evaluation, Solution solution) {
    String error = evaluation.error();
    if (error != null) {
      failurePolicy.fail(solution, evaluation.number(), error);
      return;
    }
    double[] out = evaluation.values();
    double[] f = solution.f();
    double zeroIfFinite = 0;
    double violation = 0;
    for (int m = 0; m < f.length; m++) {
      f[m] = signs[m] * out[m] + 0.0;
      zeroIfFinite += 0 * out[m];
    }
    for (int c = f.length; c < out.length; c++) {
      violation += Math.max(out[c], 0);
      zeroIfFinite += 0 * out[c];
    }
    if (zeroIfFinite == 0) {
      solution.setViolation(violation);
      if (!mayImpute) {
        return;
      }
      failurePolicy.updateWorst(f);
    } else {
      failurePolicy.impute(solution, violation, leastViolation > 0);
    }
    if (solution.violation() < leastViolation) {
      leastViolation = solution.violation();
      System.arraycopy(out, 0, nearest, 0, out.length);
    }
  }

  /** Returns, if no point was feasible, which named constraints the nearest one broke. */
  Optional<String> infeasibility() {
    List<String> broken =
        IntStream.range(0, constraints.size())
            .filter(c -> nearest[signs.length + c] > 0)
            .mapToObj(c -> describe(constraints.get(c)))
            .toList();
    return broken.isEmpty()
        ? Optional.empty()
        : Optional.of(
            "no point was feasible, and the nearest still broke "
                + String.join(", ", broken.subList(0, Math.min(broken.size(), MAX_NAMED)))
                + (broken.size() > MAX_NAMED ? " and more." : "."));
  }

  /** A limit in the wrong unit is a likely cause, so limits are shown. */
  private static String describe(Constraint constraint) {
    StringJoiner limits = new StringJoiner(", ", " (", ")").setEmptyValue("");
    if (!constraint.isAtMostZero()) {
      constraint.lowerLimit().ifPresent(limit -> limits.add("at least " + Numbers.exact(limit)));
      constraint.upperLimit().ifPresent(limit -> limits.add("at most " + Numbers.exact(limit)));
    }
    return constraint.name() + limits;
  }
}
