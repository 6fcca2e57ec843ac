package io.swarmgrid.algorithm.evolution;

import io.swarmgrid.api.Solution;
import io.swarmgrid.numeric.IndexSort;
import java.util.Arrays;

/** NSGA-II's selection: the lower rank wins, and within a front the greater crowding distance. */
final class Nsga2Survival implements Survival {
  private final NondominatedSorting fronts;

  /** Negated, so that an ascending sort puts the least crowded first. */
  private final double[] crowding;

  private final int[] scratch;

  Nsga2Survival(int capacity, int objectives) {
    fronts = new NondominatedSorting(capacity, objectives);
    crowding = new double[capacity];
    scratch = new int[capacity];
  }

  @Override
  public int[] survivors(Solution[] pool, int count, int wanted) {
    fronts.sort(pool, count, wanted);
    Arrays.fill(crowding, 0);
    for (int front = 0; front <= fronts.rank[fronts.sorted[fronts.lastStart]]; front++) {
      for (int m = 0; m < fronts.columns.length; m++) {
        addCrowding(front, fronts.orders[m], fronts.columns[m], count);
      }
    }
    IndexSort.sort(fronts.sorted, fronts.lastStart, fronts.lastEnd, crowding, scratch);
    return fronts.sorted;
  }

  private void addCrowding(int front, int[] order, double[] values, int count) {
    int members = 0;
    for (int i = 0; i < count; i++) {
      scratch[members] = order[i];
      members += fronts.rank[order[i]] == front ? 1 : 0;
    }
    double range = values[scratch[members - 1]] - values[scratch[0]];
    if (range > 0 || members == 1) {
      for (int i = 1; i < members - 1; i++) {
        crowding[scratch[i]] -= (values[scratch[i + 1]] - values[scratch[i - 1]]) / range;
      }
      crowding[scratch[0]] = Double.NEGATIVE_INFINITY;
      crowding[scratch[members - 1]] = Double.NEGATIVE_INFINITY;
    }
  }

  @Override
  public boolean winsTournament(int one, int other) {
    return fronts.precedes(one, other, crowding);
  }
}
