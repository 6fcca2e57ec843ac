package io.swarmgrid.problem.external;

import io.swarmgrid.api.Constraint;
import io.swarmgrid.api.Problem;
import io.swarmgrid.api.Variable;
import io.swarmgrid.problem.domain.Restricted;
import io.swarmgrid.problem.domain.Restrictions;
import java.util.List;
import java.util.stream.IntStream;

/**
 * The sizes, bounds and names of an external problem. It is a {@link Problem} because that is what
 * algorithms are asked about when a job is read; only a process evaluates it.
 */
public record ExternalShape(ExternalSpec spec) implements Problem, Restricted {
  @Override
  public Restrictions restrictions() {
    return spec.restrictions();
  }

  @Override
  public int variables() {
    return spec.domain().size();
  }

  @Override
  public int objectives() {
    return spec.maximized().length;
  }

  @Override
  public int constraints() {
    return spec.constraints();
  }

  @Override
  public List<Variable> declaredVariables() {
    return spec.domain().declared();
  }

  @Override
  public List<Constraint> declaredConstraints() {
    return IntStream.range(0, spec.namedConstraints().size()).mapToObj(spec::constraint).toList();
  }

  @Override
  public double lower(int variable) {
    return spec.domain().lower()[variable];
  }

  @Override
  public double upper(int variable) {
    return spec.domain().upper()[variable];
  }

  @Override
  public boolean maximized(int objective) {
    return spec.maximized()[objective];
  }

  @Override
  public String objectiveName(int objective) {
    return spec.objectiveNames().get(objective);
  }

  @Override
  public void evaluate(double[] x, double[] out) {
    throw new UnsupportedOperationException("an external problem is evaluated by its run alone");
  }
}
