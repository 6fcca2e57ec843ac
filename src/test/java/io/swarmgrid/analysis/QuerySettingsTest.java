package io.swarmgrid.analysis;

import static org.assertj.core.api.Assertions.assertThat;

import io.swarmgrid.SharedSpark;
import io.swarmgrid.Troubles;
import io.swarmgrid.store.Rows;
import io.swarmgrid.store.Store;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.SparkSession;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class QuerySettingsTest {
  private static final File REPORT_QUERIES = new File("src/main/resources/io/swarmgrid/sql/report");

  /** These find what is amiss in other kinds of study, and nothing in this one. */
  private static final List<String> CAVEATS =
      List.of("detached.sql", "infeasible.sql", "stops.sql", "unranked.sql", "warnings.sql");

  @TempDir static Path folder;
  private static Store store;

  @BeforeAll
  static void run() throws IOException {
    Path results = folder.resolve("results");
    Files.writeString(
        folder.resolve("paper.csv"),
        "algorithm,problem,objectives,indicator,value\nsmpso,dtlz2,2,hv,0.3\n");
    System.setProperty(Troubles.SWITCH, "true");
    SharedSpark.updateWithFailures(
        results,
        """
        seeds: 5
        evaluations: 300
        algorithms: [smpso, {name: em-smpso, mu: [-0.2, 0.2]}]
        problems:
          - {name: dtlz2, objectives: [2, 3]}
          - {name: io.swarmgrid.Troubles, trouble: throw}
        trace: {every: 100, snapshots: 200}
        report: {published: paper.csv, margin: 5%}
        """);
    System.clearProperty(Troubles.SWITCH);
    store = SharedSpark.store(results);
  }

  private static List<Object> rows(Views views, String query) throws IOException {
    return views.stored(query).collectAsList().stream().map(Rows::plain).toList();
  }

  @Test
  void everyQueryOfTheReportGivesTheSameRowsEitherWay() throws IOException {
    SparkSession spark = SharedSpark.session();
    Views configured = new Views(spark, store, QuerySettings.CONFIGURED);
    Views oneTask = new Views(spark, store, QuerySettings.ONE_TASK);
    for (Views views : List.of(configured, oneTask)) {
      for (String name : List.of("samples", "comparisons", "traces")) {
        views.cache(name);
      }
    }
    for (String file : REPORT_QUERIES.list()) {
      String query = "report/" + file.replace(".sql", "");
      List<Object> rows = rows(oneTask, query);
      assertThat(rows).as(query).isEqualTo(rows(configured, query));
      assertThat(rows.isEmpty()).as(query).isEqualTo(CAVEATS.contains(file));
    }
    assertThat(spark.conf().get("spark.sql.shuffle.partitions")).isNotEqualTo("1");
  }

  /** Spark may copy a column's formula into a lambda, and a sum there takes quadratic time. */
  @Test
  void noSumOverASampleIsRepeatedForEachOfItsValues() throws IOException {
    SparkSession spark = SharedSpark.session();
    Dataset<Row> samples =
        new Views(spark, store, QuerySettings.CONFIGURED)
            .query("SELECT mean, deviation FROM samples");
    String plan = samples.toDF("m", "d").queryExecution().optimizedPlan().toString();
    assertThat(argumentsOf("lambdafunction(", plan))
        .isNotEmpty()
        .noneMatch(lambda -> lambda.contains("aggregate("));
  }

  private static List<String> argumentsOf(String opening, String text) {
    List<String> found = new ArrayList<>();
    for (int at = text.indexOf(opening); at >= 0; at = text.indexOf(opening, at + 1)) {
      int end = at + opening.length();
      for (int depth = 1; depth > 0; end++) {
        depth += text.charAt(end) == '(' ? 1 : text.charAt(end) == ')' ? -1 : 0;
      }
      found.add(text.substring(at, end));
    }
    return found;
  }

  @Test
  void onlyASmallFolderIsLeftToOneTask(@TempDir Path large) throws IOException {
    assertThat(QuerySettings.suiting(store)).isEqualTo(QuerySettings.ONE_TASK);
    Store other = SharedSpark.store(large);
    Files.write(
        Files.createDirectory(large.resolve("scores")).resolve("part-1.parquet"),
        new byte[10_000_000]);
    assertThat(QuerySettings.suiting(other)).isEqualTo(QuerySettings.CONFIGURED);
  }
}
