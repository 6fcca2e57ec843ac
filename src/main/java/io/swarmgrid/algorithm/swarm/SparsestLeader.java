package io.swarmgrid.algorithm.swarm;

import io.swarmgrid.algorithm.archive.LeaderArchive;
import io.swarmgrid.algorithm.operator.Normalizer;
import io.swarmgrid.api.Solution;

/** Leads every particle to the member with the largest box between its neighbours. */
final class SparsestLeader implements LeaderSelection {

  private int sparsest;

  @Override
  public void beforeStep(SwarmState state) {
    LeaderArchive leaders = state.leaders;
    Normalizer normalizer = state.normalizer;
    sparsest = 0;
    for (int i = 1; i < leaders.size(); i++) {
      sparsest =
          leaders.cuboid(i, normalizer) > leaders.cuboid(sparsest, normalizer) ? i : sparsest;
    }
  }

  @Override
  public Solution select(Particle particle, SwarmState state) {
    return state.leaders.get(sparsest);
  }
}
