package io.swarmgrid.numeric;

import java.util.stream.IntStream;

/** A stable sort of indices by their keys, without boxing or allocation. */
public final class IndexSort {
  private static final int SHORT_RUN = 24;

  private IndexSort() {}

  /** Returns the indices of the keys in ascending order of key. */
  public static int[] order(double[] keys) {
    int[] indices = IntStream.range(0, keys.length).toArray();
    sort(indices, 0, keys.length, keys, new int[keys.length]);
    return indices;
  }

  /**
   * Sorts a range of indices by ascending {@code keys[index]}, using scratch of the same length.
   */
  public static void sort(int[] indices, int from, int to, double[] keys, int[] scratch) {
    if (to - from <= SHORT_RUN) {
      for (int i = from + 1; i < to; i++) {
        int moving = indices[i];
        double key = keys[moving];
        int j = i;
        for (; j > from && keys[indices[j - 1]] > key; j--) {
          indices[j] = indices[j - 1];
        }
        indices[j] = moving;
      }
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
}
