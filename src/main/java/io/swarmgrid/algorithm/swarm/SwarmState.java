package io.swarmgrid.algorithm.swarm;

import io.swarmgrid.algorithm.archive.LeaderArchive;
import io.swarmgrid.algorithm.operator.Box;
import io.swarmgrid.algorithm.operator.Normalizer;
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

  /** For choosing leaders. It changes nothing unless the swarm normalises. */
  final Normalizer normalizer;

  /** Where the particles are, in their order. */
  final List<Solution> positions;

  SwarmState(Run run, int size, LeaderArchive leaders) {
    this.run = run;
    random = run.random();
    box = Box.of(run);
    halfRanges = IntStream.range(0, run.variables()).mapToDouble(i -> box.range(i) / 2).toArray();
    particles =
        IntStream.range(0, size).mapToObj(i -> new Particle(i, run, box)).toArray(Particle[]::new);
    this.leaders = leaders;
    normalizer = new Normalizer(run.objectives());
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
