package io.swarmgrid.cli;

import io.swarmgrid.report.Report;
import io.swarmgrid.runner.SparkSessions;
import io.swarmgrid.store.StoreWriter;
import io.swarmgrid.study.StudyResults;
import io.swarmgrid.study.StudySession;
import java.io.IOException;
import java.io.PrintWriter;
import java.util.Optional;
import org.apache.hadoop.fs.FSError;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** A command that needs Spark. */
abstract class SparkCommand extends Subcommand {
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
  final int conclude(StudySession session, ReportOption report, PrintWriter results)
      throws IOException {
    StudyResults study = session.results();
    print(study, results);
    results.printf("%nResults: %s%n", session.writer().store().storage().describe(""));
    int status = report.skipped ? 0 : report(study, session.writer(), results);
    results.flush();
    return fail(study.failures()) ? ExceptionHandler.SYSTEM : status;
  }

  /** Prints the short comparison, and then what a reader must know before trusting it. */
  final void print(StudyResults study, PrintWriter results) {
    study.comparison().print(results);
    warn(study.comparison().caveats());
  }

  /** Writes the report, and returns the exit status. A report that fails has harmed nothing. */
  final int report(StudyResults study, StoreWriter writer, PrintWriter results) {
    out().flush();
    err().println("Writing the report");
    try {
      warn(study.writeReport(writer));
    } catch (IOException | RuntimeException | LinkageError | FSError e) {
      err()
          .println(
              "The report was not written. The results and any earlier report are as they were.");
      return ExceptionHandler.explain(e, err());
    }
    results.println("Report:  " + writer.store().storage().describe(Report.PAGE));
    return 0;
  }

  /** Prints an error, if there is one, and returns whether there is. */
  final boolean fail(Optional<String> error) {
    error.ifPresent(text -> ("error: " + text).lines().forEach(err()::println));
    return error.isPresent();
  }
}
