package io.swarmgrid.algorithm.evolution;

import io.swarmgrid.algorithm.operator.Box;
import io.swarmgrid.algorithm.operator.Mutation;
import io.swarmgrid.algorithm.operator.SimulatedBinaryCrossover;
import io.swarmgrid.algorithm.operator.Variation;
import io.swarmgrid.api.Algorithm;
import io.swarmgrid.api.Problem;
import io.swarmgrid.api.Run;
import io.swarmgrid.api.Settings;
import java.util.Optional;
import java.util.function.Function;

/**
 * The loop of a genetic algorithm: mate by tournament, vary, and select among parents and children.
 */
final class Generational implements Algorithm {
  private final int size;
  private final int brood;
  private final SimulatedBinaryCrossover crossover;
  private final Mutation mutation;
  private final Function<Run, Selection> selectionFor;
  private boolean memberPerObjective;

  Generational(
      int size,
      int brood,
      SimulatedBinaryCrossover crossover,
      Settings settings,
      Function<Run, Selection> selectionFor) {
    this.size = size;
    this.brood = brood;
    this.crossover = crossover;

    this.selectionFor = selectionFor;
    mutation = Mutation.polynomial(settings);
  }

  /** Says that the selection has directions, of which the axes are the fewest. */
  Generational withDirections() {
    memberPerObjective = true;
    return this;
  }

  @Override
  public Optional<String> objection(Problem problem) {
    return Box.memoryObjection(2L * size, problem)
        .or(
            () ->
                memberPerObjective
                    ? Population.objectionToDirections(size, problem)
                    : Optional.empty());
  }

  @Override
  public void optimize(Run run) {
    Variation variation = Variation.of(run, crossover, mutation);
    Selection selection = selectionFor.apply(run);
    Population population = new Population(run, size, selection);
    run.publish(population);
    population.fill(variation::markSeen);
    population.select();
    double[] twin = new double[run.variables()];

    while (run.running()) {
      for (int child = 0; child < brood && run.running(); ) {
        int batch = population.batch(brood - child);
        for (int k = 0; k < batch; k++, child++) {
          double[] x = population.ahead(k).x();
          if (child % 2 == 0) {
            variation.cross(population.parent(x), population.parent(twin));
          } else {
            System.arraycopy(twin, 0, x, 0, x.length);
          }
          variation.mutate(x);
        }
        population.evaluate(batch);
      }
      population.select();
    }
    selection.doubt().ifPresent(run::warn);
  }

  @Override
  public int batchSize(Problem problem) {
    return brood;
  }
}
