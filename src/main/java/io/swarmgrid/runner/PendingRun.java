package io.swarmgrid.runner;

import java.io.Serializable;
import org.jspecify.annotations.Nullable;

/**
 * A run that is to be executed. It is no record, since the Kryo in Spark 3.5 cannot serialise
 * those.
 */
final class PendingRun implements Serializable {
  private static final long serialVersionUID = 1L;

  /** The numbers of the cells that share it. */
  final long[] cells;

  /** The checkpoints of the row that it replaces, which it must record again; null if it is new. */
  final long @Nullable [] replaces;

  final double cost;

  PendingRun(long[] cells, long @Nullable [] replaces, double cost) {
    this.cells = cells;
    this.replaces = replaces;
    this.cost = cost;
  }
}
