package io.swarmgrid.runner;

import java.io.Serializable;

/** What a task tells the driver of its batch. A plain class, since Kryo 4 cannot read records. */
final class Receipt implements Serializable {
  private static final long serialVersionUID = 1L;

  /** As {@link BatchFiles#names} gives them. */
  String[] files = new String[0];

  /** How many of the batch's items, from the first, are in the files. */
  long done;

  /** What those were expected to take, in seconds. */
  double expected;

  /** The part of that which runs that stopped early did not need. */
  double spared;

  double seconds;

  /** The attempt that did them, and the sums of its {@link Pulse}. */
  long task;

  double[] pulse = new double[3];
}
