package io.swarmgrid.algorithm.evolution;

import io.swarmgrid.api.Solution;
import io.swarmgrid.numeric.IndexSort;
import io.swarmgrid.numeric.Points;
import io.swarmgrid.numeric.PortableMath;

/**
 * AGE-MOEA-II's selection. The first front is taken for the unit sphere of some p-norm. Its members
 * are chosen one by one, each the furthest along that sphere from the two nearest chosen ones, for
 * its norm; later fronts go by their norm alone.
 */
final class AgeMoea2Survival implements Survival {
  private static final double MIN_POWER = 0.1;
  private static final double MAX_POWER = 20;
  private static final double MAX_DISTANCE = 1e12;
  private static final double MIN_NORM = 1e-12;

  private final NondominatedSorting fronts;
  private final HyperplaneNormalization plane;
  private final double[][] points;
  private final double[] norms;

  /** Negated, so that an ascending sort puts the best first. */
  private final double[] scores;

  private final double[] nearest;
  private final double[] second;
  private final double[] middle;
  private final int[] scratch;
  private double power;

  AgeMoea2Survival(int capacity, int objectives) {
    fronts = new NondominatedSorting(capacity, objectives);
    plane = new HyperplaneNormalization(objectives);
    points = new double[capacity][objectives];
    norms = new double[capacity];
    scores = new double[capacity];
    nearest = new double[capacity];
    second = new double[capacity];
    middle = new double[objectives];
    scratch = new int[capacity];
  }

  @Override
  public int[] survivors(Solution[] pool, int count, int wanted) {
    fronts.sort(pool, count, wanted);
    plane.update(pool, fronts);
    int[] sorted = fronts.sorted;
    for (int at = 0; at < fronts.lastEnd; at++) {
      for (int m = 0; m < middle.length; m++) {
        points[sorted[at]][m] =
            Math.min(
                Math.abs(pool[sorted[at]].f()[m] - plane.ideal[m]) / plane.intercepts[m],
                MAX_DISTANCE);
      }
    }
    int first = fronts.firstEnd();
    int extremes = moveExtremesFirst(first);
    power = extremes < first ? curvature(points[mostCentral(extremes, first)]) : 1;
    for (int at = 0; at < fronts.lastEnd; at++) {
      int i = sorted[at];
      norms[i] = project(points[i]);
      scores[i] = at < extremes ? Double.NEGATIVE_INFINITY : norms[i];
      nearest[i] = Double.POSITIVE_INFINITY;
      second[i] = Double.POSITIVE_INFINITY;
    }
    selectByDiversity(extremes, first, Math.min(first, wanted));
    IndexSort.sort(sorted, Math.max(first, fronts.lastStart), fronts.lastEnd, scores, scratch);
    return sorted;
  }

  /** An extreme point is the member nearest an axis. Returns how many different ones there are. */
  private int moveExtremesFirst(int first) {
    int extremes = 0;
    for (int axis = 0; axis < middle.length; axis++) {
      int best = 0;
      double least = Double.POSITIVE_INFINITY;
      for (int at = 0; at < first; at++) {
        double[] point = points[fronts.sorted[at]];
        double off = 0;
        for (int m = 0; m < point.length; m++) {
          off += m == axis ? 0 : point[m] * point[m];
        }
        if (off < least) {
          least = off;
          best = at;
        }
      }
      if (best >= extremes) {
        swap(best, extremes++);
      }
    }
    return extremes;
  }

  private int mostCentral(int from, int to) {
    int best = fronts.sorted[from];
    double least = Double.POSITIVE_INFINITY;
    for (int at = from; at < to; at++) {
      double sum = 0;
      double squares = 0;
      for (double value : points[fronts.sorted[at]]) {
        sum += value;
        squares += value * value;
      }
      double off = squares - sum * sum / middle.length;
      if (off < least) {
        least = off;
        best = fronts.sorted[at];
      }
    }
    return best;
  }

  /**
   * Returns the p at which a point's norm is 1, by Newton's method on the logarithm; 1 if there is
   * none in reason.
   */
  static double curvature(double[] point) {
    double p = 1;
    for (int step = 0; step < 100 && p >= MIN_POWER && p <= MAX_POWER; step++) {
      double sum = 0;
      double slope = 0;
      for (double value : point) {
        double term = value > 0 ? PortableMath.pow(value, p) : 0;
        sum += term;
        slope += value > 0 ? term * PortableMath.log(value) : 0;
      }
      double change = PortableMath.log(sum) * sum / slope;
      p -= change;
      if (Math.abs(change) < 1e-3) {
        return p;
      }
    }
    return 1;
  }

  /** Moves a point along its ray onto the sphere, and returns the norm that it had. */
  private double project(double[] point) {
    double sum = 0;
    for (double value : point) {
      sum += PortableMath.pow(value, power);
    }
    double norm = Math.max(PortableMath.pow(sum, 1 / power), MIN_NORM);
    for (int m = 0; m < point.length; m++) {
      point[m] /= norm;
    }
    return norm;
  }

  private void selectByDiversity(int extremes, int first, int wanted) {
    int[] sorted = fronts.sorted;
    for (int chosen = 0; chosen < wanted - 1; chosen++) {
      double[] latest = points[sorted[chosen]];
      int best = chosen + 1;
      double most = -1;
      for (int at = Math.max(extremes, chosen + 1); at < first; at++) {
        int i = sorted[at];
        // No path along the sphere is shorter than the chord.
        if (Points.squaredDistance(points[i], latest) < second[i] * second[i]) {
          double distance = geodesic(points[i], latest);
          second[i] = Math.min(second[i], Math.max(nearest[i], distance));
          nearest[i] = Math.min(nearest[i], distance);
          scores[i] = -(nearest[i] + (chosen == 0 ? 0 : second[i])) / norms[i];
        }
        if (-scores[i] > most) {
          most = -scores[i];
          best = at;
        }
      }
      if (chosen + 1 >= extremes) {
        swap(best, chosen + 1);
      }
    }
  }

  /** Approximates the geodesic distance by two chords, which meet half way on the sphere. */
  private double geodesic(double[] from, double[] to) {
    for (int m = 0; m < middle.length; m++) {
      middle[m] = 0.5 * (from[m] + to[m]);
    }
    project(middle);
    return Math.sqrt(Points.squaredDistance(from, middle))
        + Math.sqrt(Points.squaredDistance(middle, to));
  }

  private void swap(int one, int other) {
    int kept = fronts.sorted[one];
    fronts.sorted[one] = fronts.sorted[other];
    fronts.sorted[other] = kept;
  }

  @Override
  public boolean winsTournament(int one, int other) {
    return fronts.precedes(one, other, scores);
  }
}
