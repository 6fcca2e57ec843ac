package io.swarmgrid.algorithm.swarm;

import io.swarmgrid.api.Solution;

/** Gives a particle its next velocity. */
interface Velocity extends Part {
  void update(Particle particle, Solution leader, Flock flock);
}
