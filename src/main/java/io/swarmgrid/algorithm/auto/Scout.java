package io.swarmgrid.algorithm.auto;

import io.swarmgrid.api.Archive;
import io.swarmgrid.api.RandomStream;
import io.swarmgrid.api.Solution;
import io.swarmgrid.numeric.PortableMath;
import java.util.List;

/** A search for one point of the front, apart from the swarm, in the real variables. */
interface Scout {
  /** Starts a search from the archive, in a frame that stays as it is. */
  void start(Frame frame, Archive leaders);

  /** Adds the next points to a batch. */
  void propose(List<Solution> batch);

  /** Hears of that batch, evaluated, and returns whether the search goes on. */
  boolean hear(List<Solution> batch);

  /** Points an aim in a direction drawn uniformly, whose shares it leaves behind. */
  static void aimAnywhere(Aim aim, double[] shares, double sumWeight, RandomStream random) {
    double sum = Double.MIN_NORMAL;
    for (int m = 0; m < shares.length; m++) {
      shares[m] = -PortableMath.log(1 - random.nextDouble());
      sum += shares[m];
    }
    for (int m = 0; m < shares.length; m++) {
      shares[m] /= sum;
    }
    aim.along(shares, sumWeight);
  }

  /** Returns the member of an archive that is nearest to an aim. */
  static Solution nearest(Archive leaders, Aim aim, Frame frame) {
    Solution nearest = leaders.get(0);
    for (int i = 1; i < leaders.size(); i++) {
      nearest =
          aim.miss(leaders.get(i), frame) < aim.miss(nearest, frame) ? leaders.get(i) : nearest;
    }
    return nearest;
  }
}
