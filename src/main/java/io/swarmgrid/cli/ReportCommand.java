package io.swarmgrid.cli;

import io.swarmgrid.runner.Progress;
import io.swarmgrid.runner.SparkScope;
import io.swarmgrid.store.Store;
import io.swarmgrid.store.StoreWriter;
import io.swarmgrid.study.StudyResults;
import io.swarmgrid.study.StudySession;
import java.io.IOException;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

@Command(
    name = "report",
    description = "Writes DIR/report again from the stored tables: index.html, tables and figures.")
final class ReportCommand extends Subcommand {
  @Parameters(paramLabel = "DIR", description = "The results folder.")
  String folder;

  @Mixin MasterOption spark;

  @Override
  public Integer call() throws IOException {
    spark.check();
    Store store = existing(folder);
    try (StoreWriter writer = StoreWriter.open(store);
        SparkScope scope = SparkScope.open("report", spark.master)) {
      StudyResults results = new StudySession(scope.spark(), writer, Progress.SILENT).results();
      warn(results.comparison().caveats());
      return report(results, out());
    }
  }
}
