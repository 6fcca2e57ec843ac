package io.swarmgrid.algorithm.swarm;

import io.swarmgrid.api.RandomStream;
import io.swarmgrid.api.Solution;

/**
 * The classic rule, without constriction or a speed limit.
 *
 * @param perVariable whether r1 and r2 are drawn for each variable, or once for the particle
 */
record PlainVelocity(Inertia inertia, Range c, boolean perVariable) implements Velocity {
  @Override
  public void start(Flock flock) {
    inertia.start(flock);
  }

  @Override
  public void beforeStep(Flock flock) {
    inertia.beforeStep(flock);
  }

  @Override
  public void update(Particle particle, Solution leader, Flock flock) {
    RandomStream random = flock.random;
    double[] x = particle.now.x();
    double[] best = particle.best.x();
    double[] guide = leader.x();
    double[] velocity = particle.velocity;
    double w = inertia.weight(flock);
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
    double own = c1 * random.nextDouble();
    double social = c2 * random.nextDouble();
    for (int i = 0; i < x.length; i++) {
      velocity[i] = w * velocity[i] + own * (best[i] - x[i]) + social * (guide[i] - x[i]);
    }
  }
}
