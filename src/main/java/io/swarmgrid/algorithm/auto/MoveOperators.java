package io.swarmgrid.algorithm.auto;

import io.swarmgrid.algorithm.operator.Box;
import io.swarmgrid.algorithm.operator.DifferentialCrossover;
import io.swarmgrid.algorithm.operator.Mutation;
import io.swarmgrid.algorithm.operator.SimulatedBinaryCrossover;
import io.swarmgrid.api.RandomStream;
import io.swarmgrid.api.Run;
import io.swarmgrid.api.Solution;
import io.swarmgrid.fairness.Constriction;
import io.swarmgrid.numeric.PortableMath;
import java.util.Arrays;

/** Makes each {@link Move}. */
final class MoveOperators {
  static final SimulatedBinaryCrossover CROSSOVER = new SimulatedBinaryCrossover(1, 22);
  static final double MUTATION_INDEX = 6;

  // A flight's constants are tuned-swarm's.
  private static final double MIN_C = 1.12;
  private static final double MAX_C = 2.35;
  private static final double INERTIA = 0.495;

  private static final double LAST_FROM_LEADER = 0.8;
  private static final double FACTOR = 0.76;
  private static final DifferentialCrossover GRAFT = new DifferentialCrossover(0.19, FACTOR);
  private static final double PULL_RATE = 0.9;
  private static final int SLIDE_TOURNAMENT = 8;

  private final Run run;
  private final RandomStream random;
  private final DecisionSpace space;
  private final Box box;
  private final AutoSwarmParameters parameters;
  private final Mutation mutation;
  private final double[] sibling;
  private double fromLeader;
  private double nudgeDecades;

  MoveOperators(Run run, DecisionSpace space, AutoSwarmParameters parameters, Mutation mutation) {
    this.run = run;
    this.space = space;
    this.parameters = parameters;
    this.mutation = mutation;
    random = run.random();
    box = space.box;
    sibling = new double[run.variables()];
  }

  /** As the run goes on, moves start more often at the leaders, and nudges get finer. */
  void beforeStep(double share) {
    fromLeader = parameters.fromLeader + (LAST_FROM_LEADER - parameters.fromLeader) * share;
    nudgeDecades = 2.1 + 0.2 * PortableMath.log(0.1 + run.evaluations() / (100.0 * sibling.length));
  }

  /** Gives a particle its next position. */
  void move(DirectedParticle particle, Subswarm swarm) {
    Move move = swarm.moveSelection.select(random);
    particle.move = move;
    double[] x = particle.current.x();
    if (move == Move.FLIGHT) {
      fly(particle, swarm.leader(particle).x());
      space.repair(x, particle.best.x());
      return;
    }
    Solution start =
        move != Move.PULL && random.nextDouble() < fromLeader
            ? swarm.leader(particle)
            : particle.best;
    System.arraycopy(start.x(), 0, x, 0, x.length);
    Arrays.fill(particle.velocity, 0);
    switch (move) {
      case CROSSOVER -> cross(x, donor(particle, swarm));
      case DIFFERENCE -> {
        double factor = FACTOR * random.uniform(0.3, 1.3);
        box.addDifference(x, factor, donor(particle, swarm), donor(particle, swarm));
        mutateSometimes(x, 4);
      }
      case PULL ->
          pull(x, swarm.leader(particle).x(), donor(particle, swarm), donor(particle, swarm));
      case GRAFT -> GRAFT.graft(x, donor(particle, swarm), donor(particle, swarm), box, random);
      case BLOCK -> block(x);
      case SLIDE ->
          box.addDifference(
              x,
              0.5 * random.nextGaussian(),
              random.nextInt(2) == 0 ? start.x() : nearbyLeader(start, swarm),
              nearbyLeader(start, swarm));
      case LEARNT -> swarm.cmaMutation.apply(x, particle.step);
      case EXCHANGE -> space.varyByType(x, donor(particle, swarm));
      case FLIP -> space.varyByType(x, null);
      default -> nudge(x);
    }
    if (!move.isTyped()) {
      // The difference of a point from itself would waste an evaluation.
      if (Arrays.equals(x, start.x())) {
        nudge(x);
      }
      space.repair(x, start.x());
    }
  }

  private double[] donor(DirectedParticle particle, Subswarm swarm) {
    if (random.nextDouble() < parameters.amongLeaders) {
      return swarm.anyLeader().x();
    }
    return (random.nextInt(2) == 0 ? swarm.neighbour(particle) : swarm.anyParticle()).best.x();
  }

  /** Returns the nearest in the objectives of some leaders drawn at random. */
  private double[] nearbyLeader(Solution solution, Subswarm swarm) {
    Solution nearest = solution;
    double least = Double.POSITIVE_INFINITY;
    for (int round = 0; round < SLIDE_TOURNAMENT; round++) {
      Solution candidate = swarm.anyLeader();
      double distance = swarm.normalizer.squaredDistance(candidate, solution);
      if (distance > 0 && distance < least) {
        least = distance;
        nearest = candidate;
      }
    }
    return nearest.x();
  }

  private void mutateSometimes(double[] x, int oneIn) {
    if (random.nextInt(oneIn) == 0) {
      mutation.apply(x, box, random);
    }
  }

  /** SMPSO's constricted flight. */
  private void fly(DirectedParticle particle, double[] leader) {
    double c1 = random.uniform(MIN_C, MAX_C);
    double c2 = random.uniform(MIN_C, MAX_C);
    double chi = Constriction.factor(c1 + c2, 0);
    double cognitive = c1 * random.nextDouble();
    double social = c2 * random.nextDouble();
    double[] x = particle.current.x();
    double[] best = particle.best.x();
    double[] velocity = particle.velocity;
    for (int i = 0; i < x.length; i++) {
      double limit = box.range(i) / 2;
      double v =
          PortableMath.clamp(
              chi
                  * (INERTIA * velocity[i]
                      + cognitive * (best[i] - x[i])
                      + social * (leader[i] - x[i])),
              -limit,
              limit);
      double free = x[i] + v;
      x[i] = box.clip(i, free);
      velocity[i] = x[i] == free ? v : -v;
    }
    mutateSometimes(x, 6);
  }

  private void cross(double[] x, double[] mate) {
    System.arraycopy(mate, 0, sibling, 0, x.length);
    CROSSOVER.apply(x, sibling, box, random);
    mutateSometimes(x, 3);
  }

  private void pull(double[] x, double[] leader, double[] from, double[] to) {
    double factor = random.uniform(0.3, 0.9);
    for (int i = 0; i < x.length; i++) {
      if (random.nextDouble() < PULL_RATE) {
        x[i] = box.clip(i, x[i] + factor * (leader[i] - x[i] + to[i] - from[i]));
      }
    }
  }

  /** Returns a normal number whose deviation is log-uniform over some decades below 1. */
  private double multiscaleGaussian(double decades) {
    return PortableMath.pow(10, -decades * random.nextDouble()) * random.nextGaussian();
  }

  private void nudge(double[] x) {
    int i = space.ordered[random.nextInt(space.ordered.length)];
    x[i] = box.clip(i, x[i] + box.range(i) * multiscaleGaussian(nudgeDecades));
  }

  /**
   * Hundreds of variables are often samples of one profile, whose neighbours belong together. Half
   * of the blocks reach nearly from end to end.
   */
  private void block(double[] x) {
    int[] indices = space.ordered;
    int n = indices.length;
    boolean wide = random.nextInt(2) == 0;
    int one = wide ? nearZero(n) : random.nextInt(n);
    int other = wide ? n - 1 - nearZero(n) : random.nextInt(n);
    int first = Math.min(one, other);
    int last = Math.max(one, other);
    double mean = 0;
    for (int k = first; k <= last; k++) {
      mean +=
          (x[indices[k]] - box.lower()[indices[k]]) / box.range(indices[k]) / (last - first + 1);
    }
    boolean toMean = random.nextInt(2) == 0;
    double level = toMean ? mean : random.nextInt(2);
    double share = toMean ? random.nextDouble() : multiscaleGaussian(2);
    for (int k = first; k <= last; k++) {
      int i = indices[k];
      x[i] = box.clip(i, x[i] + share * (box.lower()[i] + level * box.range(i) - x[i]));
    }
  }

  private int nearZero(int bound) {
    double draw = random.nextDouble();
    return (int) PortableMath.clamp(PortableMath.pow(bound, draw * draw) - 1, 0, bound - 1);
  }
}
