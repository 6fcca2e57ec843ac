package io.swarmgrid.foreign.framework;

import io.swarmgrid.api.Problem;
import io.swarmgrid.foreign.ForeignAlgorithm;
import java.util.Optional;

/**
 * A framework's algorithm. It gets a dry run when a job is read, since nothing else says what it
 * takes.
 */
public interface FrameworkAlgorithm extends ForeignAlgorithm {
  /** Enough evaluations to get past a first generation of the usual size. */
  int SHORT_RUN = 120;

  int LONG_RUN = 1000;

  /** Returns whether the algorithm is known to draw from its framework's generator alone. */
  boolean trusted();

  /** Returns the next number of the framework's generator in this thread. */
  double nextRandom();

  @Override
  default Optional<String> objection(Problem problem) {
    // An adapter's own loader is the one below the job's jars.
    return ContextLoader.with(getClass().getClassLoader(), () -> dryRun(problem));
  }

  private Optional<String> dryRun(Problem problem) {
    try {
      long hash = DryRun.of(this, problem, 1, trusted() ? SHORT_RUN : LONG_RUN);
      double next = nextRandom();
      if (trusted()) {
        return Optional.empty();
      } else if (DryRun.of(this, problem, 1, LONG_RUN) != hash) {
        return Optional.of(
            "it cannot be made repeatable: two trials with one seed evaluated different points. It"
                + " must draw from its framework's generator alone (PRNG, or JMetalRandom), and"
                + " keep nothing in static fields.");
      }
      DryRun.of(this, problem, 2, LONG_RUN);
      return nextRandom() == next
          ? Optional.of(
              "it seeds its framework's generator itself, so all its runs would be one. Remove that"
                  + " call.")
          : Optional.empty();
    } catch (RuntimeException e) {
      return Optional.of(Bridge.explain(e));
    } catch (LinkageError e) {
      return Optional.of(
          "a class that it needs does not load: "
              + e
              + ". Name its jar under 'plugins' or 'packages'.");
    }
  }
}
