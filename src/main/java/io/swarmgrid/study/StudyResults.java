package io.swarmgrid.study;

import io.swarmgrid.analysis.Fields;
import io.swarmgrid.analysis.Views;
import io.swarmgrid.report.Comparison;
import io.swarmgrid.report.Report;
import io.swarmgrid.store.StoreWriter;
import java.io.IOException;
import java.util.List;

/** The aggregated results of a folder's current job. */
public record StudyResults(StoreWriter writer, Views views, Comparison comparison) {
  /** Returns the causes of the job's failed runs. */
  public List<Fields> failures() throws IOException {
    return comparison.hasFailures() ? views.collect("report/failures") : List.of();
  }

  /** Writes the report, and returns warnings about what it leaves out. */
  public List<String> writeReport() throws IOException {
    return Report.write(writer, views, comparison);
  }

  /** Returns where a file of the folder is, as a user would name it; the folder itself for "". */
  public String locate(String file) {
    return writer.store().storage().describe(file);
  }
}
