package io.swarmgrid.algorithm.archive;

/** Drops the member whose exact hypervolume contribution is least, in two or three objectives. */
public final class HypervolumeArchive extends ContributionArchive {
  /** The sides as last measured: a box that goes matters as much as the one that takes its slot. */
  private final double[][] measured;

  private final HypervolumeContributions exact;
  private final int[] order;
  private final double[] contributions;

  public HypervolumeArchive(int capacity, int variables, int objectives, double margin) {
    super(capacity, variables, objectives, margin, margin / 5);
    measured = new double[objectives][capacity + 1];
    exact = new HypervolumeContributions(measured);
    order = new int[capacity + 1];
    contributions = new double[capacity + 1];
  }

  @Override
  void updateAll() {
    for (int slot = 0; slot < contributions.length; slot++) {
      refresh(slot);
    }
  }

  @Override
  void update(int[] slots, int count, boolean[] isChanged) {
    for (int i = 0; i < count; i++) {
      refresh(slots[i]);
    }
  }

  private void refresh(int slot) {
    exact.invalidate(slot);
    for (int m = 0; m < sides.length; m++) {
      measured[m][slot] = sides[m][slot];
    }
    exact.invalidate(slot);
  }

  @Override
  double[] contributions() {
    for (int rank = 0; rank < order.length; rank++) {
      order[rank] = points.slotAt(sides.length - 1, rank);
    }
    for (int rank = 0; rank < order.length; rank++) {
      contributions[order[rank]] = exact.of(order, order.length, rank);
    }
    return contributions;
  }
}
