package io.swarmgrid.cli;

import io.swarmgrid.exchange.Exporter;
import io.swarmgrid.runner.SparkScope;
import io.swarmgrid.runner.SparkSessions;
import io.swarmgrid.store.Storage;
import io.swarmgrid.store.Store;
import io.swarmgrid.store.YarnDriver;
import io.swarmgrid.text.Numbers;
import io.swarmgrid.text.Spelling;
import java.io.IOException;
import java.util.List;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
    name = "export",
    description =
        "Writes the stored fronts and decision vectors as CSV or jMetal files, with every digit.")
final class ExportCommand extends FolderCommand {

  @Option(
      names = "--out",
      required = true,
      paramLabel = "FOLDER",
      description = "A new or empty folder to write to.")
  String target;

  @Option(names = "--format", paramLabel = "FORMAT", description = "csv (the default) or jmetal.")
  String format = "csv";

  @Mixin FilterOptions filters;

  @Override
  int execute() throws IOException {
    boolean jmetal = Spelling.choose("format", format, List.of("csv", "jmetal")).equals("jmetal");
    Store store = store();
    Storage storage = YarnDriver.requireDurable(Storage.at(target, SparkSessions.hadoop()));
    Exporter exporter = new Exporter(storage, jmetal);
    try (SparkScope scope = SparkScope.open("export", master)) {
      long runs = exporter.write(views(scope, store), filters.byColumn());
      out().println("Wrote " + Numbers.count(runs, "run") + " to " + storage.describe(""));
    }
    return 0;
  }
}
