package io.swarmgrid.algorithm.evolution;

import io.swarmgrid.algorithm.operator.Box;
import io.swarmgrid.algorithm.operator.Mutation;
import io.swarmgrid.algorithm.operator.Normalizer;
import io.swarmgrid.algorithm.operator.SimulatedBinaryCrossover;
import io.swarmgrid.algorithm.operator.Variation;
import io.swarmgrid.api.Algorithm;
import io.swarmgrid.api.Problem;
import io.swarmgrid.api.Run;
import io.swarmgrid.api.Settings;
import io.swarmgrid.api.Solution;
import java.util.Optional;

/**
 * CCMO. A helper population that ignores the constraints leads the main one across infeasible
 * regions.
 */
final class Ccmo implements Algorithm {
  private final int size;
  private final SimulatedBinaryCrossover crossover;
  private final Mutation mutation;
  private final boolean normalize;

  Ccmo(Settings settings) {
    size = Population.size(settings, Population.MAX_PAIRWISE_SIZE / 2);
    normalize = Normalizer.isRequested(settings, "measure distances");
    crossover = new SimulatedBinaryCrossover(1, 20).declare(settings);
    mutation = Mutation.polynomial(settings);
  }

  @Override
  public Optional<String> objection(Problem problem) {
    return Box.memoryObjection(4L * size, problem);
  }

  @Override
  public void optimize(Run run) {
    Variation variation = Variation.of(run, crossover, mutation);
    Survival survival = survival(run);
    Population main = new Population(run, size, survival);
    Population helper = new Population(run, size, survival(run));
    run.publish(main);
    main.initialize(variation::markSeen);
    main.survive();
    helper.initialize(variation::markSeen);
    helper.forEach(Ccmo::ignoreConstraints);
    helper.survive();
    double[] mate = new double[run.variables()];
    while (run.running()) {
      for (int k = 0; k < size; k++) {
        Population source = k < size / 2 ? main : helper;
        double[] child = main.unevaluated(k).x();
        variation.cross(source.selectParent(child), source.selectParent(mate));
        variation.mutate(child);
      }
      int evaluated = main.evaluate(size);
      for (int k = 0; k < evaluated; k++) {
        ignoreConstraints(helper.addOffspring(main.member(size + k)));
      }
      main.survive();
      helper.survive();
    }
    survival.warning().ifPresent(run::warn);
  }

  private Survival survival(Run run) {
    return new Spea2Survival(2 * size, run.objectives(), (int) Math.sqrt(2 * size), normalize);
  }

  /** A failed evaluation has no objectives to be judged by. */
  private static void ignoreConstraints(Solution solution) {
    if (!solution.failed()) {
      solution.setViolation(0);
    }
  }

  @Override
  public int batchSize(Problem problem) {
    return size;
  }
}
