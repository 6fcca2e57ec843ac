package io.swarmgrid.algorithm.evolution;

import io.swarmgrid.algorithm.operator.Box;
import io.swarmgrid.algorithm.operator.Mutation;
import io.swarmgrid.algorithm.operator.Normalizer;
import io.swarmgrid.algorithm.operator.RelaxedRun;
import io.swarmgrid.api.Algorithm;
import io.swarmgrid.api.Problem;
import io.swarmgrid.api.Run;
import io.swarmgrid.api.Settings;
import io.swarmgrid.api.Solution;
import java.util.Arrays;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;

/** LMOCSO. Particles compete in pairs; the loser moves towards the winner, and both are mutated. */
final class Lmocso implements Algorithm {
  private static final double ALPHA = 2;

  private final int size;
  private final Mutation mutation;
  private final boolean normalize;

  Lmocso(Settings settings) {
    size = Population.size(settings, Population.MAX_PAIRWISE_SIZE);
    normalize = Normalizer.isRequested(settings, "measure distances");
    mutation = Mutation.polynomial(settings);
  }

  @Override
  public Optional<String> objection(Problem problem) {
    return Box.memoryObjection(4L * size, problem)
        .or(() -> Population.directionsObjection(size, problem));
  }

  @Override
  public void optimize(Run run) {
    new State(RelaxedRun.of(run)).evolve();
  }

  @Override
  public int batchSize(Problem problem) {
    return size;
  }

  /** The state of one run. */
  private final class State {
    private final Run run;
    private final Box box;
    private final Population swarm;
    private final Function<Solution, double[]> velocityOf;
    private final RveaSurvival survival;
    private final TranslatedObjectives translated;
    private final int[] allIndices = IntStream.range(0, size).toArray();
    private final double[] sums = new double[size];
    private final int[] order = new int[size];

    State(Run run) {
      this.run = run;
      box = Box.of(run);
      survival = new RveaSurvival(run, size, ALPHA, 1, true, normalize);
      swarm = new Population(run, size, survival);
      velocityOf = swarm.attach(() -> new double[run.variables()]);
      translated = new TranslatedObjectives(size, run.objectives(), true);
    }

    void evolve() {
      run.publish(swarm);
      swarm.initialize(x -> {});
      swarm.survive();
      while (run.running()) {
        int count = swarm.parentCount();
        translated.translate(swarm.members(), count, allIndices, count);
        for (int i = 0; i < count; i++) {
          int at = run.random().nextInt(i + 1);
          order[i] = order[at];
          order[at] = i;
        }
        int children = Math.max(2, count - count % 2);
        for (int k = 0; k < children; k += 2) {
          int one = order[k];
          int other = order[(k + 1) % count];
          boolean oneWins = shiftedDistance(one, count) >= shiftedDistance(other, count);
          Solution winner = swarm.member(oneWins ? one : other);
          Solution moved = swarm.unevaluated(k);
          Solution copy = swarm.unevaluated(k + 1);
          updateLoser(swarm.member(oneWins ? other : one), winner.x(), moved);
          copy.set(winner);
          System.arraycopy(velocityOf.apply(winner), 0, velocityOf.apply(copy), 0, run.variables());
          mutation.apply(moved.x(), box, run.random());
          mutation.apply(copy.x(), box, run.random());
        }
        swarm.evaluate(children);
        swarm.survive();
      }
      survival.warning().ifPresent(run::warn);
    }

    /**
     * The shift-based density: the squared distance to the nearest other, in the objectives where
     * that is worse.
     */
    private double shiftedDistance(int own, int count) {
      Arrays.fill(sums, 0, count, 0);
      for (double[] column : translated.columns) {
        double value = column[own];
        for (int i = 0; i < count; i++) {
          double worse = Math.max(0, column[i] - value);
          sums[i] += worse * worse;
        }
      }
      double least = Double.POSITIVE_INFINITY;
      for (int i = 0; i < count; i++) {
        least = i != own && sums[i] < least ? sums[i] : least;
      }
      return least;
    }

    private void updateLoser(Solution loser, double[] winner, Solution child) {
      double inertia = run.random().nextDouble();
      double social = run.random().nextDouble();
      double[] x = loser.x();
      double[] old = velocityOf.apply(loser);
      double[] velocity = velocityOf.apply(child);
      for (int i = 0; i < x.length; i++) {
        velocity[i] = inertia * old[i] + social * (winner[i] - x[i]);
        child.x()[i] = box.clip(i, x[i] + velocity[i] + inertia * (velocity[i] - old[i]));
      }
    }
  }
}
