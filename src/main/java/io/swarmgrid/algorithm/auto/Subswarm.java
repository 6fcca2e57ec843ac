package io.swarmgrid.algorithm.auto;

import io.swarmgrid.algorithm.operator.Normalizer;
import io.swarmgrid.api.RandomStream;
import io.swarmgrid.api.Run;
import io.swarmgrid.api.Solution;
import io.swarmgrid.numeric.Points;
import java.util.List;
import java.util.stream.IntStream;

/** Particles that share their solutions. Subclasses differ in their constraint handling. */
abstract class Subswarm {
  private static final int NEIGHBOURS = 12;

  /** A range is at least this share of how far the personal bests lie from the ideal. */
  private static final double MIN_RANGE = 0.01;

  /** What a step towards feasibility gains, if it goes all the way. */
  private static final double FEASIBILITY_GAIN = 0.1;

  final Normalizer normalizer;
  final AdaptiveOperatorSelection moveSelection;
  final CmaMutation cmaMutation;
  final RandomStream random;
  private final DirectedParticle[] particles;
  private final int tournament;
  private final double utopia;
  private final double[] normalized;
  private final boolean[] nondominated;

  /** How many of the particles, from the first, take part. */
  private int size;

  /** Whether each has a personal best. */
  boolean started;

  Subswarm(Run run, DecisionSpace space, AutoSwarmParameters parameters, int size, int tournament) {
    this.size = size;
    this.tournament = tournament;
    random = run.random();
    utopia = parameters.utopia;
    double[][] directions = Tchebycheff.directions(run.objectives(), size);
    particles =
        IntStream.range(0, size)
            .mapToObj(i -> new DirectedParticle(run, space, directions, i))
            .toArray(DirectedParticle[]::new);
    normalizer = new Normalizer(run.objectives());
    moveSelection = new AdaptiveOperatorSelection(parameters, space, run.budget());
    cmaMutation = new CmaMutation(space, particles[0].step.length, random);
    normalized = new double[run.objectives()];
    nondominated = new boolean[size];
  }

  /** Returns any of the points that the subswarm takes for its front. */
  abstract Solution anyLeader();

  /** Returns whether a personal best is on that front. */
  abstract boolean isNondominated(Solution best);

  /** Returns the least value of an objective on that front, beside the personal bests. */
  double least(int objective) {
    return Double.POSITIVE_INFINITY;
  }

  /** Likewise, the greatest. */
  double greatest(int objective) {
    return Double.NEGATIVE_INFINITY;
  }

  /** Called with the front's greatest value of an objective. */
  void onNadir(int objective, double value) {}

  /** Returns a solution's value to a particle; less is better. */
  double value(Solution solution, DirectedParticle particle) {
    return particle.tchebycheff.value(solution, normalizer);
  }

  /** Returns a point for a particle to follow: the winner of a tournament by that value. */
  final Solution leader(DirectedParticle particle) {
    Solution winner = anyLeader();
    double least = value(winner, particle);
    for (int round = 1; round < tournament; round++) {
      Solution candidate = anyLeader();
      double value = value(candidate, particle);
      if (value < least) {
        least = value;
        winner = candidate;
      }
    }
    return winner;
  }

  /** Returns how much a solution improves on a particle's best, with less violation first. */
  double gain(Solution solution, DirectedParticle particle) {
    double before = particle.best.violation();
    return solution.violation() == before
        ? particle.tchebycheff.value(particle.best, normalizer)
            - particle.tchebycheff.value(solution, normalizer)
        : solution.violation() < before
            ? FEASIBILITY_GAIN * (1 - solution.violation() / before)
            : -1;
  }

  final int size() {
    return size;
  }

  final DirectedParticle particle(int index) {
    return particles[index];
  }

  /** Puts particles on some designs, before the first step. */
  final void placeOn(List<Solution> designs) {
    for (int i = 0; i < Math.min(size, designs.size()); i++) {
      particles[i].current.set(designs.get(i));
    }
  }

  /** Drops the last particles, whose directions were the last to be chosen. */
  final void shrinkTo(int fewer) {
    size = Math.min(size, fewer);
  }

  final DirectedParticle anyParticle() {
    return particles[random.nextInt(size)];
  }

  final DirectedParticle neighbour(DirectedParticle particle) {
    int skips = random.nextInt(Math.min(size, NEIGHBOURS));
    for (int index : particle.neighbours) {
      if (index < size && skips-- == 0) {
        return particles[index];
      }
    }
    return particle;
  }

  /** Fits the normalizer to the subswarm's front. */
  final void fitNormalizer() {
    for (int i = 0; i < size; i++) {
      nondominated[i] = isNondominated(particles[i].best);
    }
    for (int m = 0; m < normalized.length; m++) {
      double least = least(m);
      double greatest = greatest(m);
      double farthest = greatest;
      for (int i = 0; i < size; i++) {
        double value = particles[i].best.f()[m];
        least = nondominated[i] ? Math.min(least, value) : least;
        greatest = nondominated[i] ? Math.max(greatest, value) : greatest;
        farthest = Math.max(farthest, value);
      }
      double range = Math.max(greatest - least, MIN_RANGE * (farthest - least));
      normalizer.fitFromUtopia(m, least, range, utopia);
      onNadir(m, greatest);
    }
  }

  /** Makes a solution a particle's best if it is better, and returns the gain, up to 1. */
  final double offer(Solution solution, DirectedParticle particle) {
    double gain = gain(solution, particle);
    if (!(gain > 0)) {
      return 0;
    }
    particle.best.set(solution);
    return Math.min(gain, 1);
  }

  /** Likewise, for the particle in whose direction it lies. */
  final double offer(Solution solution) {
    for (int m = 0; m < normalized.length; m++) {
      normalized[m] = normalizer.clamped(solution, m);
    }
    DirectedParticle nearest = particles[0];
    double most = Double.NEGATIVE_INFINITY;
    for (int i = 0; i < size; i++) {
      double projection = Points.dot(particles[i].unitDirection, normalized);
      if (projection > most) {
        most = projection;
        nearest = particles[i];
      }
    }
    return offer(solution, nearest);
  }
}
