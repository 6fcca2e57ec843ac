package io.swarmgrid.algorithm.archive;

/** Drops the member of least contribution, as estimated along reference directions. */
public final class DirectionArchive extends ContributionArchive {
  private final ContributionEstimator estimator;

  public DirectionArchive(
      int capacity, int variables, int objectives, double margin, int raysPerMember) {
    super(capacity, variables, objectives, margin, DRIFT);
    estimator = new ContributionEstimator(sides, capacity * raysPerMember);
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
