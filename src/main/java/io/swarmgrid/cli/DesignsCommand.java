package io.swarmgrid.cli;

import io.swarmgrid.design.BestDesigns;
import java.io.IOException;
import java.util.List;
import picocli.CommandLine.Command;

@Command(
    name = "designs",
    description = "Prints the designs of a problem that no run has beaten, also while runs last.")
final class DesignsCommand extends DesignPrinter {
  @Override
  public Integer call() throws IOException {
    return print(List.of(), BestDesigns::designs);
  }

  @Override
  void tell(BestDesigns best, List<String> warnings) {
    warn(warnings);
  }
}
