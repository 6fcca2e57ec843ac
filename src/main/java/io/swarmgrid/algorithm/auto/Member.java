package io.swarmgrid.algorithm.auto;

import io.swarmgrid.api.Run;
import io.swarmgrid.api.Solution;
import io.swarmgrid.numeric.IndexSort;
import io.swarmgrid.numeric.Points;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** A particle, which keeps the best point along a direction of its own. */
final class Member {
  private static final double SUM_WEIGHT = 0.07;

  final Solution now;
  final Solution best;
  final double[] velocity;
  final Aim aim;

  /** Its direction, at unit length. */
  final double[] heading;

  /** The team's particles by how near their directions are, itself first. */
  final int[] neighbours;

  /** Its last {@link Move#LEARNT} step. */
  final double[] step;

  /** How it came to where it is; null at its first position. */
  @Nullable Move move;

  /** In a relaxed team, what a unit of violation costs it. */
  double price;

  Member(Run run, Space space, double[][] directions, int own) {
    double[] direction = directions[own];
    now = new Solution(run.variables(), run.objectives());
    space.box.draw(now.x(), run.random());
    space.settle(now.x(), now.x());
    best = now.copy();
    velocity = new double[run.variables()];
    step = new double[space.isLearnable(run.budget()) ? space.reals.length : 0];
    aim = new Aim(direction.length);
    aim.along(direction, SUM_WEIGHT);
    double length = Math.sqrt(Points.squaredDistance(direction, new double[direction.length]));
    heading = Arrays.stream(direction).map(share -> share / length).toArray();
    neighbours =
        IndexSort.order(
            Arrays.stream(directions)
                .mapToDouble(other -> Points.squaredDistance(other, direction))
                .toArray());
  }
}
