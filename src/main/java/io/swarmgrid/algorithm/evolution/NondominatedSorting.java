package io.swarmgrid.algorithm.evolution;

import io.swarmgrid.api.Solution;
import io.swarmgrid.numeric.IndexSort;
import java.util.Arrays;

/**
 * Sorts solutions into non-dominated fronts, feasible first.
 *
 * <p>No pair is ever compared. One pass along each objective's order narrows, 64 solutions at a
 * time, the set of those that are nowhere worse than each, and widens the set of those that are
 * somewhere better; its dominators are in both. Two objectives without constraints need only a
 * sweep.
 */
final class NondominatedSorting {
  /** The indices of the solutions in ascending order of each objective. */
  final int[][] orders;

  /** The values of each objective, by index. */
  final double[][] columns;

  /** The indices of the sorted solutions, front by front. */
  final int[] sorted;

  /** The front of each solution, from zero; {@link Integer#MAX_VALUE} if it was not needed. */
  final int[] rank;

  /** Where the last front starts and ends in {@link #sorted}. */
  int lastStart;

  int lastEnd;

  /** The length of a set of solutions. */
  final int words;

  private final long[] noWorse;
  private final long[] better;
  private final long[] passed;
  private final long[] unsorted;
  private final double[] violations;
  private final int[] indices;
  private final int[] scratch;
  private final int[] bucketEnds;

  NondominatedSorting(int capacity, int objectives) {
    orders = new int[objectives][capacity];
    columns = new double[objectives][capacity];
    sorted = new int[capacity];
    rank = new int[capacity];
    words = (capacity + 63) / 64;
    noWorse = new long[capacity * words];
    better = new long[capacity * words];
    passed = new long[words];
    unsorted = new long[words];
    violations = new double[capacity];
    indices = new int[capacity];
    scratch = new int[capacity];
    bucketEnds = new int[capacity + 1];
  }

  /** Peels fronts off the first {@code count} of a pool until they hold {@code wanted} or more. */
  void sort(Solution[] pool, int count, int wanted) {
    boolean constrained = readColumns(pool, count);
    if (columns.length == 2 && !constrained) {
      sweep(count, wanted);
    } else {
      findDominators(count, constrained);
      extractFronts(count, wanted);
    }
  }

  /** Likewise, and finds each solution's {@link #dominators}. */
  void sortWithDominators(Solution[] pool, int count, int wanted) {
    findDominators(count, readColumns(pool, count));
    extractFronts(count, wanted);
  }

  /** Fills the columns and their orders, and returns whether any solution is infeasible. */
  private boolean readColumns(Solution[] pool, int count) {
    for (int m = 0; m < columns.length; m++) {
      for (int i = 0; i < count; i++) {
        columns[m][i] = pool[i].f()[m];
      }
      IndexSort.order(columns[m], count, orders[m], scratch, bucketEnds);
    }
    boolean constrained = false;
    for (int i = 0; i < count; i++) {
      violations[i] = pool[i].violation();
      constrained |= violations[i] > 0;
    }
    return constrained;
  }

  private void findDominators(int count, boolean constrained) {
    Arrays.fill(noWorse, -1);
    Arrays.fill(better, 0);
    for (int m = 0; m < columns.length; m++) {
      updateDominators(columns[m], orders[m], count, false);
    }
    if (constrained) {
      IndexSort.order(violations, count, indices, scratch, bucketEnds);
      updateDominators(violations, indices, count, true);
    }
  }

  /**
   * In lexicographic order, each joins the first front whose latest member does not dominate it.
   */
  private void sweep(int count, int wanted) {
    double[] first = columns[0];
    double[] second = columns[1];
    System.arraycopy(orders[0], 0, indices, 0, count);
    for (int start = 0, end = 1; start < count; start = end++) {
      while (end < count && first[indices[end]] == first[indices[start]]) {
        end++;
      }
      if (end - start > 1) {
        IndexSort.sort(indices, start, end, second, scratch);
      }
    }
    int[] latest = scratch;
    int[] sizes = bucketEnds;
    Arrays.fill(sizes, 0);
    for (int at = 0; at < count; at++) {
      int own = indices[at];
      int front = 0;
      while (sizes[front] > 0
          && (second[latest[front]] < second[own]
              || (second[latest[front]] == second[own] && first[latest[front]] < first[own]))) {
        front++;
      }
      latest[front] = own;
      sizes[front]++;
      rank[own] = front;
    }
    listFronts(count, wanted, sizes);
  }

  /** Lists the fronts that are needed, each by index, and uses up their sizes. */
  private void listFronts(int count, int wanted, int[] sizes) {
    int fronts = 0;
    for (lastEnd = 0; lastEnd < wanted; fronts++) {
      lastStart = lastEnd;
      lastEnd += sizes[fronts];
      sizes[fronts] = lastStart;
    }
    for (int i = 0; i < rank.length; i++) {
      if (i < count && rank[i] < fronts) {
        sorted[sizes[rank[i]]++] = i;
      } else {
        rank[i] = Integer.MAX_VALUE;
      }
    }
  }

  /** Returns one word of the set of those that dominate a solution. */
  long dominators(int solution, int word) {
    return noWorse[solution * words + word] & better[solution * words + word];
  }

  /** Returns whether one solution has a lower rank than another or, at equal rank, a lower key. */
  boolean precedes(int one, int other, double[] keys) {
    return rank[one] == rank[other] ? keys[one] < keys[other] : rank[one] < rank[other];
  }

  /** Returns where the first front ends in {@link #sorted}. */
  int firstEnd() {
    int end = 0;
    while (end < lastEnd && rank[sorted[end]] == 0) {
      end++;
    }
    return end;
  }

  /** If the key is decisive, whoever is better in it dominates whatever the objectives say. */
  private void updateDominators(double[] keys, int[] order, int count, boolean decisive) {
    Arrays.fill(passed, 0);
    for (int start = 0, end = 0; start < count; start = end) {
      for (; end < count && keys[order[end]] == keys[order[start]]; end++) {
        int at = order[end] * words;
        for (int word = 0; word < words; word++) {
          better[at + word] |= passed[word];
          noWorse[at + word] |= decisive ? passed[word] : 0;
        }
      }
      for (int i = start; i < end; i++) {
        passed[order[i] >>> 6] |= 1L << order[i];
      }
      for (int i = start; i < end; i++) {
        int at = order[i] * words;
        for (int word = 0; word < words; word++) {
          noWorse[at + word] &= passed[word];
        }
      }
    }
  }

  private void extractFronts(int count, int wanted) {
    Arrays.fill(rank, Integer.MAX_VALUE);
    Arrays.fill(unsorted, -1);
    lastEnd = 0;
    for (int front = 0; lastEnd < wanted; front++) {
      lastStart = lastEnd;
      for (int i = 0; i < count; i++) {
        if (rank[i] > front) {
          long dominators = 0;
          for (int word = 0; word < words; word++) {
            dominators |= dominators(i, word) & unsorted[word];
          }
          if (dominators == 0) {
            rank[i] = front;
            sorted[lastEnd++] = i;
          }
        }
      }
      for (int i = lastStart; i < lastEnd; i++) {
        unsorted[sorted[i] >>> 6] &= ~(1L << sorted[i]);
      }
    }
  }
}
