package io.swarmgrid.runner;

import static org.assertj.core.api.Assertions.assertThat;

import io.swarmgrid.Cli;
import io.swarmgrid.Duck;
import io.swarmgrid.Fixtures;
import io.swarmgrid.Queries;
import io.swarmgrid.SharedSpark;
import io.swarmgrid.Troubles;
import io.swarmgrid.job.RunSpec;
import io.swarmgrid.run.Execution;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Whole jobs on a local Spark, checked through DuckDB. */
class StudyTest {
  private static final String SMALL =
      "{seeds: 2, evaluations: 500, algorithms: [smpso, fcpso], problems: [zdt1, dtlz2], scoring:"
          + " {indicators: [hv, igd]}}";

  @TempDir Path folder;
  private Path results;

  @BeforeEach
  void nameTheResults() {
    results = folder.resolve("it's [a] {result} 50% é");
  }

  @AfterEach
  void clearSwitches() {
    System.clearProperty(Troubles.SWITCH);
    System.clearProperty("spark.master");
    System.clearProperty("spark.serializer");
    System.clearProperty("spark.swarmgrid.cutOffSeconds");
  }

  @Test
  void theSameBitsComeOnAnyCoreCountInAnyOrderAndHoweverBatchesAreCut() throws IOException {
    String job =
        "{seeds: 4, evaluations: 500, algorithms: [%s], problems: [%s], trace: {every: 250}}";
    System.setProperty("spark.master", "local[1]");
    SharedSpark.update(
        results, job.formatted("smpso, nsga2", "zdt1, {name: wfg9, objectives: 10}"));
    System.setProperty("spark.master", "local[2]");
    System.setProperty("spark.swarmgrid.cutOffSeconds", "0");
    SharedSpark.update(
        folder.resolve("other"),
        job.formatted("{name: nsga2, label: n}, smpso", "{name: wfg9, objectives: 10}, zdt1"));
    assertThat(Duck.bits(results))
        .hasSize(16 + 16 * 6)
        .isEqualTo(Duck.bits(folder.resolve("other")));
    assertThat(folder.resolve("other/runs").toFile().list())
        .as("files stay few")
        .hasSizeLessThan(9);
    RunSpec first = Fixtures.spec(job.formatted("smpso", "zdt1"));
    double stored =
        Double.parseDouble(
            Duck.query(
                    results, "SELECT front[1].f[2] FROM {runs} WHERE run_id = '" + first.id() + "'")
                .get(0));
    assertThat(stored).isEqualTo(Execution.of(first).front().get(0).f()[1]);
  }

  @Test
  void aGrowingStudyRunsOnlyWhatIsNew() throws IOException {
    assertThat(SharedSpark.update(results, SMALL).counts()).containsExactly(8L, 0L);
    List<String> first = Duck.query(results, "SELECT run_id, millis FROM {runs}");
    String relabelled =
        SMALL
            .replace("fcpso", "{name: fcpso, label: 007}")
            .replace("[hv, igd]", "[hv, eps], reference-offset: 9, normalize: false");
    assertThat(SharedSpark.update(results, relabelled).counts()).containsExactly(0L, 8L);
    assertThat(
            Queries.sql(
                results,
                "SELECT algorithm, indicator, count(*), min(value) > 20 FROM results GROUP BY ALL"
                    + " ORDER BY ALL"))
        .containsExactly(
            "007,eps,4,false", "007,hv,4,true", "smpso,eps,4,false", "smpso,hv,4,true");
    String grown =
        SMALL.replace("seeds: 2", "seeds: 3").replace("fcpso", "{name: fcpso, swarm-size: 99}");
    assertThat(Cli.of("plan", Cli.job(results, grown), "--out", results).succeeded().out())
        .contains("12 runs in all: 4 stored", "8 to run");
    assertThat(Cli.run(results, grown).succeeded().out())
        .contains("8 runs executed, 4 already stored");
    assertThat(Duck.query(results, "SELECT run_id, millis FROM {runs}"))
        .hasSize(16)
        .containsAll(first);
  }

  @Test
  void aNewTraceRepeatsItsRunsInPlaceAndANewTracedIndicatorRepeatsNone() throws IOException {
    SharedSpark.update(results, SMALL);
    String fronts = "SELECT run_id, md5(front::text) FROM {runs} ORDER BY ALL";
    List<String> before = Duck.query(results, fronts);
    String traced = SMALL.replace("seeds:", "trace: {at: 200, snapshots: 100}, seeds:");
    System.setProperty(
        "spark.serializer", "org.apache.spark.serializer.JavaSerializer"); // A user may choose it.
    assertThat(Cli.run(results, traced).succeeded().out()).contains("8 runs executed");
    System.clearProperty("spark.serializer");
    assertThat(
            SharedSpark.update(results, traced.replace("at: 200", "at: 200, indicators: gd"))
                .executed())
        .isZero();
    assertThat(Duck.query(results, fronts)).isEqualTo(before);
    assertThat(
            Queries.sql(
                results,
                "SELECT indicator, evaluations, count(*) FROM traces GROUP BY ALL UNION ALL SELECT"
                    + " 'snap', evaluations, count(DISTINCT run_id) FROM snapshots GROUP BY ALL"
                    + " ORDER BY 1"))
        .containsExactly("constricted,200,8", "gd,200,8", "snap,100,8");
  }

  @Test
  void failuresAreStoredCountedAndTriedAgain() throws IOException {
    String job =
        "{seeds: 2, evaluations: 200, time-limit: 1, algorithms: smpso, problems: {name:"
            + " io.swarmgrid.Troubles, trouble: [none, nan, throw, hang], journal: false}, scoring:"
            + " {indicators: hv}}";
    System.setProperty(Troubles.SWITCH, "true");
    assertThat(Cli.run(results, job).exited(1).err())
        .contains(
            "6 runs failed",
            "failed at x = (",
            "which is not finite",
            "the licence server is down",
            "passed the time limit of 1 s");
    assertThat(
            Queries.sql(
                results, "SELECT sum(n), sum(failed), sum(missing), sum(pending) FROM summary"))
        .containsExactly("2,6,0,0");
    System.clearProperty(Troubles.SWITCH);
    assertThat(SharedSpark.update(results, job).counts()).containsExactly(6L, 2L);
    assertThat(
            Duck.query(
                results,
                "SELECT status, count(*), count(DISTINCT run_id) FROM {runs} GROUP BY ALL"))
        .containsExactly("ok,8,8");

    System.setProperty(Troubles.SWITCH, "true");
    assertThat(Cli.run(results, job.replace("seeds:", "trace: {at: 100}, seeds:")).exited(1).err())
        .contains("6 runs failed when executed again");
    assertThat(
            Duck.query(
                results, "SELECT status, count(*), sum(len(trace)) FROM {runs} GROUP BY ALL"))
        .containsExactly("ok,8,2");
  }

  @Test
  void withoutAKnownFrontTheUnionIsTheReferenceAndScoresFollowIt() throws IOException {
    String job =
        "{seeds: 1, evaluations: 300, algorithms: [random-search%s], problems:"
            + " io.swarmgrid.Troubles, scoring: {indicators: igd}}";
    String query = "SELECT value = 0 FROM results WHERE algorithm = 'random-search'";
    SharedSpark.update(results, job.formatted(""));
    assertThat(Queries.sql(results, query)).containsExactly("true");
    assertThat(SharedSpark.update(results, job.formatted(", smpso")).executed()).isOne();
    assertThat(Queries.sql(results, query)).containsExactly("false");
  }

  @Test
  void aDamagedFileIsNamedAndRepairKeepsTheRest() throws IOException {
    String job = SMALL.replace("seeds: 2", "seeds: 3");
    // Each run gets a row group of its own.
    System.setProperty("spark.swarmgrid.cutOffSeconds", "0");
    SharedSpark.update(results, job);
    System.clearProperty("spark.swarmgrid.cutOffSeconds");
    List<String> whole = Duck.bits(results);
    Path file = results.resolve("runs").toFile().listFiles()[0].toPath();
    byte[] bytes = Files.readAllBytes(file);
    int inAFront =
        Integer.parseInt(
            Duck.query(
                    results,
                    "SELECT data_page_offset + total_compressed_size // 2 FROM parquet_metadata('"
                        + Files.copy(file, folder.resolve("copy.parquet"))
                        + "') WHERE path_in_schema LIKE 'front%, x, %' LIMIT 1")
                .get(0));
    bytes[inAFront] ^= 1;
    Files.write(file, bytes);
    assertThat(Cli.of("sql", results, "SELECT sum(x[0]) FROM fronts").exited(1).err())
        .contains(file.getFileName() + " is damaged", "swarmgrid repair");
    assertThat(Cli.of("repair", results).succeeded().out()).contains("11 rows kept");
    assertThat(SharedSpark.update(results, job).executed()).isOne();
    assertThat(Duck.bits(results)).isEqualTo(whole);

    Path scores = results.resolve("scores").toFile().listFiles()[0].toPath();
    Files.write(scores, Arrays.copyOf(Files.readAllBytes(scores), 100));
    assertThat(Cli.run(results, job).exited(1).err())
        .contains(scores.getFileName() + " is damaged");
  }

  @Test
  void evaluationsToTargetCountRunsThatNeverArrive() throws IOException {
    SharedSpark.update(
        results,
        "{seeds: 10, evaluations: 7000, stop-at-hv: 0.8, algorithms: [smpso, em-smpso],"
            + " problems: zdt1}");
    List<String> expected =
        Duck.query(
            results,
            "SELECT algorithm, count_if(reached), count_if(NOT reached), coalesce((sum(evaluations)"
                + " / nullif(count_if(reached), 0))::int, -1) FROM {runs} GROUP BY ALL ORDER BY"
                + " ALL");
    Queries queries = Queries.of(results, "samples");
    assertThat(
            queries.sql(
                "SELECT algorithm, n, missing, coalesce(int(round(expected_evaluations)), -1) FROM"
                    + " summary WHERE indicator = 'fe' ORDER BY ALL"))
        .isEqualTo(expected)
        .contains("em-smpso,0,10,-1")
        .noneMatch(row -> row.matches("smpso,(0|10),.*"));
    assertThat(
            queries.sql("SELECT n, baseline_n, a12 < 0.5 FROM comparisons WHERE indicator = 'fe'"))
        .containsExactly("10,10,true");
  }
}
