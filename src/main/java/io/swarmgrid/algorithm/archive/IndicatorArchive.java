package io.swarmgrid.algorithm.archive;

import java.util.Arrays;

/**
 * Drops the member that contributes least hypervolume. With two objectives the contribution is
 * exact. With more, it is the least that the member adds to any one other, which bounds it from
 * above and costs one pass over the members for each change.
 */
public final class IndicatorArchive extends ContributionArchive {
  private final double[] contributions;
  private final int[] nearest;
  private final double[] volumes;
  private final double[] overlaps;

  public IndicatorArchive(int capacity, int variables, int objectives, double margin) {
    super(capacity, variables, objectives, margin, DRIFT);
    contributions = new double[capacity + 1];
    nearest = new int[capacity + 1];
    volumes = new double[capacity + 1];
    overlaps = new double[capacity + 1];
  }

  /** Returns a factory; the reference point lies a margin beyond the members' normalised range. */
  public static Factory of(double margin) {
    return (capacity, variables, objectives) ->
        objectives == 2
            ? new Staircase(capacity, variables)
            : new IndicatorArchive(capacity, variables, objectives, margin);
  }

  @Override
  void updateAll() {
    for (int slot = 0; slot < contributions.length; slot++) {
      findGreatestOverlap(slot);
    }
  }

  @Override
  void update(int[] slots, int count, boolean[] isChanged) {
    for (int slot = 0; slot < contributions.length; slot++) {
      if (isChanged[nearest[slot]] && !isChanged[slot]) {
        findGreatestOverlap(slot);
      }
    }
    for (int i = 0; i < count; i++) {
      findGreatestOverlap(slots[i]);
      for (int other = 0; other < contributions.length; other++) {
        if (volumes[other] - overlaps[other] < contributions[other]
            && other != slots[i]
            && !isChanged[other]) {
          contributions[other] = volumes[other] - overlaps[other];
          nearest[other] = slots[i];
        }
      }
    }
  }

  /** Finds the member that overlaps most with one, and leaves all its overlaps behind. */
  private void findGreatestOverlap(int slot) {
    double[] shared = overlaps;
    Arrays.fill(shared, 1);
    for (double[] side : sides) {
      double own = side[slot];
      for (int other = 0; other < shared.length; other++) {
        // The lesser of two numbers, in a form that vectorises cheaply.
        shared[other] *= 0.5 * (side[other] + own - Math.abs(side[other] - own));
      }
    }
    volumes[slot] = shared[slot];
    shared[slot] = -1;
    int closest = 0;
    double most = -1;
    for (int other = 0; other < shared.length; other++) {
      if (shared[other] > most) {
        most = shared[other];
        closest = other;
      }
    }
    nearest[slot] = closest;
    contributions[slot] = volumes[slot] - most;
  }

  @Override
  double[] contributions() {
    return contributions;
  }

  /** Each member's own area lies between its two neighbours. The ends always stay. */
  private static final class Staircase extends LeaderArchive {
    Staircase(int capacity, int variables) {
      super(capacity, variables, 2);
    }

    @Override
    int slotToRemove(int newcomer) {
      int last = points.size() - 1;
      int worst = newcomer;
      double least = Double.POSITIVE_INFINITY;
      double across = unit(0);
      double down = unit(1);
      for (int rank = 1; rank < last; rank++) {
        double width = (points.valueAt(0, rank + 1) - points.valueAt(0, rank)) * across;
        double height =
            (points.valueAt(1, last - rank + 1) - points.valueAt(1, last - rank)) * down;
        double area = width * height;
        if (area < least) {
          least = area;
          worst = points.slotAt(0, rank);
        }
      }
      return worst;
    }

    /** A power of two, which rounds nothing, and keeps areas in any units from 0 and infinity. */
    private double unit(int objective) {
      double range = greatest(objective) - least(objective);
      return range < 1e-100 ? 0x1p500 : range > 1e100 ? 0x1p-500 : 1;
    }
  }
}
