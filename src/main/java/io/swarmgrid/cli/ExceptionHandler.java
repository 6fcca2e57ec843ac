package io.swarmgrid.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.swarmgrid.runner.SparkSessions;
import io.swarmgrid.store.CorruptionCheck;
import io.swarmgrid.store.Storage;
import io.swarmgrid.store.StoreException;
import io.swarmgrid.text.InputException;
import io.swarmgrid.text.Spelling;
import java.io.FileNotFoundException;
import java.io.PrintWriter;
import java.net.URLDecoder;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import picocli.CommandLine;

/** Turns an exception into one message and an exit status. */
final class ExceptionHandler {
  static final int SYSTEM = 1;
  static final int INPUT = 2;

  private static final Pattern UNREADABLE =
      Pattern.compile(
          "(?:while reading file|read footer for file:?|in file)"
              + " (?:FileStatus\\{path=)?(\\S+\\.parquet)");

  private ExceptionHandler() {}

  static int misuse(CommandLine.ParameterException e, PrintWriter err) {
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
  static String describe(Throwable failure) {
    Throwable root = failure;
    for (Throwable cause = failure; cause != null; cause = cause.getCause()) {
      root = cause;
      if (cause instanceof InputException || cause instanceof StoreException) {
        return String.valueOf(cause.getMessage());
      }
    }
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
    for (Throwable cause = failure; cause != null; cause = cause.getCause()) {
      Matcher unreadable = UNREADABLE.matcher(String.valueOf(cause.getMessage()));
      if (unreadable.find()) {
        return root instanceof FileNotFoundException
            ? "a writer replaced "
                + unreadable.group(1)
                + " while it was being read. Give the same command again."
            : unread(unreadable.group(1), root);
      }
    }
    return root.getClass().getSimpleName()
        + ": "
        + message
        + " (SWARMGRID_DEBUG=1 shows the stack trace)";
  }

  /** Spark reports a time-out and a corrupt page alike, so the file is read again to tell which. */
  private static String unread(String uri, Throwable cause) {
    try {
      String location = URLDecoder.decode(uri.replace("+", "%2B"), UTF_8);
      int slash = location.lastIndexOf('/');
      Storage folder = Storage.at(location.substring(0, slash), SparkSessions.hadoop());
      return String.valueOf(
          CorruptionCheck.explain(folder, location.substring(slash + 1), cause).getMessage());
    } catch (StoreException | InputException | IllegalArgumentException e) {
      return String.valueOf(StoreException.unreachable(uri, cause).getMessage());
    }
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
