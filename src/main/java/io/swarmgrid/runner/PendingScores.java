package io.swarmgrid.runner;

import java.io.Serializable;
import org.jspecify.annotations.Nullable;

/** A run that lacks scores. A plain class, since Kryo 4 cannot read records. */
final class PendingScores implements Serializable {
  private static final long serialVersionUID = 1L;

  final long[] cells;

  /** The keys of the scores that it has. */
  final String[] stored;

  final double cost;

  /** Null until the run's row has been joined. */
  final @Nullable StoredFronts fronts;

  PendingScores(long[] cells, String[] stored, double cost, @Nullable StoredFronts fronts) {
    this.cells = cells;
    this.stored = stored;
    this.cost = cost;
    this.fronts = fronts;
  }
}
