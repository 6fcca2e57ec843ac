package io.swarmgrid.algorithm.evolution;

import io.swarmgrid.api.Solution;
import io.swarmgrid.numeric.PortableMath;
import java.util.Arrays;
import java.util.Optional;

/** Adaptive IBEA's selection (Zitzler and Künzli, 2004): the least fit goes, one at a time. */
final class IndicatorSelection implements Selection {
  /** The hypervolume's reference point, with objectives scaled from 0 to 1. */
  private static final double REFERENCE = 2;

  /** A running sum that has fallen to this share of its size has lost half of its digits. */
  private static final double CANCELLED = 1e-8;

  /** A penalty is at least this, and this many times further from the least than most values. */
  private static final double PENALTY = 1e6;

  /** Where a trimmed penalty is put: behind every other value, and short of the reference. */
  private static final double TRIMMED = 1.5;

  /** Takes any difference of volumes but zero past one. */
  private static final double HUGE = 1e200;

  private final boolean byVolume;
  private final double kappa;
  private final boolean trimPenalties;

  /** The distance of each member from the reference point, one array an objective. */
  private final double[][] sides;

  /** How hard one member presses on another. */
  private final double[][] pressure;

  private final double[] volumes;
  private final double[] burden;

  /** Each burden as it was when last summed in full. */
  private final double[] summed;

  private final double[] violations;
  private final double[] scratch;
  private final int[] alive;
  private long selections;
  private long dwarfed;

  IndicatorSelection(
      int capacity, int objectives, boolean byVolume, double kappa, boolean trimPenalties) {
    this.trimPenalties = trimPenalties;
    this.byVolume = byVolume;
    this.kappa = kappa;
    sides = new double[objectives][capacity];
    pressure = new double[capacity][capacity];
    volumes = new double[capacity];
    burden = new double[capacity];
    summed = new double[capacity];
    violations = new double[capacity];
    scratch = new double[capacity];
    alive = new int[capacity];
  }

  /**
   * Returns whether taking a member's pressure off the others' sums can cancel what is left. An
   * infeasible member goes before those that it dominates, on which it presses by up to exp(1 /
   * kappa). In many objectives members lie so far apart that a neighbour's pressure dwarfs the
   * rest.
   */
  static boolean sumsCancel(double kappa, int objectives, boolean infeasibleMembers) {
    return (infeasibleMembers && kappa < 0.03) || (objectives >= 4 && kappa < 0.005);
  }

  @Override
  public int[] survivors(Solution[] pool, int count, int wanted) {
    scale(pool, count);
    press(count, compareAll(count));
    boolean constrained = false;
    for (int i = 0; i < count; i++) {
      alive[i] = i;
      violations[i] = pool[i].violation();
      constrained |= violations[i] > 0;
    }
    boolean guarded = sumsCancel(kappa, sides.length, constrained);
    System.arraycopy(burden, 0, summed, 0, count);
    for (int left = count; left > wanted; left--) {
      int worst = constrained ? leastFit(left) : mostBurdened(left);
      double[] row = pressure[alive[worst]];
      alive[worst] = alive[left - 1];
      for (int j = 0; j < count; j++) {
        burden[j] -= row[j];
      }
      if (guarded) {
        sumCancelledAgain(left - 1);
      }
    }
    return alive;
  }

  /** Fills the rows with the indicator of every pair, and returns its greatest magnitude. */
  private double compareAll(int count) {
    double[] peaks = scratch;
    Arrays.fill(peaks, Double.MIN_NORMAL);
    for (int i = 0; i < count; i++) {
      double[] row = pressure[i];
      if (byVolume) {
        volumeDifferences(i, row, count);
      } else {
        epsilons(i, row, count);
      }
      for (int j = 0; j < count; j++) {
        peaks[j] = Math.max(peaks[j], Math.abs(row[j]));
      }
    }
    double greatest = 0;
    for (double peak : peaks) {
      greatest = Math.max(greatest, peak);
    }
    return greatest;
  }

  /** Turns the indicators into pressures, and sums those on each member. */
  private void press(int count, double greatest) {
    double[] sums = burden;
    Arrays.fill(sums, 0);
    double steepness = -1 / kappa;
    for (int i = 0; i < count; i++) {
      double[] row = pressure[i];
      for (int j = 0; j < count; j++) {
        row[j] = row[j] / greatest * steepness;
      }
      PortableMath.expAll(row, count, scratch);
      row[i] = 0;
      for (int j = 0; j < count; j++) {
        sums[j] += row[j];
      }
    }
  }

  private void sumCancelledAgain(int left) {
    for (int i = 0; i < left; i++) {
      int member = alive[i];
      if (burden[member] < CANCELLED * summed[member]) {
        burden[member] = 0;
        for (int other = 0; other < left; other++) {
          burden[member] += pressure[alive[other]][member];
        }
        summed[member] = burden[member];
      }
    }
  }

  private int mostBurdened(int left) {
    int worst = 0;
    double most = burden[alive[0]];
    for (int i = 1; i < left; i++) {
      if (burden[alive[i]] > most) {
        most = burden[alive[i]];
        worst = i;
      }
    }
    return worst;
  }

  private int leastFit(int left) {
    int worst = 0;
    for (int i = 1; i < left; i++) {
      double excess = violations[alive[i]] - violations[alive[worst]];
      if (excess > 0 || (excess == 0 && burden[alive[i]] > burden[alive[worst]])) {
        worst = i;
      }
    }
    return worst;
  }

  private void scale(Solution[] pool, int count) {
    Arrays.fill(volumes, 1);
    boolean penalised = false;
    for (int m = 0; m < sides.length; m++) {
      double least = Double.POSITIVE_INFINITY;
      double most = Double.NEGATIVE_INFINITY;
      for (int i = 0; i < count; i++) {
        least = Math.min(least, pool[i].f()[m]);
        most = Math.max(most, pool[i].f()[m]);
      }
      double ordinary = greatestOrdinary(pool, count, m, least, most);
      penalised |= ordinary < most;
      double range = (trimPenalties ? ordinary : most) - least;
      for (int i = 0; i < count; i++) {
        sides[m][i] =
            REFERENCE - (range > 0 ? Math.min((pool[i].f()[m] - least) / range, TRIMMED) : 0);
        volumes[i] *= sides[m][i];
      }
    }
    selections++;
    dwarfed += penalised ? 1 : 0;
  }

  /** Returns an objective's greatest value that is no penalty. */
  private static double greatestOrdinary(
      Solution[] pool, int count, int objective, double least, double most) {
    double greatest = least;
    int ordinary = 0;
    for (int i = 0; i < count && most >= PENALTY; i++) {
      double value = pool[i].f()[objective];
      if (value - least <= (most - least) / PENALTY) {
        greatest = Math.max(greatest, value);
        ordinary++;
      }
    }
    return 2 * ordinary >= count && greatest > least ? greatest : most;
  }

  @Override
  public Optional<String> doubt() {
    return trimPenalties || 10 * dwarfed < selections
        ? Optional.empty()
        : Optional.of(
            "it scales each generation by its range, and huge values, such as penalties, hid the"
                + " differences between the other members. Set 'trim-penalties: true', or report"
                + " such points through a constraint with ordinary objectives.");
  }

  /** Fills a row with what each member adds to this one, or falls short of it if dominated. */
  private void volumeDifferences(int member, double[] row, int count) {
    Arrays.fill(row, 1);
    for (double[] side : sides) {
      double length = side[member];
      for (int j = 0; j < count; j++) {
        row[j] *= Math.min(length, side[j]);
      }
    }
    double[] all = volumes;
    double own = all[member];
    // Who dominates whom cannot be predicted, so this loop has no branch.
    for (int j = 0; j < count; j++) {
      double added = all[j] - row[j];
      row[j] = added + (1 - Math.min(added * HUGE, 1)) * (all[j] - own);
    }
  }

  /** Fills a row with the least shift by which this member covers each. */
  private void epsilons(int member, double[] row, int count) {
    Arrays.fill(row, Double.NEGATIVE_INFINITY);
    for (double[] side : sides) {
      double own = side[member];
      for (int j = 0; j < count; j++) {
        row[j] = Math.max(row[j], side[j] - own);
      }
    }
  }

  @Override
  public boolean beats(int one, int other) {
    return burden[one] < burden[other];
  }
}
