package io.swarmgrid.algorithm.swarm;

import io.swarmgrid.api.Solution;
import java.util.Arrays;
import java.util.List;

/** Gives each particle a kind, and another when it has stagnated (Jančauskas, section 2.4). */
final class HeterogeneousParticles implements LeaderSelection, PersonalBestUpdate, Perturbation {
  /** A kind of particle: its leader selection and personal-best update. */
  record Kind(String name, LeaderSelection leaderSelection, PersonalBestUpdate bestUpdate) {
    static Kind sigma() {
      return new Kind("sigma", NearestLeader.sigma(), IF_DOMINATING);
    }

    static Kind closest() {
      return new Kind("closest", NearestLeader.closest(), IF_DOMINATING);
    }

    static Kind spread() {
      return new Kind("spread", new SparsestLeader(), UNLESS_DOMINATED);
    }
  }

  private final Kind[] kinds;
  private final Perturbation mutation;
  private final int stagnation;
  private int[] kindOf = new int[0];

  HeterogeneousParticles(List<Kind> kinds, Perturbation mutation, int stagnation) {
    this.kinds = kinds.toArray(Kind[]::new);
    this.mutation = mutation;
    this.stagnation = stagnation;
  }

  @Override
  public void start(SwarmState state) {
    kindOf = new int[state.particles.length];
    Arrays.setAll(kindOf, p -> state.random.nextInt(kinds.length));
    for (int k = 0; k < kinds.length; k++) {
      int kind = k;
      kinds[kind].leaderSelection.start(state);
      state.run.series(
          "share-" + kinds[kind].name,
          () -> (double) Arrays.stream(kindOf).filter(own -> own == kind).count() / kindOf.length);
    }
  }

  @Override
  public void beforeStep(SwarmState state) {
    for (Kind kind : kinds) {
      kind.leaderSelection.beforeStep(state);
    }
  }

  @Override
  public Solution select(Particle particle, SwarmState state) {
    return kinds[kindOf[particle.index]].leaderSelection.select(particle, state);
  }

  @Override
  public boolean replaces(Particle particle) {
    return kinds[kindOf[particle.index]].bestUpdate.replaces(particle);
  }

  /** A restart takes the place of the particle's step, and so costs that step's evaluation. */
  @Override
  public void apply(Particle particle, SwarmState state) {
    if (particle.stagnation < stagnation) {
      mutation.apply(particle, state);
      return;
    }
    kindOf[particle.index] =
        (kindOf[particle.index] + 1 + state.random.nextInt(kinds.length - 1)) % kinds.length;
    particle.restart(state.random);
  }
}
