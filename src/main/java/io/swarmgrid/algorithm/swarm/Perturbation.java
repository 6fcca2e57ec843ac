package io.swarmgrid.algorithm.swarm;

import io.swarmgrid.algorithm.operator.Mutation;

/** Follows the position update: a mutation, or another move or a restart in its place. */
interface Perturbation extends SwarmComponent {
  Perturbation NONE = (particle, state) -> {};

  void apply(Particle particle, SwarmState state);

  /** Mutates the first particle and every {@code period}-th after it. */
  static Perturbation mutating(int period, Mutation mutation) {
    return (particle, state) -> {
      if (particle.index % period == 0) {
        mutation.apply(particle.current.x(), particle.box, state.random);
      }
    };
  }
}
