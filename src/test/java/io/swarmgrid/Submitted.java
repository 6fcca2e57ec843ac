package io.swarmgrid;

import static org.assertj.core.api.Assertions.assertThat;

import io.swarmgrid.api.Algorithm;
import io.swarmgrid.api.Archive;
import io.swarmgrid.api.Run;
import io.swarmgrid.api.Solution;
import io.swarmgrid.cli.Main;
import io.swarmgrid.runner.SparkSessions;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.locks.LockSupport;
import org.apache.hadoop.conf.Configuration;
import org.apache.hadoop.fs.FileUtil;

/** What tests send to a cluster beside the product, in a jar of its own. */
public final class Submitted {
  /** Separates the commands of one submission. */
  static final String THEN = "THEN";

  /** A command that copies a folder from one URI to another. */
  static final String COPY = "COPY";

  /** While this property is true, the twentieth run of {@link Stalling} in a process never ends. */
  static final String STALL = "spark.test.stall";

  private Submitted() {}

  /** Executes several commands under one spark-submit, whose start takes longer than they do. */
  public static void main(String[] args) throws IOException {
    List<String> rest = List.of(args);
    while (!rest.isEmpty()) {
      int end = rest.contains(THEN) ? rest.indexOf(THEN) : rest.size();
      if (rest.get(0).equals(COPY)) {
        copy(
            new org.apache.hadoop.fs.Path(rest.get(1)), new org.apache.hadoop.fs.Path(rest.get(2)));
      } else {
        Main.main(rest.subList(0, end).toArray(String[]::new));
      }
      rest = rest.subList(Math.min(end + 1, rest.size()), rest.size());
    }
  }

  private static void copy(org.apache.hadoop.fs.Path from, org.apache.hadoop.fs.Path to)
      throws IOException {
    Configuration settings = SparkSessions.hadoop();
    FileUtil.copy(
        from.getFileSystem(settings), from, to.getFileSystem(settings), to, false, settings);
  }

  /** Random search, which a test can hold up so as to kill it in the middle. */
  public static final class Stalling implements Algorithm {
    private static final AtomicInteger STARTED = new AtomicInteger();

    @Override
    public void optimize(Run run) {
      if (STARTED.incrementAndGet() == 20) {
        while (Boolean.getBoolean(STALL)) {
          LockSupport.park();
        }
      }
      Archive archive = run.newArchive(10);
      run.publish(archive);
      while (run.running()) {
        Solution point = run.randomSolution();
        run.evaluate(point);
        archive.add(point);
      }
    }
  }

  static Path jar(Path folder) {
    Path jar = folder.resolve("submitted.jar");
    assertThat(
            Packaged.tool(
                "jar",
                "--create",
                "--file",
                jar.toString(),
                "-C",
                "target/test-classes",
                "io/swarmgrid/Submitted.class",
                "-C",
                "target/test-classes",
                "io/swarmgrid/Submitted$Stalling.class"))
        .isZero();
    return jar;
  }
}
