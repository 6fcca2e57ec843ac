package io.swarmgrid.algorithm.swarm;

import io.swarmgrid.api.RandomStream;

/**
 * The classic rule, without constriction or a speed limit.
 *
 * @param perVariable whether r1 and r2 are drawn for each variable, or once for the particle
 */
record StandardVelocity(InertiaWeight inertia, Range c, boolean perVariable)
    implements VelocityUpdate {
  @Override
  public void start(SwarmState state) {
    inertia.start(state);
  }

  @Override
  public void beforeStep(SwarmState state) {
    inertia.beforeStep(state);
  }

  @Override
  public void update(Particle particle, SwarmState state) {
    RandomStream random = state.random;
    double[] x = particle.current.x();
    double[] best = particle.best.x();
    double[] guide = particle.leader.x();
    double[] velocity = particle.velocity;
    double w = inertia.weight(state);
    double c1 = c.draw(random);
    double c2 = c.draw(random);
    if (perVariable) {
      for (int i = 0; i < x.length; i++) {
        velocity[i] =
            w * velocity[i]
                + c1 * random.nextDouble() * (best[i] - x[i])
                + c2 * random.nextDouble() * (guide[i] - x[i]);
      }
      return;
    }
    double cognitive = c1 * random.nextDouble();
    double social = c2 * random.nextDouble();
    for (int i = 0; i < x.length; i++) {
      velocity[i] = w * velocity[i] + cognitive * (best[i] - x[i]) + social * (guide[i] - x[i]);
    }
  }
}
