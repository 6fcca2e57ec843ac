package io.swarmgrid.numeric;

import java.util.Arrays;
import java.util.stream.IntStream;

/** A stable sort of indices by their keys, without boxing or allocation. */
public final class IndexSort {
  private static final int SHORT_RUN = 24;

  private static final int MIN_FOR_BUCKETS = 1000;

  private IndexSort() {}

  /** Returns the indices of the keys in ascending order of key. */
  public static int[] order(double[] keys) {
    int[] indices = IntStream.range(0, keys.length).toArray();
    sortFirst(keys.length, indices, keys, new int[keys.length]);
    return indices;
  }

  /**
   * Sorts the first so many indices, which must be 0, 1, 2 and so on, by the way that suits their
   * number.
   */
  public static void sortFirst(int count, int[] indices, double[] keys, int[] scratch) {
    if (count < MIN_FOR_BUCKETS) {
      sort(indices, 0, count, keys, scratch);
    } else {
      order(keys, count, indices, scratch, new int[count + 1]);
    }
  }

  /**
   * Sorts a range of indices by ascending {@code keys[index]}, using scratch of the same length.
   */
  public static void sort(int[] indices, int from, int to, double[] keys, int[] scratch) {
    if (to - from <= SHORT_RUN) {
      insertionSort(indices, from, to, keys);
      return;
    }
    int middle = (from + to) >>> 1;
    sort(indices, from, middle, keys, scratch);
    sort(indices, middle, to, keys, scratch);
    System.arraycopy(indices, from, scratch, from, middle - from);
    int left = from;
    int right = middle;
    int next = from;
    while (left < middle && right < to) {
      int a = scratch[left];
      int b = indices[right];
      int takeRight = keys[b] < keys[a] ? 1 : 0;
      indices[next++] = a ^ ((a ^ b) & -takeRight);
      right += takeRight;
      left += 1 - takeRight;
    }
    System.arraycopy(scratch, left, indices, next, middle - left);
  }

  /**
   * Fills an array with the first {@code count} indices in ascending order of key. Dealing them
   * into buckets by value first leaves little to compare, unless the keys are bunched.
   *
   * @param scratch as long as the indices
   * @param ends as long as the indices, and one more
   */
  public static void order(double[] keys, int count, int[] indices, int[] scratch, int[] ends) {
    double least = Double.POSITIVE_INFINITY;
    double most = Double.NEGATIVE_INFINITY;
    for (int i = 0; i < count; i++) {
      if (keys[i] < least) {
        least = keys[i];
      }
      if (keys[i] > most) {
        most = keys[i];
      }
    }
    double scale = (count - 1) / (most - least);
    Arrays.fill(ends, 0, count + 1, 0);
    for (int i = 0; i < count; i++) {
      scratch[i] = Math.min((int) ((keys[i] - least) * scale), count - 1);
      ends[scratch[i] + 1]++;
    }
    for (int bucket = 1; bucket < count; bucket++) {
      ends[bucket] += ends[bucket - 1];
    }
    for (int i = 0; i < count; i++) {
      indices[ends[scratch[i]]++] = i;
    }
    for (int bucket = 0, start = 0; bucket < count; start = ends[bucket++]) {
      if (ends[bucket] - start > SHORT_RUN) {
        sort(indices, start, ends[bucket], keys, scratch);
      }
    }
    insertionSort(indices, 0, count, keys);
  }

  private static void insertionSort(int[] indices, int from, int to, double[] keys) {
    for (int i = from + 1; i < to; i++) {
      int moving = indices[i];
      double key = keys[moving];
      int j = i;
      for (; j > from && keys[indices[j - 1]] > key; j--) {
        indices[j] = indices[j - 1];
      }
      indices[j] = moving;
    }
  }
}
