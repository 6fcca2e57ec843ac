package io.swarmgrid.algorithm.swarm;

import io.swarmgrid.algorithm.operator.Box;
import io.swarmgrid.api.RandomStream;
import io.swarmgrid.api.Run;
import io.swarmgrid.api.Solution;
import java.util.Arrays;

/** The state of one particle. */
final class Particle {
  final int index;
  final Solution current;
  final Solution best;
  final double[] velocity;
  final double[] momentum;

  /** Where this particle may go: the whole search box, unless a component narrows it. */
  Box box;

  /** The member that it followed in this step; valid until the swarm is evaluated. */
  Solution leader;

  /** Whether its latest position entered the archive. */
  boolean archived;

  /** Whether {@code best} holds anything yet. */
  boolean hasBest;

  /** Evaluations since {@code best} last changed. */
  int stagnation;

  Particle(int index, Run run, Box box) {
    this.index = index;
    this.box = box;
    current = new Solution(run.variables(), run.objectives());
    best = current.copy();
    leader = best;
    velocity = new double[run.variables()];
    momentum = new double[run.variables()];
    restart(run.random());
  }

  /** Puts the particle at rest at a uniform position, without a personal best. */
  void restart(RandomStream random) {
    box.draw(current.x(), random);
    Arrays.fill(velocity, 0);
    Arrays.fill(momentum, 0);
    hasBest = false;
  }

  void updateBest() {
    best.set(current);
    hasBest = true;
    stagnation = 0;
  }
}
