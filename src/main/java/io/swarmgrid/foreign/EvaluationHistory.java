package io.swarmgrid.foreign;

import io.swarmgrid.api.Solution;
import io.swarmgrid.numeric.Points;
import java.util.Arrays;
import java.util.function.IntPredicate;
import java.util.function.Predicate;
import java.util.stream.IntStream;

/**
 * The objectives and violation of every point that a run has evaluated, found by the point's hash.
 * It is flat, since a run may have millions.
 */
final class EvaluationHistory {
  private static final int MAX_INITIAL_CAPACITY = 1 << 15;

  private final int width;
  private long[] hashes;

  /** For each entry its objectives, and then its violation. */
  private double[] values;

  /** An open hash table of the entries' numbers from 1, at most half full. */
  private int[] table;

  private int size;

  EvaluationHistory(int objectives, long expected) {
    int capacity = (int) Math.min(MAX_INITIAL_CAPACITY, 2 * Long.highestOneBit(expected));
    width = objectives + 1;
    hashes = new long[capacity];
    values = new double[capacity * width];
    table = new int[2 * capacity];
  }

  void add(Solution evaluated) {
    long hash = Points.hash(evaluated.x());
    // A search that has converged repeats itself, and its repeats would all probe the same places.
    if (find(hash, entry -> hasValuesOf(entry, evaluated)) >= 0) {
      return;
    } else if (size == hashes.length) {
      grow();
    }
    hashes[size] = hash;
    System.arraycopy(evaluated.f(), 0, values, size * width, width - 1);
    values[size * width + width - 1] = evaluated.violation();
    index(size++);
  }

  private boolean hasValuesOf(int entry, Solution evaluated) {
    int last = entry * width + width - 1;
    return values[last] == evaluated.violation()
        && Arrays.equals(values, entry * width, last, evaluated.f(), 0, width - 1);
  }

  private void grow() {
    hashes = Arrays.copyOf(hashes, 2 * size);
    values = Arrays.copyOf(values, 2 * size * width);
    table = new int[4 * size];
    IntStream.range(0, size).forEach(this::index);
  }

  private void index(int entry) {
    int slot = (int) hashes[entry] & (table.length - 1);
    while (table[slot] != 0) {
      slot = (slot + 1) & (table.length - 1);
    }
    table[slot] = entry + 1;
  }

  private int find(long hash, IntPredicate wanted) {
    for (int slot = (int) hash & (table.length - 1);
        table[slot] != 0;
        slot = (slot + 1) & (table.length - 1)) {
      int entry = table[slot] - 1;
      if (hashes[entry] == hash && wanted.test(entry)) {
        return entry;
      }
    }
    return -1;
  }

  /**
   * Gives a solution the values of the first evaluation of its point that is wanted, and returns
   * whether there was one. A noisy problem may have given a point several.
   */
  boolean lookUp(Solution solution, Predicate<Solution> wanted) {
    return find(
            Points.hash(solution.x()),
            entry -> {
              System.arraycopy(values, entry * width, solution.f(), 0, width - 1);
              solution.setViolation(values[entry * width + width - 1]);
              return wanted.test(solution);
            })
        >= 0;
  }
}
