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
final class Coevolution implements Algorithm {
  private final int size;
  private final SimulatedBinaryCrossover crossover;
  private final Mutation mutation;
  private final boolean normalize;

  Coevolution(Settings settings) {
    size = Population.size(settings, Population.MOST_PAIRED_MEMBERS / 2);
    normalize = Normalizer.isRequested(settings, "measure distances");
    crossover = SimulatedBinaryCrossover.of(settings, 1, 20);
    mutation = Mutation.polynomial(settings);
  }

  @Override
  public Optional<String> objection(Problem problem) {
    return Box.memoryObjection(4L * size, problem);
  }

  @Override
  public void optimize(Run run) {
    Variation variation = Variation.of(run, crossover, mutation);
    Selection selection = selection(run);
    Population main = new Population(run, size, selection);
    Population helper = new Population(run, size, selection(run));
    run.publish(main);
    main.fill(variation::markSeen);
    main.select();
    helper.fill(variation::markSeen);
    helper.forEach(Coevolution::pardon);
    helper.select();
    double[] mate = new double[run.variables()];
    while (run.running()) {
      for (int k = 0; k < size; k++) {
        Population source = k < size / 2 ? main : helper;
        double[] child = main.ahead(k).x();
        variation.cross(source.parent(child), source.parent(mate));
        variation.mutate(child);
      }
      int born = main.evaluate(size);
      for (int k = 0; k < born; k++) {
        pardon(helper.adopt(main.member(size + k)));
      }
      main.select();
      helper.select();
    }
    selection.doubt().ifPresent(run::warn);
  }

  private Selection selection(Run run) {
    return new StrengthSelection(2 * size, run.objectives(), (int) Math.sqrt(2 * size), normalize);
  }

  /** A failed evaluation has no objectives to be judged by. */
  private static void pardon(Solution solution) {
    if (!solution.failed()) {
      solution.setViolation(0);
    }
  }

  @Override
  public int batchSize(Problem problem) {
    return size;
  }
}
