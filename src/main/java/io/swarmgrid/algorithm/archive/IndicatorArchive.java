package io.swarmgrid.algorithm.archive;

import java.util.Arrays;

/**
 * Drops the member that contributes least hypervolume. With two objectives the contribution is
 * exact. With more, it is the least that the member adds to any one other, which bounds it from
 * above and costs one pass over the members for each change.
 */
public final class IndicatorArchive extends ScaledArchive {
  private final double[] worth;
  private final int[] rivals;
  private final double[] volumes;
  private final double[] overlaps;

  public IndicatorArchive(int capacity, int variables, int objectives, double margin) {
    super(capacity, variables, objectives, margin);
    worth = new double[capacity + 1];
    rivals = new int[capacity + 1];
    volumes = new double[capacity + 1];
    overlaps = new double[capacity + 1];
  }

  /** Returns a factory; the reference point lies a margin beyond the members' normalised range. */
  public static Factory of(int capacity, double margin) {
    return (variables, objectives) ->
        objectives == 2
            ? new Staircase(capacity, variables)
            : new IndicatorArchive(capacity, variables, objectives, margin);
  }

  @Override
  void measureAll() {
    for (int slot = 0; slot < worth.length; slot++) {
      findRival(slot);
    }
  }

  @Override
  void measure(int[] slots, int count, boolean[] isChanged) {
    for (int slot = 0; slot < worth.length; slot++) {
      if (isChanged[rivals[slot]] && !isChanged[slot]) {
        findRival(slot);
      }
    }
    for (int i = 0; i < count; i++) {
      findRival(slots[i]);
      for (int other = 0; other < worth.length; other++) {
        if (volumes[other] - overlaps[other] < worth[other]
            && other != slots[i]
            && !isChanged[other]) {
          worth[other] = volumes[other] - overlaps[other];
          rivals[other] = slots[i];
        }
      }
    }
  }

  /** Finds the member that overlaps most with one, and leaves all its overlaps behind. */
  private void findRival(int slot) {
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
    int rival = 0;
    double most = -1;
    for (int other = 0; other < shared.length; other++) {
      if (shared[other] > most) {
        most = shared[other];
        rival = other;
      }
    }
    rivals[slot] = rival;
    worth[slot] = volumes[slot] - most;
  }

  @Override
  double[] worth() {
    return worth;
  }

  /** Each member's own area lies between its two neighbours. The ends always stay. */
  private static final class Staircase extends LeaderArchive {
    Staircase(int capacity, int variables) {
      super(capacity, variables, 2);
    }

    @Override
    int victim(int newcomer) {
      int last = points.size() - 1;
      int victim = newcomer;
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
          victim = points.slotAt(0, rank);
        }
      }
      return victim;
    }

    /** A power of two, which rounds nothing, and keeps areas in any units from 0 and infinity. */
    private double unit(int objective) {
      double range = greatest(objective) - least(objective);
      return range < 1e-100 ? 0x1p500 : range > 1e100 ? 0x1p-500 : 1;
    }
  }
}
