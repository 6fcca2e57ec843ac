package io.swarmgrid.algorithm.archive;

import java.util.stream.IntStream;

/**
 * Mutually non-dominated points, kept sorted by every coordinate as they come and go.
 *
 * <p>The orders do two jobs. They give each point's neighbours, so a change touches only the gaps
 * beside it. And they prune dominance checks: whatever covers a candidate precedes it in every
 * order, so only the shortest of those prefixes is searched. Equal values are ordered by age.
 *
 * <p>A point keeps one slot for as long as it stays, and archives index their own data by slot.
 */
final class SortedPoints {
  private final int dimensions;
  private final int[][] orders;
  private final double[][] values;
  private final double[][] gaps;
  private final int[] ranks;
  private final int[] lowRanks;
  private final PackedRanks packed;

  /** The slots from {@code size} on in this array are free. */
  private final int[] free;

  private int size;

  SortedPoints(int dimensions, int slots) {
    this.dimensions = dimensions;
    orders = new int[dimensions][slots];
    values = new double[dimensions][slots];
    gaps = new double[dimensions][slots];
    ranks = new int[dimensions];
    lowRanks = new int[dimensions];
    packed = new PackedRanks(dimensions, slots);

    free = IntStream.range(0, slots).toArray();
  }

  int size() {
    return size;
  }

  int slotAt(int dimension, int rank) {
    return orders[dimension][rank];
  }

  double valueAt(int dimension, int rank) {
    return values[dimension][rank];
  }

  double least(int dimension) {
    return values[dimension][0];
  }

  double greatest(int dimension) {
    return values[dimension][size - 1];
  }

  /**
   * Returns, by slot, the distance between a point's neighbours; at an end, to its one neighbour.
   */
  double[] gaps(int dimension) {
    return gaps[dimension];
  }

  void clear() {
    while (size > 0) {
      remove(orders[0][size - 1]);
    }
  }

  /** Returns the slot of a point that exceeds the candidate in no coordinate, or -1. */
  int findCovering(double[] candidate) {
    if (dimensions == 2) {
      // The second coordinate falls as the first rises, so only the predecessor can cover.
      int rank = countUpTo(0, candidate[0]);
      return rank > 0 && values[1][size - rank] <= candidate[1] ? orders[0][rank - 1] : -1;
    }
    rank(candidate);
    int shortest = 0;
    for (int d = 1; d < dimensions; d++) {
      shortest = ranks[d] < ranks[shortest] ? d : shortest;
    }
    int at = packed.last(orders[shortest], 0, ranks[shortest], ranks, true);
    return at < 0 ? -1 : orders[shortest][at];
  }

  /**
   * Inserts a candidate, removes the points that it dominates, and returns its slot. If a point
   * covers it, changes nothing, and returns the complement of that point's slot.
   */
  int offer(double[] candidate) {
    int covering = findCovering(candidate);
    return covering >= 0 ? ~covering : insert(candidate);
  }

  /** Goes on from the ranks that the search for a cover has found. */
  private int insert(double[] candidate) {
    if (dimensions == 2) {
      int rank = countUpTo(0, candidate[0]);
      rank -= rank > 0 && values[0][rank - 1] == candidate[0] ? 1 : 0;
      while (rank < size && values[1][size - 1 - rank] >= candidate[1]) {
        remove(orders[0][rank]);
      }
      ranks[0] = rank;
      ranks[1] = size - rank;
    } else if (removeDominated(candidate)) {
      rank(candidate);
    }
    int slot = free[size++];
    packed.insert(slot, ranks);
    for (int d = 0; d < dimensions; d++) {
      int rank = ranks[d];
      System.arraycopy(orders[d], rank, orders[d], rank + 1, size - 1 - rank);
      System.arraycopy(values[d], rank, values[d], rank + 1, size - 1 - rank);
      orders[d][rank] = slot;
      values[d][rank] = candidate[d];

      updateGaps(d, rank - 1, rank + 1);
    }
    return slot;
  }

  private boolean removeDominated(double[] candidate) {
    int before = size;
    int longest = 0;
    for (int d = 0; d < dimensions; d++) {
      int low = ranks[d];
      while (low > 0 && values[d][low - 1] == candidate[d]) {
        low--;
      }
      lowRanks[d] = low;
      longest = low > lowRanks[longest] ? d : longest;
    }
    // What goes lies beyond those ranks in every order, so they stay true.
    for (int at = size;
        (at = packed.last(orders[longest], lowRanks[longest], at, lowRanks, false)) >= 0; ) {
      remove(orders[longest][at]);
    }
    return size < before;
  }

  void remove(int slot) {
    packed.remove(slot, ranks);
    free[--size] = slot;
    for (int d = 0; d < dimensions; d++) {
      int rank = ranks[d];
      System.arraycopy(orders[d], rank + 1, orders[d], rank, size - rank);
      System.arraycopy(values[d], rank + 1, values[d], rank, size - rank);
      updateGaps(d, rank - 1, rank);
    }
  }

  private void updateGaps(int dimension, int from, int to) {
    double[] sorted = values[dimension];
    int last = size - 1;
    for (int rank = Math.max(from, 0); rank <= Math.min(to, last); rank++) {
      gaps[dimension][orders[dimension][rank]] =
          sorted[Math.min(rank + 1, last)] - sorted[Math.max(rank - 1, 0)];
    }
  }

  /**
   * Does {@link #countUpTo} in every order. The searches go in step, so that their loads overlap.
   */
  private void rank(double[] point) {
    int d = 0;
    for (; d + 1 < dimensions && size > 0; d += 2) {
      double[] one = values[d];
      double[] other = values[d + 1];
      double oneKey = point[d] + 0.0;
      double otherKey = point[d + 1] + 0.0;
      int oneBase = 0;
      int otherBase = 0;
      for (int length = size; length > 1; length -= length >>> 1) {
        int half = length >>> 1;
        oneBase += half & atLeast(oneKey, one[oneBase + half]);
        otherBase += half & atLeast(otherKey, other[otherBase + half]);
      }
      ranks[d] = oneBase - atLeast(oneKey, one[oneBase]);
      ranks[d + 1] = otherBase - atLeast(otherKey, other[otherBase]);
    }
    for (; d < dimensions; d++) {
      ranks[d] = countUpTo(d, point[d]);
    }
  }

  /** Returns all ones if a key, which is not -0, is at least a value, and else zero. */
  private static int atLeast(double key, double value) {
    return ~(int) (Double.doubleToRawLongBits(key - value) >> 63);
  }

  /** A binary search by sign bits, since its comparisons would be mispredicted half the time. */
  private int countUpTo(int dimension, double value) {
    double[] sorted = values[dimension];
    double key = value + 0.0; // -0 less 0 would be negative
    int base = 0;
    for (int length = size; length > 1; ) {
      int half = length >>> 1;
      base += half & atLeast(key, sorted[base + half]);
      length -= half;
    }
    return size == 0 ? 0 : base - atLeast(key, sorted[base]);
  }
}
