package io.swarmgrid.job;

import io.swarmgrid.api.Constraint;
import io.swarmgrid.api.Problem;
import io.swarmgrid.api.Variable;
import io.swarmgrid.problem.domain.Domain;
import io.swarmgrid.problem.external.ExternalSpec;
import io.swarmgrid.text.points.Schema;
import java.util.List;
import java.util.stream.IntStream;

/** Says what the columns of a table may stand for in a problem. */
public final class Schemas {
  private Schemas() {}

  public static Schema of(String label, Problem problem, Schema.Rows rows) {
    return of(
            label,
            ProblemSpec.objectiveNames(problem),
            problem.variables(),
            problem.declaredVariables(),
            constraints(problem.declaredConstraints(), problem.constraints()))
        .with(rows);
  }

  /** Returns the schema of a problem's solutions. */
  public static Schema of(ProblemSpec problem) {
    ExternalSpec external = problem.external();
    return of(
        "the job's " + problem.label(),
        problem.objectiveNames(),
        problem.variables(),
        problem.declared(),
        external == null
            ? constraints(problem.declaredConstraints(), problem.constraints())
            : IntStream.range(0, problem.constraints()).mapToObj(external::constraint).toList());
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

  private static List<Constraint> constraints(List<Constraint> declared, int count) {
    return declared.isEmpty()
        ? Schema.numbered("g", count).stream().map(Constraint::atMostZero).toList()
        : declared;
  }
}
