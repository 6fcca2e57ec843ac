package io.swarmgrid.problem.external;

import io.swarmgrid.api.Constraint;
import io.swarmgrid.problem.Outcome;
import io.swarmgrid.problem.domain.Domain;
import io.swarmgrid.problem.domain.Restrictions;
import io.swarmgrid.process.Command;
import java.io.Serializable;
import java.util.Arrays;
import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * A problem in any language, as a job describes it.
 *
 * @param namedConstraints all of them, or none if the job only counts them
 * @param outputs the names of the values that are stored, and not optimised
 * @param feasibleAtZero whether a constraint holds only at exactly zero, as in MOEA Framework,
 *     unless it is an equality. None then has a limit.
 * @param plainDecimals whether variables are written without an exponent
 * @param timeout the seconds that one evaluation may take
 * @param perDesign null if the command answers lines
 */
public record ExternalSpec(
    Command command,
    String version,
    Domain domain,
    Restrictions restrictions,
    List<String> objectiveNames,
    boolean[] maximized,
    int constraints,
    List<Constraint> namedConstraints,
    List<String> outputs,
    boolean feasibleAtZero,
    boolean plainDecimals,
    double timeout,
    @Nullable PerDesign perDesign)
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

  /** Returns the number of values in an answer: the objectives, constraints and outputs. */
  public int answerSize() {
    return maximized.length + constraints + outputs.size();
  }

  /** Returns what an answer means. The error is asked for only if its values are of no use. */
  Outcome outcome(double[] answer, Supplier<String> error) {
    double[] values = Arrays.copyOf(answer, maximized.length + constraints);
    for (int c = 0; c < constraints; c++) {
      // One that is only counted is its own excess, and is not worth naming for each answer.
      if (feasibleAtZero || !namedConstraints.isEmpty()) {
        values[maximized.length + c] = constraint(c).excess(values[maximized.length + c]);
      }
    }
    return new Outcome(
        values,
        Arrays.copyOfRange(answer, values.length, answer.length),
        Outcome.areUsable(values, maximized.length) ? null : error.get());
  }

  /** Returns the outcome of an evaluation that gave no answer. */
  Outcome failed(String error) {
    return Outcome.failed(maximized.length + constraints, error);
  }
}
