package io.swarmgrid.cli;

import io.swarmgrid.analysis.QuerySettings;
import io.swarmgrid.analysis.Views;
import io.swarmgrid.design.BestDesigns;
import io.swarmgrid.design.Design;
import io.swarmgrid.design.Limit;
import io.swarmgrid.runner.SparkScope;
import io.swarmgrid.store.Store;
import java.io.IOException;
import java.util.List;
import java.util.function.Function;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

/** What the commands that print a folder's designs share. */
abstract class DesignPrinter extends Subcommand {
  @Parameters(paramLabel = "DIR", description = "The results folder.")
  String folder;

  @Mixin FilterOptions filters;
  @Mixin FormatOption format;
  @Mixin MasterOption spark;

  /** Passes on what was said of the runs that found some designs. */
  abstract void tell(BestDesigns best, List<String> warnings);

  /** Prints a choice of the best designs that meet some limits. */
  final int print(List<Limit> limits, Function<BestDesigns, List<Design>> choice)
      throws IOException {
    spark.check();
    Format chosen = format.get();
    Store store = existing(folder);
    try (SparkScope scope = SparkScope.open(spec.name(), spark.master)) {
      Views views = new Views(scope.spark(), store, QuerySettings.CONFIGURED);
      warn(views.outdated());
      BestDesigns best = BestDesigns.of(views, filters.byColumn(), limits);
      chosen.print(out(), best.header(), choice.apply(best).stream().map(best::row).iterator());
      tell(best, best.warnings(views));
    }
    return 0;
  }
}
