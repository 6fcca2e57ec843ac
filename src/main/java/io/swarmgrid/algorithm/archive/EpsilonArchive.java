package io.swarmgrid.algorithm.archive;

import io.swarmgrid.api.Archive;
import io.swarmgrid.api.Solution;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;

/**
 * Keeps one solution in each non-dominated cell of a grid (Laumanns and others, 2002): the one
 * nearest to the cell's best corner. The grid, and no capacity, bounds its size.
 */
public final class EpsilonArchive implements Archive {
  private static final int FIRST_SLOTS = 128;

  private final double epsilon;
  private final SortedPoints cells;
  private final List<Solution> bySlot = new ArrayList<>();
  private final double[] cell;
  private double violation = Double.POSITIVE_INFINITY;

  public EpsilonArchive(double epsilon, int objectives) {
    this.epsilon = epsilon;
    cells = new SortedPoints(objectives, FIRST_SLOTS);
    cell = new double[objectives];
  }

  @Override
  public boolean add(Solution candidate) {
    if (!(candidate.violation() <= violation) || LeaderArchive.hasNaN(candidate.f())) {
      return false;
    } else if (candidate.violation() < violation) {
      violation = candidate.violation();
      cells.clear();
    }
    for (int m = 0; m < cell.length; m++) {
      cell[m] = Math.floor(candidate.f()[m] / epsilon);
    }
    int slot = cells.findCovering(cell);
    if (slot < 0) {
      slot = cells.insert(cell);
    } else if (!cells.holds(slot, cell) || fromCorner(bySlot.get(slot)) <= fromCorner(candidate)) {
      return false;
    }
    if (slot == bySlot.size()) {
      bySlot.add(candidate.copy());
    } else {
      bySlot.get(slot).set(candidate);
    }
    return true;
  }

  private double fromCorner(Solution solution) {
    double sum = 0;
    for (int m = 0; m < cell.length; m++) {
      double offset = solution.f()[m] - cell[m] * epsilon;
      sum += offset * offset;
    }
    return sum;
  }

  @Override
  public int size() {
    return cells.size();
  }

  @Override
  public Solution get(int index) {
    return bySlot.get(cells.slotAt(0, Objects.checkIndex(index, cells.size())));
  }
}
