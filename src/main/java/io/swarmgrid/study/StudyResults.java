package io.swarmgrid.study;

import io.swarmgrid.analysis.NamedRow;
import io.swarmgrid.analysis.Views;
import io.swarmgrid.report.Comparison;
import io.swarmgrid.report.Report;
import io.swarmgrid.store.Store;
import io.swarmgrid.store.StoreWriter;
import io.swarmgrid.text.Numbers;
import java.io.IOException;
import java.util.List;
import java.util.Optional;
import org.apache.spark.sql.SparkSession;

/** The aggregated results of a folder's current job. */
public record StudyResults(Views views, Comparison comparison) {
  private static final int MAX_CAUSES = 5;

  /** Aggregates what a folder holds now. */
  public static StudyResults of(SparkSession spark, Store store) throws IOException {
    Views views = Views.forReport(spark, store);
    return new StudyResults(views, Comparison.of(views));
  }

  /** Says how many of the job's runs have failed, and gives the commonest causes. */
  public Optional<String> failures() throws IOException {
    return comparison.hasFailures() ? failures(views) : Optional.empty();
  }

  /** Likewise, without aggregating the results first. */
  public static Optional<String> failures(Views views) throws IOException {
    List<NamedRow> causes = views.collect("report/failures");
    if (causes.isEmpty()) {
      return Optional.empty();
    }
    StringBuilder text =
        new StringBuilder(Numbers.count(causes.get(0).count("all_runs"), "run"))
            .append(
                " failed. The same command tries them again, and the view 'failures' lists them.");
    for (NamedRow cause : causes.subList(0, Math.min(causes.size(), MAX_CAUSES))) {
      text.append(
          "\n  %s on %s, %s: %s"
              .formatted(
                  cause.text("algorithm"),
                  cause.instance(),
                  Numbers.count(cause.count("runs"), "run"),
                  cause.text("error").replace("\n", "\n    ")));
    }
    return Optional.of(text.toString());
  }

  /** Writes the report, and returns warnings about what it leaves out. */
  public List<String> writeReport(StoreWriter writer) throws IOException {
    return Report.write(writer, views, comparison);
  }
}
