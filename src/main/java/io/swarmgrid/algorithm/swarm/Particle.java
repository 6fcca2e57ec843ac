package io.swarmgrid.algorithm.swarm;

import io.swarmgrid.algorithm.operator.Box;
import io.swarmgrid.api.RandomStream;
import io.swarmgrid.api.Run;
import io.swarmgrid.api.Solution;
import java.util.Arrays;

/** The state of one particle. */
final class Particle {
  final int index;
  final Solution now;
  final Solution best;
  final double[] velocity;
  final double[] momentum;

  /** Where this particle may go: the whole search box, unless a part narrows it. */
  Box box;

  /** The member that it followed in this step; valid until the swarm is evaluated. */
  Solution leader;

  /** Whether its latest position entered the archive. */
  boolean archived;

  /** Whether {@code best} holds anything yet. */
  boolean remembers;

  /** Evaluations since {@code best} last changed. */
  int stale;

  Particle(int index, Run run, Box box) {
    this.index = index;
    this.box = box;
    now = new Solution(run.variables(), run.objectives());
    best = now.copy();
    leader = best;
    velocity = new double[run.variables()];
    momentum = new double[run.variables()];
    restart(run.random());
  }

  /** Puts the particle at rest at a uniform position, with nothing remembered. */
  void restart(RandomStream random) {
    box.draw(now.x(), random);
    Arrays.fill(velocity, 0);
    Arrays.fill(momentum, 0);
    remembers = false;
  }

  void remember() {
    best.set(now);
    remembers = true;
    stale = 0;
  }
}
