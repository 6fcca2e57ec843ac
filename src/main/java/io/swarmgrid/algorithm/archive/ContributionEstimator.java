package io.swarmgrid.algorithm.archive;

import io.swarmgrid.numeric.Kronecker;
import io.swarmgrid.numeric.Points;
import io.swarmgrid.numeric.PortableMath;
import java.util.Arrays;

/**
 * Estimates the hypervolume contributions of boxes that share the reference point as a corner. Rays
 * leave it in many more directions than there are boxes, and a box contributes what it reaches
 * beyond the runner-up on the rays along which it is longest, as in the R2 approximation.
 */
public final class ContributionEstimator {
  /** Of boxes that win no ray, the smallest contributes least. */
  private static final double VOLUME_WEIGHT = 1e-9;

  /** The reciprocal of each ray's component, one array an objective. */
  private final double[][] slopes;

  /** How far each slot's box reaches along each ray. */
  private final double[][] lengths;

  private final int[] winners;
  private final int[] runnersUp;
  private final double[] second;
  private final double[] leads;
  private final double[] gains;
  private final double[] volumes;
  private final double[] contributions;

  /** Scratch for the rays whose winner or runner-up has gone. */
  private final int[] touched;

  private final double[][] sides;

  /** Takes a live view of the boxes' sides, one array an objective. */
  public ContributionEstimator(double[][] sides, int rays) {
    this.sides = sides;
    int objectives = sides.length;
    int slots = sides[0].length;
    slopes = Points.columns(slopes(objectives, rays));
    lengths = new double[slots][rays];
    winners = new int[rays];
    runnersUp = new int[rays];
    second = new double[rays];
    leads = new double[rays];
    touched = new int[rays];
    gains = new double[slots];
    volumes = new double[slots];
    contributions = new double[slots];
  }

  /**
   * Rays through evenly spread points on the far faces of the unit box, which all stand for equal
   * volumes.
   */
  private static double[][] slopes(int objectives, int rays) {
    long[] steps = Kronecker.steps(objectives - 1);
    double[][] slopes = new double[rays][objectives];
    for (int ray = 0; ray < rays; ray++) {
      int face = ray % objectives;
      slopes[ray][face] = 1;
      for (int d = 0; d < steps.length; d++) {
        slopes[ray][(face + 1 + d) % objectives] =
            1 / Kronecker.unit((ray / objectives + 1) * steps[d]);
      }
    }
    return slopes;
  }

  /** Measures every box anew. */
  public void updateAll() {
    for (int slot = 0; slot < lengths.length; slot++) {
      computeLengths(slot);
    }
    Arrays.fill(gains, 0);
    Arrays.fill(leads, 0);
    for (int ray = 0; ray < winners.length; ray++) {
      rank(ray);
    }
  }

  /** Measures the first {@code count} of some slots anew, which are those marked as changed. */
  public void update(int[] slots, int count, boolean[] isChanged) {
    for (int i = 0; i < count; i++) {
      computeLengths(slots[i]);
    }
    int stale = 0;
    for (int ray = 0; ray < winners.length; ray++) {
      touched[stale] = ray;
      stale += isChanged[winners[ray]] || isChanged[runnersUp[ray]] ? 1 : 0;
    }
    for (int i = 0; i < stale; i++) {
      rank(touched[i]);
    }
    for (int i = 0; i < count; i++) {
      updateWinners(slots[i]);
    }
  }

  private void computeLengths(int slot) {
    double[] length = lengths[slot];
    Arrays.fill(length, Double.POSITIVE_INFINITY);
    volumes[slot] = 1;
    for (int m = 0; m < slopes.length; m++) {
      double[] slope = slopes[m];
      double side = sides[m][slot];
      volumes[slot] *= side;
      for (int ray = 0; ray < length.length; ray++) {
        length[ray] = Math.min(length[ray], side * slope[ray]);
      }
    }
  }

  private void updateWinners(int slot) {
    double[] length = lengths[slot];
    for (int ray = 0; ray < length.length; ray++) {
      if (length[ray] > second[ray] && winners[ray] != slot) {
        boolean leading = length[ray] > lengths[winners[ray]][ray];
        setWinners(ray, leading ? slot : winners[ray], leading ? winners[ray] : slot);
      }
    }
  }

  private void rank(int ray) {
    int winner = 0;
    int runnerUp = 0;
    double most = -1;
    double next = -1;
    for (int slot = 0; slot < lengths.length; slot++) {
      double length = lengths[slot][ray];
      if (length > most) {
        runnerUp = winner;
        next = most;
        winner = slot;
        most = length;
      } else if (length > next) {
        runnerUp = slot;
        next = length;
      }
    }
    setWinners(ray, winner, runnerUp);
  }

  private void setWinners(int ray, int winner, int runnerUp) {
    gains[winners[ray]] -= leads[ray];
    winners[ray] = winner;
    runnersUp[ray] = runnerUp;
    second[ray] = lengths[runnerUp][ray];
    leads[ray] =
        PortableMath.powInt(lengths[winner][ray], slopes.length)
            - PortableMath.powInt(second[ray], slopes.length);
    gains[winner] += leads[ray];
  }

  /** Returns what each box covers alone, in a common unit. */
  public double[] contributions() {
    for (int slot = 0; slot < contributions.length; slot++) {
      contributions[slot] = gains[slot] + VOLUME_WEIGHT * volumes[slot];
    }
    return contributions;
  }
}
