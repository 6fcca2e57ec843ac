package io.swarmgrid.algorithm.swarm;

/** A replaceable step of a swarm. The hooks let it keep state of its own through a run. */
interface SwarmComponent {
  /** Called once, when the particles are placed and not yet evaluated. */
  default void start(SwarmState state) {}

  /** Called before the particles move. The leaders stay as they are until all have moved. */
  default void beforeStep(SwarmState state) {}

  /** Called once, when the budget is spent. */
  default void finish(SwarmState state) {}
}
