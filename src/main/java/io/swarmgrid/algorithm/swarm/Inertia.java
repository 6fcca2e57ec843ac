package io.swarmgrid.algorithm.swarm;

/** The weight of a particle's last velocity in its next. */
interface Inertia extends Part {
  double weight(Flock flock);

  /** Drawn anew for each particle and step. */
  static Inertia uniform(Range range) {
    return flock -> range.draw(flock.random);
  }

  /** Pang and Ng's equations 3 and 4: the more personal bests the leaders dominate, the lower. */
  static Inertia adaptive() {
    return new Inertia() {
      private double weight = Double.NaN;

      @Override
      public void start(Flock flock) {
        weight = Double.NaN;
        flock.run.series("inertia", () -> weight);
      }

      @Override
      public void beforeStep(Flock flock) {
        int dominated = 0;
        for (Particle particle : flock.particles) {
          dominated += flock.leaders.dominates(particle.best) ? 1 : 0;
        }
        weight = 0.9 - 0.4 * dominated / flock.particles.length;
      }

      @Override
      public double weight(Flock flock) {
        return weight;
      }
    };
  }
}
