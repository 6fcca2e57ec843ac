package io.swarmgrid.algorithm.swarm;

/** Gives a particle its next velocity, once it has its leader. */
interface VelocityUpdate extends SwarmComponent {
  void update(Particle particle, SwarmState state);
}
