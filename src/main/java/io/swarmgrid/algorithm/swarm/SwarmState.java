package io.swarmgrid.algorithm.swarm;

import io.swarmgrid.algorithm.archive.LeaderArchive;
import io.swarmgrid.algorithm.operator.Box;
import io.swarmgrid.api.RandomStream;
import io.swarmgrid.api.Run;
import io.swarmgrid.api.Solution;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/** The state of one swarm's run, which its components read and change. */
final class SwarmState {
  final Run run;
  final RandomStream random;
  final Box box;
  final double[] halfRanges;
  final Particle[] particles;
  final LeaderArchive leaders;

  /** Where the particles are, in their order. */
  final List<Solution> positions;

  SwarmState(Run run, int size, LeaderArchive.Factory archive) {
    this.run = run;
    random = run.random();
    Box whole = Box.of(run);
    box = whole;
    halfRanges = IntStream.range(0, run.variables()).mapToDouble(i -> whole.range(i) / 2).toArray();
    particles =
        IntStream.range(0, size)
            .mapToObj(i -> new Particle(i, run, whole))
            .toArray(Particle[]::new);
    leaders = archive.create(run.variables(), run.objectives());
    positions = Arrays.stream(particles).map(particle -> particle.current).toList();
  }

  /**
   * Puts particles on the known designs, from the last, since a component may confine the first.
   */
  void seedWithKnownDesigns() {
    List<Solution> designs = run.startingDesigns();
    for (int k = 0; k < Math.min(designs.size(), particles.length); k++) {
      particles[particles.length - 1 - k].current.set(designs.get(k));
    }
  }

  /** Returns the share of the budget that is spent. */
  double progress() {
    return (double) run.evaluations() / run.budget();
  }
}
