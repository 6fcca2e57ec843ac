package io.swarmgrid.api;

import java.util.List;
import java.util.Optional;

/**
 * A function of bounded variables with several objectives. It overrides either {@link
 * #declaredVariables}, or {@link #variables}, {@link #lower} and {@link #upper} for plain reals.
 *
 * <p>Each run, and each worker of a run, gets an instance of its own and calls it from one thread,
 * so scratch arrays need no locking. Instances are also made to validate a job: keep the
 * constructor cheap.
 */
public interface Problem extends AutoCloseable {
  /** Returns the variables with their names and types, in their order in {@code x}. */
  default List<Variable> declaredVariables() {
    return List.of();
  }

  /** Returns the length of {@code x}. */
  default int variables() {
    return declaredVariables().stream().mapToInt(Variable::size).sum();
  }

  /** Returns the number of objectives, at least two. */
  int objectives();

  /** Returns the least value of a variable, counted from zero. */
  default double lower(int variable) {
    return Variable.at(declaredVariables(), variable).lower();
  }

  /** Returns the greatest value of a variable, counted from zero. */
  default double upper(int variable) {
    return Variable.at(declaredVariables(), variable).upper();
  }

  /**
   * Evaluates one point.
   *
   * @param x the variables, each a legal value; not to be changed
   * @param out receives the objectives, then the constraints, each of which holds when it is at
   *     most zero, unless it is declared with a limit or as an equality. A point that breaks a
   *     constraint needs no objectives.
   */
  void evaluate(double[] x, double[] out);

  /** Returns the constraints with their names, in their order in {@code out}. */
  default List<Constraint> declaredConstraints() {
    return List.of();
  }

  /** Returns the number of constraints. */
  default int constraints() {
    return declaredConstraints().size();
  }

  /** Returns whether more of an objective is better. */
  default boolean maximized(int objective) {
    return false;
  }

  /** Returns the name that figures give an objective. */
  default String objectiveName(int objective) {
    return "f" + (objective + 1);
  }

  /** Returns points spread over the Pareto front, its extremes included, if the front is known. */
  default Optional<double[][]> trueFront() {
    return Optional.empty();
  }

  /** Hears, before its first evaluation in a job, which run this instance serves. */
  default void prepare(Assignment assignment) {}

  /** Releases what the problem holds, when its run ends. */
  @Override
  default void close() {}
}
