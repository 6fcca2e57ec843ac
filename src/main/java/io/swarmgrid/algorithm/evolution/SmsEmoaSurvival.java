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
final class SmsEmoaSurvival implements Survival {
  static final int MAX_SIZE = 500;
  static final String NOTE =
      "Contributions are exact in two and three objectives, and in more are estimated along 20 rays"
          + " a member. The last front's range is the unit.";

  private static final int RAYS_PER_MEMBER = 20;

  /** The normalisation, and so the contributions, stay until the range moves by this share. */
  private static final double DRIFT = 0.05;

  private final NondominatedSorting fronts;
  private final double margin;
  private final double[] ideal;
  private final double[] range;

  /** Each member's distances from the reference point; zero outside the last front. */
  private final double[][] sides;

  private final HypervolumeContributions exact;
  private final @Nullable ContributionEstimator estimator;
  private final int[] lastFront;
  private final int[] kept;
  private final int[] changedSlots;
  private final boolean[] changed;
  private final boolean[] survives;
  private final double[] contributions;
  private final double[] nextSides;
  private int changes;

  SmsEmoaSurvival(int capacity, int objectives, OptionalDouble margin) {
    this.margin = margin.orElse(objectives <= 3 ? 1 : 0.25);
    fronts = new NondominatedSorting(capacity, objectives);
    ideal = new double[objectives];
    range = new double[objectives];
    sides = new double[objectives][capacity];
    exact = new HypervolumeContributions(sides);
    estimator =
        objectives <= 3 ? null : new ContributionEstimator(sides, RAYS_PER_MEMBER * capacity);
    if (estimator != null) {
      estimator.updateAll();
    }
    lastFront = new int[capacity];
    kept = new int[capacity];
    changedSlots = new int[capacity];
    changed = new boolean[capacity];
    survives = new boolean[capacity];
    contributions = new double[capacity];
    nextSides = new double[objectives];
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
    int last = fronts.rank[fronts.sorted[fronts.lastStart]];
    for (int at = 0; at < count; at++) {
      int i = fronts.orders[sides.length - 1][at];
      survives[i] = fronts.rank[i] <= last;
      lastFront[members] = i;
      members += fronts.rank[i] == last ? 1 : 0;
    }
    if (members == 1) {
      survives[lastFront[0]] = fronts.lastEnd == wanted;
    } else if (fronts.lastEnd > wanted) {
      updateSides(members, last, count);
      for (int left = members, surplus = fronts.lastEnd - wanted;
          left > members - surplus;
          left--) {
        int worst = estimator == null ? leastExact(left) : leastEstimated(estimator, left);
        survives[lastFront[worst]] = false;
        Arrays.fill(nextSides, 0);
        setSides(lastFront[worst]);
        System.arraycopy(lastFront, worst + 1, lastFront, worst, left - worst - 1);
      }
    }
    for (int i = 0, spare = wanted; i < wanted; i++) {
      while (!survives[i] && !survives[spare]) {
        spare++;
      }
      kept[i] = survives[i] ? i : spare++;
    }
    return kept;
  }

  private void updateSides(int members, int last, int count) {
    for (int m = 0; m < sides.length; m++) {
      double[] values = fronts.columns[m];
      double low = values[lastFront[0]];
      double high = low;
      for (int at = 1; at < members; at++) {
        low = values[lastFront[at]] < low ? values[lastFront[at]] : low;
        high = values[lastFront[at]] > high ? values[lastFront[at]] : high;
      }
      if (Math.abs(low - ideal[m]) + Math.abs(high - ideal[m] - range[m])
          > DRIFT * Math.min(margin, 1) * range[m]) {
        ideal[m] = low;
        range[m] = Math.min(high - low, Double.MAX_VALUE);
      }
    }
    for (int i = 0; i < survives.length; i++) {
      boolean inFront = i < count && fronts.rank[i] == last;
      boolean moved = false;
      for (int m = 0; m < nextSides.length; m++) {
        nextSides[m] =
            !inFront
                ? 0
                : 1 + margin - (range[m] > 0 ? (fronts.columns[m][i] - ideal[m]) / range[m] : 0);
        moved |= nextSides[m] != sides[m][i];
      }
      if (moved) {
        setSides(i);
      }
    }
  }

  /** Gives a slot the next sides. */
  private void setSides(int slot) {
    if (estimator == null) {
      exact.invalidate(slot);
    } else if (!changed[slot]) {
      changed[slot] = true;
      changedSlots[changes++] = slot;
    }
    for (int m = 0; m < nextSides.length; m++) {
      sides[m][slot] = nextSides[m];
    }
    if (estimator == null) {
      exact.invalidate(slot);
    }
  }

  private int leastExact(int left) {
    for (int at = 0; at < left; at++) {
      contributions[lastFront[at]] = exact.of(lastFront, left, at);
    }
    return leastOf(contributions, left);
  }

  private int leastEstimated(ContributionEstimator estimate, int left) {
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
    int worst = 0;
    double lowest = values[lastFront[0]];
    for (int at = 1; at < left; at++) {
      if (values[lastFront[at]] < lowest) {
        lowest = values[lastFront[at]];
        worst = at;
      }
    }
    return worst;
  }

  /** Returns whether the survivor at an index was in the first front. */
  boolean isNondominated(int index) {
    return fronts.rank[kept[index]] == 0;
  }

  /** Returns whether a member, by its index in the pool as last ranked, survived. */
  boolean survived(int member) {
    return survives[member];
  }
}
