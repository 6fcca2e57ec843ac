package io.swarmgrid.algorithm.evolution;

import io.swarmgrid.api.Solution;
import io.swarmgrid.numeric.IndexSort;
import io.swarmgrid.numeric.Points;
import java.util.Arrays;
import java.util.Optional;

/** SPEA2's selection: raw fitness by the dominators' strength, then density by distance. */
final class Spea2Survival implements Survival {
  private final NondominatedSorting fronts;
  private final TranslatedObjectives translated;

  /** Squared, and infinite to oneself. */
  private final double[][] distances;

  private final double[] nearest;
  private final double[] fitness;
  private final double[] closest;
  private final int[] strength;
  private final int[] ranked;
  private final int[] scratch;

  Spea2Survival(int capacity, int objectives, int k, boolean normalize) {
    fronts = new NondominatedSorting(capacity, objectives);
    translated = new TranslatedObjectives(capacity, objectives, normalize);
    distances = new double[capacity][capacity];
    nearest = new double[capacity];
    fitness = new double[capacity];
    closest = new double[k];
    strength = new int[capacity];
    ranked = new int[capacity];
    scratch = new int[capacity];
  }

  @Override
  public int[] survivors(Solution[] pool, int count, int wanted) {
    fronts.sortWithDominators(pool, count, 1);
    translated.translate(pool, count, fronts.sorted, fronts.lastEnd);
    sumStrengths(count);
    boolean truncating = fronts.lastEnd > wanted;
    int candidates = truncating ? fronts.lastEnd : count;
    for (int at = 0; at < candidates; at++) {
      int i = truncating ? fronts.sorted[at] : at;
      ranked[at] = i;
      Arrays.fill(distances[i], 0);
      for (double[] column : translated.columns) {
        Points.addSquares(column, column[i], distances[i]);
      }
      distances[i][i] = Double.POSITIVE_INFINITY;
      fitness[i] += 1 / (Math.sqrt(kthLeast(distances[i], count)) + 2);
    }
    if (truncating) {
      truncate(candidates, wanted);
    } else {
      IndexSort.sort(ranked, 0, count, fitness, scratch);
    }
    return ranked;
  }

  /** A member's strength is the number that it dominates. */
  private void sumStrengths(int count) {
    Arrays.fill(strength, 0);
    for (int i = 0; i < count; i++) {
      for (int word = 0; word < fronts.words; word++) {
        for (long bits = fronts.dominators(i, word); bits != 0; bits &= bits - 1) {
          strength[64 * word + Long.numberOfTrailingZeros(bits)]++;
        }
      }
    }
    for (int i = 0; i < count; i++) {
      long sum = 0;
      for (int word = 0; word < fronts.words; word++) {
        for (long bits = fronts.dominators(i, word); bits != 0; bits &= bits - 1) {
          sum += strength[64 * word + Long.numberOfTrailingZeros(bits)];
        }
      }
      fitness[i] = (double) sum;
    }
  }

  private double kthLeast(double[] row, int count) {
    Arrays.fill(closest, Double.POSITIVE_INFINITY);
    int last = closest.length - 1;
    for (int j = 0; j < count; j++) {
      if (row[j] < closest[last]) {
        int at = last;
        for (; at > 0 && closest[at - 1] > row[j]; at--) {
          closest[at] = closest[at - 1];
        }
        closest[at] = row[j];
      }
    }
    return closest[last];
  }

  /** Drops the member whose distances, in ascending order, come first; again and again. */
  private void truncate(int candidates, int wanted) {
    for (int at = 0; at < candidates; at++) {
      nearest[ranked[at]] = leastAbove(distances[ranked[at]], -1, candidates);
    }
    for (int left = candidates; left > wanted; ) {
      int worst = 0;
      for (int at = 1; at < left; at++) {
        double lead = nearest[ranked[at]] - nearest[ranked[worst]];
        if (lead < 0 || (lead == 0 && isMoreCrowded(ranked[at], ranked[worst], left))) {
          worst = at;
        }
      }
      int removed = ranked[worst];
      ranked[worst] = ranked[--left];
      for (int at = 0; at < left; at++) {
        int i = ranked[at];
        if (distances[removed][i] == nearest[i]) {
          nearest[i] = leastAbove(distances[i], -1, left);
        }
      }
    }
  }

  private boolean isMoreCrowded(int one, int other, int left) {
    double level = distances[one][other] == 0 ? Double.POSITIVE_INFINITY : nearest[one];
    while (level < Double.POSITIVE_INFINITY) {
      int more = 0;
      for (int at = 0; at < left; at++) {
        more +=
            (distances[one][ranked[at]] == level ? 1 : 0)
                - (distances[other][ranked[at]] == level ? 1 : 0);
      }
      if (more != 0) {
        return more > 0;
      }
      level =
          Math.min(
              leastAbove(distances[one], level, left), leastAbove(distances[other], level, left));
    }
    return false;
  }

  /** Returns the least distance above a level to those that are left. */
  private double leastAbove(double[] row, double level, int left) {
    double least = Double.POSITIVE_INFINITY;
    for (int at = 0; at < left; at++) {
      double distance = row[ranked[at]];
      if (distance < least && distance > level) {
        least = distance;
      }
    }
    return least;
  }

  @Override
  public boolean winsTournament(int one, int other) {
    return fitness[one] < fitness[other];
  }

  @Override
  public Optional<String> warning() {
    return translated.warning();
  }
}
