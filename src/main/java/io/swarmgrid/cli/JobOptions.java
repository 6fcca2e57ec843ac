package io.swarmgrid.cli;

import io.swarmgrid.runner.SparkSessions;
import io.swarmgrid.store.JobFiles;
import io.swarmgrid.store.Storage;
import io.swarmgrid.store.Store;
import io.swarmgrid.store.YarnDriver;
import io.swarmgrid.text.FileNames;
import java.io.IOException;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The arguments of the commands that take a job file. */
final class JobOptions {
  @Parameters(index = "0", paramLabel = "JOB", description = "The YAML file: a path or a URI.")
  String file;

  @Option(
      names = "--out",
      paramLabel = "DIR",
      description = "The results folder: a path or a URI. Default: results/<name>.")
  @Nullable String out;

  JobFiles files() {
    return new JobFiles(file, SparkSessions::hadoop);
  }

  Store store(String jobName) throws IOException {
    Storage storage =
        Storage.at(
            out == null ? "results/" + FileNames.safe(jobName) : out, SparkSessions.hadoop());
    Store store = Store.open(YarnDriver.requireDurable(storage));
    store.checkFiles();
    return store;
  }
}
