package io.swarmgrid.cli;

import io.swarmgrid.analysis.Planning;
import io.swarmgrid.analysis.Views;
import io.swarmgrid.exchange.BestDesigns;
import io.swarmgrid.report.Caveats;
import io.swarmgrid.runner.Sparks;
import io.swarmgrid.store.Store;
import java.io.IOException;
import org.apache.spark.sql.SparkSession;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

@Command(
    name = "designs",
    description = "Prints the designs of a problem that no run has beaten, also while runs last.")
final class DesignsCommand extends Subcommand {
  @Parameters(paramLabel = "DIR", description = "The results folder.")
  String folder;

  @Mixin FilterOptions filters;
  @Mixin FormatOption format;
  @Mixin MasterOption spark;

  @Override
  public Integer call() throws IOException {
    spark.check();
    Format chosen = format.get();
    Store store = existing(folder);
    try (SparkSession session = Sparks.start("designs", spark.master)) {
      Views views = new Views(session, store, Planning.CONFIGURED);
      warn(views.outdated());
      BestDesigns designs = BestDesigns.of(views, filters.byColumn());
      chosen.print(out(), designs.header(), designs.rows().iterator());
      warn(Caveats.ofRuns(views));
    }
    return 0;
  }
}
