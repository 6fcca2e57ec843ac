package io.swarmgrid.job;

import io.swarmgrid.api.Constraint;
import io.swarmgrid.api.Problem;
import io.swarmgrid.api.Variable;
import io.swarmgrid.problem.domain.Domain;
import io.swarmgrid.text.points.Schema;
import java.util.List;
import java.util.function.Function;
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
            problem.declaredConstraints().isEmpty()
                ? numbered(problem.constraints(), Constraint::atMostZero)
                : problem.declaredConstraints())
        .with(rows);
  }

  /** Returns the schema of a problem's solutions. */
  public static Schema of(ProblemSpec problem) {
    boolean atZero = problem.external() != null && problem.external().feasibleAtZero();
    return of(
        "the job's " + problem.label(),
        problem.objectiveNames(),
        problem.variables(),
        problem.declared(),
        problem.declaredConstraints().isEmpty()
            ? numbered(
                problem.constraints(),
                name -> atZero ? Constraint.equalTo(name, 0, 0) : Constraint.atMostZero(name))
            : problem.declaredConstraints());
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

  private static List<Constraint> numbered(int count, Function<String, Constraint> kind) {
    return Schema.numbered("g", count).stream().map(kind).toList();
  }
}
