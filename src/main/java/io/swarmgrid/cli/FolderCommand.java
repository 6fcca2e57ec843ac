package io.swarmgrid.cli;

import io.swarmgrid.analysis.QuerySettings;
import io.swarmgrid.analysis.Views;
import io.swarmgrid.runner.SparkScope;
import io.swarmgrid.runner.SparkSessions;
import io.swarmgrid.store.Storage;
import io.swarmgrid.store.Store;
import java.io.IOException;
import picocli.CommandLine.Parameters;

/** A command that works on an existing results folder. */
abstract class FolderCommand extends SparkCommand {
  @Parameters(index = "0", paramLabel = "DIR", description = "The results folder.")
  String folder;

  /** Opens the folder, and refuses it if a file is visibly damaged. */
  final Store store() throws IOException {
    return Store.openExisting(Storage.at(folder, SparkSessions.hadoop())).checkFiles();
  }

  /** Returns the folder's views, and warns if a later correction may bear on them. */
  final Views views(SparkScope scope, Store store) throws IOException {
    Views views = new Views(scope.spark(), store, QuerySettings.CONFIGURED);
    warn(views.outdated());
    return views;
  }
}
