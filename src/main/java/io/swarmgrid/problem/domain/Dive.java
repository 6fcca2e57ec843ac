package io.swarmgrid.problem.domain;

import io.swarmgrid.api.Variable;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Makes a projection's discrete values legal, one at a time, and projects the rest anew after each.
 * Where that leads nowhere it tries the next values, depth first.
 */
final class Dive {
  /** The most projections, beyond one for each variable. */
  private static final int MAX_PROJECTIONS = 2000;

  private final Domain domain;
  private final Projection projection;
  private final boolean[] fixed;
  private final int[] discrete;
  private int projectionsLeft;

  /** Where it starts follows from the point, so that no variable is always the one to give way. */
  Dive(Domain domain, Projection projection, boolean[] fixed, long hash) {
    this.domain = domain;
    this.projection = projection;
    this.fixed = fixed;
    int first = Math.floorMod(hash, fixed.length);
    discrete =
        IntStream.range(0, fixed.length)
            .map(k -> (k + first) % fixed.length)
            .filter(k -> !fixed[k] && domain.type(projection.indices[k]) != Variable.Type.REAL)
            .toArray();
    projectionsLeft = MAX_PROJECTIONS + discrete.length;
  }

  /** Returns a legal point near another that meets the constraints; null if it finds none. */
  double @Nullable [] from(double[] x) {
    double[] relaxed = projection.of(x, fixed);
    return relaxed == null ? null : descend(x, relaxed, 0);
  }

  /** Takes the point with the values that are fixed so far, and its projection. */
  private double @Nullable [] descend(double[] target, double[] relaxed, int depth) {
    if (depth == discrete.length) {
      return relaxed;
    }
    int i = projection.indices[discrete[depth]];
    double below = atMost(i, relaxed[i]);
    double above = next(i, below);
    fixed[discrete[depth]] = true;
    while (below >= domain.lower()[i] || above <= domain.upper()[i]) {
      boolean down =
          above > domain.upper()[i]
              || (below >= domain.lower()[i] && relaxed[i] - below <= above - relaxed[i]);
      double[] moved = target.clone();
      moved[i] = down ? below : above;
      double[] projected = projectionsLeft-- > 0 ? projection.of(moved, fixed) : null;
      double[] found = projected == null ? null : descend(moved, projected, depth + 1);
      if (found != null) {
        return found;
      } else if (down) {
        // The relaxation is convex, so no value beyond one that it rules out can do.
        below = projected == null ? Double.NEGATIVE_INFINITY : atMost(i, Math.nextDown(below));
      } else {
        above = projected == null ? Double.POSITIVE_INFINITY : next(i, above);
      }
    }
    fixed[discrete[depth]] = false;
    return null;
  }

  /** Returns the greatest legal value that does not exceed another; less than the bound if none. */
  private double atMost(int index, double value) {
    List<Double> listed = domain.at(index).listedNumbers();
    if (listed.isEmpty()) {
      return Math.floor(value) + 0.0;
    }
    int found = Collections.binarySearch(listed, value + 0.0);
    return found >= 0
        ? listed.get(found)
        : ~found == 0 ? Double.NEGATIVE_INFINITY : listed.get(~found - 1);
  }

  private double next(int index, double value) {
    List<Double> listed = domain.at(index).listedNumbers();
    int position = Collections.binarySearch(listed, value) + 1;
    return listed.isEmpty()
        ? value + 1
        : position < listed.size() ? listed.get(position) : Double.POSITIVE_INFINITY;
  }
}
