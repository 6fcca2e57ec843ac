package io.swarmgrid.algorithm.evolution;

import io.swarmgrid.api.Solution;
import java.util.Optional;

/** Environmental selection: which solutions survive a generation, and which win a tournament. */
interface Survival {
  /**
   * Ranks the first {@code count} of a pool, and returns the indices of the {@code wanted} that
   * survive, at the start of an array that is valid until the next call.
   */
  int[] survivors(Solution[] pool, int count, int wanted);

  /** Returns how many survived the last ranking, which may be fewer than were wanted. */
  default int survivorCount(int wanted) {
    return wanted;
  }

  /**
   * Returns whether one survivor, by its index in the pool as last ranked, beats another. If none
   * does, parents are drawn at random.
   */
  default boolean winsTournament(int one, int other) {
    return false;
  }

  /** Returns a warning about the selections so far, with its remedy. */
  default Optional<String> warning() {
    return Optional.empty();
  }
}
