package io.swarmgrid.foreign;

import io.swarmgrid.Programs;
import io.swarmgrid.job.Grid;
import io.swarmgrid.job.Job;
import io.swarmgrid.job.RunSpec;
import io.swarmgrid.job.read.FileResolver;
import io.swarmgrid.job.read.JobReader;
import io.swarmgrid.run.Execution;
import io.swarmgrid.run.RunResult;
import io.swarmgrid.text.TextFile;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;

/** Jobs beside Python scripts in a folder. */
record Scripts(Path folder) {
  Scripts with(String name, String code) throws IOException {
    Programs.require("python3");
    Files.writeString(folder.resolve(name), code);
    return this;
  }

  Job job(String yaml) {
    return JobReader.read(
        new TextFile("job.yaml", yaml), FileResolver.beside(folder.resolve("job.yaml")));
  }

  RunSpec spec(String yaml) {
    return new Grid(job(yaml), List.of()).cell(0).run();
  }

  RunResult run(String yaml) {
    return Execution.of(spec(yaml));
  }
}
