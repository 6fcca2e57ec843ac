package io.swarmgrid.algorithm.swarm;

import io.swarmgrid.api.Solution;

/** Leads every particle to the member with the largest box between its neighbours. */
final class SparsestGuide implements Guide {
  private int sparsest;

  @Override
  public void beforeStep(Flock flock) {
    sparsest = 0;
    for (int i = 1; i < flock.leaders.size(); i++) {
      sparsest = flock.leaders.box(i) > flock.leaders.box(sparsest) ? i : sparsest;
    }
  }

  @Override
  public Solution leader(Particle particle, Flock flock) {
    return flock.leaders.get(sparsest);
  }
}
