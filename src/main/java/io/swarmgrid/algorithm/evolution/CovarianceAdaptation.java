package io.swarmgrid.algorithm.evolution;

import io.swarmgrid.algorithm.operator.Box;
import io.swarmgrid.algorithm.operator.GaussianSampler;
import io.swarmgrid.algorithm.operator.RelaxedRun;
import io.swarmgrid.api.Algorithm;
import io.swarmgrid.api.Problem;
import io.swarmgrid.api.Run;
import io.swarmgrid.api.Settings;
import io.swarmgrid.api.Solution;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Function;

/**
 * MO-CMA-ES. Each member has a {@link Strategy} of its own, and a child succeeds if it survives.
 */
final class CovarianceAdaptation implements Algorithm {
  private final int size;
  private final int brood;
  private final double stepSize;
  private final OptionalDouble margin;

  CovarianceAdaptation(Settings settings) {
    size = Population.size(settings, VolumeSelection.MOST_MEMBERS);
    brood = Population.brood(settings, 20, size);
    stepSize =
        settings.real(
            "step-size", 0.1, 1e-6, 1, "the first deviation, as a share of each variable's range");
    margin = VolumeSelection.margin(settings);
  }

  @Override
  public Optional<String> objection(Problem problem) {
    return Box.memoryObjection(2L * size * (problem.variables() + 3), problem);
  }

  @Override
  public void optimize(Run given) {
    Run run = RelaxedRun.of(given);
    Box box = Box.of(run);
    GaussianSampler gaussian = new GaussianSampler(run.random());
    VolumeSelection selection = new VolumeSelection(size + brood, run.objectives(), margin);
    Population population = new Population(run, size, selection);
    Function<Solution, Strategy> strategyOf =
        population.companions(() -> new Strategy(run.variables(), stepSize));
    Strategy[] parents = new Strategy[brood];
    Strategy[] children = new Strategy[brood];
    run.publish(population);
    population.fill(x -> {});
    population.select();
    while (run.running()) {
      for (int k = 0; k < brood; k++) {
        int place;
        do {
          place = run.random().nextInt(size);
        } while (!selection.leads(place));
        parents[k] = strategyOf.apply(population.member(place));
        children[k] = strategyOf.apply(population.ahead(k));
        parents[k].draw(
            population.member(place).x(), population.ahead(k).x(), children[k], box, gaussian);
      }
      int born = population.evaluate(brood);
      population.select();
      for (int k = 0; k < born; k++) {
        if (selection.survived(size + k)) {
          children[k].inherit(parents[k]);
        }
      }
      for (int k = 0; k < born; k++) {
        parents[k].learn(selection.survived(size + k));
      }
    }
  }

  @Override
  public int batchSize(Problem problem) {
    return brood;
  }
}
