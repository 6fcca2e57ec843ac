package io.swarmgrid.algorithm.swarm;

import io.swarmgrid.api.Solution;

/** Gives a particle its next velocity. */
interface VelocityUpdate extends SwarmComponent {
  void update(Particle particle, Solution leader, SwarmState state);
}
