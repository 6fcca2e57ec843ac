package io.swarmgrid.algorithm.swarm;

import io.swarmgrid.api.Solution;

/** The archive that a swarm publishes as its result. */
interface ResultArchive extends SwarmComponent {
  /** The leaders themselves. */
  ResultArchive LEADERS =
      new ResultArchive() {
        @Override
        public void start(SwarmState state) {
          state.run.publish(state.leaders);
        }

        @Override
        public void add(Solution evaluated) {}
      };

  /** Called with each evaluated point. */
  void add(Solution evaluated);
}
