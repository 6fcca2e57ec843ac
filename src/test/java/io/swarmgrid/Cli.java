package io.swarmgrid;

import static org.assertj.core.api.Assertions.assertThat;

import io.swarmgrid.cli.Main;
import java.io.IOException;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Set;

/** The outcome of a command line. */
public record Cli(int status, String out, String err) {
  private static final Set<String> NEED_SPARK =
      Set.of(
          "run", "plan", "sql", "shell", "report", "tune", "import", "export", "designs", "pick");

  /**
   * Executes a command in this JVM. It joins the shared Spark, unless it names a master or a test
   * has set a property of Spark's.
   */
  public static Cli of(Object... args) {
    if (args.length > 0 && NEED_SPARK.contains(args[0])) {
      if (List.of(args).contains("--master") || !SharedSpark.properties().isEmpty()) {
        SharedSpark.stop();
      } else {
        SharedSpark.session();
      }
    }
    StringWriter out = new StringWriter();
    StringWriter err = new StringWriter();
    int status =
        Main.execute(out, err, Arrays.stream(args).map(String::valueOf).toArray(String[]::new));
    return new Cli(status, out.toString(), err.toString());
  }

  /** Writes a job beside its results folder, and runs it without a report. */
  public static Cli run(Path results, String yaml) throws IOException {
    return of("run", job(results, yaml), "--out", results, "--no-report");
  }

  public static Path job(Path results, String yaml) throws IOException {
    return Files.writeString(results.resolveSibling("job.yaml"), yaml);
  }

  /** Returns the CSV lines of a query's result, without the header. */
  public static List<String> sql(Path results, String query) {
    return of("sql", results, query, "--format", "csv").succeeded().out.lines().skip(1).toList();
  }

  public Cli succeeded() {
    return exited(0);
  }

  public Cli exited(int expected) {
    assertThat(status).as(out + err).isEqualTo(expected);
    assertThat(err).doesNotContain("\tat ");
    return this;
  }

  /** Returns the cells of CSV output that has no quotes, without its header. */
  public List<List<String>> rows() {
    return out.lines().skip(1).map(line -> List.of(line.split(",", -1))).toList();
  }
}
