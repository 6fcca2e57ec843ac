package io.swarmgrid.indicator;

import io.swarmgrid.numeric.IndexSort;
import io.swarmgrid.numeric.Points;
import java.util.Arrays;

/**
 * Finds the boxes at the origin that hold a point, 64 at a time: for each dimension and each rank
 * of a side it keeps the set of boxes that reach so far, and intersects those sets.
 */
final class BoxIndex {
  private static final int BUCKETS = 2048;

  private final int words;
  private final double[][] sides;
  private final double[] bucketsPerUnit;
  private final int[][] firstRankInBucket;
  private final long[][] reaching;
  private final int[] offsets;

  BoxIndex(double[][] boxes) {
    int count = boxes.length;
    sides = Points.columns(boxes);
    words = (count + 63) / 64;
    bucketsPerUnit = new double[sides.length];
    firstRankInBucket = new int[sides.length][BUCKETS + 1];
    reaching = new long[sides.length][(count + 1) * words];
    offsets = new int[sides.length];
    for (int d = 0; d < sides.length; d++) {
      int[] order = IndexSort.order(sides[d]);
      Arrays.sort(sides[d]);
      bucketsPerUnit[d] = BUCKETS / sides[d][count - 1];
      int bucket = BUCKETS;
      for (int rank = count - 1; rank >= 0; rank--) {
        System.arraycopy(reaching[d], (rank + 1) * words, reaching[d], rank * words, words);
        reaching[d][rank * words + order[rank] / 64] |= 1L << (order[rank] % 64);
        for (; bucket > bucketOf(d, sides[d][rank]); bucket--) {
          firstRankInBucket[d][bucket] = Math.min(rank + 1, count - 1);
        }
      }
    }
  }

  /** Returns the first box that holds a point in its leading dimensions, or -1. */
  int first(double[] point, int dimensions) {
    locate(point, dimensions);
    for (int word = 0; word < words; word++) {
      long holders = holders(word, dimensions);
      if (holders != 0) {
        return 64 * word + Long.numberOfTrailingZeros(holders);
      }
    }
    return -1;
  }

  /** Returns how many boxes hold a point. */
  int count(double[] point) {
    locate(point, point.length);
    int count = 0;
    for (int word = 0; word < words; word++) {
      count += Long.bitCount(holders(word, point.length));
    }
    return count;
  }

  private int bucketOf(int dimension, double value) {
    return (int) (value * bucketsPerUnit[dimension]);
  }

  private void locate(double[] point, int dimensions) {
    for (int d = 0; d < dimensions; d++) {
      int rank = firstRankInBucket[d][bucketOf(d, point[d])];
      while (sides[d][rank] < point[d]) {
        rank++;
      }
      offsets[d] = rank * words;
    }
  }

  private long holders(int word, int dimensions) {
    long holders = -1;
    for (int d = 0; d < dimensions; d++) {
      holders &= reaching[d][offsets[d] + word];
    }
    return holders;
  }
}
