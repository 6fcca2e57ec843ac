package io.swarmgrid.foreign.framework;

import io.swarmgrid.api.Problem;
import io.swarmgrid.foreign.ForeignAlgorithm;
import io.swarmgrid.text.InputException;
import java.util.Optional;

/**
 * A framework's algorithm. It gets a dry run when a job is read, since nothing else says what it
 * takes.
 */
public abstract class Adapter implements ForeignAlgorithm {
  /** Enough to get past a first generation of the usual size. */
  private static final int BRIEF = 120;

  private static final int THOROUGH = 1000;

  private final boolean trusted;

  /** Takes whether the algorithm is known to draw from its framework's generator alone. */
  protected Adapter(boolean trusted) {
    this.trusted = trusted;
  }

  /** Returns the next number of the framework's generator in this thread. */
  protected abstract double draw();

  @Override
  public final Optional<String> objection(Problem problem) {
    // An adapter's own loader is the one below the job's jars.
    return ContextLoader.with(getClass().getClassLoader(), () -> tryOut(problem));
  }

  private Optional<String> tryOut(Problem problem) {
    try {
      long path = DryRun.of(this, problem, 1, trusted ? BRIEF : THOROUGH);
      double next = draw();
      if (trusted) {
        return Optional.empty();
      } else if (DryRun.of(this, problem, 1, THOROUGH) != path) {
        return Optional.of(
            "it cannot be made repeatable: two trials with one seed evaluated different points. It"
                + " must draw from its framework's generator alone (PRNG, or JMetalRandom), and"
                + " keep nothing in static fields.");
      }
      DryRun.of(this, problem, 2, THOROUGH);
      return draw() == next
          ? Optional.of(
              "it seeds its framework's generator itself, so all its runs would be one. Remove that"
                  + " call.")
          : Optional.empty();
    } catch (RuntimeException e) {
      return Optional.of(explain(e));
    } catch (LinkageError e) {
      return Optional.of(
          "a class that it needs does not load: "
              + e
              + ". Name its jar under 'plugins' or 'packages'.");
    }
  }

  /** Returns what a framework threw, without the exceptions that it wrapped it in. */
  public static String explain(Throwable thrown) {
    Throwable root = thrown;
    while (root.getCause() != null && !(root instanceof InputException)) {
      root = root.getCause();
    }
    return root instanceof InputException
        ? String.valueOf(root.getMessage())
        : "it threw "
            + String.valueOf(root).strip().replaceFirst("\\.$", "")
            + ". Check its parameters, and the kinds of problem that it is for.";
  }
}
