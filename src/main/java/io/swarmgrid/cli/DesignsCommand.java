package io.swarmgrid.cli;

import io.swarmgrid.analysis.Views;
import io.swarmgrid.design.BestDesigns;
import io.swarmgrid.design.Design;
import io.swarmgrid.design.Limit;
import io.swarmgrid.runner.SparkScope;
import io.swarmgrid.store.Store;
import io.swarmgrid.text.points.TableNotices;
import java.io.IOException;
import java.util.List;
import java.util.function.Function;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

@Command(
    name = "designs",
    description = "Prints the designs of a problem that no run has beaten, also while runs last.")
class DesignsCommand extends FolderCommand {
  @Mixin FilterOptions filters;
  @Mixin FormatOption format;

  @Override
  int execute() throws IOException {
    return print(List.of(), BestDesigns::designs);
  }

  /** Passes on the warnings of the runs that found the designs. */
  void warnOfRuns(BestDesigns best, List<String> warnings) {
    warn(warnings);
  }

  /** Prints a choice of the best designs that meet some limits. */
  final int print(List<Limit> limits, Function<BestDesigns, List<Design>> choice)
      throws IOException {
    Format chosen = format.get();
    Store store = store();
    try (SparkScope scope = SparkScope.open(spec.name(), master)) {
      Views views = views(scope, store);
      BestDesigns best = BestDesigns.of(views, filters.byColumn(), limits);
      chosen.print(out(), best.header(), choice.apply(best).stream().map(best::row).iterator());
      best.noise().ifPresent(sentence -> warn(TableNotices.NOTE + sentence));
      warnOfRuns(best, best.warnings(views));
    }
    return 0;
  }
}
