package io.swarmgrid.cli;

import io.swarmgrid.runner.SparkScope;
import io.swarmgrid.store.Store;
import io.swarmgrid.store.StoreWriter;
import io.swarmgrid.study.StudyResults;
import java.io.IOException;
import picocli.CommandLine.Command;

@Command(
    name = "report",
    description = "Writes DIR/report again from the stored tables: index.html, tables and figures.")
final class ReportCommand extends FolderCommand {
  @Override
  int execute() throws IOException {
    Store store = store();
    try (StoreWriter writer = StoreWriter.open(store);
        SparkScope scope = SparkScope.open("report", master)) {
      StudyResults results = StudyResults.of(scope.spark(), store);
      warn(results.comparison().caveats());
      return report(results, writer, out());
    }
  }
}
