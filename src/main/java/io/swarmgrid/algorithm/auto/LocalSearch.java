package io.swarmgrid.algorithm.auto;

import io.swarmgrid.api.Archive;
import io.swarmgrid.api.RandomStream;
import io.swarmgrid.api.Solution;
import io.swarmgrid.numeric.PortableMath;
import java.util.List;

/** A search for one point of the front, in the real variables: what users see as a "scout". */
interface LocalSearch {
  /** Starts a search from the archive, with a normalizer that stays as it is. */
  void start(Frame normalizer, Archive leaders);

  /** Adds the next points to a batch. */
  void ask(List<Solution> batch);

  /** Takes that batch, evaluated, and returns whether the search goes on. */
  boolean tell(List<Solution> batch);

  /** Gives a Tchebycheff function a uniformly drawn direction. */
  static void randomDirection(
      Tchebycheff tchebycheff, double[] shares, double sumWeight, RandomStream random) {
    double sum = Double.MIN_NORMAL;
    for (int m = 0; m < shares.length; m++) {
      shares[m] = -PortableMath.log(1 - random.nextDouble());
      sum += shares[m];
    }
    for (int m = 0; m < shares.length; m++) {
      shares[m] /= sum;
    }
    tchebycheff.setDirection(shares, sumWeight);
  }

  /** Returns the member of an archive with the least Tchebycheff value. */
  static Solution best(Archive leaders, Tchebycheff tchebycheff, Frame normalizer) {
    Solution best = leaders.get(0);
    for (int i = 1; i < leaders.size(); i++) {
      best =
          tchebycheff.value(leaders.get(i), normalizer) < tchebycheff.value(best, normalizer)
              ? leaders.get(i)
              : best;
    }
    return best;
  }
}
