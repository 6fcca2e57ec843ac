package io.swarmgrid.foreign.jmetal;

import io.swarmgrid.api.Problem;
import io.swarmgrid.api.Settings;
import io.swarmgrid.api.Variable;
import io.swarmgrid.foreign.framework.Bridge;
import io.swarmgrid.text.InputException;
import java.util.List;
import java.util.Map;

/**
 * How a problem of jMetal marks a broken constraint. Some of its own break its rule in one version
 * and keep it in another, so each of those is asked about a point that is known to be infeasible.
 */
enum ConstraintSign {
  /** jMetal's rule. */
  NEGATIVE,
  POSITIVE,
  /**
   * Its constraints come in pairs, of which only one must hold. So only the sum that it stores
   * tells, and that is 0 or has either sign.
   */
  SUM_ONLY;

  private static final String SUMMED = "cf\\.CF(9|1[0-6])";

  /**
   * By patterns of the problems' names, a corner at which the first constraint is broken: the bound
   * of each variable, repeated as needed.
   */
  private static final Map<String, String> BROKEN_AT =
      Map.of(
          "cre\\.CRE(21|25|31)|cf\\.CF[1-8]|cec2021\\.RCM0[23].*", "U",
          "cre\\.CRE(22|24|51)|cec2021\\.RCM01.*", "L",
          "cre\\.CRE23", "UL",
          "cre\\.CRE32", "LU");

  /**
   * Finds a problem's sign. Where that varies, it is the default of a parameter, and so is stored
   * with the runs.
   *
   * @param name that of its class, below the package of jMetal's problems
   * @param byRule the problem, read by jMetal's rule
   */
  static ConstraintSign of(String name, Problem byRule, Settings settings) {
    for (Map.Entry<String, String> corner : BROKEN_AT.entrySet()) {
      if (name.matches(corner.getKey())) {
        String found = firstConstraint(byRule, corner.getValue()) > 0 ? "negative" : "positive";
        String sign =
            settings.choice(
                "broken-sign",
                found,
                List.of("negative", "positive"),
                "the sign that it gives a broken constraint; found by asking it");
        return sign.equals("negative") ? NEGATIVE : POSITIVE;
      }
    }
    return name.matches(SUMMED) ? SUM_ONLY : NEGATIVE;
  }

  private static double firstConstraint(Problem problem, String corner) {
    List<Variable> variables = problem.declaredVariables();
    double[] x = new double[variables.size()];
    for (int i = 0; i < x.length; i++) {
      Variable variable = variables.get(i);
      x[i] = corner.charAt(i % corner.length()) == 'U' ? variable.upper() : variable.lower();
    }
    double[] out = new double[problem.objectives() + problem.constraints()];
    try {
      problem.evaluate(x, out);
    } catch (RuntimeException e) {
      throw new InputException("it cannot be evaluated at these sizes: " + Bridge.explain(e));
    }
    return out[problem.objectives()];
  }
}
