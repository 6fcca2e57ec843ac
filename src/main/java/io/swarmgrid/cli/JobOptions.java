package io.swarmgrid.cli;

import io.swarmgrid.runner.SparkSessions;
import io.swarmgrid.store.JobFiles;
import io.swarmgrid.store.Store;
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
    return Store.openForJob(
        out == null ? Store.folderFor(jobName, Store.DEFAULT_PARENT) : out, SparkSessions.hadoop());
  }
}
