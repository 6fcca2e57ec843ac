package io.swarmgrid.algorithm.swarm;

import io.swarmgrid.algorithm.archive.LeaderArchive;
import io.swarmgrid.algorithm.operator.Normalizer;
import io.swarmgrid.api.Solution;

/** Leads every particle to the member with the largest box between its neighbours. */
final class SparsestGuide implements Guide {
  private final boolean normalize;
  private Normalizer normalizer = new Normalizer(0);
  private int sparsest;

  SparsestGuide(boolean normalize) {
    this.normalize = normalize;
  }

  @Override
  public void start(Flock flock) {
    normalizer = new Normalizer(flock.run.objectives());
  }

  @Override
  public void beforeStep(Flock flock) {
    LeaderArchive leaders = flock.leaders;
    if (normalize) {
      leaders.fit(normalizer);
    }
    sparsest = 0;
    for (int i = 1; i < leaders.size(); i++) {
      sparsest =
          leaders.cuboid(i, normalizer) > leaders.cuboid(sparsest, normalizer) ? i : sparsest;
    }
  }

  @Override
  public Solution leader(Particle particle, Flock flock) {
    return flock.leaders.get(sparsest);
  }
}
