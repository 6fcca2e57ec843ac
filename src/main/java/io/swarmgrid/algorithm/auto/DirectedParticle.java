package io.swarmgrid.algorithm.auto;

import io.swarmgrid.api.Run;
import io.swarmgrid.api.Solution;
import io.swarmgrid.numeric.Points;
import org.jspecify.annotations.Nullable;

/** A particle, which keeps the best point along a direction of its own. */
final class DirectedParticle {
  private static final double AUGMENTATION = 0.07;

  final Solution current;
  final Solution best;
  final double[] velocity;
  final Tchebycheff tchebycheff;

  /** Its direction, at unit length. */
  final double[] unitDirection;

  /** The subswarm's particles by how near their directions are, itself first. */
  final int[] neighbours;

  /** Its last {@link Move#LEARNT} step. */
  final double[] step;

  /** How it came to where it is; null at its first position. */
  @Nullable Move move;

  /** In a relaxed subswarm, its penalty for a unit of violation. */
  double penalty;

  DirectedParticle(Run run, DecisionSpace space, double[][] directions, int own) {
    double[] direction = directions[own];
    current = new Solution(run.variables(), run.objectives());
    space.box.draw(current.x(), run.random());
    space.repair(current.x(), current.x());
    best = current.copy();
    velocity = new double[run.variables()];
    step = new double[space.isLearnable(run.budget()) ? space.reals.length : 0];
    tchebycheff = new Tchebycheff(direction.length);
    tchebycheff.setDirection(direction, AUGMENTATION);
    unitDirection = Points.unit(direction);
    neighbours = Points.byDistance(directions, direction);
  }
}
