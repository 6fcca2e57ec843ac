package io.swarmgrid.algorithm.swarm;

import io.swarmgrid.api.RandomStream;
import io.swarmgrid.api.Solution;
import io.swarmgrid.numeric.Directions;
import io.swarmgrid.numeric.IndexSort;
import io.swarmgrid.numeric.Points;
import io.swarmgrid.numeric.Simplex;
import java.util.Arrays;

/**
 * Gives each particle a direction in objective space, as MOEA/D gives each member. Judged along its
 * own direction, a particle keeps its part of the front even while others dominate it.
 */
final class Niches implements Part {
  private static final double LEAST_SHARE = 1e-3;
  private static final int NEIGHBOURS = 10;

  private Particle[] particles = new Particle[0];
  private Directions directions = new Directions(2, 2);
  private double[][] weights = new double[0][];
  private int[][] neighbours = new int[0][];
  private double[] ideal = new double[0];
  private double[] units = new double[0];
  private double[] scaled = new double[0];

  @Override
  public void start(Flock flock) {
    particles = flock.particles;
    int objectives = flock.run.objectives();
    double[][] lattice = Simplex.lattice(objectives, particles.length);
    directions = new Directions(objectives, particles.length);
    weights = new double[particles.length][objectives];
    neighbours = new int[particles.length][];
    double[] distances = new double[particles.length];
    for (int p = 0; p < particles.length; p++) {
      double[] own = lattice[p % lattice.length];
      Arrays.setAll(weights[p], m -> 1 / Math.max(own[m], LEAST_SHARE));
      Arrays.setAll(
          distances, other -> Points.squaredDistance(own, lattice[other % lattice.length]));
      neighbours[p] =
          Arrays.copyOf(IndexSort.order(distances), Math.min(NEIGHBOURS, particles.length));
    }
    ideal = new double[objectives];
    units = new double[objectives];
    scaled = new double[objectives];
  }

  /** Objectives are scaled by the leaders' range or, while that is a point, by the swarm's. */
  @Override
  public void beforeStep(Flock flock) {
    for (int m = 0; m < ideal.length; m++) {
      ideal[m] = flock.leaders.least(m);
      double widest = 0;
      for (Particle particle : particles) {
        widest = Math.max(widest, particle.best.f()[m] - ideal[m]);
      }
      double range = Math.max(flock.leaders.greatest(m) - ideal[m], LEAST_SHARE * widest);
      units[m] = range > Double.MIN_NORMAL ? 1 / range : 1;
    }
  }

  /** Returns the particle's neighbour by direction, drawn at random. */
  Particle neighbour(Particle particle, RandomStream random) {
    int[] near = neighbours[particle.index];
    return particles[near[random.nextInt(near.length)]];
  }

  /** The best, along the particle's direction, of several members drawn at random. */
  Guide guide(int tournament) {
    return (particle, flock) -> {
      Solution winner = flock.leaders.get(flock.random.nextInt(flock.leaders.size()));
      double least = distance(winner, particle);
      for (int round = 1; round < tournament; round++) {
        Solution rival = flock.leaders.get(flock.random.nextInt(flock.leaders.size()));
        double distance = distance(rival, particle);
        if (distance < least) {
          least = distance;
          winner = rival;
        }
      }
      return winner;
    };
  }

  /**
   * Keeps the best along the particle's direction, and offers each point to the particle it suits.
   */
  Memory memory() {
    return particle -> {
      for (int m = 0; m < ideal.length; m++) {
        scaled[m] = (particle.now.f()[m] - ideal[m]) * units[m];
      }
      Particle suited = particles[directions.nearest(scaled) % particles.length];
      if (suited != particle && improves(particle.now, suited)) {
        suited.best.set(particle.now);
      }
      return improves(particle.now, particle);
    };
  }

  private boolean improves(Solution candidate, Particle particle) {
    return candidate.violation() == particle.best.violation()
        ? distance(candidate, particle) < distance(particle.best, particle)
        : candidate.violation() < particle.best.violation();
  }

  /** The Tchebycheff distance, with a little of the sum to rule out weakly optimal points. */
  private double distance(Solution solution, Particle particle) {
    double[] weight = weights[particle.index];
    double greatest = Double.NEGATIVE_INFINITY;
    double sum = 0;
    for (int m = 0; m < ideal.length; m++) {
      double offset = (solution.f()[m] - ideal[m]) * units[m];
      greatest = Math.max(greatest, offset * weight[m]);
      sum += offset;
    }
    return greatest + 0.1 * sum;
  }
}
