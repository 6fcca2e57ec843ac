package io.swarmgrid.cli;

import io.swarmgrid.runner.SparkSessions;
import io.swarmgrid.study.Diagnosis;
import io.swarmgrid.text.InputException;
import io.swarmgrid.text.Spelling;
import java.io.PrintWriter;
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
    err.println(
        "error: "
            + Diagnosis.of(
                failure, SparkSessions::hadoop, " (SWARMGRID_DEBUG=1 shows the stack trace)"));
    return failure instanceof InputException ? INPUT : SYSTEM;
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
