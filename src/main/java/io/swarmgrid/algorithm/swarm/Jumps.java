package io.swarmgrid.algorithm.swarm;

import io.swarmgrid.algorithm.operator.Box;
import io.swarmgrid.algorithm.operator.Mutation;
import io.swarmgrid.algorithm.operator.SimulatedBinaryCrossover;
import io.swarmgrid.api.RandomStream;
import io.swarmgrid.api.Settings;
import io.swarmgrid.numeric.PortableMath;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Lets a particle jump instead of fly: to a variation of its leader or its personal best. Flight
 * moves all variables along one line, and jumps add the moves that it cannot make. Each kind of
 * move is drawn by its weight, times a power of how often it has lately entered the archive.
 */
final class Jumps implements Disturbance {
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

  /** The evaluations over which a move's record fades. */
  private static final double MEMORY = 1000;

  private static final double LEAST_SUCCESS = 0.005;
  private static final double NUDGE_DECADES = 3;

  private final Disturbance afterFlight;
  private final Mutation afterJump;
  private final Niches niches;
  private final double[] weights = new double[MOVES.size()];
  private final double adaptation;
  private final double fromLeader;
  private final double amongLeaders;
  private final double locality;
  private final double scale;
  private final double graftRate;
  private final double mutationChance;
  private final SimulatedBinaryCrossover crossover;
  private final double[] tries = new double[MOVES.size()];
  private final double[] successes = new double[MOVES.size()];
  private final double[] chances = new double[MOVES.size()];
  private int[] moves = new int[0];
  private double[] twin = new double[0];

  Jumps(Settings settings, Disturbance afterFlight, Mutation afterJump, Niches niches) {
    this.afterFlight = afterFlight;
    this.afterJump = afterJump;
    this.niches = niches;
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
    scale =
        settings.real(
            "difference-scale", 0.5, 0, 2, "factor of a difference; a graft takes this or 1");
    graftRate =
        settings.real("graft-rate", 0.1, 0, 1, "chance that a graft takes each further variable");
    mutationChance =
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
  boolean any() {
    return Arrays.stream(weights).skip(1).sum() > 0;
  }

  @Override
  public void start(Flock flock) {
    afterFlight.start(flock);
    moves = new int[flock.particles.length];
    Arrays.fill(moves, -1);
    twin = new double[flock.run.variables()];
    Arrays.fill(tries, 1);
    Arrays.fill(successes, 1);
    Arrays.fill(chances, Double.NaN);
    IntStream.range(0, weights.length)
        .forEach(move -> flock.run.series("share-" + MOVES.get(move), () -> chances[move]));
  }

  @Override
  public void beforeStep(Flock flock) {
    afterFlight.beforeStep(flock);
    for (Particle particle : flock.particles) {
      if (moves[particle.index] >= 0) {
        tries[moves[particle.index]]++;
        successes[moves[particle.index]] += particle.archived ? 1 : 0;
      }
    }
    double fade = MEMORY / (MEMORY + moves.length);
    double total = 0;
    for (int move = 0; move < weights.length; move++) {
      chances[move] =
          weights[move]
              * PortableMath.pow(LEAST_SUCCESS + successes[move] / tries[move], adaptation);
      total += chances[move];
      // A move that is never tried drifts back to looking good, so that it is tried again.
      tries[move] = fade * tries[move] + (1 - fade);
      successes[move] = fade * successes[move] + (1 - fade);
    }
    for (int move = 0; move < weights.length; move++) {
      chances[move] /= total;
    }
  }

  @Override
  public void apply(Particle particle, Flock flock) {
    RandomStream random = flock.random;
    int move = 0;
    for (double draw = random.nextDouble() - chances[0];
        draw >= 0 && move < chances.length - 1;
        draw -= chances[move]) {
      move++;
    }
    moves[particle.index] = move;
    if (move == FLIGHT) {
      afterFlight.apply(particle, flock);
      return;
    }
    double[] x = particle.now.x();
    System.arraycopy(
        (random.nextDouble() < fromLeader ? particle.leader : particle.best).x(),
        0,
        x,
        0,
        x.length);
    Arrays.fill(particle.velocity, 0);
    switch (move) {
      case CROSSOVER -> {
        System.arraycopy(other(particle, flock), 0, twin, 0, x.length);
        crossover.apply(x, twin, flock.box, random);
      }
      case DIFFERENCE ->
          addDifference(x, other(particle, flock), other(particle, flock), flock.box);
      case GRAFT -> graft(x, other(particle, flock), other(particle, flock), flock);
      default -> nudge(x, flock);
    }
    if (move <= DIFFERENCE && random.nextDouble() < mutationChance) {
      afterJump.apply(x, flock.box, random);
    }
  }

  private double[] other(Particle particle, Flock flock) {
    RandomStream random = flock.random;
    if (random.nextDouble() < amongLeaders) {
      return flock.leaders.get(random.nextInt(flock.leaders.size())).x();
    }
    return (random.nextDouble() < locality
            ? niches.neighbour(particle, random)
            : flock.particles[random.nextInt(moves.length)])
        .best.x();
  }

  private void addDifference(double[] x, double[] from, double[] to, Box box) {
    for (int i = 0; i < x.length; i++) {
      x[i] = box.clip(i, x[i] + scale * (to[i] - from[i]));
    }
  }

  /** A whole difference carries a variable from one local optimum to another. */
  private void graft(double[] x, double[] from, double[] to, Flock flock) {
    double factor = flock.random.nextInt(2) == 0 ? 1 : scale;
    int forced = flock.random.nextInt(x.length);
    for (int i = 0; i < x.length; i++) {
      if (i == forced || flock.random.nextDouble() < graftRate) {
        x[i] = flock.box.clip(i, x[i] + factor * (to[i] - from[i]));
      }
    }
  }

  /**
   * The step is normal, with a deviation that is log-uniform from a thousandth of the range to all
   * of it.
   */
  private static void nudge(double[] x, Flock flock) {
    int i = flock.random.nextInt(x.length);
    double deviation =
        flock.box.range(i) * PortableMath.pow(10, -NUDGE_DECADES * flock.random.nextDouble());
    x[i] = flock.box.clip(i, x[i] + deviation * flock.random.nextGaussian());
  }
}
