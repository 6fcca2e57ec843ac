package io.swarmgrid.cli;

import io.swarmgrid.analysis.Views;
import io.swarmgrid.report.Comparison;
import io.swarmgrid.runner.Sparks;
import io.swarmgrid.store.Store;
import io.swarmgrid.store.StoreWriter;
import java.io.IOException;
import org.apache.spark.sql.SparkSession;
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
        SparkSession session = Sparks.start("report", spark.master)) {
      Views views = Views.forReport(session, store);
      Comparison comparison = Comparison.of(views);
      warn(comparison.caveats());
      return report(writer, views, comparison, out());
    }
  }
}
