package io.swarmgrid.algorithm.archive;

/** Drops the member whose exact hypervolume contribution is least, in two or three objectives. */
public final class VolumeArchive extends ScaledArchive {
  /** The sides as last measured: a box that goes matters as much as the one that takes its slot. */
  private final double[][] measured;

  private final Contributions contributions;
  private final int[] line;
  private final double[] worth;

  public VolumeArchive(int capacity, int variables, int objectives, double margin) {
    super(capacity, variables, objectives, margin, margin / 5);
    measured = new double[objectives][capacity + 1];
    contributions = new Contributions(measured);
    line = new int[capacity + 1];
    worth = new double[capacity + 1];
  }

  @Override
  void measureAll() {
    for (int slot = 0; slot < worth.length; slot++) {
      renew(slot);
    }
  }

  @Override
  void measure(int[] slots, int count, boolean[] isChanged) {
    for (int i = 0; i < count; i++) {
      renew(slots[i]);
    }
  }

  private void renew(int slot) {
    contributions.touch(slot);
    for (int m = 0; m < sides.length; m++) {
      measured[m][slot] = sides[m][slot];
    }
    contributions.touch(slot);
  }

  @Override
  double[] worth() {
    for (int rank = 0; rank < line.length; rank++) {
      line[rank] = points.slotAt(sides.length - 1, rank);
    }
    for (int rank = 0; rank < line.length; rank++) {
      worth[line[rank]] = contributions.of(line, line.length, rank);
    }
    return worth;
  }
}
