package io.swarmgrid.indicator;

import io.swarmgrid.numeric.IndexSort;
import io.swarmgrid.numeric.Points;
import java.util.Arrays;

/**
 * Finds the boxes at the origin that hold each of a block of points, 64 boxes at a time: for each
 * dimension and each rank of a side it keeps the set of boxes that reach so far, and intersects
 * those sets. A table of buckets gives a coordinate's rank, mostly without a search.
 */
final class BoxIndex {
  /** The number of points in a block. */
  static final int BLOCK = 256;

  /** Coordinates are whole numbers, on a scale where each dimension's longest side is this. */
  static final long LONGEST = 1L << 62;

  private static final int BUCKETS = 4096;
  private static final int BUCKET_SHIFT = Long.numberOfTrailingZeros(LONGEST / BUCKETS);

  // By dimension, and then by bucket; by rank; and by word of the set and rank.
  private final int[][] firstRankInBucket;
  private final long[][] sides;
  private final long[][][] reaching;

  /** By word of the set, and then by point. */
  private final long[][] containing;

  private final int[] ranks = new int[BLOCK];

  BoxIndex(double[][] boxes) {
    int count = boxes.length;
    int words = (count + 63) / 64;
    double[][] columns = Points.columns(boxes);
    firstRankInBucket = new int[columns.length][BUCKETS + 1];
    sides = new long[columns.length][count];
    reaching = new long[columns.length][words][count];
    containing = new long[words][BLOCK];
    for (int d = 0; d < columns.length; d++) {
      int[] order = IndexSort.order(columns[d]);
      long[] members = new long[words];
      for (int rank = count - 1; rank >= 0; rank--) {
        sides[d][rank] = (long) (columns[d][order[rank]] / columns[d][order[count - 1]] * LONGEST);
        members[order[rank] / 64] |= 1L << (order[rank] % 64);
        for (int word = 0; word < words; word++) {
          reaching[d][word][rank] = members[word];
        }
      }
      for (int bucket = 0, rank = 0; bucket <= BUCKETS; bucket++) {
        while (bucketOf(sides[d][rank]) < bucket) {
          rank++;
        }
        firstRankInBucket[d][bucket] = rank;
      }
    }
  }

  private static int bucketOf(long value) {
    return (int) (value >>> BUCKET_SHIFT);
  }

  /** Starts a block, of whose points nothing is known. */
  void clear() {
    for (long[] word : containing) {
      Arrays.fill(word, -1);
    }
  }

  /** Gives each point a coordinate, from 0 to {@link #LONGEST}. */
  void setCoordinates(int dimension, long[] values) {
    int[] firstRank = firstRankInBucket[dimension];
    long[] sorted = sides[dimension];
    for (int i = 0; i < BLOCK; i++) {
      int rank = firstRank[bucketOf(values[i])];
      while (sorted[rank] < values[i]) {
        rank++;
      }
      ranks[i] = rank;
    }
    for (int word = 0; word < containing.length; word++) {
      long[] kept = containing[word];
      long[] byRank = reaching[dimension][word];
      for (int i = 0; i < BLOCK; i++) {
        kept[i] &= byRank[ranks[i]];
      }
    }
  }

  /** Returns the first box that holds a point so far, or else the number of words times 64. */
  int first(int point) {
    int first = 0;
    // Without branches, since it cannot be predicted which word has the answer.
    for (int word = containing.length - 1; word >= 0; word--) {
      int within = Long.numberOfTrailingZeros(containing[word][point]);
      first = within + (first & -(within >>> 6));
    }
    return first;
  }

  /** Returns how many boxes hold a point. */
  int count(int point) {
    int count = 0;
    for (long[] word : containing) {
      count += Long.bitCount(word[point]);
    }
    return count;
  }
}
