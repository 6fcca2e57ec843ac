package io.swarmgrid;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.apache.hadoop.conf.Configuration;
import org.apache.hadoop.hdfs.MiniDFSCluster;
import org.apache.hadoop.yarn.api.records.ApplicationReport;
import org.apache.hadoop.yarn.api.records.FinalApplicationStatus;
import org.apache.hadoop.yarn.client.api.YarnClient;
import org.apache.hadoop.yarn.conf.YarnConfiguration;
import org.apache.hadoop.yarn.server.MiniYARNCluster;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The packaged jar on Hadoop's mini clusters of YARN and HDFS, all bound to loopback. */
@Heavy
class YarnIT {
  private static final String JOB =
      "{name: y, seeds: 3, evaluations: 60, plugins: submitted.jar, scoring: {indicators: hv},"
          + " algorithms: [smpso, {name: io.swarmgrid.Submitted$Stalling, label: mine}], problems:"
          + " [zdt1, {name: own, command: [sh, sim.sh], bounds: [[0, 1]], objectives: 2}%s]}";

  @TempDir static Path folder;
  private static MiniDFSCluster hdfs;
  private static MiniYARNCluster yarn;
  private static YarnClient client;
  private static SparkHome spark;
  private static Path jar;
  private static List<String> expected;

  @BeforeAll
  static void start() throws Exception {
    spark = new SparkHome(folder.resolve("spark"), "2.13", SparkHome.fetched("spark-yarn"));
    jar = Submitted.jar(folder);
    Files.writeString(folder.resolve("sim.sh"), "while read a; do echo $a -$a; done");
    Files.writeString(folder.resolve("job.yaml"), JOB.formatted(""));
    Files.writeString(
        folder.resolve("failing.yaml"),
        JOB.formatted(
            ", {name: broken, command: [sh, -c, 'echo no licence >&2'], bounds: [[0, 1]],"
                + " objectives: 2}"));
    Packaged.run(folder, "run", "job.yaml", "--out", "embedded", "--no-report").succeeded();
    expected = Duck.results(folder.resolve("embedded"));

    Configuration settings = new YarnConfiguration();
    settings.set(MiniDFSCluster.HDFS_MINIDFS_BASEDIR, folder.resolve("hdfs").toString());
    hdfs = new MiniDFSCluster.Builder(settings).build();
    // The mini cluster sets a class that only its own jar has.
    settings.set(
        "net.topology.node.switch.mapping.impl", "org.apache.hadoop.net.ScriptBasedMapping");
    for (String key :
        List.of(
            "resourcemanager.hostname",
            "resourcemanager.bind-host",
            "nodemanager.hostname",
            "nodemanager.bind-host")) {
      settings.set("yarn." + key, "localhost");
    }
    settings.setInt(YarnConfiguration.RESOURCEMANAGER_CONNECT_MAX_WAIT_MS, 30_000);
    settings.setInt(YarnConfiguration.NM_PMEM_MB, 16_384);
    settings.setInt(YarnConfiguration.RM_NM_HEARTBEAT_INTERVAL_MS, 200);
    settings.setFloat(YarnConfiguration.NM_MAX_PER_DISK_UTILIZATION_PERCENTAGE, 100);
    settings.setFloat("yarn.scheduler.capacity.maximum-am-resource-percent", 1);
    settings.set("yarn.scheduler.capacity.root.queues", "default");
    settings.setInt("yarn.scheduler.capacity.root.default.capacity", 100);
    yarn = new MiniYARNCluster("swarmgrid", 1, 1, 1);
    yarn.init(settings);
    yarn.start();
    client = YarnClient.createYarnClient();
    client.init(yarn.getConfig());
    client.start();

    Path site = Files.createDirectories(folder.resolve("hadoop"));
    try (OutputStream out = Files.newOutputStream(site.resolve("yarn-site.xml"))) {
      yarn.getConfig().writeXml(out);
    }
    Files.copy(site.resolve("yarn-site.xml"), site.resolve("core-site.xml"));
    StringBuilder defaults =
        new StringBuilder(
            "spark.yarn.jars=local:"
                + spark.folder().resolve("jars")
                + "/*\nspark.yarn.tags=site\nspark.yarn.report.interval=200ms\n");
    defaults.append("spark.hadoop.fs.defaultFS=").append(hdfs.getURI()).append('\n');
    Map.of(
            "SPARK_LOCAL_IP",
            "127.0.0.1",
            "SPARK_LOCAL_HOSTNAME",
            "localhost",
            "JAVA_HOME",
            System.getProperty("java.home"),
            "JAVA_TOOL_OPTIONS",
            SparkHome.BRIEF)
        .forEach(
            (name, value) ->
                defaults.append(
                    "spark.yarn.appMasterEnv.%s=%s\nspark.executorEnv.%1$s=%2$s\n"
                        .formatted(name, value)));
    spark.with("HADOOP_CONF_DIR", site).withDefaults(defaults.toString());
  }

  @AfterAll
  static void stop() {
    Stream.of(client, yarn).filter(Objects::nonNull).forEach(service -> service.stop());
    Optional.ofNullable(hdfs).ifPresent(MiniDFSCluster::shutdown);
  }

  /** Sends a job with all its files, by the manual's options. */
  private static Child submit(String mode, String job, Object... command) throws IOException {
    Path archive = folder.resolve("job.zip");
    assertThat(Packaged.tool("jar", "cf", archive.toString(), "-C", folder.toString(), job))
        .isZero();
    return spark.submit(
        List.of(
            "--master",
            "yarn",
            "--deploy-mode",
            mode,
            "--properties-file",
            Path.of("conf/yarn.properties").toAbsolutePath(),
            "--load-spark-defaults",
            "--num-executors",
            1,
            "--executor-memory",
            "1g",
            "--driver-memory",
            "1g",
            "--files",
            folder.resolve(job) + ",local://" + folder.resolve("sim.sh"),
            "--archives",
            archive + "#study",
            "--jars",
            jar),
        command);
  }

  /** Returns the last application, having checked that it ran once. */
  private static ApplicationReport last(FinalApplicationStatus status) throws Exception {
    ApplicationReport report =
        Collections.max(
            client.getApplications(), Comparator.comparing(ApplicationReport::getApplicationId));
    assertThat(report.getFinalApplicationStatus()).as(report.getDiagnostics()).isEqualTo(status);
    assertThat(client.getApplicationAttempts(report.getApplicationId())).hasSize(1);
    assertThat(report.getApplicationTags()).as("the site's defaults apply").contains("site");
    return report;
  }

  private static Path fetch(String name) throws IOException {
    hdfs.getFileSystem()
        .copyToLocalFile(
            false,
            new org.apache.hadoop.fs.Path("/" + name),
            new org.apache.hadoop.fs.Path(folder.resolve(name).toUri()),
            true);
    return folder.resolve(name);
  }

  @Test
  void clientModeFindsTheFilesThatWereSent() throws Exception {
    assertThat(
            submit("client", "job.yaml", "run", "job.yaml", "--out", "/client", "--no-report")
                .ended(0)
                .out())
        .contains("12 runs executed");
    assertThat(Duck.results(fetch("client"))).isEqualTo(expected);
  }

  @Test
  void clusterModeEndsOnceAndSaysHowWhetherOrNotSparkWasStarted() throws Exception {
    submit("cluster", "job.yaml", "plan", "study/job.yaml", "--out", "/cluster").ended(0);
    last(FinalApplicationStatus.SUCCEEDED);

    submit("cluster", "job.yaml", "run", "missing.yaml").ended(1);
    assertThat(last(FinalApplicationStatus.FAILED).getDiagnostics())
        .contains("missing.yaml does not exist");

    submit("cluster", "failing.yaml", "run", "failing.yaml", "--out", "/cluster", "--no-report")
        .ended(1);
    assertThat(last(FinalApplicationStatus.FAILED).getDiagnostics())
        .contains("6 runs failed", "no licence");

    submit("cluster", "job.yaml", "run", "job.yaml", "--out", "/cluster").ended(0);
    last(FinalApplicationStatus.SUCCEEDED);
    Path results = fetch("cluster");
    assertThat(Duck.results(results)).isEqualTo(expected);
    assertThat(results.resolve("report/index.html")).exists();
  }
}
