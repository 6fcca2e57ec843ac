package io.swarmgrid.algorithm.swarm;

import io.swarmgrid.api.RandomStream;
import io.swarmgrid.fairness.Coefficients;
import io.swarmgrid.fairness.Constriction;
import io.swarmgrid.fairness.Unfairness;
import java.util.function.Function;

/**
 * The velocity rules of SMPSO and its momentum variants (FCPSO paper, Algorithms 2 and 3). They
 * differ in what a particle carries over from its earlier steps.
 */
final class ConstrictedVelocity implements VelocityUpdate {
  private final Coefficients coefficients;

  /** Asked for when a job is read, and too costly to compute for every run. */
  private final Function<Coefficients, Unfairness> unfairness;

  private final boolean hasMomentum;
  private final double weight;
  private long steps;
  private long constricted;

  private ConstrictedVelocity(
      Coefficients coefficients,
      boolean hasMomentum,
      double weight,
      Function<Coefficients, Unfairness> unfairness) {
    this.coefficients = coefficients;
    this.unfairness = unfairness;
    this.hasMomentum = hasMomentum;
    this.weight = weight;
  }

  /** SMPSO: a fixed share of the last velocity. */
  static ConstrictedVelocity inertia(Coefficients coefficients, double inertia, boolean given) {
    return new ConstrictedVelocity(
        coefficients, false, inertia, ranges -> Unfairness.of(ranges, given));
  }

  /** EM-SMPSO and FCPSO: an exponential average of all earlier velocities. */
  static ConstrictedVelocity momentum(Coefficients coefficients, boolean given) {
    return new ConstrictedVelocity(coefficients, true, 1, ranges -> Unfairness.of(ranges, given));
  }

  /** Momentum with the ranges that a scheme gives for an unfairness. */
  static ConstrictedVelocity momentum(Coefficients coefficients, double mu, String scheme) {
    return new ConstrictedVelocity(
        coefficients, true, 1, ranges -> new Unfairness(mu, ranges.muDrawn(), scheme));
  }

  Unfairness unfairness() {
    return unfairness.apply(coefficients);
  }

  @Override
  public void start(SwarmState state) {
    steps = 0;
    constricted = 0;
    state.run.series("constricted", () -> steps == 0 ? Double.NaN : (double) constricted / steps);
  }

  @Override
  public void update(Particle particle, SwarmState state) {
    RandomStream random = state.random;
    double c1 = random.uniform(coefficients.cMin(), coefficients.cMax());
    double c2 = random.uniform(coefficients.cMin(), coefficients.cMax());
    double beta = hasMomentum ? random.uniform(coefficients.betaMin(), coefficients.betaMax()) : 0;
    double chi = Constriction.factor(c1 + c2, beta);
    steps++;
    constricted += chi < 0 ? 1 : 0;

    double cognitive = c1 * random.nextDouble();
    double social = c2 * random.nextDouble();
    double[] previous = hasMomentum ? average(particle, beta) : particle.velocity;
    double[] x = particle.current.x();
    double[] best = particle.best.x();
    double[] guide = particle.leader.x();
    double[] limits = state.halfRanges;
    double[] velocity = particle.velocity;
    for (int i = 0; i < x.length; i++) {
      double v =
          chi * (weight * previous[i] + cognitive * (best[i] - x[i]) + social * (guide[i] - x[i]));
      velocity[i] = Math.max(-limits[i], Math.min(limits[i], v));
    }
  }

  /** Equation 3. */
  private static double[] average(Particle particle, double beta) {
    double[] momentum = particle.momentum;
    double[] velocity = particle.velocity;
    for (int i = 0; i < momentum.length; i++) {
      momentum[i] = beta * momentum[i] + (1 - beta) * velocity[i];
    }
    return momentum;
  }
}
