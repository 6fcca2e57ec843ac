package io.swarmgrid.algorithm.swarm;

import io.swarmgrid.api.Solution;

/** Keeps and publishes what a swarm answers with. */
interface Answer extends Part {
  /** The leaders themselves. */
  Answer LEADERS =
      new Answer() {
        @Override
        public void start(Flock flock) {
          flock.run.publish(flock.leaders);
        }

        @Override
        public void offer(Solution evaluated) {}
      };

  /** Hears of each point when it has been evaluated. */
  void offer(Solution evaluated);
}
