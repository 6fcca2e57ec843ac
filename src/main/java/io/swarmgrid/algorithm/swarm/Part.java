package io.swarmgrid.algorithm.swarm;

/** A swappable piece of a swarm. The hooks let it keep state of its own through a run. */
interface Part {
  /** Called once, when the particles are placed and not yet evaluated. */
  default void start(Flock flock) {}

  /** Called before the particles move. The leaders stay as they are until all have moved. */
  default void beforeStep(Flock flock) {}

  /** Called once, when the budget is spent. */
  default void finish(Flock flock) {}
}
