package io.swarmgrid.api;

import java.util.Optional;

/**
 * A function of bounded real variables with several objectives.
 *
 * <p>Each run gets an instance of its own and calls it from one thread, so scratch arrays need no
 * locking. Instances are also made to validate a job: keep the constructor cheap.
 */
public interface Problem extends AutoCloseable {
  /** Returns the number of decision variables. */
  int variables();

  /** Returns the number of objectives, at least two. */
  int objectives();

  /** Returns the least value of a variable, counted from zero. */
  double lower(int variable);

  /** Returns the greatest value of a variable, counted from zero. */
  double upper(int variable);

  /**
   * Evaluates one point.
   *
   * @param x the variables, within their bounds; not to be changed
   * @param out receives the objectives, then the constraints, each of which holds when it is at
   *     most zero
   */
  void evaluate(double[] x, double[] out);

  /** Returns the number of constraints. */
  default int constraints() {
    return 0;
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

  /** Releases what the problem holds, when its run ends. */
  @Override
  default void close() {}
}
