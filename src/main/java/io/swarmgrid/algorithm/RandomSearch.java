package io.swarmgrid.algorithm;

import io.swarmgrid.algorithm.operator.Box;
import io.swarmgrid.api.Algorithm;
import io.swarmgrid.api.Archive;
import io.swarmgrid.api.Problem;
import io.swarmgrid.api.Run;
import io.swarmgrid.api.Settings;
import io.swarmgrid.api.Solution;
import io.swarmgrid.catalog.Entry;
import io.swarmgrid.catalog.Family;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Uniform samples into a crowding archive: what any optimiser must beat. */
final class RandomSearch implements Algorithm {

  /** The entries of the catalogue. */
  static final Family<Algorithm> FAMILY =
      new Family<>(
          List.of(
              new Entry<>(
                  "random-search",
                  "Uniform samples into a crowding archive.",
                  "The usual floor of a comparison",
                  RandomSearch::new)),
          Map.of("random", "random-search"),
          List.of());

  private final int archiveSize;

  RandomSearch(Settings settings) {
    archiveSize = settings.integer("archive-size", 100, 1, 100_000, "most points kept");
  }

  @Override
  public Optional<String> objection(Problem problem) {
    return Box.objectionToHolding(archiveSize, problem);
  }

  @Override
  public void optimize(Run run) {
    Box box = Box.of(run);
    Archive archive = run.newArchive(archiveSize);
    run.publish(archive);
    Solution sample = new Solution(run.variables(), run.objectives());
    while (run.running()) {
      box.draw(sample.x(), run.random());
      run.evaluate(sample);
      archive.add(sample);
    }
  }
}
