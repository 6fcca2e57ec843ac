package io.swarmgrid.cli;

import io.swarmgrid.analysis.NamedRow;
import io.swarmgrid.report.Report;
import io.swarmgrid.runner.SparkSessions;
import io.swarmgrid.study.StudyResults;
import io.swarmgrid.text.Numbers;
import java.io.IOException;
import java.io.PrintWriter;
import java.util.List;
import org.apache.hadoop.fs.FSError;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** A command that needs Spark. */
abstract class SparkCommand extends Subcommand {
  private static final int MAX_CAUSES = 5;

  @Option(
      names = "--master",
      paramLabel = "URL",
      description = "Spark's master. Default: spark-submit's, or local[*].")
  @Nullable String master;

  /** Refuses a wrong master before any work starts. */
  @Override
  public final Integer call() throws IOException {
    SparkSessions.checkMaster(master);
    return execute();
  }

  /** Does the work, and returns the exit status. */
  abstract int execute() throws IOException;

  /**
   * Ends a command that has executed runs: prints the comparison, writes the report if it is
   * wanted, and sums up the failed runs. Returns the exit status.
   */
  final int conclude(StudyResults study, ReportOption report, PrintWriter results)
      throws IOException {
    print(study, results);
    results.printf("%nResults: %s%n", study.locate(""));
    int status = report.skipped ? 0 : report(study, results);
    results.flush();
    return failures(study.failures()) ? ExceptionHandler.SYSTEM : status;
  }

  /** Prints the short comparison, and then what a reader must know before trusting it. */
  final void print(StudyResults study, PrintWriter results) {
    study.comparison().print(results);
    warn(study.comparison().caveats());
  }

  /** Writes the report, and returns the exit status. A report that fails has harmed nothing. */
  final int report(StudyResults study, PrintWriter results) {
    out().flush();
    err().println("Writing the report");
    try {
      warn(study.writeReport());
    } catch (IOException | RuntimeException | LinkageError | FSError e) {
      err()
          .println(
              "The report was not written. The results and any earlier report are as they were.");
      return ExceptionHandler.explain(e, err());
    }
    results.println("Report:  " + study.locate(Report.PAGE));
    return 0;
  }

  private boolean failures(List<NamedRow> failures) {
    if (!failures.isEmpty()) {
      err()
          .printf(
              "error: %s failed. The same command tries them again, and the view 'failures' lists"
                  + " them.%n",
              Numbers.count(failures.get(0).count("all_runs"), "run"));
    }
    for (NamedRow cause : failures.subList(0, Math.min(failures.size(), MAX_CAUSES))) {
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
