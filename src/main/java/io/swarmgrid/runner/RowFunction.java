package io.swarmgrid.runner;

import java.io.IOException;
import java.io.Serializable;

/** Turns items into rows. */
interface RowFunction<T> extends Serializable {
  /** Returns an item's expected seconds, which must be the same each time it is asked. */
  double cost(T item);

  /**
   * Does the work of an item, and writes its rows. Returns the share of its cost that was needed,
   * which is below 1 for a run that stops early.
   */
  double perform(String runId, T item, BatchFiles out, ProgressAccumulators accumulators)
      throws IOException;

  /** Returns whether an item may take so long that progress must be counted in evaluations. */
  default boolean isSlow() {
    return false;
  }

  /** Returns the evaluations that an item may spend. */
  default long evaluations(T item) {
    return 0;
  }
}
