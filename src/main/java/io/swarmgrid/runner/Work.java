package io.swarmgrid.runner;

import io.swarmgrid.store.RowWriter;
import java.io.IOException;
import java.io.Serializable;

/** Turns items into the rows of one table. */
interface Work<T> extends Serializable {
  /** Returns an item's expected seconds, which must be the same each time it is asked. */
  double cost(T item);

  /** Does the work of an item, and writes its rows. */
  void perform(String runId, T item, RowWriter out) throws IOException;
}
