package io.swarmgrid.spark;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.swarmgrid.Duck;
import io.swarmgrid.Fixtures;
import io.swarmgrid.Heavy;
import io.swarmgrid.Queries;
import io.swarmgrid.Remote;
import io.swarmgrid.SharedSpark;
import io.swarmgrid.analysis.Comments;
import io.swarmgrid.analysis.Views;
import io.swarmgrid.store.Rows;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.TimeoutException;
import java.util.concurrent.atomic.AtomicLong;
import org.apache.spark.scheduler.SparkListener;
import org.apache.spark.scheduler.SparkListenerTaskEnd;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.SparkSession;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class StudyCatalogTest {
  private static final String JOB =
      """
      {seeds: 3, evaluations: 200, scoring: {indicators: [hv, igd]}, trace: {every: 100, snapshots: 200},
       algorithms: [{name: smpso, label: "it's"}, {name: em-smpso, label: swept, mu: 0.2}], problems: [%s]}
      """;

  private static final String BOTH = "dtlz2, {name: zdt1, label: convex, variables: 3}";

  @TempDir static Path root;
  private static Path study;
  private static SparkSession spark;

  /** The problems are run one after the other, so that no file has both. */
  @BeforeAll
  static void run() throws IOException {
    study = root.resolve("My study [1]");
    SharedSpark.update(study, JOB.formatted("dtlz2"));
    SharedSpark.update(study, JOB.formatted(BOTH));
    Fixtures.copy(
        Path.of("src/test/resources/format-1"),
        Files.createDirectory(root.resolve("old")).resolve("released"));
    Files.createDirectory(root.resolve(".hidden"));
    spark = withCatalog(root.toString());
    spark.sql("USE studies.`my study [1]`");
  }

  private static SparkSession withCatalog(String folder) {
    SparkSession session = SharedSpark.session();
    session.conf().set("spark.sql.catalog.studies", StudyCatalog.class.getName());
    session.conf().set("spark.sql.catalog.studies.root", folder);
    return session;
  }

  private static List<String> rows(String query) {
    return rows(spark.sql(query));
  }

  private static List<String> rows(Dataset<Row> table) {
    return table.collectAsList().stream().map(row -> row.mkString(",")).toList();
  }

  private static List<Object> values(Dataset<Row> table) {
    return table.collectAsList().stream().map(Rows::plain).toList();
  }

  @Test
  void foldersAreNamespacesAndResultsHaveTables() {
    assertThat(rows("SHOW NAMESPACES IN studies")).containsExactly("`My study [1]`", "old");
    assertThat(rows("SHOW NAMESPACES IN studies.old")).containsExactly("old.released");
    assertThat(rows("SHOW NAMESPACES IN studies.old.released")).isEmpty();
    assertThat(rows("SHOW TABLES IN studies.old")).isEmpty();
    assertThat(rows(spark.sql("SHOW TABLES IN studies.old.released").select("tableName")))
        .containsExactlyInAnyOrderElementsOf(Views.names());
    assertThat(rows(withCatalog(study.toString()).sql("SELECT count(*) FROM studies.GRID")))
        .containsExactly("12");
  }

  @Test
  void everyTableAndColumnHasAComment() throws IOException {
    assertThat(rows("DESCRIBE summary")).contains("n,bigint,How many runs have a value.");
    Views views = Queries.of(study).views();
    for (String name : Views.names()) {
      assertThat(Comments.of(name)).as(name).isNotBlank();
      assertThat(views.table(name).schema().fields())
          .as(name)
          .allSatisfy(field -> assertThat(field.getComment().get()).as(field.name()).isNotBlank());
    }
  }

  @Test
  void twoStudiesAndTheUsersOwnTableJoinInOneQuery() {
    spark.sql("CREATE OR REPLACE TEMP VIEW mine AS SELECT 'dtlz2' AS problem, 'sphere' AS shape");
    String query =
        """
        SELECT shape, a.seed, a.value, b.value FROM results a JOIN studies.old.released.results b USING (problem, indicator)
        JOIN mine USING (problem) WHERE indicator = 'igd' AND a.algorithm = 'swept' AND b.algorithm = 'nsga2' ORDER BY 2
        """;
    String scores =
        "SELECT %s value FROM {job/grid} JOIN {scores} USING (run_id) WHERE problem = 'dtlz2'"
            + " AND indicator = 'igd' AND evaluations IS NULL AND algorithm = '%s' ORDER BY seed";
    String old = Duck.query(root.resolve("old/released"), scores.formatted("", "nsga2")).get(0);
    assertThat(rows(query))
        .hasSize(3)
        .isEqualTo(
            Duck.query(study, scores.formatted("'sphere', seed,", "swept")).stream()
                .map(row -> row + "," + old)
                .toList());
  }

  @Heavy
  @Test
  void everyViewHasTheValuesThatTheCommandGives() throws IOException {
    Views views = Queries.of(study).views();
    for (String name : Views.names()) {
      assertThat(values(spark.table(name)))
          .as(name)
          .containsExactlyInAnyOrderElementsOf(values(views.table(name)));
    }
  }

  /** Each condition is also applied to a copy of all the rows, where nothing can be skipped. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '~',
      value = {
        "results | algorithm = \"it's\" AND seed >= 2 AND value > 0",
        "results | NOT (mu > 0.1 AND problem LIKE 'con%') OR mu IS NULL",
        "fronts | problem IN ('convex', NULL) AND (seed < 2 OR f[0] < 0.5)",
        "snapshots | NOT (objectives <=> 2) AND algorithm LIKE '%ept' AND seed <= 1",
        "ranks | algorithm = 'swept'"
      })
  void aFilterChangesNoValue(String view, String condition) {
    Dataset<Row> all =
        spark.createDataFrame(spark.table(view).collectAsList(), spark.table(view).schema());
    assertThat(values(spark.table(view).where(condition)))
        .isNotEmpty()
        .containsExactlyInAnyOrderElementsOf(values(all.where(condition)));
  }

  /** Another problem's runs are in other files, so how many there are must make no difference. */
  @Test
  void aFilterReadsOnlyTheRunsThatItNeeds(@TempDir Path other) throws Exception {
    Path copy = Fixtures.copy(study, other.resolve("copy"));
    SparkSession session = withCatalog(other.toString());
    String wanted = "problem = 'convex' AND algorithm = 'swept'";
    long fronts = rowsRead(session, "fronts", wanted);
    long results = rowsRead(session, "results", wanted);
    SharedSpark.update(copy, JOB.formatted("zdt2"));
    SharedSpark.update(copy, JOB.formatted(BOTH));
    assertThat(rowsRead(session, "results", wanted)).isEqualTo(results);
    // Only the names of the 6 new runs are read, to find that they are not wanted.
    assertThat(rowsRead(session, "fronts", wanted)).isEqualTo(fronts + 6);
  }

  private static long rowsRead(SparkSession session, String view, String condition)
      throws TimeoutException {
    AtomicLong read = new AtomicLong();
    SparkListener counter =
        new SparkListener() {
          @Override
          public void onTaskEnd(SparkListenerTaskEnd end) {
            read.addAndGet(end.taskMetrics().inputMetrics().recordsRead());
          }
        };
    spark.sparkContext().listenerBus().waitUntilEmpty();
    spark.sparkContext().addSparkListener(counter);
    assertThat(rows(session.table("studies.copy." + view).where(condition))).isNotEmpty();
    spark.sparkContext().listenerBus().waitUntilEmpty();
    spark.sparkContext().removeSparkListener(counter);
    return read.get();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "DROP TABLE runs",
        "ALTER TABLE runs RENAME TO gone",
        "ALTER TABLE runs DROP COLUMN seed",
        "CREATE TABLE mine AS SELECT 1 AS one",
        "INSERT INTO warnings VALUES ('a', 'b')",
        "TRUNCATE TABLE scores",
        "DELETE FROM scores",
        "CREATE NAMESPACE studies.new",
        "DROP NAMESPACE studies.old CASCADE"
      })
  void nothingCanBeChanged(String statement) throws IOException {
    String before = SharedSpark.store(study).state();
    assertThatThrownBy(() -> spark.sql(statement))
        .hasMessageFindingMatch("only reads results|does not support");
    assertThat(SharedSpark.store(study).state()).isEqualTo(before);
  }

  @Test
  void wrongNamesAndRootsAreSaid() {
    SparkSession inner = withCatalog(root.resolve("old").toString());
    assertThatThrownBy(() -> inner.sql("SELECT * FROM studies.`..`.`My study [1]`.grid"))
        .hasMessageContaining("TABLE_OR_VIEW_NOT_FOUND");
    assertThatThrownBy(() -> spark.sql("SHOW TABLES IN studies.none"))
        .hasMessageContaining("SCHEMA_NOT_FOUND");
    assertThatThrownBy(() -> withCatalog(root + "/typo").sql("SHOW NAMESPACES IN studies"))
        .hasMessageContainingAll("there is no folder", "spark.sql.catalog.studies.root");
  }

  /**
   * A merge removes a file just before the query lists the scores, and adds its rows again later.
   */
  @Test
  void filesThatAreReplacedDuringAQueryLoseNoRows(@TempDir Path other) throws IOException {
    Path scores = Fixtures.copy(study, other.resolve("copy")).resolve("scores");
    SparkSession session = withCatalog(Remote.uri(other));
    session.conf().set("fs.remote.impl", Remote.class.getName());
    Dataset<Row> all = session.table("studies.copy.scores");
    Thread query = Thread.currentThread();
    Path file = scores.toFile().listFiles()[0].toPath();
    Path staged = other.resolve("staged");
    Remote.use(
        (call, path) -> {
          if (Files.exists(staged) && path.endsWith("/runs")) {
            Files.move(staged, scores.resolve("merged.parquet"));
          } else if (Files.exists(file)
              && query.equals(Thread.currentThread())
              && path.endsWith("/scores")) {
            Files.move(file, staged);
          }
        });
    try {
      assertThat(Long.toString(all.count()))
          .isEqualTo(Duck.query(study, "SELECT count(*) FROM {scores}").get(0));
      assertThat(file).doesNotExist();
    } finally {
      Remote.reset();
    }
  }

  /** Spark itself passes over a file of no bytes. */
  @Test
  void anEmptiedFileIsAnErrorAndNotFewerRows(@TempDir Path other) throws IOException {
    Path copy = Fixtures.copy(study, other.resolve("copy"));
    Files.write(copy.resolve("scores").toFile().listFiles()[0].toPath(), new byte[0]);
    assertThatThrownBy(() -> rows(withCatalog(other.toString()).table("studies.copy.results")))
        .hasMessageContaining("swarmgrid repair");
  }
}
