package io.swarmgrid.algorithm.swarm;

import io.swarmgrid.algorithm.archive.LeaderArchive;
import io.swarmgrid.algorithm.operator.Box;
import io.swarmgrid.api.RandomStream;
import io.swarmgrid.api.Run;
import java.util.stream.IntStream;

/** The state of one swarm's run, which its parts read and change. */
final class Flock {
  final Run run;
  final RandomStream random;
  final Box box;
  final double[] halfRanges;
  final Particle[] particles;
  final LeaderArchive leaders;

  Flock(Run run, int size, LeaderArchive.Factory archive) {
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
  }

  /** Returns the share of the budget that is spent. */
  double progress() {
    return (double) run.evaluations() / run.budget();
  }
}
