package io.swarmgrid.algorithm.swarm;

import io.swarmgrid.algorithm.operator.Mutation;

/** What happens to a particle after its flight: a mutation, or a jump or restart in its place. */
interface Disturbance extends Part {
  Disturbance NONE = (particle, flock) -> {};

  void apply(Particle particle, Flock flock);

  /** Mutates the first particle and every {@code period}-th after it. */
  static Disturbance mutating(int period, Mutation mutation) {
    return (particle, flock) -> {
      if (particle.index % period == 0) {
        mutation.apply(particle.now.x(), particle.box, flock.random);
      }
    };
  }
}
