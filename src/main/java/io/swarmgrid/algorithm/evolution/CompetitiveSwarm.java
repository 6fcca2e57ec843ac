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

/**
 * LMOCSO. Particles meet in pairs; the one that stands out less flies towards the other, and both
 * are mutated.
 */
final class CompetitiveSwarm implements Algorithm {
  private static final double ALPHA = 2;

  private final int size;
  private final Mutation mutation;
  private final boolean normalize;

  CompetitiveSwarm(Settings settings) {
    size = Population.size(settings, Population.MOST_PAIRED_MEMBERS);
    normalize = Normalizer.isRequested(settings, "measure distances");
    mutation = Mutation.polynomial(settings);
  }

  @Override
  public Optional<String> objection(Problem problem) {
    return Box.memoryObjection(4L * size, problem)
        .or(() -> Population.objectionToDirections(size, problem));
  }

  @Override
  public void optimize(Run run) {
    new Flight(RelaxedRun.of(run)).finish();
  }

  @Override
  public int batchSize(Problem problem) {
    return size;
  }

  /** The state of one run. */
  private final class Flight {
    private final Run run;
    private final Box box;
    private final Population swarm;
    private final Function<Solution, double[]> velocityOf;
    private final AngleSelection selection;
    private final Coordinates places;
    private final int[] everyone = IntStream.range(0, size).toArray();
    private final double[] sums = new double[size];
    private final int[] order = new int[size];

    Flight(Run run) {
      this.run = run;
      box = Box.of(run);
      selection = new AngleSelection(run, size, ALPHA, 1, true, normalize);
      swarm = new Population(run, size, selection);
      velocityOf = swarm.companions(() -> new double[run.variables()]);
      places = new Coordinates(size, run.objectives(), true);
    }

    void finish() {
      run.publish(swarm);
      swarm.fill(x -> {});
      swarm.select();
      while (run.running()) {
        int count = swarm.parents();
        places.place(swarm.members(), count, everyone, count);
        for (int i = 0; i < count; i++) {
          int at = run.random().nextInt(i + 1);
          order[i] = order[at];
          order[at] = i;
        }
        int children = Math.max(2, count - count % 2);
        for (int k = 0; k < children; k += 2) {
          int one = order[k];
          int other = order[(k + 1) % count];
          boolean oneWins = isolation(one, count) >= isolation(other, count);
          Solution winner = swarm.member(oneWins ? one : other);
          fly(swarm.member(oneWins ? other : one), winner.x(), swarm.ahead(k));
          swarm.ahead(k + 1).set(winner);
          System.arraycopy(
              velocityOf.apply(winner),
              0,
              velocityOf.apply(swarm.ahead(k + 1)),
              0,
              run.variables());
          mutation.apply(swarm.ahead(k).x(), box, run.random());
          mutation.apply(swarm.ahead(k + 1).x(), box, run.random());
        }
        swarm.evaluate(children);
        swarm.select();
      }
      selection.doubt().ifPresent(run::warn);
    }

    /**
     * The shift-based density: the squared distance to the nearest other, in the objectives where
     * that is worse.
     */
    private double isolation(int own, int count) {
      Arrays.fill(sums, 0, count, 0);
      for (double[] column : places.columns) {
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

    private void fly(Solution loser, double[] towards, Solution child) {
      double inertia = run.random().nextDouble();
      double pull = run.random().nextDouble();
      double[] x = loser.x();
      double[] old = velocityOf.apply(loser);
      double[] velocity = velocityOf.apply(child);
      for (int i = 0; i < x.length; i++) {
        velocity[i] = inertia * old[i] + pull * (towards[i] - x[i]);
        child.x()[i] = box.clip(i, x[i] + velocity[i] + inertia * (velocity[i] - old[i]));
      }
    }
  }
}
