package io.swarmgrid.job;

import io.swarmgrid.api.Constraint;
import io.swarmgrid.api.Problem;
import io.swarmgrid.api.Variable;
import io.swarmgrid.problem.domain.Domain;
import io.swarmgrid.problem.external.ExternalSpec;
import io.swarmgrid.text.points.Schema;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Says what the columns of a table may stand for in a problem. */
public final class Schemas {
  private Schemas() {}

  public static Schema of(String label, Problem problem, Schema.Rows rows) {
    return ofSolutions(label, problem, null).with(rows);
  }

  /** Takes the problem's command too, if it has one. */
  public static Schema ofSolutions(String label, Problem problem, @Nullable ExternalSpec external) {
    return of(
        label,
        ProblemSpec.objectiveNames(problem),
        problem.variables(),
        problem.declaredVariables(),
        constraints(external, problem.declaredConstraints(), problem.constraints()));
  }

  /** Returns the schema of a problem's solutions. */
  public static Schema of(ProblemSpec problem) {
    return of(
        "the job's " + problem.label(),
        problem.objectiveNames(),
        problem.variables(),
        problem.declared(),
        constraints(problem.external(), problem.declaredConstraints(), problem.constraints()));
  }

  private static Schema of(
      String owner,
      List<String> objectives,
      int variables,
      List<Variable> declared,
      List<Constraint> constraints) {
    Domain domain = Domain.of(declared);
    return new Schema(
        owner,
        Schema.Rows.SOLUTIONS,
        objectives,
        declared.isEmpty() ? Schema.numbered("x", variables) : domain.names(),
        IntStream.range(0, domain.size()).mapToObj(domain::at).toList(),
        constraints);
  }

  /**
   * An external problem that only counts its constraints declares none, but knows when they hold.
   */
  private static List<Constraint> constraints(
      @Nullable ExternalSpec external, List<Constraint> declared, int count) {
    if (external != null) {
      return IntStream.range(0, count).mapToObj(external::constraint).toList();
    }
    return declared.isEmpty()
        ? Schema.numbered("g", count).stream().map(Constraint::atMostZero).toList()
        : declared;
  }
}
