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
final class GeneticAlgorithm implements Algorithm {
  private final int size;

  private final SimulatedBinaryCrossover crossover;
  private final Mutation mutation;
  private final Function<Run, Survival> survivalFor;
  private int offspring;
  private boolean memberPerObjective;

  /** Declares the operators' parameters. A generation has as many children as there are members. */
  GeneticAlgorithm(
      Settings settings,
      int size,
      SimulatedBinaryCrossover usual,
      Function<Run, Survival> survivalFor) {
    this.size = size;
    this.survivalFor = survivalFor;
    offspring = size;
    crossover = usual.declare(settings);
    mutation = Mutation.polynomial(settings);
  }

  GeneticAlgorithm withOffspring(int children) {
    offspring = children;
    return this;
  }

  /** Says that the selection has directions, of which the axes are the fewest. */
  GeneticAlgorithm withDirections() {
    memberPerObjective = true;
    return this;
  }

  @Override
  public Optional<String> objection(Problem problem) {
    Optional<String> directions =
        memberPerObjective ? Population.directionsObjection(size, problem) : Optional.empty();
    return Box.memoryObjection(2L * size, problem).or(() -> directions);
  }

  @Override
  public void optimize(Run run) {
    Variation variation = Variation.of(run, crossover, mutation);
    Survival survival = survivalFor.apply(run);
    Population population = new Population(run, size, survival);
    run.publish(population);
    population.initialize(variation::markSeen);
    population.survive();
    double[] sibling = new double[run.variables()];

    while (run.running()) {
      for (int child = 0; child < offspring && run.running(); ) {
        int batch = population.batch(offspring - child);
        for (int k = 0; k < batch; k++, child++) {
          double[] x = population.unevaluated(k).x();
          if (child % 2 == 0) {
            variation.cross(population.selectParent(x), population.selectParent(sibling));
          } else {
            System.arraycopy(sibling, 0, x, 0, x.length);
          }
          variation.mutate(x);
        }
        population.evaluate(batch);
      }
      population.survive();
    }
    survival.warning().ifPresent(run::warn);
  }

  @Override
  public int batchSize(Problem problem) {
    return offspring;
  }
}
