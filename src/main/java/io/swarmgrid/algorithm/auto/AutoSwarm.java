package io.swarmgrid.algorithm.auto;

import io.swarmgrid.algorithm.operator.Box;
import io.swarmgrid.api.Algorithm;
import io.swarmgrid.api.Problem;
import io.swarmgrid.api.Run;
import io.swarmgrid.api.Settings;
import io.swarmgrid.catalog.Entry;
import io.swarmgrid.catalog.Family;
import io.swarmgrid.catalog.Tag;
import java.util.List;
import java.util.Optional;

/** The swarm for any problem. docs/auto-swarm.md describes its parts. */
public final class AutoSwarm implements Algorithm {
  /** The entries of the catalogue. */
  public static final Family<Algorithm> FAMILY =
      new Family<>(
          "automatic",
          List.of(
              new Entry<Algorithm>(
                      "auto-swarm",
                      "The algorithm to pick without thinking: a swarm that chooses its moves, and"
                          + " sends out scouts when it is stuck.",
                      "Swarmgrid's own; its defaults were made by swarmgrid tune from"
                          + " jobs/tuning/auto-swarm.yaml",
                      "It adapts to the sizes, the budget and its own progress, and knows nothing"
                          + " of a problem's name or front.",
                      AutoSwarm::new)
                  .costing(500)
                  .tagged(Tag.CONSTRAINED, Tag.MANY_OBJECTIVES, Tag.LARGE, Tag.DISCRETE)));

  private final AutoSwarmParameters parameters;

  private AutoSwarm(Settings settings) {
    parameters = new AutoSwarmParameters(settings);
  }

  @Override
  public void optimize(Run run) {
    new AutoSwarmRun(run, parameters).optimize();
  }

  @Override
  public int batchSize(Problem problem) {
    return parameters.finalParticles(problem.objectives());
  }

  @Override
  public Optional<String> objection(Problem problem) {
    return Box.memoryObjection(
        2L * parameters.archiveSize + 6L * Math.max(parameters.initialSize, batchSize(problem)),
        problem);
  }
}
