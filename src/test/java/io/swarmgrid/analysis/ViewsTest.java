package io.swarmgrid.analysis;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatCode;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import io.swarmgrid.Cli;
import io.swarmgrid.Duck;
import io.swarmgrid.Fixtures;
import io.swarmgrid.Queries;
import io.swarmgrid.SharedSpark;
import io.swarmgrid.text.InputException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The views over imported one-point fronts, whose hypervolumes are chosen by the test. */
class ViewsTest {
  private static final Map<String, List<String>> VOLUMES =
      Map.of(
          "low", List.of("1 2 3 4 5", "1 2 3 4 5", "0 ".repeat(30)),
          "high", List.of("6 7 8 9 10", "6 7 8 9 10", "0 ".repeat(16) + "1 ".repeat(14)),
          "middle", List.of("2.5 5.5 6.5 7.5 8.5", "0.1 0.2 0.3 0.4 0.5", "0 ".repeat(30)));
  private static final List<String> PROBLEMS = List.of("zdt1", "zdt2", "zdt4");

  @TempDir static Path folder;
  private static Path results;
  private static Queries queries;

  /** The baseline must be a job's algorithm, so the stored grid is edited to make it "low". */
  @BeforeAll
  static void store() throws IOException {
    results = folder.resolve("results");
    SharedSpark.update(
        results,
        "{seeds: 1, evaluations: 1, algorithms: smpso, problems: "
            + PROBLEMS
            + ", scoring: {indicators: [hv, sp], normalize: false, reference-offset: 15}}");
    for (Map.Entry<String, List<String>> algorithm : VOLUMES.entrySet()) {
      for (int p = 0; p < PROBLEMS.size(); p++) {
        Path runs =
            Files.createDirectories(
                folder.resolve("data/" + algorithm.getKey() + "/" + PROBLEMS.get(p)));
        double[] volumes = Fixtures.point(algorithm.getValue().get(p));
        for (int run = 0; run < volumes.length; run++) {
          Files.writeString(runs.resolve("FUN" + run + ".csv"), "15," + (16 - volumes[run]));
        }
      }
    }
    SharedSpark.add(results, folder.resolve("data"), null, null);
    rewrite("job/grid", "SELECT * FROM {job/grid} WHERE algorithm <> 'smpso'");
    rewrite("job/instances", "SELECT * REPLACE ('low' AS baseline) FROM {job/instances}");
    queries = Queries.of(results, "samples");
  }

  private static void rewrite(String table, String query) throws IOException {
    Path next = folder.resolve("next.parquet");
    Duck.query(results, "COPY (" + query + ") TO '" + next + "' (RETURN_FILES)");
    Files.move(
        next,
        results.resolve(table).toFile().listFiles()[0].toPath(),
        StandardCopyOption.REPLACE_EXISTING);
  }

  private static double[] numbers(String query) {
    return Fixtures.point(String.join(" ", queries.sql(query)).replace(',', ' '));
  }

  @Test
  void summaryHasTheUsualStatisticsAndCountsWhatIsMissing() {
    assertThat(
            numbers(
                "SELECT n, mean, deviation, median, q1, q3, min, max FROM summary WHERE algorithm ="
                    + " 'middle' AND problem = 'zdt1' AND indicator = 'hv'"))
        .containsExactly(
            new double[] {5, 6.1, Math.sqrt(5.3), 6.5, 5.5, 7.5, 2.5, 8.5}, within(1e-12));
    assertThat(
            queries.sql(
                "SELECT DISTINCT n, missing = runs, median FROM summary WHERE indicator = 'sp'"))
        .containsExactly("0,true,");
  }

  @Test
  void comparisonsAreExactAndCorrectedByHolm() {
    // Of the 252 ways to rank five against five, 1 has U = 0 and 7 have U at most 3.
    assertThat(
            numbers(
                "SELECT p_value, p_holm, a12 FROM comparisons WHERE indicator = 'hv' AND problem <>"
                    + " 'zdt4' ORDER BY problem, algorithm"))
        .containsExactly(
            new double[] {
              2 / 252.0,
              4 / 252.0,
              1,
              14 / 252.0,
              14 / 252.0,
              22 / 25.0,
              2 / 252.0,
              4 / 252.0,
              1,
              2 / 252.0,
              4 / 252.0,
              0
            },
            within(1e-12));
  }

  @Test
  void theSideOfTheEffectDecidesThoughMediansTie() {
    assertThat(
            queries.sql(
                "SELECT algorithm, verdict FROM comparisons WHERE indicator = 'hv' ORDER BY"
                    + " problem, algorithm"))
        .containsExactly(
            "high,better",
            "middle,tie",
            "high,better",
            "middle,worse",
            "high,better",
            "middle,tie");
  }

  @Test
  void standingsAndFriedmansTestFollowFromTheRanks() {
    // Ranks of high, low, middle: 1 3 2, then 1 2 3, then all 2.
    assertThat(
            queries.sql(
                "SELECT algorithm, wins, ties, losses, round(3 * mean_rank) FROM standings WHERE"
                    + " indicator = 'hv' ORDER BY 1"))
        .containsExactly("high,3,0,0,4", "low,,,,7", "middle,0,2,1,7");
    double statistic = 2.0 * (4 + 1 + 1) / (14 + 14 + 12 - 36);
    assertThat(numbers("SELECT chi_squared, p_value FROM friedman WHERE indicator = 'hv'"))
        .containsExactly(new double[] {statistic, Math.exp(-statistic / 2)}, within(1e-12));
  }

  @Test
  void withNoQueryTheViewsAreListedWithThePromisedColumns() {
    Map<String, String> columns =
        Cli.of("sql", results, "--format", "csv").succeeded().rows().stream()
            .collect(
                Collectors.groupingBy(
                    row -> row.get(0),
                    Collectors.mapping(row -> row.get(1), Collectors.joining(" "))));
    assertThat(columns.get("results"))
        .startsWith(
            "experiment run_id algorithm mu problem objectives seed indicator value std_error");
    assertThat(columns.get("fronts"))
        .startsWith("experiment run_id algorithm problem objectives seed f x");
    assertThat(columns.get("traces"))
        .startsWith(
            "experiment run_id algorithm problem objectives seed evaluations indicator value");
    assertThat(columns.get("comparisons"))
        .startsWith(
            "experiment problem objectives indicator algorithm baseline p_value p_holm a12"
                + " verdict");
    assertThat(columns).containsKeys("summary", "unfairness_curve", "runs", "scores");
  }

  @Test
  void jsonKeepsNestedValuesAndText() {
    assertThat(
            Cli.of(
                    "sql",
                    results,
                    "SELECT '${x} \"=' AS t, array(0.5D, NULL) AS a, named_struct('k', map('m', 1))"
                        + " AS s; -- done",
                    "--format",
                    "json")
                .succeeded()
                .out())
        .isEqualToIgnoringNewLines(
            "[{\"t\":\"${x} \\\"=\",\"a\":[0.5,null],\"s\":{\"k\":{\"m\":1}}}]");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      value = {
        "SELECT * FROM reslts | Did you mean 'results'?",
        "SELECT vale FROM results | `value`",
        "SELEC 1 | Syntax error",
        "SELECT 1 / (seed - seed) FROM grid | Division by zero",
        "INSERT OVERWRITE runs SELECT * FROM runs LIMIT 0 | only reads",
        "WITH r AS (SELECT * FROM runs) INSERT INTO runs SELECT * FROM r | only reads"
      })
  void aWrongQueryIsTheUsersErrorAndChangesNothing(String query, String message) {
    assertThat(Cli.of("sql", results, query).exited(2).err())
        .contains("line 1", message)
        .hasLineCount(1);
  }

  @Test
  void theReadyQueriesRun() throws IOException {
    List<Path> files;
    try (Stream<Path> all = Files.list(Path.of("jobs/queries"))) {
      files = all.sorted().toList();
    }
    assertThat(Cli.of("sql", results, "--file", files.get(0)).succeeded().out())
        .contains("algorithm");
    for (Path file : files) {
      String query = Files.readString(file);
      assertThatCode(() -> queries.sql(query)).as(file.toString()).doesNotThrowAnyException();
      assertThat(queries.views().query(query).columns())
          .anyMatch(name -> name.contains("algorithm"));
    }
  }

  @Test
  void theManualsDuckDbQueryGivesWhatTheViewDoes() throws IOException {
    Matcher block =
        Pattern.compile("(?s)```sql\\n(.*?)```")
            .matcher(Files.readString(Path.of("docs/results.md")));
    assertThat(block.find()).isTrue();
    assertThat(
            Duck.query(results, block.group(1).replace("results/quickstart", results.toString())))
        .hasSize(18)
        .contains("middle,zdt1,2,hv,6.5", "high,zdt2,2,hv,8.0", "low,zdt4,2,sp,null");
  }

  /** Each statement, were it run, would empty the table of runs or leave a file beside it. */
  @Test
  void noStatementChangesAFileOrRunsCodeHoweverItIsWrapped() throws IOException {
    String erase =
        "INSERT OVERWRITE DIRECTORY '" + results.resolve("runs") + "' USING parquet SELECT 1";
    String touch = "SELECT TRANSFORM(1) USING 'touch " + folder.resolve("touched") + "'";
    String call = "('java.lang.System', 'setProperty', 'touched', 'yes')";
    List<String> before = Duck.bits(results);
    for (String sql :
        List.of(
            "EXPLAIN EXECUTE IMMEDIATE \"" + erase + "\"",
            "EXECUTE IMMEDIATE \"" + erase + "\"",
            "/* /* */ explain */ " + erase,
            "BEGIN " + erase + "; END",
            "FROM runs " + erase,
            "WITH r AS (SELECT 1) " + erase,
            "CACHE TABLE t AS " + touch,
            "SET spark.sql.ansi.enabled=false",
            "CREATE TEMP VIEW v AS SELECT 1",
            touch,
            "SELECT 1 WHERE EXISTS (" + touch + ")",
            "WITH t AS (" + touch + ") SELECT * FROM t",
            "DESCRIBE QUERY " + touch,
            "SELECT * FROM explode(array((" + touch + " AS a)))",
            "SELECT reflect" + call,
            "SELECT `Java_Method`" + call,
            "EXPLAIN SELECT try_reflect" + call + " FROM VALUES (1)",
            "SELECT IDENTIFIER(concat('ref', 'lect'))" + call,
            "SELECT transform(array(1), x -> system.builtin.reflect" + call + ")")) {
      assertThatThrownBy(() -> queries.sql(sql))
          .as(sql)
          .isInstanceOf(InputException.class)
          .hasMessageContaining("only reads");
    }
    for (String sql :
        List.of(
            "/* insert */ SELECT 'reflect(1)' AS `insert`",
            "EXPLAIN SELECT * FROM grid",
            "DESCRIBE grid",
            "DESCRIBE FUNCTION reflect",
            "SHOW VIEWS",
            "SHOW FUNCTIONS",
            "SHOW COLUMNS IN grid",
            "TABLE grid",
            "VALUES (1), (2)",
            "WITH g(s) AS (SELECT DISTINCT seed FROM grid) SELECT /*+ BROADCAST(g) */ s, rank()"
                + " OVER w FROM g, range(2) r(i), LATERAL (SELECT s + 1) WINDOW w AS (ORDER BY s)"
                + " ORDER BY 1 LIMIT 3 OFFSET 1",
            "SELECT * FROM (SELECT problem, seed FROM grid) PIVOT (count(seed) FOR problem IN"
                + " ('zdt1' AS a, 'zdt2' AS b)) UNION ALL SELECT 1, 2 EXCEPT SELECT 3, 4",
            "SELECT * FROM grid TABLESAMPLE (100 PERCENT) UNPIVOT (v FOR k IN (algorithm,"
                + " problem)) DISTRIBUTE BY k SORT BY v",
            "SELECT p, count(*) FROM instances LATERAL VIEW explode(objective_names) AS p GROUP"
                + " BY ROLLUP (p) HAVING count(*) > 0",
            "WITH RECURSIVE n(i) AS (SELECT 1 UNION ALL SELECT i + 1 FROM n WHERE i < 2) SELECT *"
                + " FROM n",
            "FROM grid |> WHERE seed = 1 |> AGGREGATE count(*) AS n GROUP BY problem")) {
      assertThat(queries.sql(sql)).as(sql).isNotEmpty();
    }
    assertThat(Duck.bits(results)).isEqualTo(before);
    assertThat(folder.resolve("touched")).doesNotExist();
    assertThat(System.getProperty("touched")).isNull();
  }
}
