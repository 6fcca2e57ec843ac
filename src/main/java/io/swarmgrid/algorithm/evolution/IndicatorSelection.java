package io.swarmgrid.algorithm.evolution;

import io.swarmgrid.api.Solution;
import io.swarmgrid.numeric.PortableMath;
import java.util.Arrays;

/** Adaptive IBEA's selection (Zitzler and Künzli, 2004): the least fit goes, one at a time. */
final class IndicatorSelection implements Selection {
  /** The hypervolume's reference point, with objectives scaled from 0 to 1. */
  private static final double REFERENCE = 2;

  private final boolean byVolume;
  private final double kappa;

  /** The distance of each member from the reference point, one array an objective. */
  private final double[][] sides;

  /** How hard one member presses on another. */
  private final double[][] pressure;

  private final double[] volumes;
  private final double[] burden;
  private final int[] alive;

  IndicatorSelection(int capacity, int objectives, boolean byVolume, double kappa) {
    this.byVolume = byVolume;
    this.kappa = kappa;
    sides = new double[objectives][capacity];
    pressure = new double[capacity][capacity];
    volumes = new double[capacity];
    burden = new double[capacity];
    alive = new int[capacity];
  }

  @Override
  public int[] survivors(Solution[] pool, int count, int wanted) {
    scale(pool, count);
    double greatest = Double.MIN_NORMAL;
    for (int i = 0; i < count; i++) {
      greatest = Math.max(greatest, byVolume ? volumeDifferences(i, count) : epsilons(i, count));
    }
    Arrays.fill(burden, 0);
    double steepness = -1 / kappa;
    for (int i = 0; i < count; i++) {
      alive[i] = i;
      double[] row = pressure[i];
      for (int j = 0; j < count; j++) {
        row[j] = i == j ? 0 : PortableMath.exp(row[j] / greatest * steepness);
        burden[j] += row[j];
      }
    }
    for (int left = count; left > wanted; left--) {
      int worst = leastFit(pool, left);
      double[] row = pressure[alive[worst]];
      alive[worst] = alive[left - 1];
      for (int j = 0; j < count; j++) {
        burden[j] -= row[j];
      }
    }
    return alive;
  }

  private int leastFit(Solution[] pool, int left) {
    int worst = 0;
    for (int i = 1; i < left; i++) {
      double excess = pool[alive[i]].violation() - pool[alive[worst]].violation();
      if (excess > 0 || (excess == 0 && burden[alive[i]] > burden[alive[worst]])) {
        worst = i;
      }
    }
    return worst;
  }

  private void scale(Solution[] pool, int count) {
    Arrays.fill(volumes, 1);
    for (int m = 0; m < sides.length; m++) {
      double least = Double.POSITIVE_INFINITY;
      double most = Double.NEGATIVE_INFINITY;
      for (int i = 0; i < count; i++) {
        least = Math.min(least, pool[i].f()[m]);
        most = Math.max(most, pool[i].f()[m]);
      }
      for (int i = 0; i < count; i++) {
        sides[m][i] = REFERENCE - (most > least ? (pool[i].f()[m] - least) / (most - least) : 0);
        volumes[i] *= sides[m][i];
      }
    }
  }

  /** Fills a row with what each member adds to this one, or falls short of it if dominated. */
  private double volumeDifferences(int member, int count) {
    double[] row = pressure[member];
    Arrays.fill(row, 1);
    for (double[] side : sides) {
      double own = side[member];
      for (int j = 0; j < count; j++) {
        row[j] *= Math.min(own, side[j]);
      }
    }
    for (int j = 0; j < count; j++) {
      row[j] = volumes[j] - (row[j] == volumes[j] ? volumes[member] : row[j]);
    }
    return magnitude(row, count);
  }

  /** Fills a row with the least shift by which this member covers each. */
  private double epsilons(int member, int count) {
    double[] row = pressure[member];
    Arrays.fill(row, Double.NEGATIVE_INFINITY);
    for (double[] side : sides) {
      double own = side[member];
      for (int j = 0; j < count; j++) {
        row[j] = Math.max(row[j], side[j] - own);
      }
    }
    return magnitude(row, count);
  }

  private static double magnitude(double[] row, int count) {
    double greatest = 0;
    for (int j = 0; j < count; j++) {
      if (Math.abs(row[j]) > greatest) {
        greatest = Math.abs(row[j]);
      }
    }
    return greatest;
  }

  @Override
  public boolean beats(int one, int other) {
    return burden[one] < burden[other];
  }
}
