package io.swarmgrid.job.read;

import io.swarmgrid.api.Constraint;
import io.swarmgrid.api.Problem;
import io.swarmgrid.api.Variable;
import io.swarmgrid.job.ProblemSpec;
import io.swarmgrid.problem.Benchmark;
import io.swarmgrid.problem.domain.Domain;
import io.swarmgrid.text.Numbers;
import io.swarmgrid.text.Spelling;
import io.swarmgrid.text.YamlNode;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.IntStream;

/** Checks what a plug-in says of itself. */
final class PluginShape {
  private PluginShape() {}

  /** Calls into a plug-in, and makes an input error of whatever it throws. */
  static <T> T ask(YamlNode node, String plugin, Supplier<T> question) {
    try {
      return question.get();
    } catch (RuntimeException | LinkageError e) {
      throw node.error(plugin + " threw " + e + " while the job was checked. Correct the plug-in.");
    }
  }

  /** Returns what the problem must have, and lacks. */
  static Optional<String> flaw(Problem problem) {
    if (problem.variables() < 1 || problem.variables() > Benchmark.MAX_VARIABLES) {
      return Optional.of("1 to " + Numbers.count(Benchmark.MAX_VARIABLES, "variable"));
    } else if (problem.objectives() < 2
        || problem.objectives() > Benchmark.MAX_OBJECTIVES
        || problem.constraints() < 0) {
      return Optional.of(
          "2 to " + Benchmark.MAX_OBJECTIVES + " objectives, and 0 or more constraints");
    }
    List<String> objectives = ProblemSpec.objectiveNames(problem);
    if (objectives.stream().map(String::strip).distinct().count() < objectives.size()) {
      return Optional.of("a name of its own for each objective");
    }
    List<String> constraints =
        problem.declaredConstraints().stream().map(Constraint::name).toList();
    if (!constraints.isEmpty() && new HashSet<>(constraints).size() != problem.constraints()) {
      return Optional.of("a name of its own for each constraint");
    }
    return problem.declaredVariables().isEmpty() ? flawInBounds(problem) : flawInVariables(problem);
  }

  private static Optional<String> flawInVariables(Problem problem) {
    if (problem.declaredVariables().stream().mapToLong(Variable::size).sum()
        != problem.variables()) {
      return Optional.of("as many variables as it declares");
    }
    Set<String> names = new HashSet<>(ProblemSpec.objectiveNames(problem));
    return Domain.of(problem).names().stream()
        .filter(name -> !names.add(name))
        .map(name -> "only one variable or objective called " + Spelling.quote(name))
        .findFirst();
  }

  private static Optional<String> flawInBounds(Problem problem) {
    return IntStream.range(0, problem.variables())
        .filter(
            i ->
                !(problem.lower(i) <= problem.upper(i)
                    && Double.isFinite(problem.upper(i) - problem.lower(i))))
        .mapToObj(i -> "finite bounds, the lower first, for variable " + (i + 1))
        .findFirst();
  }
}
