package io.swarmgrid.cli;

import io.swarmgrid.runner.SparkSessions;
import io.swarmgrid.store.Repair;
import io.swarmgrid.store.Storage;
import io.swarmgrid.store.Store;
import io.swarmgrid.store.StoreWriter;
import io.swarmgrid.text.Numbers;
import java.io.IOException;
import java.util.List;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

@Command(
    name = "repair",
    description =
        "Checks every stored page. Moves damaged files to DIR/damaged, keeping the rows that still"
            + " read.")
final class RepairCommand extends Subcommand {
  @Parameters(paramLabel = "DIR", description = "The results folder.")
  String folder;

  @Override
  public Integer call() throws IOException {
    try (StoreWriter writer =
        StoreWriter.open(Store.openExisting(Storage.at(folder, SparkSessions.hadoop())))) {
      List<Repair.Finding> findings = Repair.of(writer);
      for (Repair.Finding finding : findings) {
        out()
            .printf(
                "%s was damaged: %s kept, and the file moved to %s%n",
                finding.file(), Numbers.count(finding.rowsKept(), "row"), finding.movedTo());
      }
      out()
          .println(
              findings.isEmpty()
                  ? "No file is damaged."
                  : "Run the job again to fill in what was lost; imported fronts need importing"
                      + " again.");
    }
    return 0;
  }
}
