package io.swarmgrid.algorithm.swarm;

import io.swarmgrid.api.RandomStream;
import io.swarmgrid.api.Solution;
import io.swarmgrid.numeric.Directions;
import io.swarmgrid.numeric.Points;
import io.swarmgrid.numeric.Simplex;
import java.util.Arrays;

/**
 * Gives each particle a direction in objective space, as MOEA/D gives each member. Judged along its
 * own direction, a particle keeps its part of the front even while others dominate it.
 */
final class Decomposition implements SwarmComponent {
  private static final double MIN_WEIGHT = 1e-3;
  private static final double MIN_RANGE = 1e-3;
  private static final int NEIGHBOURS = 10;

  private Particle[] particles = new Particle[0];
  private Directions directions = new Directions(2, 2);
  private double[][] weights = new double[0][];
  private int[][] neighbours = new int[0][];
  private double[] ideal = new double[0];
  private double[] factors = new double[0];
  private double[] scaled = new double[0];

  @Override
  public void start(SwarmState state) {
    particles = state.particles;
    int objectives = state.run.objectives();
    double[][] lattice = Simplex.lattice(objectives, particles.length);
    directions = new Directions(lattice);
    weights = new double[particles.length][];
    neighbours = new int[particles.length][];
    double[][] own = new double[particles.length][];
    Arrays.setAll(own, p -> lattice[p % lattice.length]);
    Arrays.setAll(
        weights, p -> Arrays.stream(own[p]).map(w -> 1 / Math.max(w, MIN_WEIGHT)).toArray());
    int nearest = Math.min(NEIGHBOURS, particles.length);
    Arrays.setAll(neighbours, p -> Arrays.copyOf(Points.byDistance(own, own[p]), nearest));
    ideal = new double[objectives];
    factors = new double[objectives];
    scaled = new double[objectives];
  }

  /** Objectives are scaled by the leaders' range or, while that is a point, by the swarm's. */
  @Override
  public void beforeStep(SwarmState state) {
    for (int m = 0; m < ideal.length; m++) {
      ideal[m] = state.leaders.least(m);
      double widest = 0;
      for (Particle particle : particles) {
        widest = Math.max(widest, particle.best.f()[m] - ideal[m]);
      }
      double range = Math.max(state.leaders.greatest(m) - ideal[m], MIN_RANGE * widest);
      factors[m] = range > Double.MIN_NORMAL ? 1 / range : 1;
    }
  }

  /** Returns the particle's neighbour by direction, drawn at random. */
  Particle neighbour(Particle particle, RandomStream random) {
    int[] near = neighbours[particle.index];
    return particles[near[random.nextInt(near.length)]];
  }

  /** The best, along the particle's direction, of several members drawn at random. */
  LeaderSelection leaderSelection(int tournament) {
    return (particle, state) -> {
      Solution winner = state.leaders.get(state.random.nextInt(state.leaders.size()));
      double least = tchebycheff(winner, particle);
      for (int round = 1; round < tournament; round++) {
        Solution rival = state.leaders.get(state.random.nextInt(state.leaders.size()));
        double value = tchebycheff(rival, particle);
        if (value < least) {
          least = value;
          winner = rival;
        }
      }
      return winner;
    };
  }

  /**
   * Keeps the best along the particle's direction, and offers each point to the nearest direction.
   */
  PersonalBestUpdate bestUpdate() {
    return particle -> {
      for (int m = 0; m < ideal.length; m++) {
        scaled[m] = (particle.current.f()[m] - ideal[m]) * factors[m];
      }
      Particle nearest = particles[directions.nearest(scaled) % particles.length];
      if (nearest != particle && improves(particle.current, nearest)) {
        nearest.best.set(particle.current);
      }
      return improves(particle.current, particle);
    };
  }

  private boolean improves(Solution candidate, Particle particle) {
    return candidate.violation() == particle.best.violation()
        ? tchebycheff(candidate, particle) < tchebycheff(particle.best, particle)
        : candidate.violation() < particle.best.violation();
  }

  /** The augmented Tchebycheff function, whose sum rules out weakly optimal points. */
  private double tchebycheff(Solution solution, Particle particle) {
    double[] weight = weights[particle.index];
    double greatest = Double.NEGATIVE_INFINITY;
    double sum = 0;
    for (int m = 0; m < ideal.length; m++) {
      double offset = (solution.f()[m] - ideal[m]) * factors[m];
      greatest = Math.max(greatest, offset * weight[m]);
      sum += offset;
    }
    return greatest + 0.1 * sum;
  }
}
