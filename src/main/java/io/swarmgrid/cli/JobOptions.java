package io.swarmgrid.cli;

import io.swarmgrid.job.Job;
import io.swarmgrid.job.read.JobReader;
import io.swarmgrid.runner.SparkSessions;
import io.swarmgrid.store.JobFiles;
import io.swarmgrid.store.Storage;
import io.swarmgrid.store.Store;
import io.swarmgrid.store.YarnDriver;
import io.swarmgrid.text.FileNames;
import io.swarmgrid.text.InputException;
import java.io.IOException;
import java.nio.file.Path;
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

  Job read() {
    JobFiles files = files();
    return JobReader.read(files.text(), files);
  }

  Store store(String jobName) throws IOException {
    Storage storage =
        Storage.at(
            out == null ? "results/" + FileNames.safe(jobName) : out, SparkSessions.hadoop());
    Store store = Store.open(lasting(storage));
    store.checkFiles();
    return store;
  }

  /** Refuses a folder that YARN would delete with its driver's container. */
  static Storage lasting(Storage storage) {
    if (YarnDriver.isThisProcess()
        && storage
            .localFolder()
            .filter(folder -> folder.startsWith(Path.of("").toAbsolutePath()))
            .isPresent()) {
      throw new InputException(
          storage.describe("")
              + " is inside the driver's container, which YARN deletes. Give --out a URI, or an"
              + " absolute path on a shared disk.");
    }
    return storage;
  }
}
