package io.swarmgrid.algorithm.swarm;

import io.swarmgrid.algorithm.operator.Mutator;

/** Disturbs a particle after it has moved. */
interface Mutation extends Part {
  Mutation NONE = (particle, flock) -> {};

  void apply(Particle particle, Flock flock);

  /** Mutates the first particle and every {@code period}-th after it. */
  static Mutation every(int period, Mutator mutator) {
    return (particle, flock) -> {
      if (particle.index % period == 0) {
        mutator.apply(particle.now.x(), particle.box, flock.random);
      }
    };
  }
}
