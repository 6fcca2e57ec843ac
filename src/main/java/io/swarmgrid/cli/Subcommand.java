package io.swarmgrid.cli;

import io.swarmgrid.text.points.TableNotices;
import java.io.PrintWriter;
import java.util.List;
import java.util.concurrent.Callable;
import picocli.CommandLine;

/** What every command has: somewhere for its results, and somewhere for its messages. */
abstract class Subcommand implements Callable<Integer> {

  @CommandLine.Spec CommandLine.Model.CommandSpec spec;

  final PrintWriter out() {
    return spec.commandLine().getOut();
  }

  final PrintWriter err() {
    return spec.commandLine().getErr();
  }

  final void warn(String warning) {
    warn(List.of(warning));
  }

  final void warn(List<String> warnings) {
    out().flush();
    warnings.forEach(
        warning ->
            err().println(warning.startsWith(TableNotices.NOTE) ? warning : "warning: " + warning));
  }
}
