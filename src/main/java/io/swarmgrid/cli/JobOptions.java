package io.swarmgrid.cli;

import io.swarmgrid.job.Job;
import io.swarmgrid.job.read.JobReader;
import io.swarmgrid.runner.Sparks;
import io.swarmgrid.store.JobFiles;
import io.swarmgrid.store.Storage;
import io.swarmgrid.store.Store;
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
    return new JobFiles(file, Sparks::hadoop);
  }

  Job read() {
    JobFiles files = files();
    return JobReader.read(files.text(), files);
  }

  Store store(String jobName) throws IOException {
    Store store =
        Store.open(
            Storage.at(out == null ? "results/" + FileNames.safe(jobName) : out, Sparks.hadoop()));
    store.checkFiles();
    return store;
  }
}
