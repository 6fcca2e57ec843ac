package io.swarmgrid.algorithm;

import io.swarmgrid.algorithm.archive.CrowdingArchive;
import io.swarmgrid.api.Archive;
import io.swarmgrid.api.RandomStream;
import io.swarmgrid.api.Run;
import io.swarmgrid.api.Variable;
import io.swarmgrid.problem.domain.Domain;
import java.util.List;

/** The part of a run that is fixed at its start. A subclass says how points are evaluated. */
public abstract class AbstractRun implements Run {
  protected final Domain domain;
  private final int objectives;
  private final int constraints;
  private final RandomStream random;
  private final long budget;

  protected AbstractRun(
      Domain domain, int objectives, int constraints, RandomStream random, long budget) {
    this.domain = domain;
    this.objectives = objectives;
    this.constraints = constraints;
    this.random = random;
    this.budget = budget;
  }

  @Override
  public final List<Variable> declaredVariables() {
    return domain.declared();
  }

  @Override
  public final int variables() {
    return domain.size();
  }

  @Override
  public final double lower(int variable) {
    return domain.lower()[variable];
  }

  @Override
  public final double upper(int variable) {
    return domain.upper()[variable];
  }

  @Override
  public final int objectives() {
    return objectives;
  }

  @Override
  public final int constraints() {
    return constraints;
  }

  @Override
  public final RandomStream random() {
    return random;
  }

  @Override
  public final long budget() {
    return budget;
  }

  @Override
  public final Archive newArchive(int capacity) {
    if (capacity < 1) {
      throw new IllegalArgumentException(
          "an archive's capacity must be positive, but is " + capacity);
    }
    return new CrowdingArchive(capacity, variables(), objectives);
  }
}
