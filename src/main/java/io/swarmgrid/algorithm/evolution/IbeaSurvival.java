package io.swarmgrid.algorithm.evolution;

import io.swarmgrid.api.Solution;
import io.swarmgrid.numeric.PortableMath;
import java.util.Arrays;
import java.util.Optional;

/** Adaptive IBEA's selection (Zitzler and Künzli, 2004): the least fit goes, one at a time. */
final class IbeaSurvival implements Survival {
  /** The hypervolume's reference point, with objectives scaled from 0 to 1. */
  private static final double REFERENCE = 2;

  /** A running sum that has fallen to this share of its size has lost half of its digits. */
  private static final double CANCELLED = 1e-8;

  /** A penalty is at least this, and this many times further from the least than most values. */
  private static final double PENALTY = 1e6;

  /** Where a trimmed penalty is put: behind every other value, and short of the reference. */
  private static final double TRIMMED = 1.5;

  /** Multiplying by this takes any positive difference of volumes past one. */
  private static final double HUGE = 1e200;

  private final boolean byHypervolume;
  private final double kappa;
  private final boolean trimPenalties;

  /** The distance of each member from the reference point, one array an objective. */
  private final double[][] sides;

  /** What one member takes from another's fitness: exp(-I / kappa). */
  private final double[][] pairLoss;

  private final double[] volumes;
  private final double[] loss;

  /** Each member's loss, its negated fitness, as it was when last summed in full. */
  private final double[] summed;

  private final double[] violations;
  private final double[] scratch;
  private final int[] alive;
  private long selections;
  private long penalisedSelections;

  IbeaSurvival(
      int capacity, int objectives, boolean byHypervolume, double kappa, boolean trimPenalties) {
    this.trimPenalties = trimPenalties;
    this.byHypervolume = byHypervolume;
    this.kappa = kappa;
    sides = new double[objectives][capacity];
    pairLoss = new double[capacity][capacity];
    volumes = new double[capacity];
    loss = new double[capacity];
    summed = new double[capacity];
    violations = new double[capacity];
    scratch = new double[capacity];
    alive = new int[capacity];
  }

  /**
   * Returns whether taking a member's term off the others' sums can cancel what is left. An
   * infeasible member goes before those that it dominates, to whose loss it adds up to exp(1 /
   * kappa). In many objectives members lie so far apart that a neighbour's term dwarfs the rest.
   */
  static boolean sumsCancel(double kappa, int objectives, boolean infeasibleMembers) {
    return (infeasibleMembers && kappa < 0.03) || (objectives >= 4 && kappa < 0.005);
  }

  @Override
  public int[] survivors(Solution[] pool, int count, int wanted) {
    scale(pool, count);
    sumLosses(count, compareAll(count));
    boolean constrained = false;
    for (int i = 0; i < count; i++) {
      alive[i] = i;
      violations[i] = pool[i].violation();
      constrained |= violations[i] > 0;
    }
    boolean guarded = sumsCancel(kappa, sides.length, constrained);
    System.arraycopy(loss, 0, summed, 0, count);
    for (int left = count; left > wanted; left--) {
      int worst = constrained ? leastFit(left) : greatestLoss(left);
      double[] row = pairLoss[alive[worst]];
      alive[worst] = alive[left - 1];
      for (int j = 0; j < count; j++) {
        loss[j] -= row[j];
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
      double[] row = pairLoss[i];
      if (byHypervolume) {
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

  /** Turns the indicators into losses, and sums those of each member. */
  private void sumLosses(int count, double greatest) {
    double[] sums = loss;
    Arrays.fill(sums, 0);
    double steepness = -1 / kappa;
    for (int i = 0; i < count; i++) {
      double[] row = pairLoss[i];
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
      if (loss[member] < CANCELLED * summed[member]) {
        loss[member] = 0;
        for (int other = 0; other < left; other++) {
          loss[member] += pairLoss[alive[other]][member];
        }
        summed[member] = loss[member];
      }
    }
  }

  private int greatestLoss(int left) {
    int worst = 0;
    double most = loss[alive[0]];
    for (int i = 1; i < left; i++) {
      if (loss[alive[i]] > most) {
        most = loss[alive[i]];
        worst = i;
      }
    }
    return worst;
  }

  private int leastFit(int left) {
    int worst = 0;
    for (int i = 1; i < left; i++) {
      double excess = violations[alive[i]] - violations[alive[worst]];
      if (excess > 0 || (excess == 0 && loss[alive[i]] > loss[alive[worst]])) {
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
      double unpenalised = greatestUnpenalised(pool, count, m, least, most);
      penalised |= unpenalised < most;
      double range = (trimPenalties ? unpenalised : most) - least;
      for (int i = 0; i < count; i++) {
        sides[m][i] =
            REFERENCE - (range > 0 ? Math.min((pool[i].f()[m] - least) / range, TRIMMED) : 0);
        volumes[i] *= sides[m][i];
      }
    }
    selections++;
    penalisedSelections += penalised ? 1 : 0;
  }

  /** Returns an objective's greatest value that is no penalty. */
  private static double greatestUnpenalised(
      Solution[] pool, int count, int objective, double least, double most) {
    double greatest = least;
    int unpenalised = 0;
    for (int i = 0; i < count && most >= PENALTY; i++) {
      double value = pool[i].f()[objective];
      if (value - least <= (most - least) / PENALTY) {
        greatest = Math.max(greatest, value);
        unpenalised++;
      }
    }
    return 2 * unpenalised >= count && greatest > least ? greatest : most;
  }

  @Override
  public Optional<String> warning() {
    return trimPenalties || 10 * penalisedSelections < selections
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
  public boolean winsTournament(int one, int other) {
    return loss[one] < loss[other];
  }
}
