package io.swarmgrid.algorithm.swarm;

import io.swarmgrid.api.Solution;
import java.util.Arrays;
import java.util.List;

/** Gives each particle a kind, and another when it has stagnated (Jančauskas, section 2.4). */
final class ParticleMix implements Guide, Memory, Disturbance {
  /** A kind of particle: whom it follows and what it remembers. */
  record Kind(String name, Guide guide, Memory memory) {
    static Kind sigma(boolean normalize) {
      return new Kind("sigma", NearestGuide.sigma(normalize), IF_DOMINATING);
    }

    static Kind closest(boolean normalize) {
      return new Kind("closest", NearestGuide.closest(normalize), IF_DOMINATING);
    }

    static Kind spread(boolean normalize) {
      return new Kind("spread", new SparsestGuide(normalize), UNLESS_DOMINATED);
    }
  }

  private final Kind[] kinds;
  private final Disturbance mutation;
  private final int stagnation;
  private int[] kindOf = new int[0];

  ParticleMix(List<Kind> kinds, Disturbance mutation, int stagnation) {
    this.kinds = kinds.toArray(Kind[]::new);
    this.mutation = mutation;
    this.stagnation = stagnation;
  }

  @Override
  public void start(Flock flock) {
    kindOf = new int[flock.particles.length];
    Arrays.setAll(kindOf, p -> flock.random.nextInt(kinds.length));
    for (int k = 0; k < kinds.length; k++) {
      int kind = k;
      kinds[kind].guide.start(flock);
      flock.run.series(
          "share-" + kinds[kind].name,
          () -> (double) Arrays.stream(kindOf).filter(own -> own == kind).count() / kindOf.length);
    }
  }

  @Override
  public void beforeStep(Flock flock) {
    for (Kind kind : kinds) {
      kind.guide.beforeStep(flock);
    }
  }

  @Override
  public Solution leader(Particle particle, Flock flock) {
    return kinds[kindOf[particle.index]].guide.leader(particle, flock);
  }

  @Override
  public boolean replaces(Particle particle) {
    return kinds[kindOf[particle.index]].memory.replaces(particle);
  }

  /** A restart takes the place of the particle's step, and so costs that step's evaluation. */
  @Override
  public void apply(Particle particle, Flock flock) {
    if (particle.stale < stagnation) {
      mutation.apply(particle, flock);
      return;
    }
    kindOf[particle.index] =
        (kindOf[particle.index] + 1 + flock.random.nextInt(kinds.length - 1)) % kinds.length;
    particle.restart(flock.random);
  }
}
