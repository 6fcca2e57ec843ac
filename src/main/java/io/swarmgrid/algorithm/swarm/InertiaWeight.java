package io.swarmgrid.algorithm.swarm;

/** The weight of a particle's last velocity in its next. */
interface InertiaWeight extends SwarmComponent {
  double weight(SwarmState state);

  /** Drawn anew for each particle and step. */
  static InertiaWeight uniform(Range range) {
    return state -> range.draw(state.random);
  }

  /** Pang and Ng's equations 3 and 4: the more personal bests the leaders dominate, the lower. */
  static InertiaWeight adaptive() {
    return new InertiaWeight() {
      private double weight = Double.NaN;

      @Override
      public void start(SwarmState state) {
        weight = Double.NaN;
        state.run.series("inertia", () -> weight);
      }

      @Override
      public void beforeStep(SwarmState state) {
        int dominated = 0;
        for (Particle particle : state.particles) {
          dominated += state.leaders.dominates(particle.best) ? 1 : 0;
        }
        weight = 0.9 - 0.4 * dominated / state.particles.length;
      }

      @Override
      public double weight(SwarmState state) {
        return weight;
      }
    };
  }
}
