package io.swarmgrid.study;

import io.swarmgrid.store.CorruptionCheck;
import io.swarmgrid.store.StoreException;
import io.swarmgrid.text.InputException;
import java.util.Objects;
import java.util.function.Supplier;
import org.apache.commons.lang3.exception.ExceptionUtils;
import org.apache.hadoop.conf.Configuration;

/** Puts a failure into words for the user. */
public final class Diagnosis {
  private Diagnosis() {}

  /**
   * Returns what went wrong and, where that is known, what to do.
   *
   * @param otherwise ends the message of a failure that is not known
   */
  public static String of(Throwable failure, Supplier<Configuration> hadoop, String otherwise) {
    for (Throwable cause : ExceptionUtils.getThrowableList(failure)) {
      if (cause instanceof InputException || cause instanceof StoreException) {
        return String.valueOf(cause.getMessage());
      }
    }
    Throwable root = ExceptionUtils.getRootCause(failure);
    String message =
        Objects.requireNonNullElse(root.getMessage(), "").lines().findFirst().orElse("");
    if (message.matches(".*(No space left|[Qq]uota|File too large).*")) {
      return "the disk is full ("
          + message
          + "). What was stored is whole: free some space, and give the same command again.";
    } else if (root instanceof OutOfMemoryError) {
      return "Java ran out of memory. What was stored is whole: raise SWARMGRID_HEAP (or Spark's"
          + " memory settings), and give the same command again.";
    }
    return CorruptionCheck.explain(failure, hadoop)
        .map(StoreException::getMessage)
        .orElse(root.getClass().getSimpleName() + ": " + message + otherwise);
  }
}
