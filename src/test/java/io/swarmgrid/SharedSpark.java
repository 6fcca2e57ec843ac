package io.swarmgrid;

import static org.assertj.core.api.Assertions.assertThat;

import io.swarmgrid.exchange.Importer;
import io.swarmgrid.job.Job;
import io.swarmgrid.job.read.JobReader;
import io.swarmgrid.runner.Progress;
import io.swarmgrid.runner.Runner;
import io.swarmgrid.runner.SparkSessions;
import io.swarmgrid.store.Storage;
import io.swarmgrid.store.Store;
import io.swarmgrid.store.StoreWriter;
import io.swarmgrid.study.StudySession;
import io.swarmgrid.text.points.TableOptions;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.apache.spark.sql.SparkSession;

/**
 * The one Spark of a JVM of tests, which commands join. A JVM can have only one, so it is started
 * again whenever a test has changed Spark's system properties.
 */
public final class SharedSpark {
  private static SparkSession spark;
  private static Map<String, String> startedWith;

  private SharedSpark() {}

  /** How many runs a job executed, found stored and scored again, and what it warned of. */
  public record Update(long executed, long stored, long scored, List<String> warnings) {
    public List<Long> counts() {
      return List.of(executed, stored);
    }
  }

  /** Returns a new session, so that no test sees another's views. */
  public static synchronized SparkSession session() {
    try {
      if (!properties().equals(startedWith) || spark.sparkContext().isStopped()) {
        stop();
        spark = SparkSessions.start("tests", System.getProperty("spark.master", "local[2]"));
        startedWith = properties();
      }
      return spark.newSession();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** Returns the system properties that configure Spark. */
  static Map<String, String> properties() {
    return System.getProperties().stringPropertyNames().stream()
        .filter(key -> key.startsWith("spark."))
        .collect(Collectors.toMap(key -> key, System::getProperty));
  }

  /** Makes way for a command that starts its own Spark. */
  static synchronized void stop() {
    if (spark != null) {
      spark.stop();
    }
  }

  /**
   * Brings a folder up to date with a job, none of whose runs may fail. Unlike the command {@code
   * run} it compares nothing, and so takes a fraction of the time.
   */
  public static Update update(Path results, String yaml) throws IOException {
    return update(results, JobReader.read(Cli.job(results, yaml)));
  }

  public static Update update(Path results, Job job) throws IOException {
    Update update = updateWithFailures(results, job);
    assertThat(Duck.query(results, "SELECT error FROM {runs} WHERE status <> 'ok'")).isEmpty();
    return update;
  }

  public static Update updateWithFailures(Path results, String yaml) throws IOException {
    return updateWithFailures(results, JobReader.read(Cli.job(results, yaml)));
  }

  private static Update updateWithFailures(Path results, Job job) throws IOException {
    List<String> warnings = new ArrayList<>();
    Progress listener =
        new Progress() {
          @Override
          public Meter start(String stage, long items) {
            return (done, share) -> {};
          }

          @Override
          public void warn(String text) {
            warnings.add(text);
          }
        };
    try (StoreWriter writer = StoreWriter.open(store(results))) {
      Runner.Outcome outcome = new StudySession(session(), writer, listener).run(job);
      long executed = outcome.executed();
      return new Update(
          executed, job.distinctRuns() - executed, outcome.scored().items(), warnings);
    }
  }

  /** Imports fronts for the folder's job.yaml, without the comparison that the command prints. */
  public static void add(Path results, Path fronts, String label, String problem)
      throws IOException {
    TableOptions asMarked =
        new TableOptions(true, List.of(), List.of(), null, TableOptions.Sets.AS_MARKED);
    Importer importer =
        new Importer(
            JobReader.read(results.resolveSibling("job.yaml")),
            List.of(fronts),
            new Importer.Hints(label, problem, null, null, null, null, asMarked));
    try (StoreWriter writer = StoreWriter.open(store(results))) {
      new StudySession(session(), writer, Progress.SILENT).add(importer);
    }
  }

  public static Store store(Path results) throws IOException {
    return Store.open(Storage.at(results.toString(), SparkSessions.hadoop()));
  }
}
