package io.swarmgrid;

import static org.assertj.core.api.Assertions.assertThat;

import io.swarmgrid.analysis.Views;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The packaged jar in sessions that are someone else's, and the shell on a terminal. */
@Heavy
class SessionsIT {
  private static final Path SCRIPTS = Path.of("src/test/python").toAbsolutePath();
  private static final String JOB =
      """
      {name: study, seeds: 5, evaluations: 300, algorithms: [smpso, {name: em-smpso, mu: [-0.2, 0.2]}], problems: [zdt1, dtlz2],
       trace: {every: 100, snapshots: 200}, report: {published: paper.csv, margin: 5%}}
      """;
  private static final String PAPER =
      "algorithm,problem,objectives,indicator,value\nsmpso,dtlz2,3,hv,0.3\n";

  /** All the rows of a view, in any order, to the last bit. */
  private static final String HASH =
      "SELECT count(*), coalesce(bit_xor(xxhash64(to_json(struct(*)))), 0) FROM %s";

  @TempDir static Path root;
  private static Queries command;

  @TempDir Path folder;

  @BeforeAll
  static void run() throws IOException {
    Files.writeString(root.resolve("paper.csv"), PAPER);
    SharedSpark.update(root.resolve("first"), JOB);
    command = Queries.of(root.resolve("first"));
  }

  private static Path python(String property) {
    String python = System.getProperty(property);
    Programs.need(python != null, "-D" + property + " names no Python with PySpark");
    return Path.of(python);
  }

  private static Map<String, String> environment(Path python) {
    return Map.of(
        "PYSPARK_PYTHON",
        python.toString(),
        "PYSPARK_DRIVER_PYTHON",
        python.toString(),
        "SPARK_LOCAL_HOSTNAME",
        "localhost",
        "SPARK_LOCAL_IP",
        "127.0.0.1",
        "JAVA_HOME",
        System.getProperty("java.home"),
        "SPARK_SUBMIT_OPTS",
        SparkHome.BRIEF);
  }

  private static List<Object> withCatalog() {
    return List.of(
        "--master",
        "local[2]",
        "--jars",
        Packaged.JAR,
        "--conf",
        "spark.ui.enabled=false",
        "--conf",
        "spark.sql.catalog.swarmgrid=io.swarmgrid.spark.StudyCatalog",
        "--conf",
        "spark.sql.catalog.swarmgrid.root=" + root);
  }

  @ParameterizedTest
  @ValueSource(strings = {"swarmgrid.pyspark", "swarmgrid.pyspark35"})
  void pySparkWithHiveRunsTwoStudiesAndReadsEveryView(String property) throws Exception {
    Path python = python(property);
    Files.writeString(folder.resolve("paper.csv"), PAPER);
    Files.writeString(folder.resolve("first.yaml"), JOB);
    Files.writeString(folder.resolve("input.txt"), "up {{a}}\ndown -{{a}}\n");
    Files.writeString(
        folder.resolve("second.yaml"),
        """
        {seeds: 4, evaluations: 20, algorithms: {name: nsga2, population-size: 10}, problems: [zdt1,
          {name: simulator, per-design: [cat, input.txt], templates: [input.txt], workers: 2, keep: all,
           variables: [{name: a, from: 1, to: 2}], objectives: [{name: up, after: up}, {name: down, after: down}]}]}
        """);
    List<String> queries =
        new ArrayList<>(
            List.of(
                "SELECT DISTINCT shape, a.n, b.n FROM swarmgrid.first.summary a JOIN"
                    + " swarmgrid.second.summary b USING (problem) JOIN grid USING (problem)",
                "SELECT count_if(f = array(x[0], -x[0])) FROM swarmgrid.second.evaluations"));
    List<String> expected = new ArrayList<>(List.of("6", "convex,5,4", "80"));
    for (String view : Views.NAMES) {
      queries.add(HASH.formatted("swarmgrid.first." + view));
      expected.addAll(command.sql(HASH.formatted(view)));
    }
    Files.write(folder.resolve("queries.sql"), queries);

    Cli session =
        Child.start(
                folder,
                environment(python),
                python,
                SCRIPTS.resolve("host_session.py"),
                Packaged.JAR,
                folder)
            .ended(0);

    assertThat(session.out().lines()).containsExactlyElementsOf(expected);
    assertThat(folder.resolve("results/second/report/index.html")).exists();
    assertThat(folder.resolve("results/second/kept").toFile().list()).hasSize(4);
  }

  @Test
  void sparkSqlListsAndQueriesTheCatalog() throws Exception {
    Path python = python("swarmgrid.pyspark");
    String statements =
        "USE swarmgrid.first; SHOW TABLES; DESCRIBE ranks; " + HASH.formatted("comparisons");
    String out =
        Child.start(
                folder,
                environment(python),
                python.resolveSibling("spark-sql"),
                withCatalog(),
                "-e",
                statements)
            .ended(0)
            .out();
    assertThat(out.replace('\t', ','))
        .contains(Views.NAMES)
        .contains("1 is best", command.sql(HASH.formatted("comparisons")).get(0));
  }

  @Test
  void aClientOfSparkConnectNeedsNoJar() throws Exception {
    Path python = python("swarmgrid.pyspark");
    int port = Loopback.freePort();
    String client =
        """
        import sys
        from pyspark.sql import SparkSession
        spark = SparkSession.builder.remote(sys.argv[1]).getOrCreate()
        print(*spark.sql(sys.argv[2]).first(), sep=",")
        print(spark.table("swarmgrid.first.results").where("indicator = 'hv' AND seed < 3").count())
        print(spark.catalog.listColumns("swarmgrid.first.grid")[0].description)
        """;
    try (Child server =
        Child.start(
            folder,
            environment(python),
            python.resolveSibling("spark-submit"),
            withCatalog(),
            List.of("--conf", "spark.connect.grpc.binding.address=127.0.0.1"),
            List.of("--conf", "spark.connect.grpc.binding.port=" + port),
            List.of("--class", "org.apache.spark.sql.connect.service.SparkConnectServer"))) {
      server.await(() -> Loopback.isListening(port));
      String query = HASH.formatted("swarmgrid.first.standings");
      assertThat(
              Child.start(folder, Map.of(), python, "-c", client, "sc://127.0.0.1:" + port, query)
                  .ended(0)
                  .out()
                  .lines())
          .containsExactly(
              command.sql(HASH.formatted("standings")).get(0),
              "12",
              "The name of the job's experiment.");
    }
  }

  @Test
  void theShellCompletesRemembersAndOutlastsCtrlC() throws Exception {
    Map<String, String> environment = Packaged.brief();
    environment.putAll(Map.of("TERM", "xterm", "XDG_STATE_HOME", folder.toString()));
    Child.start(
            folder,
            environment,
            Programs.require("python3"),
            SCRIPTS.resolve("terminal.py"),
            Packaged.launcher(),
            "shell",
            root.resolve("first"))
        .ended(0);
    assertThat(folder.resolve("swarmgrid/history"))
        .content()
        .contains("SELECT 3000 + 1;")
        .doesNotContain("dropped");
  }
}
