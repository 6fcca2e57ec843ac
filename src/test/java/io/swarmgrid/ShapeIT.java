package io.swarmgrid;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Every command that starts Spark, under spark-submit, with a cluster's task slots and files. */
@Heavy
class ShapeIT {
  private static final String JOB =
      "{name: shape, plugins: submitted.jar, evaluations: 60, scoring: {indicators: [hv, igd]},"
          + " algorithms: [{name: smpso, swarm-size: 10}, {name: io.swarmgrid.Submitted$Stalling,"
          + " label: stalling}], problems: [zdt1, {name: dtlz2, reference-front: union}], %s}";
  private static final String TUNING =
      "{algorithm: smpso, budget: 60, evaluations: 100, problems: zdt1, test-seeds: 2, method:"
          + " random, space: {inertia: {from: 0, to: 1}}}";
  private static final int HUNDREDS = 200;

  @TempDir static Path folder;
  private static Path jar;
  private static List<String> expected;
  private static String winner;

  private static Path file(String name) {
    return folder.resolve(name);
  }

  @BeforeAll
  static void runEmbedded() throws Exception {
    jar = Submitted.jar(folder);
    Files.writeString(file("small.yaml"), JOB.formatted("seeds: 2"));
    Files.writeString(file("grown.yaml"), JOB.formatted("seeds: 90, trace: {at: 30}"));
    Files.writeString(file("tuning.yaml"), TUNING);
    Files.writeString(
        file("rival.txt"),
        IntStream.rangeClosed(1, 90)
            .mapToObj(i -> "0.5 0.5 0." + i + "\n\n")
            .collect(Collectors.joining()));
    Packaged.run(folder, "run", "grown.yaml", "--out", "embedded", "--no-report").succeeded();
    Packaged.run(
            folder,
            "import",
            "embedded",
            "rival.txt",
            "--label",
            "rival",
            "--problem",
            "dtlz2",
            "--no-report")
        .succeeded();
    expected = Duck.results(file("embedded"));
    winner =
        Packaged.run(folder, "tune", "tuning.yaml", "--no-report")
            .succeeded()
            .out()
            .lines()
            .filter(line -> line.contains("inertia:"))
            .findFirst()
            .orElseThrow();
  }

  @ParameterizedTest
  @CsvSource({"4.3, true", "4.3, false", "3.5, true", "3.5, false"})
  void aStudyGrowsSurvivesAKillAndIsImportedIntoTunedAndReported(
      String version, boolean shipped, @TempDir Path own) throws Exception {
    SparkHome spark =
        version.equals("4.3")
            ? SparkHome.spark4(own.resolve("spark"))
            : SparkHome.spark35(own.resolve("spark"));
    List<Object> options =
        new ArrayList<>(
            List.of(
                "--master",
                "local[128]",
                "--jars",
                "local://" + jar,
                "--class",
                Submitted.class.getName()));
    if (shipped) {
      // Beside them, what a site may have set that would stop a study, or hide its files.
      options.addAll(
          List.of(
              "--properties-file",
              Path.of("conf/standalone.properties").toAbsolutePath(),
              "--conf",
              "spark.kryo.registrationRequired=true",
              "--conf",
              "spark.api.mode=connect",
              "--conf",
              "spark.sql.parquet.writeLegacyFormat=true"));
    }
    Path results = own.resolve("results");
    List<Object> stalling =
        Stream.concat(options.stream(), Stream.of("--conf", Submitted.STALL + "=true")).toList();
    try (Child driver =
        spark.submit(
            stalling,
            "run",
            file("small.yaml"),
            "--out",
            results,
            "--no-report",
            Submitted.THEN,
            "run",
            file("grown.yaml"),
            "--out",
            results)) {
      driver.await(
          () -> Packaged.runFiles(results) >= HUNDREDS && driver.log().contains("360 runs"));
    }

    String out =
        spark
            .submit(
                options,
                "plan",
                file("grown.yaml"),
                "--out",
                results,
                Submitted.THEN,
                "report",
                results,
                Submitted.THEN,
                "run",
                file("grown.yaml"),
                "--out",
                results,
                "--no-report",
                Submitted.THEN,
                "import",
                results,
                file("rival.txt"),
                "--label",
                "rival",
                "--problem",
                "dtlz2",
                "--sets",
                "each",
                Submitted.THEN,
                "sql",
                results,
                "SELECT concat('rows=', count(*)) FROM results",
                Submitted.THEN,
                "export",
                results,
                "--out",
                own.resolve("fronts"),
                "--algorithm",
                "rival",
                Submitted.THEN,
                "tune",
                file("tuning.yaml"),
                "--out",
                own.resolve("tuned"),
                "--no-report")
            .ended(0)
            .out();
    assertThat(out)
        .containsPattern("360 runs in all: [23]\\d\\d stored")
        .contains("Imported 90 runs", "rows=900", "Wrote 90 runs", winner);
    assertThat(Duck.results(results)).isEqualTo(expected);
    assertThat(Duck.query(results, "SELECT count(*), count(DISTINCT run_id) FROM {runs}"))
        .containsExactly("450,450");
    assertThat(Packaged.runFiles(results)).isLessThan(10);
    assertThat(
            Duck.query(
                results,
                "SELECT max(row_group_id) < 100 FROM parquet_metadata('"
                    + results
                    + "/runs/*.parquet')"))
        .containsExactly("true");
    assertThat(results.resolve("report/index.html"))
        .content(UTF_8)
        .contains("on Spark " + version, "rival");
  }
}
