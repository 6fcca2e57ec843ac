package io.swarmgrid.algorithm.evolution;

import io.swarmgrid.api.RandomStream;
import io.swarmgrid.api.Solution;
import io.swarmgrid.numeric.Directions;
import java.util.Arrays;

/** NSGA-III's selection: the last front fills the reference directions that have fewest members. */
final class Nsga3Survival implements Survival {
  private final RandomStream random;
  private final NondominatedSorting fronts;
  private final HyperplaneNormalization plane;
  private final Directions directions;
  private final double[] scaled;
  private final int[] nicheOf;
  private final double[] distance;
  private final int[] nicheCounts;
  private final int[] candidateCounts;

  Nsga3Survival(int size, int objectives, RandomStream random) {
    this.random = random;
    fronts = new NondominatedSorting(2 * size, objectives);
    plane = new HyperplaneNormalization(objectives);
    directions = new Directions(objectives, size);
    scaled = new double[objectives];
    nicheOf = new int[2 * size];
    distance = new double[2 * size];
    nicheCounts = new int[directions.count()];
    candidateCounts = new int[directions.count()];
  }

  @Override
  public int[] survivors(Solution[] pool, int count, int wanted) {
    fronts.sort(pool, count, wanted);
    plane.update(pool, fronts);
    int[] sorted = fronts.sorted;
    Arrays.fill(nicheCounts, 0);
    Arrays.fill(candidateCounts, 0);
    for (int i = 0; i < fronts.lastEnd; i++) {
      int member = sorted[i];
      for (int m = 0; m < scaled.length; m++) {
        scaled[m] = (pool[member].f()[m] - plane.ideal[m]) / plane.intercepts[m];
      }
      nicheOf[member] = directions.nearest(scaled);
      distance[member] = directions.squaredDistance(scaled, nicheOf[member]);
      (i < fronts.lastStart ? nicheCounts : candidateCounts)[nicheOf[member]]++;
    }
    for (int next = fronts.lastStart; next < wanted; next++) {
      int niche = emptiestNiche();
      int chosen = memberOf(niche, next);
      int member = sorted[chosen];
      sorted[chosen] = sorted[next];
      sorted[next] = member;
      nicheCounts[niche]++;
      candidateCounts[niche]--;
    }
    return sorted;
  }

  /** Of the niches that someone waits for, one of the least filled, at random. */
  private int emptiestNiche() {
    int least = Integer.MAX_VALUE;
    int ties = 0;
    for (int niche = 0; niche < nicheCounts.length; niche++) {
      if (candidateCounts[niche] > 0 && nicheCounts[niche] <= least) {
        ties = nicheCounts[niche] == least ? ties + 1 : 1;
        least = nicheCounts[niche];
      }
    }
    int niche = -1;
    for (int left = random.nextInt(ties); left >= 0; ) {
      niche++;
      left -= candidateCounts[niche] > 0 && nicheCounts[niche] == least ? 1 : 0;
    }
    return niche;
  }

  /** An empty niche takes its nearest candidate, and any other a random one. */
  private int memberOf(int niche, int from) {
    int[] sorted = fronts.sorted;
    int drawn = nicheCounts[niche] == 0 ? -1 : random.nextInt(candidateCounts[niche]);
    int nearest = -1;
    for (int i = from; i < fronts.lastEnd; i++) {
      if (nicheOf[sorted[i]] == niche) {
        if (drawn-- == 0) {
          return i;
        }
        nearest = nearest < 0 || distance[sorted[i]] < distance[sorted[nearest]] ? i : nearest;
      }
    }
    return nearest;
  }
}
