package io.swarmgrid.spark;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.swarmgrid.Cli;
import io.swarmgrid.Duck;
import io.swarmgrid.Heavy;
import io.swarmgrid.Packaged;
import io.swarmgrid.SharedSpark;
import io.swarmgrid.runner.SparkSessions;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.Callable;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.Future;
import org.apache.spark.api.java.JavaSparkContext;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.SparkSession;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;

@Timeout(300)
class StudyRunTest {
  /** Logs its process, and then answers 30 designs, and the rest only if there is a file 'go'. */
  private static final String SIMULATOR =
      """
      echo $$ > pid
      n=0
      while read a k; do
        n=$((n + 1))
        while [ $n -gt 30 ] && [ ! -e go ]; do touch waiting; sleep 0.05; done
        echo $a >> calls
        echo $a -$a
      done
      """;

  private static final String SLOW_JOB =
      """
      {seeds: 1, evaluations: 50, algorithms: {name: nsga2, population-size: 10}, scoring: {indicators: hv},
       problems: {name: p, command: [sh, sim.sh], variables: [{name: a, from: 1, to: 2}, {name: k, type: integer, from: 0, to: 3}], objectives: [up, down],
                  journal: true, on-failure: infeasible}}
      """;

  private static final CountDownLatch HOSTS_JOB_MAY_END = new CountDownLatch(1);

  @TempDir Path folder;
  private final SparkSession spark = SharedSpark.session();

  private StudyRun start(String job, String name) {
    return StudyRun.start(spark, job, name, folder + "/job.yaml", null, folder.toString());
  }

  private static List<String> rows(Dataset<Row> table) {
    return table.collectAsList().stream().map(row -> row.mkString(",")).toList();
  }

  private static void await(Callable<Boolean> condition) throws Exception {
    while (!condition.call()) {
      Thread.sleep(20);
    }
  }

  @Test
  void aStudyLeavesAHostWithItsOwnDialectAndNamesAsItWas() throws IOException {
    Map.of(
            "spark.sql.ansi.enabled", "false",
            "spark.sql.caseSensitive", "true",
            "spark.sql.groupByOrdinal", "false",
            "spark.sql.files.ignoreCorruptFiles", "true")
        .forEach(spark.conf()::set);
    spark.range(7).createOrReplaceTempView("runs");
    Object settings = spark.conf().getAll();
    JavaSparkContext context = SparkSessions.context(spark);
    Set<Integer> cached = Set.copyOf(context.getPersistentRDDs().keySet());
    Path results = folder.resolve("results");
    Path job =
        Cli.job(
            results,
            "{seeds: 3, evaluations: 200, algorithms: [smpso, nsga2], problems: dtlz2, scoring:"
                + " {indicators: igd}}");

    Study study = Study.run(spark, job.toString(), results.toString());
    study.view("summary").createOrReplaceTempView("mine");

    List<String> medians =
        Duck.query(
            results,
            "SELECT algorithm, median(value), 7 FROM {job/grid} JOIN {scores} USING (run_id) GROUP"
                + " BY 1 ORDER BY 1");
    assertThat(
            rows(
                spark.sql(
                    "SELECT algorithm, median, (SELECT count(*) FROM runs) FROM mine ORDER BY 1")))
        .isEqualTo(medians);
    assertThat(
            rows(
                study.sql("SELECT ALGORITHM, median(value), 7 FROM results GROUP BY 1 ORDER BY 1")))
        .isEqualTo(medians);
    assertThat(rows(spark.sql("SHOW VIEWS").select("viewName"))).containsOnly("mine", "runs");
    assertThat(rows(spark.sql("SHOW USER FUNCTIONS"))).isEmpty();
    assertThat(spark.conf().getAll()).isEqualTo(settings);
    assertThat(context.getPersistentRDDs().keySet()).isSubsetOf(cached);
    assertThat(context.getLocalProperty("callSite.short")).isNull();
  }

  @Test
  void aCancelledJobEndsOnlyItsOwnWorkAndGoesOnFromItsJournal() throws Exception {
    Files.writeString(folder.resolve("sim.sh"), SIMULATOR);
    Future<List<Integer>> hostsJob =
        SparkSessions.context(spark)
            .parallelize(List.of(7), 1)
            .map(
                number -> {
                  HOSTS_JOB_MAY_END.await();
                  return number;
                })
            .collectAsync();
    try {
      StudyRun run = start(SLOW_JOB, "slow");
      await(() -> Files.exists(folder.resolve("waiting")));
      assertThat(run.progress().unit()).isEqualTo("evaluations");
      assertThat(run.progress().total()).isEqualTo(50);
      assertThatThrownBy(() -> start(SLOW_JOB, "slow")).hasMessageContaining("another swarmgrid");
      run.cancel();
      assertThatThrownBy(run::study).hasMessageContaining("was stopped");
    } finally {
      HOSTS_JOB_MAY_END.countDown();
    }
    assertThat(hostsJob.get()).containsExactly(7);
    assertThat(ProcessHandle.of(Long.parseLong(Files.readString(folder.resolve("pid")).strip())))
        .isEmpty();

    Study study = Study.open(spark, folder + "/slow");
    assertThat(study.view("evaluations").where("error IS NULL").count()).isEqualTo(30);
    assertThat(study.view("runs").count()).isZero();
    Files.createFile(folder.resolve("go"));
    assertThat(start(SLOW_JOB, "slow").executed()).isOne();
    assertThat(Files.readAllLines(folder.resolve("calls"))).hasSize(50);
    assertThat(study.view("evaluations").where("error IS NULL").count()).isEqualTo(50);
    assertThat(
            rows(
                study
                    .designs(Map.of("problem", "p"), List.of("a<=1.5"))
                    .selectExpr("up = a AND down = -a AND a <= 1.5 AND typeof(k) = 'bigint'")))
        .isNotEmpty()
        .containsOnly("true");
  }

  /** Each jar has the same name and classes, but its can's volume is times another number. */
  @Test
  void twoStudiesRunAtOnceEachWithItsOwnPlugIn() throws IOException {
    Path api = Path.of(Study.class.getProtectionDomain().getCodeSource().getLocation().getPath());
    List<StudyRun> runs = new ArrayList<>();
    for (int factor : List.of(1, 2)) {
      Path own = Files.createDirectory(folder.resolve("jar" + factor));
      Packaged.buildExamples(
          own, api, code -> code.replace("out[1] = ", "out[1] = " + factor + " * "));
      String job =
          "{plugins: [%s/example.jar], seeds: 1, evaluations: 100, algorithms: smpso, problems:"
              + " example.Can}";
      runs.add(start(job.formatted(own.getFileName()), "times" + factor));
    }
    for (int factor : List.of(1, 2)) {
      assertThat(
              Duck.query(
                  Path.of(runs.get(factor - 1).study().folder()),
                  "SELECT DISTINCT round(p.f[2] / (pi() * p.x[1] ^ 2 * p.x[2]), 9) FROM (SELECT"
                      + " unnest(front) AS p FROM {runs})"))
          .containsExactly(factor + ".0");
    }
    assertThat(SparkSessions.context(spark).jars()).isEmpty();
  }

  @Test
  void aMistakeIsAnExceptionWithTheCommandsMessageBeforeAnyWork() {
    assertThatThrownBy(() -> start("algorithms: smpso\nproblems: ztd1", "wrong"))
        .isInstanceOfSatisfying(StudyException.class, e -> assertThat(e.isInputError()).isTrue())
        .hasMessageStartingWith("wrong, line 2: unknown problem 'ztd1'");
    assertThatThrownBy(() -> Study.open(spark, folder.toString()))
        .hasMessageContaining("holds no results");
    assertThat(folder).isEmptyDirectory();
    Study study = Study.open(spark, "src/test/resources/format-1");
    assertThatThrownBy(() -> study.view("sumary")).hasMessageContaining("'summary'");
    assertThatThrownBy(() -> study.sql("\nDROP TABLE runs"))
        .hasMessageStartingWith("the query, line 2");
  }

  @Heavy
  @Test
  void thePageIsWrittenAgainOnlyWhenTheResultsHaveChanged() throws IOException {
    String job = "{seeds: 2, evaluations: 200, problems: zdt1, algorithms: [%s]}";
    Study study = start(job.formatted("smpso"), "grown").study();
    assertThat(study.page()).contains("smpso").doesNotContain("nsga2");
    Files.writeString(folder.resolve("grown/report/index.html"), "as it was");
    assertThat(study.page()).isEqualTo("as it was");
    StudyRun grown = start(job.formatted("smpso, nsga2"), "grown");
    assertThat(List.of(grown.executed(), grown.stored())).containsExactly(2L, 2L);
    assertThat(study.page()).contains("nsga2");
  }

  @Heavy
  @Test
  void aFailedRunIsAWarningWithItsCause() {
    String job =
        "{seeds: 2, algorithms: smpso, problems: {name: p, command: [sh, -c, 'echo no licence >&2;"
            + " exit 3'], variables: 2, bounds: [0, 1], objectives: 2}}";
    Study study = start(job, "failing").study();
    assertThat(study.failures()).singleElement().asString().contains("2 runs failed", "no licence");
    assertThat(study.warnings()).containsAll(study.failures());
  }
}
