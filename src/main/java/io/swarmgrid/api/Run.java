package io.swarmgrid.api;

import java.util.function.DoubleSupplier;

/**
 * One run as its algorithm sees it: a box to search, a budget and a random stream. Every objective
 * is minimised here, whatever its direction in the problem.
 *
 * <p>Swarmgrid implements this interface, and later releases may add to it.
 */
public interface Run {
  /** Returns the number of decision variables. */
  int variables();

  /** Returns the number of objectives. */
  int objectives();

  /** Returns the least value of a variable. */
  double lower(int variable);

  /** Returns the greatest value of a variable. */
  double upper(int variable);

  /** Returns the run's random stream. */
  RandomStream random();

  /** Returns the number of evaluations allowed. */
  long budget();

  /** Returns the number of evaluations spent. */
  long evaluations();

  /** Returns whether another evaluation may be spent. */
  boolean running();

  /**
   * Spends one evaluation to set a solution's objectives and violation. A variable out of bounds or
   * an objective that is not finite fails the run. A call when the run is no longer {@link
   * #running()} ends it, by an unchecked exception that the algorithm should let pass.
   */
  void evaluate(Solution solution);

  /**
   * Names the algorithm's answer: a live view of evaluated solutions. It is read between
   * evaluations, for traces and stopping rules, and at the end. Dominated and repeated solutions in
   * it are ignored.
   */
  void publish(Iterable<Solution> result);

  /** Adds a series of the algorithm's own, read at each point of the trace and at the end. */
  void series(String name, DoubleSupplier value);

  /**
   * Tells the user of something that puts this run's result in doubt, and what to do about it. The
   * text is stored, and shown once for all runs that give it, so leave out what varies by run. A
   * run keeps its first 10 texts, of up to 1,000 characters each.
   */
  default void warn(String text) {}

  /** Returns an empty archive that, when over capacity, drops its most crowded member. */
  Archive newArchive(int capacity);

  /** Returns a solution drawn uniformly from the box, not yet evaluated. */
  default Solution randomSolution() {
    Solution solution = new Solution(variables(), objectives());
    for (int i = 0; i < variables(); i++) {
      solution.x()[i] = random().uniform(lower(i), upper(i));
    }
    return solution;
  }
}
