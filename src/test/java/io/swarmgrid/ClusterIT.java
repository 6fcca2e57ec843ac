package io.swarmgrid;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import io.swarmgrid.job.Grid;
import io.swarmgrid.job.read.JobReader;
import io.swarmgrid.run.Execution;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.apache.hadoop.conf.Configuration;
import org.apache.hadoop.hdfs.MiniDFSCluster;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The packaged jar under spark-submit, against what the embedded Spark gives. */
@Heavy
class ClusterIT {
  @TempDir static Path folder;
  private static Path job;
  private static List<String> local;

  @BeforeAll
  static void runLocally() throws Exception {
    Packaged.buildExamples(folder, Packaged.JAR, code -> code);
    job =
        Files.writeString(
            folder.resolve("job.yaml"),
            Packaged.example("plugins: [example.jar]")
                .replace("evaluations: 2000", "evaluations: 30000\ntrace: {at: 100}"));
    Packaged.run(folder, "run", job, "--out", "local", "--no-report").succeeded();
    local = Duck.bits(folder.resolve("local"));
  }

  private static Cli finished(Child child) throws Exception {
    return child.ended(0);
  }

  @Test
  void spark4GivesTheSameBitsThroughAKilledExecutorAndInClusterModeOnHdfs() throws Exception {
    try (Cluster cluster = new Cluster(SparkHome.spark4(folder.resolve("spark4")))) {
      Path results = folder.resolve("client");
      List<Object> eager =
          List.of(
              "--conf",
              "spark.speculation=true",
              "--conf",
              "spark.speculation.quantile=0.1",
              "--conf",
              "spark.speculation.multiplier=0.1",
              "--conf",
              "spark.speculation.minTaskRuntime=0",
              "--conf",
              "spark.speculation.interval=5ms",
              "--conf",
              "spark.speculation.efficiency.enabled=false");
      Child driver = cluster.submit(eager, "run", job, "--out", results, "--no-report");
      driver.await(() -> Packaged.runFiles(results) > 0);
      cluster.executors().get(0).destroyForcibly();
      assertThat(finished(driver).err()).contains("Lost executor");
      assertThat(Duck.bits(results)).isEqualTo(local);

      Configuration settings = new Configuration();
      settings.set(MiniDFSCluster.HDFS_MINIDFS_BASEDIR, folder.resolve("hdfs").toString());
      try (MiniDFSCluster hdfs = new MiniDFSCluster.Builder(settings).build()) {
        for (Path file : List.of(job, folder.resolve("example.jar"))) {
          hdfs.getFileSystem()
              .copyFromLocalFile(
                  new org.apache.hadoop.fs.Path(file.toUri()),
                  new org.apache.hadoop.fs.Path("/in/" + file.getFileName()));
        }
        finished(
            cluster.submit(
                List.of(
                    "--deploy-mode",
                    "cluster",
                    "--conf",
                    "spark.standalone.submit.waitAppCompletion=true"),
                "run",
                hdfs.getURI() + "/in/job.yaml",
                "--out",
                hdfs.getURI() + "/out"));
        assertThat(cluster.driverLogs()).contains("30 runs executed", "Report:  hdfs://");
        Path copy = folder.resolve("from-hdfs");
        hdfs.getFileSystem()
            .copyToLocalFile(
                false,
                new org.apache.hadoop.fs.Path("/out"),
                new org.apache.hadoop.fs.Path(copy.toUri()),
                true);
        assertThat(Duck.bits(copy)).isEqualTo(local);
        assertThat(copy.resolve("report/index.html")).content(UTF_8).contains("on Spark 4.");
      }
    }
  }

  @Test
  void spark35RunsTheSameJarWithTheJobSentByFiles() throws Exception {
    try (Cluster cluster = new Cluster(SparkHome.spark35(folder.resolve("spark3")))) {
      Path results = folder.resolve("old");
      finished(
          cluster.submit(
              List.of("--files", job, "--jars", folder.resolve("example.jar")),
              "run",
              "job.yaml",
              "--out",
              results));
      assertThat(Duck.bits(results)).isEqualTo(local);
      assertThat(results.resolve("report/index.html")).content(UTF_8).contains("on Spark 3.5");
      String query =
          "SELECT algorithm, f, p_holm FROM fronts JOIN comparisons USING (algorithm, problem)"
              + " ORDER BY ALL LIMIT 3";
      assertThat(
              finished(
                      cluster.submit(
                          List.of("--master", "local[2]"),
                          "sql",
                          results,
                          query,
                          "--format",
                          "json"))
                  .out())
          .isEqualTo(
              Packaged.run(folder, "sql", results, query, "--format", "json").succeeded().out());
      foreignOptimisersTravelWithTheJob(cluster);
      aSlowRunOutlastsItsExecutor(cluster);
    }
  }

  /** The frameworks are only in the job's jars here, and beside the oldest Spark's libraries. */
  private static void foreignOptimisersTravelWithTheJob(Cluster cluster) throws Exception {
    Programs.require("python3");
    Path own = Files.createDirectory(folder.resolve("foreign"));
    Path script =
        Files.writeString(
            own.resolve("mine.py"), Fixtures.example("python-scripts.md", "swarmgrid.connect"));
    String jars =
        Stream.of(
                org.moeaframework.core.PRNG.class,
                org.uma.jmetal.problem.Problem.class,
                org.uma.jmetal.algorithm.multiobjective.smpso.SMPSO.class,
                org.uma.jmetal.problem.multiobjective.Kursawe.class)
            .map(type -> type.getProtectionDomain().getCodeSource().getLocation().getPath())
            .collect(Collectors.joining(", "));
    String text =
        "{seeds: 2, evaluations: 300, plugins: ["
            + jars
            + "], problems: [moea:UF1, {name: jmetal:ZDT1, variables: 5}], algorithms:"
            + " [moea:NSGAII, jmetal:SMPSO, {name: mine, command: [python3, mine.py], parameters:"
            + " {step: 0.1}}]}";
    Path sent =
        Files.writeString(Files.createDirectory(own.resolve("apart")).resolve("job.yaml"), text);
    Path results = own.resolve("results");
    finished(
        cluster.submit(
            List.of("--files", sent + "," + script),
            "run",
            "job.yaml",
            "--out",
            results,
            "--no-report"));
    Grid grid =
        new Grid(JobReader.read(Files.writeString(own.resolve("job.yaml"), text)), List.of());
    assertThat(Duck.query(results, "SELECT run_id, front_size, front[1].f[2] FROM {runs}"))
        .containsExactlyInAnyOrderElementsOf(
            LongStream.range(0, grid.size())
                .mapToObj(grid::cell)
                .map(
                    cell -> {
                      double[][] front = Execution.of(cell.run()).feasibleFront();
                      return cell.runId() + "," + front.length + "," + front[0][1];
                    })
                .toList());
  }

  private static void aSlowRunOutlastsItsExecutor(Cluster cluster) throws Exception {
    SlowJob slow = new SlowJob(folder.resolve("slow"), 2000);
    Path results = folder.resolve("outlasted");
    Child driver =
        cluster.submit(
            List.of("--conf", "spark.executor.heartbeatInterval=2s"),
            "run",
            slow.write(2),
            "--out",
            results,
            "--no-report");
    driver.await(
        () ->
            driver.log().matches("(?s).* [1-9]\\d*/2000 evaluations.*")
                && SlowJob.journalled(results) > 0);
    cluster.executors().forEach(ProcessHandle::destroyForcibly);
    int begun = slow.calls();
    int kept = SlowJob.journalled(results);
    slow.hurry();
    finished(driver);
    assertThat(
            Duck.query(results, "SELECT max(attempt) FROM '" + results + "/evaluated/*/*.parquet'"))
        .containsExactly("2");
    // Two were in flight, and the last that were kept may have been failures.
    assertThat(slow.calls() - begun).isLessThanOrEqualTo(2000 - kept + 5);
    slow.assertUndisturbed(results);
    String query =
        "SELECT (SELECT count(DISTINCT text) FROM designs WHERE name = 'w') > 0 AS named, (SELECT"
            + " count(*) FROM fronts_so_far) >= (SELECT count(*) FROM fronts) AS whole";
    assertThat(
            finished(
                    cluster.submit(
                        List.of("--master", "local[2]"), "sql", results, query, "--format", "csv"))
                .out())
        .contains("true,true");
  }
}
