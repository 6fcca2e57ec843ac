package io.swarmgrid.indicator;

import io.swarmgrid.numeric.IndexSort;
import io.swarmgrid.numeric.Points;
import java.util.Arrays;

/**
 * Finds the boxes at the origin that hold a point, 64 at a time: for each dimension and each rank
 * of a side it keeps the set of boxes that reach so far, and intersects those sets. A table of
 * buckets gives a coordinate's rank, mostly without a search.
 */
final class BoxIndex {
  private static final int BUCKETS = 2048;

  private final int words;
  private final double[] bucketsPerUnit;

  // An entry is a dimension and a rank in it: dimension * boxes + rank.
  private final int[] firstEntryInBucket;
  private final double[] sides;
  private final long[] reaching;
  private final int[] entries;

  BoxIndex(double[][] boxes) {
    int count = boxes.length;
    double[][] columns = Points.columns(boxes);
    words = (count + 63) / 64;
    bucketsPerUnit = new double[columns.length];
    firstEntryInBucket = new int[columns.length * (BUCKETS + 1)];
    sides = new double[columns.length * count];
    reaching = new long[sides.length * words];
    entries = new int[columns.length];
    for (int d = 0; d < columns.length; d++) {
      int[] order = IndexSort.order(columns[d]);
      bucketsPerUnit[d] = BUCKETS / columns[d][order[count - 1]];
      Arrays.fill(
          firstEntryInBucket, d * (BUCKETS + 1), (d + 1) * (BUCKETS + 1), (d + 1) * count - 1);
      long[] members = new long[words];
      for (int rank = count - 1; rank >= 0; rank--) {
        int entry = d * count + rank;
        sides[entry] = columns[d][order[rank]];
        members[order[rank] / 64] |= 1L << (order[rank] % 64);
        System.arraycopy(members, 0, reaching, entry * words, words);
        int below = rank == 0 ? d * (BUCKETS + 1) : bucketOf(d, columns[d][order[rank - 1]]) + 1;
        Arrays.fill(firstEntryInBucket, below, bucketOf(d, sides[entry]) + 1, entry);
      }
    }
  }

  private int bucketOf(int dimension, double value) {
    return dimension * (BUCKETS + 1) + (int) (value * bucketsPerUnit[dimension]);
  }

  /** Sets one coordinate of the point, to no more than the longest side. */
  void place(int dimension, double value) {
    int entry = firstEntryInBucket[bucketOf(dimension, value)];
    while (sides[entry] < value) {
      entry++;
    }
    entries[dimension] = entry * words;
  }

  /**
   * Returns the first box that holds the point in its leading dimensions, or else the number of
   * words times 64.
   */
  int first(int dimensions) {
    int first = 0;
    // Without branches, since which word has the answer is anyone's guess.
    for (int word = words - 1; word >= 0; word--) {
      int within = Long.numberOfTrailingZeros(holders(word, dimensions));
      first = within + (first & -(within >>> 6));
    }
    return first;
  }

  /** Returns how many boxes hold the point. */
  int count() {
    int count = 0;
    for (int word = 0; word < words; word++) {
      count += Long.bitCount(holders(word, entries.length));
    }
    return count;
  }

  private long holders(int word, int dimensions) {
    long holders = -1;
    for (int d = 0; d < dimensions; d++) {
      holders &= reaching[entries[d] + word];
    }
    return holders;
  }
}
