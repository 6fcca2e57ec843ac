package io.swarmgrid.job;

import io.swarmgrid.api.Assignment;
import io.swarmgrid.api.Constraint;
import io.swarmgrid.api.Problem;
import io.swarmgrid.api.Variable;
import io.swarmgrid.catalog.Cost;
import io.swarmgrid.foreign.framework.ComponentRegistry;
import io.swarmgrid.plugin.Plugins;
import io.swarmgrid.problem.Evaluator;
import io.swarmgrid.problem.JavaEvaluator;
import io.swarmgrid.problem.Problems;
import io.swarmgrid.problem.external.ExternalShape;
import io.swarmgrid.problem.external.ExternalSpec;
import io.swarmgrid.problem.external.FolderStore;
import io.swarmgrid.problem.external.LineEvaluator;
import io.swarmgrid.problem.external.PerDesignEvaluator;
import java.io.Serializable;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * A problem with its parameters, under the label that tables give it.
 *
 * @param external how to run it, if another process evaluates it
 * @param referencePoint its own, which comes before that of an experiment's scoring
 * @param declared its variables, if it names them
 * @param declaredConstraints none unless it names them. {@link Constraint#excess} takes a value as
 *     the problem gives it.
 */
public record ProblemSpec(
    String label,
    ComponentSpec component,
    @Nullable ExternalSpec external,
    int variables,
    int constraints,
    List<String> objectiveNames,
    Senses senses,
    ReferenceFront reference,
    @Nullable ReferencePoint referencePoint,
    List<Variable> declared,
    List<Constraint> declaredConstraints,
    EvaluationOptions options)
    implements Serializable {

  /** Describes a built problem. */
  public static ProblemSpec of(
      String label,
      ComponentSpec component,
      @Nullable ExternalSpec external,
      Problem problem,
      ReferenceFront reference,
      @Nullable ReferencePoint referencePoint,
      EvaluationOptions options) {
    return new ProblemSpec(
        label,
        component,
        external,
        problem.variables(),
        problem.constraints(),
        objectiveNames(problem),
        Senses.of(problem),
        reference,
        referencePoint,
        List.copyOf(problem.declaredVariables()),
        List.copyOf(problem.declaredConstraints()),
        options);
  }

  /** Returns the names of a problem's objectives. */
  public static List<String> objectiveNames(Problem problem) {
    return IntStream.range(0, problem.objectives()).mapToObj(problem::objectiveName).toList();
  }

  public List<String> constraintNames() {
    return declaredConstraints.stream().map(Constraint::name).toList();
  }

  public int objectives() {
    return objectiveNames.size();
  }

  /** Returns what stands for this in a run's identity. */
  public String identity() {
    return Identity.of(this);
  }

  /** Builds the problem. An external one then only tells its shape. */
  public Problem create() {
    return create(Plugins.current());
  }

  /** Likewise, where the job's jars are not on the class path. */
  public Problem create(Plugins plugins) {
    return external == null
        ? component.build(ComponentRegistry.ofProblems(plugins))
        : new ExternalShape(external);
  }

  /**
   * Returns one worker's evaluator, which takes over a problem that {@link #create} has built.
   *
   * @param distributed whether other machines may run the problem meanwhile
   */
  public Evaluator evaluator(
      Problem built, Assignment assignment, boolean distributed, FolderStore folders) {
    if (external != null) {
      return external.perDesign() == null
          ? new LineEvaluator(external, assignment, distributed)
          : new PerDesignEvaluator(external, assignment, folders);
    } else if (!component.builtIn()) {
      built.prepare(assignment);
    }
    return new JavaEvaluator(built, true);
  }

  /** Returns whether the problem is just called, with no record of each evaluation. */
  public boolean isCalledDirectly() {
    return external == null && options.isDirect();
  }

  /** Returns a problem's label, with its number of objectives where that is not two. */
  public static String title(String label, long objectives) {
    return label + (objectives == 2 ? "" : " (" + objectives + ")");
  }

  /** Returns the cost that a built-in problem declares. */
  public Cost cost() {
    return component.cost(Problems.CATALOG);
  }

  /** Returns the names of the values that are stored, and not optimised. */
  public List<String> outputs() {
    return external == null ? List.of() : external.outputs();
  }

  /** Returns this, with every evaluation stored. */
  public ProblemSpec journalled() {
    return new ProblemSpec(
        label,
        component,
        external,
        variables,
        constraints,
        objectiveNames,
        senses,
        reference,
        referencePoint,
        declared,
        declaredConstraints,
        options.journalled());
  }
}
