package io.swarmgrid.api;

import java.util.List;
import java.util.function.DoubleSupplier;
import java.util.function.IntConsumer;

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

  /** Returns the number of constraints. */
  default int constraints() {
    return 0;
  }

  /**
   * Returns the variables' names and types; none if the problem declares none, and all are reals.
   */
  default List<Variable> declaredVariables() {
    return List.of();
  }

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
   * Spends one evaluation to set a solution's objectives and violation. A variable out of bounds
   * fails the run. Any other is first moved to the nearest legal value, and a permutation's numbers
   * are replaced by their ranks, so {@code x} then holds what was evaluated. It is moved to meet
   * the job's linear constraints too, but keeps its value of a variable that does not apply. A call
   * when the run is no longer {@link #running()} ends it, by an unchecked exception that the
   * algorithm should let pass.
   */
  void evaluate(Solution solution);

  /**
   * Evaluates solutions, side by side if the run has workers, and returns how many from the first
   * were evaluated before the run ended. The result is that of calling {@link #evaluate} on each.
   *
   * @param each hears the index of each solution, in order, once that has its values. It may update
   *     what is published, but must not evaluate, or change a later solution.
   */
  default int evaluateAll(List<Solution> batch, IntConsumer each) {
    int done = 0;
    for (; done < batch.size() && running(); done++) {
      evaluate(batch.get(done));
      each.accept(done);
    }
    return done;
  }

  /** Likewise, for an algorithm that looks at the solutions when all are evaluated. */
  default int evaluateAll(List<Solution> batch) {
    return evaluateAll(batch, index -> {});
  }

  /**
   * Returns a constraint's value at the solution that was evaluated last or, during a batch, at the
   * one that is being heard of. It holds when at most zero, and is NaN if the problem gave none.
   */
  default double lastConstraint(int constraint) {
    throw new IndexOutOfBoundsException(constraint);
  }

  /**
   * Returns how many more evaluations are sure to be allowed, before the budget or a stopping rule
   * can end the run.
   */
  default long assured() {
    return running() ? 1 : 0;
  }

  /**
   * Returns copies of the job's known designs, best first. They have been evaluated, count as part
   * of the result, and evaluating each once more costs nothing.
   */
  default List<Solution> startingDesigns() {
    return List.of();
  }

  /**
   * Returns whether some of the {@link #startingDesigns} came with their values, from the job's
   * {@code evaluated} or from the run that this one continues. There may then be thousands,
   * evaluating them never costs anything, and {@link #evaluations} need not start at zero.
   */
  default boolean isWarmStarted() {
    return false;
  }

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

  /**
   * Returns a solution to evaluate: the next of the {@link #startingDesigns} while any is left, and
   * then a uniform draw, each variable on its own scale.
   */
  default Solution randomSolution() {
    Solution solution = new Solution(variables(), objectives());
    for (int i = 0; i < variables(); i++) {
      solution.x()[i] = random().uniform(lower(i), upper(i));
    }
    return solution;
  }
}
