package io.swarmgrid.algorithm.swarm;

import io.swarmgrid.algorithm.operator.DifferentialCrossover;
import io.swarmgrid.algorithm.operator.Mutation;
import io.swarmgrid.algorithm.operator.ProbabilityMatching;
import io.swarmgrid.algorithm.operator.SimulatedBinaryCrossover;
import io.swarmgrid.api.RandomStream;
import io.swarmgrid.api.Settings;
import io.swarmgrid.api.Solution;
import io.swarmgrid.numeric.PortableMath;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Replaces a particle's velocity step ("flight" in the parameters) by a variation of its leader or
 * personal best (a "jump"), since velocity moves all variables along one line. Each operator is
 * drawn by its weight, times a power of how often its points have lately entered the archive.
 */
final class AdaptiveVariation implements Perturbation {
  private static final List<String> MOVES =
      List.of("flight", "crossover", "difference", "graft", "nudge");
  private static final List<String> MEANINGS =
      List.of(
          "flying by the velocity",
          "a simulated binary crossover with another point",
          "adding the difference of two points, in all variables",
          "adding the difference of two points, in a few variables",
          "a step of any scale in one variable");
  private static final int FLIGHT = 0;
  private static final int CROSSOVER = 1;
  private static final int DIFFERENCE = 2;
  private static final int GRAFT = 3;

  /** The evaluations over which a move's success rate decays. */
  private static final double WINDOW = 1000;

  private static final double NUDGE_DECADES = 3;

  private final Perturbation afterFlight;
  private final Mutation mutation;
  private final Decomposition decomposition;
  private final double[] weights = new double[MOVES.size()];
  private final double adaptation;
  private final double fromLeader;
  private final double amongLeaders;
  private final double locality;
  private final DifferentialCrossover differential;
  private final double mutationProbability;
  private final SimulatedBinaryCrossover crossover;
  private ProbabilityMatching matching = new ProbabilityMatching(0);
  private int[] moves = new int[0];
  private double[] sibling = new double[0];

  AdaptiveVariation(
      Settings settings, Perturbation afterFlight, Mutation mutation, Decomposition decomposition) {
    this.afterFlight = afterFlight;
    this.mutation = mutation;
    this.decomposition = decomposition;
    for (int move = 0; move < weights.length; move++) {
      weights[move] =
          settings.real(
              MOVES.get(move), move == FLIGHT ? 1 : 0, 0, 1, "weight of " + MEANINGS.get(move));
    }
    if (Arrays.stream(weights).sum() == 0) {
      throw settings.refuse("flight", "every move has weight 0. Give flight or a jump a weight.");
    }
    adaptation =
        settings.real(
            "adaptation", 0, 0, 4, "power of a move's recent success that multiplies its weight");
    fromLeader =
        settings.real(
            "from-leader",
            0.5,
            0,
            1,
            "chance that a jump starts at the leader, not the personal best");
    amongLeaders =
        settings.real(
            "among-leaders",
            0.5,
            0,
            1,
            "chance that a jump's other points are leaders, not personal bests");
    locality =
        settings.real(
            "locality",
            0.5,
            0,
            1,
            "chance that those personal bests are of particles with nearby directions");
    double scale =
        settings.real(
            "difference-scale", 0.5, 0, 2, "factor of a difference; a graft takes this or 1");
    double graftRate =
        settings.real("graft-rate", 0.1, 0, 1, "chance that a graft takes each further variable");
    differential = new DifferentialCrossover(graftRate, scale);
    mutationProbability =
        settings.real(
            "jump-mutation",
            0.5,
            0,
            1,
            "chance that polynomial mutation follows a crossover or difference");
    crossover =
        new SimulatedBinaryCrossover(
            1,
            settings.real("crossover-index", 20, 0, 1000, "distribution index of the crossover"));
  }

  /** Returns whether any move but flight has a weight. */
  boolean isActive() {
    return Arrays.stream(weights).skip(1).sum() > 0;
  }

  @Override
  public void start(SwarmState state) {
    afterFlight.start(state);
    moves = new int[state.particles.length];
    Arrays.fill(moves, -1);
    sibling = new double[state.run.variables()];
    matching = new ProbabilityMatching(weights.length);
    IntStream.range(0, weights.length)
        .forEach(i -> state.run.series("share-" + MOVES.get(i), () -> matching.probability(i)));
  }

  @Override
  public void beforeStep(SwarmState state) {
    afterFlight.beforeStep(state);
    for (Particle particle : state.particles) {
      if (moves[particle.index] >= 0) {
        matching.reward(moves[particle.index], particle.archived ? 1 : 0);
      }
    }
    matching.update(weights, adaptation, WINDOW / (WINDOW + moves.length));
  }

  @Override
  public void apply(Particle particle, SwarmState state) {
    RandomStream random = state.random;
    int move = matching.select(random);
    moves[particle.index] = move;
    if (move == FLIGHT) {
      afterFlight.apply(particle, state);
      return;
    }
    double[] x = particle.current.x();
    Solution start = random.nextDouble() < fromLeader ? particle.leader : particle.best;
    System.arraycopy(start.x(), 0, x, 0, x.length);
    Arrays.fill(particle.velocity, 0);
    switch (move) {
      case CROSSOVER -> {
        System.arraycopy(donor(particle, state), 0, sibling, 0, x.length);
        crossover.apply(x, sibling, state.box, random);
      }
      case DIFFERENCE ->
          state.box.addDifference(
              x, differential.factor(), donor(particle, state), donor(particle, state));
      case GRAFT ->
          differential.graft(x, donor(particle, state), donor(particle, state), state.box, random);
      default -> nudge(x, state);
    }
    if (move <= DIFFERENCE && random.nextDouble() < mutationProbability) {
      mutation.apply(x, state.box, random);
    }
  }

  private double[] donor(Particle particle, SwarmState state) {
    RandomStream random = state.random;
    if (random.nextDouble() < amongLeaders) {
      return state.leaders.get(random.nextInt(state.leaders.size())).x();
    }
    return (random.nextDouble() < locality
            ? decomposition.neighbour(particle, random)
            : state.particles[random.nextInt(moves.length)])
        .best.x();
  }

  /**
   * The step is normal, with a deviation that is log-uniform from a thousandth of the range to all
   * of it.
   */
  private static void nudge(double[] x, SwarmState state) {
    int i = state.random.nextInt(x.length);
    double deviation =
        state.box.range(i) * PortableMath.pow(10, -NUDGE_DECADES * state.random.nextDouble());
    x[i] = state.box.clip(i, x[i] + deviation * state.random.nextGaussian());
  }
}
