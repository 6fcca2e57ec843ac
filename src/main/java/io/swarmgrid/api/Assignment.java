package io.swarmgrid.api;

/**
 * Which run an instance of a problem serves.
 *
 * <p>Swarmgrid implements this interface, and later releases may add to it.
 */
public interface Assignment {
  /** Returns the run's seed, folded below 2^31 if it is larger. A noisy problem draws from this. */
  int seed();

  /** Returns the run's id. */
  String run();

  /** Returns which of the run's workers this instance is, from 0. */
  int worker();

  /**
   * Tells the user, at once and in the report, of something that puts the run in doubt. Any thread
   * may call this.
   */
  void warn(String text);
}
