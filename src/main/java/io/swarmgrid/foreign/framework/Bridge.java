package io.swarmgrid.foreign.framework;

import io.swarmgrid.api.Algorithm;
import io.swarmgrid.api.Problem;
import io.swarmgrid.text.InputException;

/** A framework's algorithms and problems as Swarmgrid's. */
public record Bridge(Provider<Algorithm> algorithms, Provider<Problem> problems) {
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
