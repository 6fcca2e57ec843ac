package io.swarmgrid.study;

import io.swarmgrid.analysis.NamedRow;
import io.swarmgrid.analysis.Views;
import io.swarmgrid.report.Comparison;
import io.swarmgrid.report.Report;
import java.io.IOException;
import java.util.List;

/** The aggregated results of a folder's current job. */
public record StudyResults(StudySession session, Views views, Comparison comparison) {
  /** Returns the causes of the job's failed runs. */
  public List<NamedRow> failures() throws IOException {
    return comparison.hasFailures() ? views.collect("report/failures") : List.of();
  }

  /** Writes the report, and returns warnings about what it leaves out. */
  public List<String> writeReport() throws IOException {
    return session.withResults(
        this, results -> Report.write(session.writer(), results.views, results.comparison));
  }

  /** Returns where a file of the folder is, as a user would name it; the folder itself for "". */
  public String locate(String file) {
    return session.writer().store().storage().describe(file);
  }
}
