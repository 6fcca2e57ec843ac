package io.swarmgrid.algorithm.evolution;

import io.swarmgrid.algorithm.operator.Box;
import io.swarmgrid.algorithm.operator.DifferentialCrossover;
import io.swarmgrid.algorithm.operator.RelaxedRun;
import io.swarmgrid.api.Algorithm;
import io.swarmgrid.api.Problem;
import io.swarmgrid.api.RandomStream;
import io.swarmgrid.api.Run;
import io.swarmgrid.api.Settings;
import io.swarmgrid.api.Solution;
import io.swarmgrid.numeric.Points;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * GDE3. Each member meets its own trial: one that dominates the other stays alone, and otherwise
 * both go on to the selection.
 */
final class Gde3 implements Algorithm {
  private final int size;
  private final DifferentialCrossover crossover;

  Gde3(Settings settings) {
    size = Population.size(settings, Population.MAX_SIZE);
    crossover = DifferentialCrossover.of(settings);
  }

  @Override
  public Optional<String> objection(Problem problem) {
    return Box.memoryObjection(3L * size, problem);
  }

  @Override
  public void optimize(Run given) {
    Run run = RelaxedRun.of(given);
    Box box = Box.of(run);
    Population population = new Population(run, size, new Gde3Survival(2 * size, run.objectives()));
    List<Solution> trials =
        Stream.generate(() -> new Solution(run.variables(), run.objectives())).limit(size).toList();
    int[] drawn = new int[4];
    run.publish(population);
    population.initialize(x -> {});
    while (run.running()) {
      for (int own = 0; own < size; own++) {
        drawn[0] = own;
        drawOthers(drawn, run.random());
        double[] trial = trials.get(own).x();
        System.arraycopy(population.member(own).x(), 0, trial, 0, trial.length);
        double[] base = population.member(drawn[1]).x();
        double[] from = population.member(drawn[2]).x();
        double[] to = population.member(drawn[3]).x();
        crossover.apply(trial, base, from, to, box, run.random());
      }
      int evaluated = run.evaluateAll(trials);
      for (int own = 0; own < evaluated; own++) {
        Solution member = population.member(own);
        Solution trial = trials.get(own);
        if (trial.violation() == member.violation()
            ? Points.covers(trial.f(), member.f())
            : trial.violation() < member.violation()) {
          member.set(trial);
        } else if (!member.dominates(trial)) {
          population.addOffspring(trial);
        }
      }
      population.survive();
    }
  }

  /** Fills all but the first place with members that differ from it and from each other. */
  private void drawOthers(int[] drawn, RandomStream random) {
    for (int next = 1; next < drawn.length; ) {
      drawn[next] = random.nextInt(size);
      int same = 0;
      while (drawn[same] != drawn[next]) {
        same++;
      }
      next += same == next ? 1 : 0;
    }
  }

  @Override
  public int batchSize(Problem problem) {
    return size;
  }
}
