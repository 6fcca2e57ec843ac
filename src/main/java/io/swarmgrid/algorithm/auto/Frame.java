package io.swarmgrid.algorithm.auto;

import io.swarmgrid.api.Solution;
import io.swarmgrid.numeric.PortableMath;
import java.util.Arrays;

/** Where a subswarm measures the objectives from, and in which units. */
final class Frame {
  /** Keeps sums finite, whatever the penalties. */
  private static final double FARTHEST = 1e100;

  private final double[] origin;
  private final double[] factor;

  Frame(int objectives) {
    origin = new double[objectives];
    factor = new double[objectives];
    Arrays.fill(factor, 1);
  }

  /** Maps an objective's range to the one that starts at a lead and is 1 long. */
  void fit(int objective, double least, double range, double lead) {
    factor[objective] = range >= Double.MIN_NORMAL && range <= Double.MAX_VALUE ? 1 / range : 1;
    origin[objective] = least - lead / factor[objective];
  }

  void set(Frame other) {
    System.arraycopy(other.origin, 0, origin, 0, origin.length);
    System.arraycopy(other.factor, 0, factor, 0, factor.length);
  }

  double place(Solution solution, int objective) {
    return PortableMath.clamp(
        (solution.f()[objective] - origin[objective]) * factor[objective], -FARTHEST, FARTHEST);
  }

  double squaredDistance(Solution one, Solution other) {
    double sum = 0;
    for (int m = 0; m < origin.length; m++) {
      double difference = place(one, m) - place(other, m);
      sum += difference * difference;
    }
    return sum;
  }
}
