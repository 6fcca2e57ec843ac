package io.swarmgrid.algorithm.archive;

import io.swarmgrid.algorithm.operator.Normalizer;
import io.swarmgrid.api.Archive;
import io.swarmgrid.api.Solution;
import io.swarmgrid.numeric.PortableMath;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Keeps one solution in each non-dominated cell of a grid (Laumanns and others, 2002): the one
 * nearest to the cell's best corner. The grid, and no capacity, bounds its size.
 */
public final class EpsilonArchive implements Archive {

  private final double epsilon;
  private final Normalizer normalizer;
  private final SlicedPoints cells;
  private final List<Solution> bySlot = new ArrayList<>();
  private final double[] cell;

  /** The slots in the members' order; null from a change until that is asked for. */
  private int @Nullable [] order;

  private double violation = Double.POSITIVE_INFINITY;

  /** Measures epsilon by a normalizer, which must not change while the archive is used. */
  public EpsilonArchive(double epsilon, int objectives, Normalizer normalizer) {
    this.epsilon = epsilon;
    this.normalizer = normalizer;
    cells = new SlicedPoints(objectives);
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
      // A penalty of the largest number would overflow, and infinite cells cannot be ordered.
      cell[m] =
          PortableMath.clamp(
              Math.floor(normalizer.normalize(m, candidate.f()[m]) / epsilon),
              -Double.MAX_VALUE,
              Double.MAX_VALUE);
    }
    int slot = cells.offer(cell);
    if (slot < 0) {
      slot = ~slot;
      if (!cells.holds(slot, cell) || fromCorner(bySlot.get(slot)) <= fromCorner(candidate)) {
        return false;
      }
    }
    order = null;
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
      double offset = normalizer.normalize(m, solution.f()[m]) - cell[m] * epsilon;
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
    if (order == null) {
      order = cells.inOrder();
    }
    return bySlot.get(order[index]);
  }
}
