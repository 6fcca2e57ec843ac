package io.swarmgrid.job;

import io.swarmgrid.api.Constraint;
import io.swarmgrid.api.Problem;
import io.swarmgrid.problem.external.ExternalSpec;
import io.swarmgrid.text.points.Schema;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * What the numbers of a problem's evaluations mean. A folder keeps it with them, so that they can
 * still be used when the job has changed.
 *
 * @param words for each place of x, its words; none if it is a number
 * @param constraints with the limits that their excesses are measured from
 * @param sources for each output, what stands for where it is read
 */
public record Signature(
    List<String> objectives,
    List<String> variables,
    List<List<String>> words,
    List<Constraint> constraints,
    List<String> outputs,
    List<String> sources) {

  public static Signature of(Problem problem, @Nullable ExternalSpec external) {
    return of(Schemas.ofSolutions("", problem, external), external);
  }

  public static Signature of(ProblemSpec problem) {
    return of(Schemas.of(problem), problem.external());
  }

  private static Signature of(Schema schema, @Nullable ExternalSpec external) {
    return new Signature(
        schema.objectives(),
        schema.variables(),
        IntStream.range(0, schema.variables().size())
            .mapToObj(
                i ->
                    schema.declared().isEmpty()
                        ? List.<String>of()
                        : schema.declared().get(i).listedWords())
            .toList(),
        schema.constraints(),
        external == null ? List.of() : external.outputs(),
        Identity.outputs(external));
  }

  /**
   * Returns a constraint's least and greatest value, its target and its tolerance; NaN for what it
   * lacks.
   */
  public static double[] limits(Constraint constraint) {
    return new double[] {
      constraint.lowerLimit().orElse(Double.NaN),
      constraint.upperLimit().orElse(Double.NaN),
      constraint.target().orElse(Double.NaN),
      constraint.tolerance()
    };
  }

  /** Returns the constraint that has such {@link #limits}. */
  public static Constraint constraint(String name, double[] limits) {
    if (!Double.isNaN(limits[2])) {
      return Constraint.equalTo(name, limits[2], limits[3]);
    }
    return Double.isNaN(limits[0])
        ? Constraint.atMost(name, limits[1])
        : Double.isNaN(limits[1])
            ? Constraint.atLeast(name, limits[0])
            : Constraint.between(name, limits[0], limits[1]);
  }

  /** Returns this, with the limits that another gives to the constraints of the same names. */
  public Signature withLimitsOf(Signature other) {
    Map<String, Constraint> known =
        other.constraints.stream()
            .collect(Collectors.toMap(Constraint::name, each -> each, (one, same) -> one));
    return new Signature(
        objectives,
        variables,
        words,
        constraints.stream().map(each -> known.getOrDefault(each.name(), each)).toList(),
        outputs,
        sources);
  }

  /** Returns this, with the names that another of the same evaluator has. */
  public Signature withNamesOf(Signature other) {
    List<Constraint> renamed =
        IntStream.range(0, Math.min(constraints.size(), other.constraints.size()))
            .mapToObj(c -> constraint(other.constraints.get(c).name(), limits(constraints.get(c))))
            .toList();
    List<String> moved =
        IntStream.range(0, outputs.size())
            .mapToObj(
                k ->
                    k >= sources.size()
                        ? outputs.get(k)
                        : other.sources.contains(sources.get(k))
                            ? other.outputs.get(other.sources.indexOf(sources.get(k)))
                            : "")
            .toList();
    return new Signature(other.objectives, other.variables, words, renamed, moved, sources);
  }
}
