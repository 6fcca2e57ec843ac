package io.swarmgrid.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.swarmgrid.analysis.QuerySettings;
import io.swarmgrid.analysis.UserQuery;
import io.swarmgrid.analysis.Views;
import io.swarmgrid.runner.SparkScope;
import io.swarmgrid.runner.SparkSessions;
import io.swarmgrid.store.Iterators;
import io.swarmgrid.store.Store;
import io.swarmgrid.text.TextFile;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.io.Reader;
import java.io.StringReader;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

@Command(
    name = "shell",
    description =
        "Answers one query after another in the same Spark session, from a terminal or a pipe. Each"
            + " ends with a semicolon.")
final class ShellCommand extends FolderCommand {
  private static final String HELP =
      "End each query with a semicolon. SHOW TABLES lists the views, and DESCRIBE summary the"
          + " columns of one.%nTab completes a name, Ctrl-C stops a query, and exit or Ctrl-D"
          + " leaves.%n";

  @Mixin FormatOption format;

  private volatile boolean interrupted;
  private boolean ended;
  private int status;

  @Override
  int execute() throws IOException {
    var unused = format.get();
    Store store = store();
    try (SparkScope scope = SparkScope.open("shell", master)) {
      Views views = new Views(scope.spark(), store, QuerySettings.CONFIGURED);
      // All the statistics start from this one.
      views.cache("samples");
      if (Prompt.isPossible()) {
        converse(views, store);
        return 0;
      }
      answerAll(views, TextFile.STANDARD_INPUT, new InputStreamReader(System.in, UTF_8));
      return status;
    }
  }

  private void converse(Views views, Store store) throws IOException {
    String tag = "swarmgrid-shell";
    views.spark().sparkContext().addJobTag(tag);
    Runnable interrupt =
        () -> {
          interrupted = true;
          views.spark().sparkContext().cancelJobsWithTag(tag);
        };
    err().printf(HELP);
    Views names = new Views(SparkSessions.beside(views.spark()), store, QuerySettings.CONFIGURED);
    try (Prompt prompt = new Prompt(names, interrupt)) {
      while (!ended) {
        Optional<String> typed = prompt.read();
        interrupted = false;
        ended = typed.isEmpty();
        answerAll(views, "the query", new StringReader(typed.orElse("")));
      }
    }
  }

  /** A mistake in one statement does not end the input, since none depends on another. */
  private void answerAll(Views views, String name, Reader input) throws IOException {
    Statements statements = new Statements(name, new BufferedReader(input));
    while (!ended && !interrupted && !out().checkError()) {
      Optional<TextFile> statement = statements.next();
      if (statement.isEmpty()) {
        return;
      }
      try {
        answer(views, statement.get());
      } catch (Exception | StackOverflowError e) {
        out().flush();
        if (interrupted) {
          err().println("The query was stopped.");
        } else {
          status = Math.max(status, ExceptionHandler.explain(e, err()));
        }
      }
    }
  }

  private void answer(Views views, TextFile statement) throws IOException {
    if (Prompt.EXIT.matcher(statement.text()).matches()) {
      ended = true;
    } else if (Prompt.HELP.matcher(statement.text()).matches()) {
      err().printf(HELP);
    } else {
      if (views.refresh()) {
        warn(views.outdated());
      }
      UserQuery.run(
          views, statement, (header, rows) -> format.get().print(out(), header, stoppable(rows)));
      if (format.get() != Format.JSON) {
        out().println();
      }
    }
  }

  private Iterator<List<?>> stoppable(Iterator<List<?>> rows) {
    return Iterators.map(
        rows,
        row -> {
          if (interrupted) {
            throw new CancellationException();
          }
          return row;
        });
  }
}
