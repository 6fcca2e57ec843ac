package io.swarmgrid.cli;

import io.swarmgrid.analysis.Views;
import io.swarmgrid.report.Comparison;
import io.swarmgrid.report.Report;
import io.swarmgrid.runner.Sparks;
import io.swarmgrid.store.Storage;
import io.swarmgrid.store.Store;
import io.swarmgrid.store.StoreWriter;
import java.io.IOException;
import java.io.PrintWriter;
import java.util.concurrent.Callable;
import org.apache.hadoop.fs.FSError;
import org.apache.spark.sql.SparkSession;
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

  /** Opens a folder that holds results, and refuses it if a file is visibly damaged. */
  static Store existing(String folder) throws IOException {
    Store store = Store.openExisting(Storage.at(folder, Sparks.hadoop()));
    store.checkFiles();
    return store;
  }

  /** Writes the report, and returns the exit status. A report that fails has harmed nothing. */
  final int report(SparkSession spark, StoreWriter writer, Views views, Comparison comparison) {
    out().flush();
    err().println("Writing the report");
    try {
      Report.write(spark, writer, views, comparison)
          .forEach(warning -> err().println("warning: " + warning));
    } catch (IOException | RuntimeException | LinkageError | FSError e) {
      err()
          .println(
              "The report was not written. The results and any earlier report are as they were.");
      return Failures.explain(e, err());
    }
    out().println("Report:  " + writer.store().storage().describe(Report.PAGE));
    return 0;
  }
}
