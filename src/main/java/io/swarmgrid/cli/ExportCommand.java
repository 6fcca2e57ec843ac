package io.swarmgrid.cli;

import io.swarmgrid.analysis.QuerySettings;
import io.swarmgrid.analysis.Views;
import io.swarmgrid.exchange.Exporter;
import io.swarmgrid.runner.SparkScope;
import io.swarmgrid.runner.SparkSessions;
import io.swarmgrid.store.Storage;
import io.swarmgrid.store.Store;
import io.swarmgrid.store.YarnDriver;
import io.swarmgrid.text.InputException;
import io.swarmgrid.text.Numbers;
import io.swarmgrid.text.Spelling;
import java.io.IOException;
import java.util.List;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "export",
    description =
        "Writes the stored fronts and decision vectors as CSV or jMetal files, with every digit.")
final class ExportCommand extends Subcommand {
  private static final List<String> FORMATS = List.of("csv", "jmetal");

  @Parameters(paramLabel = "DIR", description = "The results folder.")
  String folder;

  @Option(
      names = "--out",
      required = true,
      paramLabel = "FOLDER",
      description = "A new or empty folder to write to.")
  String target;

  @Option(names = "--format", paramLabel = "FORMAT", description = "csv (the default) or jmetal.")
  String format = "csv";

  @Mixin FilterOptions filters;

  @Mixin MasterOption spark;

  @Override
  public Integer call() throws IOException {
    spark.check();
    String chosen =
        Spelling.match(format, FORMATS)
            .orElseThrow(() -> new InputException(Spelling.unknown("format", format, FORMATS)));
    Store store = existing(folder);
    Storage storage = YarnDriver.requireDurable(Storage.at(target, SparkSessions.hadoop()));
    if (!storage.list("").isEmpty()) {
      throw new InputException(
          storage.describe("")
              + " is not empty, and export overwrites nothing. Name a new folder.");
    }

    try (SparkScope scope = SparkScope.open("export", spark.master)) {
      Views views = new Views(scope.spark(), store, QuerySettings.CONFIGURED);
      warn(views.outdated());
      long runs = new Exporter(storage, chosen.equals("jmetal")).write(views, filters.byColumn());
      out().println("Wrote " + Numbers.count(runs, "run") + " to " + storage.describe(""));
    }
    return 0;
  }
}
