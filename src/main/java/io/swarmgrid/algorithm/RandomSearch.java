package io.swarmgrid.algorithm;

import io.swarmgrid.algorithm.operator.Box;
import io.swarmgrid.algorithm.operator.RelaxedRun;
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
import java.util.function.IntConsumer;
import java.util.stream.Stream;

/** Uniform samples into a crowding archive: what any optimiser must beat. */
final class RandomSearch implements Algorithm {
  private static final int MAX_AT_ONCE = 64;
  private static final int MAX_NUMBERS_AT_ONCE = 1_000_000;

  /** The entries of the catalogue. */
  static final Family<Algorithm> FAMILY =
      new Family<>(
          "sampling",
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
    return Box.memoryObjection(archiveSize, problem);
  }

  @Override
  public void optimize(Run given) {
    Run run = RelaxedRun.of(given);
    Box box = Box.of(run);
    Archive archive = run.newArchive(archiveSize);
    run.publish(archive);
    run.startingDesigns().forEach(archive::add);
    List<Solution> samples =
        Stream.generate(() -> new Solution(run.variables(), run.objectives()))
            .limit(Math.min(batchSize(run.variables()), run.budget()))
            .toList();
    IntConsumer keep = index -> archive.add(samples.get(index));
    while (run.running()) {
      for (int k = 0; k < samples.size(); k++) {
        box.draw(samples.get(k).x(), run.random());
      }
      run.evaluateAll(samples, keep);
    }
  }

  @Override
  public int batchSize(Problem problem) {
    return batchSize(problem.variables());
  }

  private static int batchSize(int variables) {
    return Math.min(MAX_AT_ONCE, MAX_NUMBERS_AT_ONCE / variables);
  }
}
