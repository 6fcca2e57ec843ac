package io.swarmgrid.algorithm.evolution;

import io.swarmgrid.api.Solution;
import io.swarmgrid.numeric.IndexSort;
import java.util.Arrays;

/** NSGA-II's selection: the lower front wins, and within a front the greater crowding distance. */
final class CrowdedSelection implements Selection {
  private final FrontSorter fronts;

  /** Negated, so that an ascending sort puts the least crowded first. */
  private final double[] crowding;

  private final int[] line;

  CrowdedSelection(int capacity, int objectives) {
    fronts = new FrontSorter(capacity, objectives);
    crowding = new double[capacity];
    line = new int[capacity];
  }

  @Override
  public int[] survivors(Solution[] pool, int count, int wanted) {
    fronts.sort(pool, count, wanted);
    Arrays.fill(crowding, 0);
    for (int front = 0; front <= fronts.frontOf[fronts.sorted[fronts.lastStart]]; front++) {
      for (int m = 0; m < fronts.columns.length; m++) {
        measure(front, fronts.orders[m], fronts.columns[m], count);
      }
    }
    IndexSort.sort(fronts.sorted, fronts.lastStart, fronts.lastEnd, crowding, line);
    return fronts.sorted;
  }

  private void measure(int front, int[] order, double[] values, int count) {
    int members = 0;
    for (int i = 0; i < count; i++) {
      line[members] = order[i];
      members += fronts.frontOf[order[i]] == front ? 1 : 0;
    }
    double range = values[line[members - 1]] - values[line[0]];
    if (range > 0 || members == 1) {
      for (int i = 1; i < members - 1; i++) {
        crowding[line[i]] -= (values[line[i + 1]] - values[line[i - 1]]) / range;
      }
      crowding[line[0]] = Double.NEGATIVE_INFINITY;
      crowding[line[members - 1]] = Double.NEGATIVE_INFINITY;
    }
  }

  @Override
  public boolean beats(int one, int other) {
    int[] frontOf = fronts.frontOf;
    return frontOf[one] == frontOf[other]
        ? crowding[one] < crowding[other]
        : frontOf[one] < frontOf[other];
  }
}
