package io.swarmgrid;

import io.swarmgrid.job.Grid;
import io.swarmgrid.job.Job;
import io.swarmgrid.job.RunSpec;
import io.swarmgrid.job.read.JobReader;
import io.swarmgrid.run.Execution;
import io.swarmgrid.run.RunResult;
import io.swarmgrid.run.evaluation.JournalStore;
import io.swarmgrid.run.evaluation.RunEnvironment;
import io.swarmgrid.store.JournalFiles;
import io.swarmgrid.store.StoreWriter;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;

/** A job in a folder of its own, whose runs are executed without Spark. */
public record Simulated(Path folder) {
  /** Writes a file beside the job. */
  public Simulated with(String name, String text) throws IOException {
    Files.createDirectories(folder.resolve(name).getParent());
    Files.writeString(folder.resolve(name), text);
    return this;
  }

  public Path file(String yaml) throws IOException {
    return Files.writeString(folder.resolve("job.yaml"), yaml);
  }

  public Job job(String yaml) throws IOException {
    return JobReader.read(file(yaml));
  }

  /** Returns the first run. */
  public RunSpec spec(String yaml) throws IOException {
    return new Grid(job(yaml), List.of()).cell(0).run();
  }

  /**
   * Returns the lines of the file calls.log, to which a test's simulator adds one for each call.
   */
  public List<String> calls() throws IOException {
    return Files.exists(log()) ? Files.readAllLines(log()) : List.of();
  }

  public Path log() {
    return folder.resolve("calls.log");
  }

  public Path results() {
    return folder.resolve("results");
  }

  /** Executes a run over a results folder's journal, as a task would. */
  public static RunResult execute(StoreWriter writer, RunSpec run) {
    JournalStore journal =
        new JournalFiles(writer.staging(), run.id(), run.problem().objectives(), true);
    return Execution.of(
        run,
        new RunEnvironment() {
          @Override
          public Optional<JournalStore> journal() {
            return Optional.of(journal);
          }
        });
  }
}
