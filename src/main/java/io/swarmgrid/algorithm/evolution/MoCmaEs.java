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
 * MO-CMA-ES. Each member has a {@link CmaStrategy} of its own, and a child succeeds if it survives.
 */
final class MoCmaEs implements Algorithm {
  private final int size;
  private final int offspring;
  private final double stepSize;
  private final OptionalDouble margin;

  MoCmaEs(Settings settings) {
    size = Population.size(settings, SmsEmoaSurvival.MAX_SIZE);
    offspring = Population.offspringSize(settings, 20, size);
    stepSize =
        settings.real(
            "step-size", 0.1, 1e-6, 1, "the first deviation, as a share of each variable's range");
    margin = SmsEmoaSurvival.margin(settings);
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
    SmsEmoaSurvival survival = new SmsEmoaSurvival(size + offspring, run.objectives(), margin);
    Population population = new Population(run, size, survival);
    Function<Solution, CmaStrategy> strategyOf =
        population.attach(() -> new CmaStrategy(run.variables(), stepSize));
    CmaStrategy[] parents = new CmaStrategy[offspring];
    CmaStrategy[] children = new CmaStrategy[offspring];
    run.publish(population);
    population.initialize(x -> {});
    population.survive();
    while (run.running()) {
      for (int k = 0; k < offspring; k++) {
        int parent;
        do {
          parent = run.random().nextInt(size);
        } while (!survival.isNondominated(parent));
        parents[k] = strategyOf.apply(population.member(parent));
        children[k] = strategyOf.apply(population.unevaluated(k));
        double[] from = population.member(parent).x();
        parents[k].sample(from, population.unevaluated(k).x(), children[k], box, gaussian);
      }
      int evaluated = population.evaluate(offspring);
      population.survive();
      for (int k = 0; k < evaluated; k++) {
        if (survival.survived(size + k)) {
          children[k].inherit(parents[k]);
        }
      }
      for (int k = 0; k < evaluated; k++) {
        parents[k].updateStepSize(survival.survived(size + k));
      }
    }
  }

  @Override
  public int batchSize(Problem problem) {
    return offspring;
  }
}
