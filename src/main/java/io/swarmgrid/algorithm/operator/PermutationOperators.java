package io.swarmgrid.algorithm.operator;

import io.swarmgrid.api.RandomStream;
import java.util.Arrays;

/** Operators on a permutation of 0 to {@code size - 1} that starts at an index of a point. */
record PermutationOperators(int first, int size) {

  /**
   * Davis's order crossover, in place: each child keeps a stretch of its own, and takes the other
   * values in the order of its mate, from the end of the stretch on.
   */
  void cross(double[] a, double[] b, RandomStream random) {
    int one = random.nextInt(size);
    int other = random.nextInt(size);
    double[] ofA = Arrays.copyOfRange(a, first, first + size);
    double[] ofB = Arrays.copyOfRange(b, first, first + size);
    fillAround(a, ofB, Math.min(one, other), Math.max(one, other) + 1);
    fillAround(b, ofA, Math.min(one, other), Math.max(one, other) + 1);
  }

  private void fillAround(double[] child, double[] mate, int from, int to) {
    boolean[] kept = new boolean[size];
    for (int i = from; i < to; i++) {
      kept[(int) child[first + i]] = true;
    }
    for (int read = to, write = to; read < to + size; read++) {
      if (!kept[(int) mate[read % size]]) {
        child[first + write++ % size] = mate[read % size];
      }
    }
  }

  /**
   * Reverses a stretch, which suits tours; moves a value, which suits schedules; or swaps two,
   * which suits assignments.
   */
  void mutate(double[] x, RandomStream random) {
    if (size < 2) {
      return;
    }
    int from = first + random.nextInt(size);
    int to = first + random.nextInt(size - 1);
    to += to >= from ? 1 : 0;
    switch (random.nextInt(4)) {
      case 0 -> swap(x, from, to);
      case 1 -> {
        int step = Integer.signum(to - from);
        for (int i = from; i != to; i += step) {
          swap(x, i, i + step);
        }
      }
      default -> {
        for (int i = Math.min(from, to), j = Math.max(from, to); i < j; i++, j--) {
          swap(x, i, j);
        }
      }
    }
  }

  private static void swap(double[] x, int i, int j) {
    double kept = x[i];
    x[i] = x[j];
    x[j] = kept;
  }
}
