package io.swarmgrid.algorithm.auto;

import io.swarmgrid.algorithm.operator.Normalizer;
import io.swarmgrid.api.Archive;
import io.swarmgrid.api.RandomStream;
import io.swarmgrid.api.Solution;
import io.swarmgrid.numeric.Kronecker;
import io.swarmgrid.numeric.Points;
import io.swarmgrid.numeric.PortableMath;
import java.util.Arrays;

/**
 * The augmented Tchebycheff function: the greatest weighted objective, where the largest weight is
 * 1, plus a little of the objectives' sum to rule out weakly optimal points.
 */
final class Tchebycheff {
  private static final double MIN_WEIGHT = 1e-3;
  private static final int CANDIDATES = 10;

  private final double[] weights;
  private double augmentation;

  Tchebycheff(int objectives) {
    weights = new double[objectives];
  }

  /** Puts the optimum along a direction, whose components sum to 1. */
  void setDirection(double[] direction, double sumWeight) {
    double least = 1;
    for (double component : direction) {
      least = Math.min(least, Math.max(component, MIN_WEIGHT));
    }
    for (int m = 0; m < weights.length; m++) {
      weights[m] = least / Math.max(direction[m], MIN_WEIGHT);
    }
    augmentation = sumWeight * least;
  }

  /** Puts the optimum along a direction drawn uniformly. */
  void setRandomDirection(double sumWeight, RandomStream random) {
    double sum = Double.MIN_NORMAL;
    for (int m = 0; m < weights.length; m++) {
      weights[m] = -PortableMath.log(1 - random.nextDouble());
      sum += weights[m];
    }
    for (int m = 0; m < weights.length; m++) {
      weights[m] /= sum;
    }
    setDirection(weights, sumWeight);
  }

  /** Puts the optimum at the least of one objective. */
  void setObjective(int objective, double sumWeight) {
    Arrays.fill(weights, 0);
    weights[objective] = 1;
    augmentation = sumWeight;
  }

  /** Returns a solution's scalarised value; less is better. */
  double value(Solution solution, Normalizer normalizer) {
    double greatest = Double.NEGATIVE_INFINITY;
    double sum = 0;
    for (int m = 0; m < weights.length; m++) {
      double normalized = normalizer.clamped(solution, m);
      if (weights[m] > 0 && normalized * weights[m] > greatest) {
        greatest = normalized * weights[m];
      }
      sum += normalized;
    }
    return greatest + augmentation * sum;
  }

  /** Returns the member of an archive with the least value. */
  Solution best(Archive leaders, Normalizer normalizer) {
    Solution best = leaders.get(0);
    for (int i = 1; i < leaders.size(); i++) {
      best = value(leaders.get(i), normalizer) < value(best, normalizer) ? leaders.get(i) : best;
    }
    return best;
  }

  /**
   * Returns directions of which any first few are well spread: the axes, then each the farthest.
   */
  static double[][] directions(int objectives, int count) {
    double[][] candidates = new double[objectives + CANDIDATES * count][objectives];
    long[] steps = Kronecker.steps(Math.max(1, objectives - 1));
    double[] cuts = new double[objectives + 1];
    cuts[objectives] = 1;
    for (int i = 0; i < candidates.length; i++) {
      // The gaps between sorted cuts of a line are uniform on the simplex.
      for (int m = 1; m < objectives; m++) {
        cuts[m] = i < objectives ? (m > i ? 1 : 0) : Kronecker.unit(i * steps[m - 1]);
      }
      Arrays.sort(cuts);
      Arrays.setAll(candidates[i], m -> cuts[m + 1] - cuts[m]);
    }
    double[] nearest = new double[candidates.length];
    Arrays.fill(nearest, Double.POSITIVE_INFINITY);
    double[][] chosen = new double[count][];
    for (int k = 0, farthest = 0; k < count; k++) {
      chosen[k] = candidates[k < objectives ? k : farthest];
      for (int i = 0; i < nearest.length; i++) {
        nearest[i] = Math.min(nearest[i], Points.squaredDistance(candidates[i], chosen[k]));
      }
      for (int i = 0; i < nearest.length; i++) {
        farthest = nearest[i] > nearest[farthest] ? i : farthest;
      }
    }
    return chosen;
  }
}
