package io.swarmgrid.runner;

import io.swarmgrid.store.Table;
import java.io.Serializable;
import java.util.Map;
import java.util.TreeMap;

/**
 * What a task tells the driver of its batch. It is no record, since the Kryo in Spark 3.5 cannot
 * serialise those.
 */
final class BatchResult implements Serializable {
  private static final long serialVersionUID = 1L;

  /** As {@link BatchFiles#names} gives them. */
  Map<Table, String> files = new TreeMap<>();

  /** How many of the batch's items, from the first, are in the files. */
  long done;

  /** What those were expected to take, in seconds. */
  double expected;

  /** The part of that which runs that stopped early did not need. */
  double spared;

  double seconds;

  /** The attempt that did them, and the sums of its {@link ProgressAccumulators}. */
  long task;

  double[] accumulators = new double[3];
}
