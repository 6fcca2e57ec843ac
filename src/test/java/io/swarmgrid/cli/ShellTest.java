package io.swarmgrid.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import io.swarmgrid.Cli;
import io.swarmgrid.Duck;
import io.swarmgrid.SharedSpark;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.SequenceInputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The shell on a pipe, and queries into files. {@code SessionsIT} gives the shell a terminal. */
class ShellTest {
  private static final Path RELEASED = Path.of("src/test/resources/format-1");

  private final InputStream before = System.in;
  @TempDir Path folder;

  @AfterEach
  void restoreTheInput() {
    System.setIn(before);
  }

  private static InputStream text(String text) {
    return new ByteArrayInputStream(text.getBytes(UTF_8));
  }

  @Test
  void aLaterStatementSeesNewRunsAndAMistakeEndsNothing() throws IOException {
    Path results = folder.resolve("results");
    String job =
        "{seeds: %s, evaluations: 200, algorithms: smpso, problems: zdt1, scoring: {indicators:"
            + " igd}}";
    SharedSpark.update(results, job.formatted(2));
    @SuppressWarnings("InputStreamSlowMultibyteRead") // It has no bytes.
    InputStream pause =
        new InputStream() {
          @Override
          public int read() throws IOException {
            SharedSpark.update(results, job.formatted(3));
            return -1;
          }
        };
    System.setIn(
        new SequenceInputStream(
            text("SELECT n FROM summary;\n\nSELECT\n  size FROM grid; DROP TABLE runs;\n"),
            new SequenceInputStream(
                pause, text("SELECT n, 'é' AS e FROM summary; exit; SELECT 1"))));

    Cli shell = Cli.of("shell", results, "--format", "csv").exited(2);

    assertThat(shell.out().lines()).containsExactly("n", "2", "", "n,e", "3,é", "");
    assertThat(shell.err().lines())
        .satisfiesExactly(
            line ->
                assertThat(line).startsWith("error: standard input, line 4:").contains("`size`"),
            line -> assertThat(line).startsWith("error: standard input, line 4: sql only reads"));
  }

  @Test
  void aQueryBecomesOneParquetFileInItsOrder() throws IOException {
    Path file = Files.writeString(folder.resolve("my rows.parquet"), "an earlier file");
    String query =
        """
        SELECT run_id, front.f AS `f.s`, 0.5 AS half, tinyint(3) AS small, float(0.25), date'2024-02-29' AS day, NULL AS nothing,
               map('k', named_struct('v', 1.5)) AS nested
        FROM runs ORDER BY run_id DESC
        """;
    List<String> expected =
        Duck.query(
            RELEASED,
            "SELECT run_id, [p.f FOR p IN front], 0.5, 3, 0.25, '2024-02-29', NULL, map {'k': {'v':"
                + " 1.5}} FROM {runs} ORDER BY 1 DESC");
    assertThat(Cli.of("sql", RELEASED, query, "--out", file).succeeded().out())
        .startsWith("Wrote " + expected.size() + " rows");
    assertThat(Duck.query(folder, "FROM '" + file + "'")).isEqualTo(expected);

    Cli.of("sql", RELEASED, "SELECT 1 / (seed - 1) FROM runs", "--out", file).exited(2);
    assertThat(Duck.query(folder, "FROM '" + file + "'")).isEqualTo(expected);
    assertThat(folder.toFile().list()).hasSize(1);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "SELECT 1 | rows.csv | end its name with .parquet",
        "SELECT 1 AS a, 2 AS A | rows.parquet | two columns called 'A'",
        "SELECT 1 | results/scores/rows.parquet | among the stored results"
      })
  void aFileThatCannotBeRightIsRefused(String query, String file, String message)
      throws IOException {
    Path results = Files.createDirectory(folder.resolve("results"));
    Files.writeString(results.resolve("swarmgrid.properties"), "format=1\n");
    assertThat(Cli.of("sql", results, query, "--out", folder.resolve(file)).exited(2).err())
        .contains(message);
    assertThat(folder.resolve(file)).doesNotExist();
  }
}
