package io.swarmgrid.problem;

import java.util.List;

/**
 * Gives points their values. One kind calls a Java problem, one asks a process, and one starts a
 * program. The others wrap these, to add a journal, workers or stored evaluations. One thread calls
 * an evaluator.
 */
public interface Evaluator extends AutoCloseable {
  /** Returns how many points it is worth being given at once. */
  default int capacity() {
    return 1;
  }

  /**
   * Completes the first of some evaluations, and as many of the others as suits it. A point that
   * cannot be evaluated gets an error; an exception means that the run cannot go on.
   *
   * @param tolerated once more than so many have failed, no further one should be begun
   */
  void evaluate(List<Evaluation> batch, long tolerated);

  /** Throws if something shows, when the run has ended, that puts its evaluations in doubt. */
  default void finish() {}

  /** Stops what it can of its work, from any thread. */
  default void abort() {}

  @Override
  void close();
}
