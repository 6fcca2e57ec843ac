package io.swarmgrid.problem.external;

import io.swarmgrid.api.Constraint;
import io.swarmgrid.problem.domain.Domain;
import io.swarmgrid.process.Command;
import java.io.Serializable;
import java.util.List;

/**
 * A problem in any language, as a job describes it.
 *
 * @param namedConstraints all of them, or none if the job only counts them
 * @param feasibleAtZero whether a constraint holds only at exactly zero, as in MOEA Framework,
 *     unless it is an equality. None then has a limit.
 * @param plainDecimals whether variables are written without an exponent
 * @param timeout the seconds that one evaluation may take
 */
public record ExternalSpec(
    Command command,
    Domain domain,
    List<String> objectiveNames,
    boolean[] maximized,
    int constraints,
    List<Constraint> namedConstraints,
    boolean feasibleAtZero,
    boolean plainDecimals,
    double timeout)
    implements Serializable {

  /** Returns how the value that the evaluator gives for a constraint is read. */
  public Constraint constraint(int index) {
    Constraint written =
        namedConstraints.isEmpty()
            ? Constraint.atMostZero("g" + (index + 1))
            : namedConstraints.get(index);
    return feasibleAtZero && written.isAtMostZero()
        ? Constraint.equalTo(written.name(), 0, 0)
        : written;
  }
}
