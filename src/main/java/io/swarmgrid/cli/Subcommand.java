package io.swarmgrid.cli;

import io.swarmgrid.analysis.Fields;
import io.swarmgrid.analysis.Views;
import io.swarmgrid.report.Comparison;
import io.swarmgrid.report.Report;
import io.swarmgrid.runner.Sparks;
import io.swarmgrid.store.Storage;
import io.swarmgrid.store.Store;
import io.swarmgrid.store.StoreWriter;
import io.swarmgrid.text.Numbers;
import io.swarmgrid.text.points.Remarks;
import java.io.IOException;
import java.io.PrintWriter;
import java.util.List;
import java.util.concurrent.Callable;
import org.apache.hadoop.fs.FSError;
import picocli.CommandLine;

/** What every command has: somewhere for its results, and somewhere for its messages. */
abstract class Subcommand implements Callable<Integer> {
  private static final int MOST_CAUSES = 5;

  @CommandLine.Spec CommandLine.Model.CommandSpec spec;

  final PrintWriter out() {
    return spec.commandLine().getOut();
  }

  final PrintWriter err() {
    return spec.commandLine().getErr();
  }

  final void warn(List<String> warnings) {
    out().flush();
    warnings.forEach(
        warning ->
            err().println(warning.startsWith(Remarks.NOTE) ? warning : "warning: " + warning));
  }

  /** Opens a folder that holds results, and refuses it if a file is visibly damaged. */
  static Store existing(String folder) throws IOException {
    Store store = Store.openExisting(Storage.at(folder, Sparks.hadoop()));
    store.checkFiles();
    return store;
  }

  /** Prints the short comparison, and then what a reader must know before trusting it. */
  final void print(Comparison comparison, PrintWriter results) {
    comparison.print(results);
    warn(comparison.caveats());
  }

  /** Writes the report, and returns the exit status. A report that fails has harmed nothing. */
  final int report(StoreWriter writer, Views views, Comparison comparison, PrintWriter results) {
    out().flush();
    err().println("Writing the report");
    try {
      warn(Report.write(writer, views, comparison));
    } catch (IOException | RuntimeException | LinkageError | FSError e) {
      err()
          .println(
              "The report was not written. The results and any earlier report are as they were.");
      return Failures.explain(e, err());
    }
    results.println("Report:  " + writer.store().storage().describe(Report.PAGE));
    return 0;
  }

  /** Sums up the current job's failed runs, and returns whether there are any. */
  final boolean failures(Views views, Comparison comparison) throws IOException {
    out().flush();
    List<Fields> failures = comparison.hasFailures() ? views.collect("report/failures") : List.of();
    if (!failures.isEmpty()) {
      err()
          .printf(
              "error: %s failed. The same command tries them again, and the view 'failures' lists"
                  + " them.%n",
              Numbers.count(failures.get(0).count("all_runs"), "run"));
    }
    for (Fields cause : failures.subList(0, Math.min(failures.size(), MOST_CAUSES))) {
      err()
          .printf(
              "  %s on %s, %s: %s%n",
              cause.text("algorithm"),
              cause.instance(),
              Numbers.count(cause.count("runs"), "run"),
              cause.text("error").replace("\n", System.lineSeparator() + "    "));
    }
    return !failures.isEmpty();
  }
}
