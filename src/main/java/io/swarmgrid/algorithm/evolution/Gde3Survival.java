package io.swarmgrid.algorithm.evolution;

import io.swarmgrid.api.Solution;

/**
 * GDE3's selection: the last front loses its most crowded member, and crowding is measured again
 * each time.
 */
final class Gde3Survival implements Survival {
  private static final int NONE = -1;

  private final NondominatedSorting fronts;

  /** Each member's neighbours in each objective. */
  private final int[][] before;

  private final int[][] after;
  private final double[] ranges;
  private final double[] crowding;

  Gde3Survival(int capacity, int objectives) {
    fronts = new NondominatedSorting(capacity, objectives);
    before = new int[objectives][capacity];
    after = new int[objectives][capacity];
    ranges = new double[objectives];
    crowding = new double[capacity];
  }

  @Override
  public int[] survivors(Solution[] pool, int count, int wanted) {
    fronts.sort(pool, count, wanted);
    int[] sorted = fronts.sorted;
    for (int m = 0; m < ranges.length; m++) {
      link(m, fronts.rank[sorted[fronts.lastStart]], count);
    }
    for (int at = fronts.lastStart; at < fronts.lastEnd; at++) {
      computeCrowding(sorted[at]);
    }
    for (int end = fronts.lastEnd; end > wanted; end--) {
      int worst = fronts.lastStart;
      for (int at = worst + 1; at < end; at++) {
        worst = crowding[sorted[at]] < crowding[sorted[worst]] ? at : worst;
      }
      unlink(sorted[worst]);
      sorted[worst] = sorted[end - 1];
    }
    return sorted;
  }

  private void link(int m, int front, int count) {
    int first = NONE;
    int last = NONE;
    for (int at = 0; at < count; at++) {
      int i = fronts.orders[m][at];
      if (fronts.rank[i] == front) {
        before[m][i] = last;
        after[m][i] = NONE;
        if (last == NONE) {
          first = i;
        } else {
          after[m][last] = i;
        }
        last = i;
      }
    }
    ranges[m] = fronts.columns[m][last] - fronts.columns[m][first];
  }

  private void unlink(int removed) {
    for (int m = 0; m < ranges.length; m++) {
      int low = before[m][removed];
      int high = after[m][removed];
      if (low != NONE) {
        after[m][low] = high;
        computeCrowding(low);
      }
      if (high != NONE) {
        before[m][high] = low;
        computeCrowding(high);
      }
    }
  }

  private void computeCrowding(int i) {
    crowding[i] = 0;
    for (int m = 0; m < ranges.length; m++) {
      if (ranges[m] > 0) {
        crowding[i] +=
            before[m][i] == NONE || after[m][i] == NONE
                ? Double.POSITIVE_INFINITY
                : (fronts.columns[m][after[m][i]] - fronts.columns[m][before[m][i]]) / ranges[m];
      }
    }
  }
}
