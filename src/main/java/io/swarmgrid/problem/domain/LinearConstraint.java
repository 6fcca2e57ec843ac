package io.swarmgrid.problem.domain;

import io.swarmgrid.api.Variable;
import java.io.Serializable;

/**
 * Limits on a weighted sum of variables. Either may be infinite, and for an equality they are
 * equal.
 *
 * @param indices the variables' places in x
 */
public record LinearConstraint(
    String name, int[] indices, double[] weights, double least, double most)
    implements Serializable {
  /** A sum may miss its limit by this share of its terms, since 0.1 + 0.2 is not quite 0.3. */
  private static final double ROUNDING = 1e-12;

  /** And by this share of its reals' ranges, within which they are moved. */
  private static final double RESOLUTION = 1e-15;

  boolean holds(double[] x, Domain domain) {
    double sum = 0;
    double slack = 0;
    for (int k = 0; k < indices.length; k++) {
      int i = indices[k];
      sum += weights[k] * x[i];
      slack += ROUNDING * Math.abs(weights[k] * x[i]);
      if (domain.type(i) == Variable.Type.REAL) {
        slack += RESOLUTION * Math.abs(weights[k]) * (domain.upper()[i] - domain.lower()[i]);
      }
    }
    return sum >= least - slack && sum <= most + slack;
  }
}
