package io.swarmgrid.algorithm.archive;

/** Drops the member of least contribution, as estimated along reference directions. */
public final class DirectionArchive extends ContributionArchive {
  private final ContributionEstimator estimator;

  public DirectionArchive(int capacity, int variables, int objectives, double margin, int count) {
    super(capacity, variables, objectives, margin);
    estimator = new ContributionEstimator(sides, count);
  }

  /** Returns a factory; the reference point lies a margin beyond the members' normalised range. */
  public static Factory of(int capacity, double margin, int raysPerMember) {
    return (variables, objectives) ->
        new DirectionArchive(capacity, variables, objectives, margin, capacity * raysPerMember);
  }

  @Override
  void updateAll() {
    estimator.updateAll();
  }

  @Override
  void update(int[] slots, int count, boolean[] isChanged) {
    estimator.update(slots, count, isChanged);
  }

  @Override
  double[] contributions() {
    return estimator.contributions();
  }
}
