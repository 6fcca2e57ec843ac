package io.swarmgrid.algorithm.archive;

import io.swarmgrid.numeric.IndexSort;
import java.util.Arrays;
import java.util.BitSet;
import java.util.stream.IntStream;

/**
 * Mutually non-dominated points in any number, each in a slot for as long as it stays.
 *
 * <p>Each coordinate is cut into slices that hold equally many, and for each cut a set of bits says
 * which points lie below it. Intersecting one set a coordinate leaves the few that may cover a
 * candidate, or be covered by it. The cuts only save time, and change no answer.
 */
final class SlicedPoints {
  private static final int SLICES = 32;

  private final int dimensions;

  /** By coordinate, ascending. */
  private final double[][] cuts;

  /** By coordinate and slice: the points in earlier slices. The last set has all. */
  private final long[][][] below;

  private final int[] slices;
  private double[] rows = new double[0];
  private long[] insertionTimes = new long[0];
  private long[] taken = new long[0];
  private long[] candidates = new long[0];
  private int size;
  private long insertions;
  private long nextRebalance = SLICES;

  SlicedPoints(int dimensions) {
    this.dimensions = dimensions;
    cuts = new double[dimensions][SLICES - 1];
    below = new long[dimensions][SLICES + 1][0];
    slices = new int[dimensions];
  }

  int size() {
    return size;
  }

  void clear() {
    Arrays.fill(taken, 0);
    size = 0;
  }

  /** Returns whether the point in a slot equals another. */
  boolean holds(int slot, double[] point) {
    for (int d = 0; d < dimensions; d++) {
      if (rows[slot * dimensions + d] != point[d]) {
        return false;
      }
    }
    return true;
  }

  /**
   * Inserts a candidate in the first free slot, removes the points that it dominates, and returns
   * the slot. If a point covers it, changes nothing, and returns the complement of that point's
   * slot.
   */
  int offer(double[] candidate) {
    findSlices(candidate, 0);
    filterCandidates(1, 0);
    for (int word = 0; word < candidates.length; word++) {
      for (long bits = candidates[word]; bits != 0; bits &= bits - 1) {
        int slot = 64 * word + Long.numberOfTrailingZeros(bits);
        if (covers(rows, slot * dimensions, candidate, 0)) {
          return ~slot;
        }
      }
    }
    filterCandidates(0, -1);
    for (int word = 0; word < candidates.length; word++) {
      for (long bits = candidates[word]; bits != 0; bits &= bits - 1) {
        if (covers(
            candidate, 0, rows, (64 * word + Long.numberOfTrailingZeros(bits)) * dimensions)) {
          taken[word] &= ~Long.lowestOneBit(bits);
          size--;
        }
      }
    }
    return insert(candidate);
  }

  private void findSlices(double[] values, int offset) {
    for (int d = 0; d < dimensions; d++) {
      int slice = 0;
      for (int step = SLICES / 2; step > 0; step /= 2) {
        slice += cuts[d][slice + step - 1] <= values[offset + d] ? step : 0;
      }
      slices[d] = slice;
    }
  }

  /** Intersects the sets below the candidate's slices or the next ones, or their complements. */
  private void filterCandidates(int ahead, long complement) {
    long[] left = candidates;
    System.arraycopy(taken, 0, left, 0, left.length);
    for (int d = 0; d < dimensions; d++) {
      long[] set = below[d][slices[d] + ahead];
      for (int word = 0; word < left.length; word++) {
        left[word] &= set[word] ^ complement;
      }
    }
  }

  private boolean covers(double[] one, int oneAt, double[] other, int otherAt) {
    boolean exceeds = false;
    for (int d = 0; d < dimensions; d++) {
      exceeds |= one[oneAt + d] > other[otherAt + d];
    }
    return !exceeds;
  }

  private int insert(double[] candidate) {
    int word = 0;
    while (word < taken.length && taken[word] == -1) {
      word++;
    }
    if (word == taken.length) {
      grow(2 + word + word / 2);
    }
    int slot = 64 * word + Long.numberOfTrailingZeros(~taken[word]);
    taken[word] |= 1L << slot;
    size++;
    System.arraycopy(candidate, 0, rows, slot * dimensions, dimensions);
    insertionTimes[slot] = insertions++;
    mark(slot);
    if (insertions == nextRebalance) {
      rebalance();
    }
    return slot;
  }

  private void mark(int slot) {
    int word = slot >>> 6;
    for (int d = 0; d < dimensions; d++) {
      for (int slice = 1; slice <= SLICES; slice++) {
        long[] set = below[d][slice];
        long isBelow = ((long) slices[d] - slice) >>> 63;
        set[word] = (set[word] & ~(1L << slot)) | (isBelow << slot);
      }
    }
  }

  private void grow(int words) {
    rows = Arrays.copyOf(rows, 64 * words * dimensions);
    insertionTimes = Arrays.copyOf(insertionTimes, 64 * words);
    taken = Arrays.copyOf(taken, words);
    candidates = new long[words];
    for (long[][] sets : below) {
      Arrays.setAll(sets, slice -> Arrays.copyOf(sets[slice], words));
    }
  }

  /** Moves the cuts each time the insertions have doubled, so that the amortised cost is low. */
  private void rebalance() {
    nextRebalance = 2 * insertions;
    int[] slots = slots().toArray();
    for (int d = 0; d < dimensions; d++) {
      double[] values = column(slots, d);
      Arrays.sort(values);
      Arrays.setAll(cuts[d], cut -> values[(int) ((cut + 1L) * size / SLICES)]);
    }
    for (int slot : slots) {
      findSlices(rows, slot * dimensions);
      mark(slot);
    }
  }

  private IntStream slots() {
    return BitSet.valueOf(taken).stream();
  }

  private double[] column(int[] slots, int dimension) {
    return Arrays.stream(slots).mapToDouble(slot -> rows[slot * dimensions + dimension]).toArray();
  }

  /** Returns the slots by their first coordinate, and of equals the oldest first. */
  int[] inOrder() {
    int[] slots = slots().toArray();
    int[] order =
        IndexSort.order(Arrays.stream(slots).mapToDouble(i -> insertionTimes[i]).toArray());
    IndexSort.sort(order, 0, size, column(slots, 0), new int[size]);
    return Arrays.stream(order).map(at -> slots[at]).toArray();
  }
}
