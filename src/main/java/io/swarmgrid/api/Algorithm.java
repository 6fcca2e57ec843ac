package io.swarmgrid.api;

import java.util.Optional;

/** An optimiser. Each run gets an instance of its own. */
public interface Algorithm {
  /**
   * Searches until {@link Run#running()} turns false. All randomness must come from {@link
   * Run#random()}, or the run cannot be repeated.
   */
  void optimize(Run run);

  /** Returns why this algorithm cannot take a problem. Asked when a job is read. */
  default Optional<String> objection(Problem problem) {
    return Optional.empty();
  }

  /**
   * Returns how many solutions it usually hands to {@link Run#evaluateAll} at once, and so how many
   * workers it can keep busy.
   */
  default int batchSize(Problem problem) {
    return 1;
  }
}
