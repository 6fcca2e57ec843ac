package io.swarmgrid.algorithm.evolution;

import io.swarmgrid.algorithm.archive.ContributionEstimator;
import io.swarmgrid.algorithm.archive.HypervolumeContributions;
import io.swarmgrid.api.Settings;
import io.swarmgrid.api.Solution;
import java.util.Arrays;
import java.util.OptionalDouble;
import org.jspecify.annotations.Nullable;

/**
 * SMS-EMOA's selection: the last front loses its member of least hypervolume contribution, again
 * and again.
 */
final class VolumeSelection implements Selection {
  static final int MOST_MEMBERS = 500;
  static final String NOTE =
      "Contributions are exact in two and three objectives, and in more are estimated along 20 rays"
          + " a member. The last front's range is the unit.";

  private static final int RAYS_PER_MEMBER = 20;

  /**
   * The frame stays while the range moves by less than this share, so that contributions stay
   * valid.
   */
  private static final double DRIFT = 0.05;

  private final FrontSorter fronts;
  private final double margin;
  private final double[] least;
  private final double[] range;

  /** Each member's distances from the reference point; zero outside the last front. */
  private final double[][] sides;

  private final HypervolumeContributions exact;
  private final @Nullable ContributionEstimator rays;
  private final int[] line;
  private final int[] kept;
  private final int[] changedSlots;
  private final boolean[] changed;
  private final boolean[] stays;
  private final double[] worth;
  private final double[] next;
  private int changes;

  VolumeSelection(int capacity, int objectives, OptionalDouble margin) {
    this.margin = margin.orElse(objectives <= 3 ? 1 : 0.25);
    fronts = new FrontSorter(capacity, objectives);
    least = new double[objectives];
    range = new double[objectives];
    sides = new double[objectives][capacity];
    exact = new HypervolumeContributions(sides);
    rays = objectives <= 3 ? null : new ContributionEstimator(sides, RAYS_PER_MEMBER * capacity);
    if (rays != null) {
      rays.updateAll();
    }
    line = new int[capacity];
    kept = new int[capacity];
    changedSlots = new int[capacity];
    changed = new boolean[capacity];
    stays = new boolean[capacity];
    worth = new double[capacity];
    next = new double[objectives];
  }

  /** Declares where the reference point lies. */
  static OptionalDouble margin(Settings settings) {
    return settings.optionalReal(
        "margin",
        0.01,
        100,
        "how many ranges the reference point lies beyond the last front; 1 unless given, or from"
            + " four objectives 0.25");
  }

  /** The survivors keep their places as far as they can. */
  @Override
  public int[] survivors(Solution[] pool, int count, int wanted) {
    fronts.sort(pool, count, wanted);
    int members = 0;
    int last = fronts.frontOf[fronts.sorted[fronts.lastStart]];
    for (int at = 0; at < count; at++) {
      int i = fronts.orders[sides.length - 1][at];
      stays[i] = fronts.frontOf[i] <= last;
      line[members] = i;
      members += fronts.frontOf[i] == last ? 1 : 0;
    }
    if (members == 1) {
      stays[line[0]] = fronts.lastEnd == wanted;
    } else if (fronts.lastEnd > wanted) {
      place(members, last, count);
      for (int left = members, surplus = fronts.lastEnd - wanted;
          left > members - surplus;
          left--) {
        int victim = rays == null ? leastExactly(left) : leastByRays(rays, left);
        stays[line[victim]] = false;
        Arrays.fill(next, 0);
        move(line[victim]);
        System.arraycopy(line, victim + 1, line, victim, left - victim - 1);
      }
    }
    for (int i = 0, spare = wanted; i < wanted; i++) {
      while (!stays[i] && !stays[spare]) {
        spare++;
      }
      kept[i] = stays[i] ? i : spare++;
    }
    return kept;
  }

  private void place(int members, int last, int count) {
    for (int m = 0; m < sides.length; m++) {
      double[] values = fronts.columns[m];
      double low = values[line[0]];
      double high = low;
      for (int at = 1; at < members; at++) {
        low = values[line[at]] < low ? values[line[at]] : low;
        high = values[line[at]] > high ? values[line[at]] : high;
      }
      if (Math.abs(low - least[m]) + Math.abs(high - least[m] - range[m])
          > DRIFT * Math.min(margin, 1) * range[m]) {
        least[m] = low;
        range[m] = Math.min(high - low, Double.MAX_VALUE);
      }
    }
    for (int i = 0; i < stays.length; i++) {
      boolean inFront = i < count && fronts.frontOf[i] == last;
      boolean moved = false;
      for (int m = 0; m < next.length; m++) {
        next[m] =
            !inFront
                ? 0
                : 1 + margin - (range[m] > 0 ? (fronts.columns[m][i] - least[m]) / range[m] : 0);
        moved |= next[m] != sides[m][i];
      }
      if (moved) {
        move(i);
      }
    }
  }

  /** Gives a slot the next sides. */
  private void move(int slot) {
    if (rays == null) {
      exact.invalidate(slot);
    } else if (!changed[slot]) {
      changed[slot] = true;
      changedSlots[changes++] = slot;
    }
    for (int m = 0; m < next.length; m++) {
      sides[m][slot] = next[m];
    }
    if (rays == null) {
      exact.invalidate(slot);
    }
  }

  private int leastExactly(int left) {
    for (int at = 0; at < left; at++) {
      worth[line[at]] = exact.of(line, left, at);
    }
    return leastOf(worth, left);
  }

  private int leastByRays(ContributionEstimator estimate, int left) {
    if (4 * changes > changed.length) {
      estimate.updateAll();
    } else {
      estimate.update(changedSlots, changes, changed);
    }
    Arrays.fill(changed, false);
    changes = 0;
    return leastOf(estimate.contributions(), left);
  }

  private int leastOf(double[] values, int left) {
    int victim = 0;
    double lowest = values[line[0]];
    for (int at = 1; at < left; at++) {
      if (values[line[at]] < lowest) {
        lowest = values[line[at]];
        victim = at;
      }
    }
    return victim;
  }

  /** Returns whether the survivor in some place was in the first front. */
  boolean leads(int place) {
    return fronts.frontOf[kept[place]] == 0;
  }

  /** Returns whether a member, by its index in the pool as last ranked, survived. */
  boolean survived(int member) {
    return stays[member];
  }

  /** Parents are drawn at random. */
  @Override
  public boolean beats(int one, int other) {
    return false;
  }
}
