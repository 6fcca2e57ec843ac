package io.swarmgrid.cli;

import io.swarmgrid.runner.SparkSessions;
import io.swarmgrid.store.CorruptionCheck;
import io.swarmgrid.store.StoreException;
import io.swarmgrid.text.InputException;
import io.swarmgrid.text.Spelling;
import java.io.PrintWriter;
import java.util.Objects;
import org.apache.commons.lang3.exception.ExceptionUtils;
import picocli.CommandLine;

/** Turns an exception into one message and an exit status. */
final class ExceptionHandler {
  static final int SYSTEM = 1;
  static final int INPUT = 2;

  private ExceptionHandler() {}

  static int usageError(CommandLine.ParameterException e, PrintWriter err) {
    CommandLine command = e.getCommandLine();
    String message = String.valueOf(e.getMessage());
    if (e instanceof CommandLine.UnmatchedArgumentException unmatched
        && !unmatched.getUnmatched().isEmpty()) {
      String typed = unmatched.getUnmatched().get(0);
      if (typed.startsWith("-")) {
        message =
            Spelling.unknown(
                "option",
                typed,
                command.getCommandSpec().options().stream()
                    .map(CommandLine.Model.OptionSpec::longestName)
                    .toList());
      } else if (!command.getSubcommands().isEmpty()) {
        message = Spelling.unknown("command", typed, command.getSubcommands().keySet());
      }
    }
    err.println("error: " + message);
    err.println("See '" + command.getCommandSpec().qualifiedName() + " --help'.");
    return INPUT;
  }

  static int explain(Throwable failure, PrintWriter err) {
    if (System.getenv("SWARMGRID_DEBUG") != null) {
      failure.printStackTrace(err);
    }
    if (isShuttingDown()) {
      return SYSTEM; // The interruption caused it, and has been reported.
    }
    err.println("error: " + describe(failure));
    return failure instanceof InputException ? INPUT : SYSTEM;
  }

  /** Returns what went wrong and, where that is known, what to do. */
  private static String describe(Throwable failure) {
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
    return CorruptionCheck.explain(failure, SparkSessions::hadoop)
        .map(StoreException::getMessage)
        .orElse(
            "%s: %s (SWARMGRID_DEBUG=1 shows the stack trace)"
                .formatted(root.getClass().getSimpleName(), message));
  }

  private static boolean isShuttingDown() {
    try {
      Runtime.getRuntime().removeShutdownHook(new Thread(() -> {}));
      return false;
    } catch (IllegalStateException e) {
      return true;
    }
  }
}
