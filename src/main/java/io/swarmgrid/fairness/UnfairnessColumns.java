package io.swarmgrid.fairness;

import org.jspecify.annotations.Nullable;

/** The columns that place each algorithm of a stored grid in the FCPSO paper's terms. */
public final class UnfairnessColumns {
  public static final String SCHEMA = "mu double, mu_drawn double, scheme string";

  private UnfairnessColumns() {}

  /** Returns their values, which are null for an algorithm that is no constricted swarm. */
  public static Object[] of(@Nullable Unfairness swarm) {
    return swarm == null
        ? new Object[3]
        : new Object[] {swarm.mu(), swarm.muDrawn(), swarm.scheme()};
  }
}
