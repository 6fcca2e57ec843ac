package io.swarmgrid.algorithm.swarm;

/** Moves a particle by its velocity. One that would leave its box stops on the bound. */
enum Bounds {
  /** The velocity at a bound is negated. */
  REVERSE(-1),
  /** The velocity at a bound is kept. */
  CLIP(1),
  /** The velocity at a bound is zeroed. */
  STOP(0);

  private final double factor;

  Bounds(double factor) {
    this.factor = factor;
  }

  void move(Particle particle) {
    double[] x = particle.now.x();
    double[] velocity = particle.velocity;
    double[] lower = particle.box.lower();
    double[] upper = particle.box.upper();
    for (int i = 0; i < x.length; i++) {
      double moved = x[i] + velocity[i];
      if (moved < lower[i]) {
        moved = lower[i];
        velocity[i] *= factor;
      } else if (moved > upper[i]) {
        moved = upper[i];
        velocity[i] *= factor;
      }
      x[i] = moved;
    }
  }
}
