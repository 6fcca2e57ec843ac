package io.swarmgrid.runner;

import io.swarmgrid.store.Rows;
import io.swarmgrid.text.InputException;
import io.swarmgrid.text.Spelling;
import java.io.IOException;
import java.io.StringReader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Properties;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.apache.hadoop.conf.Configuration;
import org.apache.spark.SparkConf;
import org.apache.spark.api.java.JavaSparkContext;
import org.apache.spark.deploy.SparkHadoopUtil;
import org.apache.spark.sql.RuntimeConfig;
import org.apache.spark.sql.SparkSession;
import org.jspecify.annotations.Nullable;

/** Starts Spark: embedded under the launcher, or as {@code spark-submit} has configured it. */
public final class SparkSessions {
  /** Names a properties file of settings for an embedded, local Spark. */
  private static final String LOCAL_SETTINGS = "swarmgrid.local.conf";

  /** A Spark Connect server, or a local master on which Spark would start one. */
  private static final String REMOTE = "spark.remote";

  private static final Pattern MASTER =
      Pattern.compile(
          "local(\\[(\\*|[1-9]\\d{0,3})(,"
              + " *[1-9]\\d{0,3})?])?|local-cluster\\[.*]|yarn|(spark|k8s)://.+");

  /** What the results depend on, and so holds whatever a site has set. */
  private static final Map<String, String> NEEDED =
      Map.of(
          // Runs are elements of an RDD, and a session of Spark Connect has no RDDs.
          "spark.api.mode", "classic",
          // Spark sends classes of its own through Kryo, and which ones depends on a job's size.
          "spark.kryo.registrationRequired", "false",
          // A query is to see this folder alone.
          "spark.sql.catalogImplementation", "in-memory");

  /** A query's text is to be read as it was written, so this is turned off. */
  private static final String SUBSTITUTION = "spark.sql.variable.substitute";

  /** Settings of Spark SQL that suit the tables, and hold unless the user has others. */
  private static final Map<String, String> SUITED =
      Map.of(
          // One row of the table of runs holds a whole front.
          "spark.sql.parquet.columnarReaderBatchSize", "256",
          // The tables are small beside those that Spark's default of 200 is meant for.
          "spark.sql.shuffle.partitions", "16");

  /** The settings of Spark SQL that decide how fast a query is, and not what it means. */
  private static final Pattern TUNING =
      Pattern.compile(
          "spark\\.sql\\.(adaptive|artifact|autoBroadcast|broadcast|codegen|constraintPropagation"
              + "|files|shuffle|parquet\\.(columnarReader|enableVectorized|enableNested)).*");

  /** A class that each cluster manager needs, which the Spark under the launcher lacks. */
  private static final Map<String, String> MANAGERS =
      Map.of(
          "yarn",
          "org/apache/spark/deploy/yarn/Client.class",
          "k8s",
          "org/apache/spark/scheduler/cluster/k8s/KubernetesClusterManager.class");

  private static volatile boolean started;

  private SparkSessions() {}

  /** Returns Hadoop's settings with those that Spark was given, without starting Spark. */
  public static Configuration hadoop() {
    return submitted()
        ? SparkHadoopUtil.get().newConfiguration(new SparkConf())
        : withSparkProperties();
  }

  private static Configuration withSparkProperties() {
    Configuration configuration = new Configuration();
    for (String key : System.getProperties().stringPropertyNames()) {
      if (key.startsWith("spark.hadoop.")) {
        configuration.set(key.substring("spark.hadoop.".length()), System.getProperty(key));
      }
    }
    return configuration;
  }

  private static boolean submitted() {
    return System.getProperty("spark.submit.deployMode") != null;
  }

  /** Refuses a master that this Spark would not know, or has no classes for. */
  public static void checkMaster(@Nullable String master) {
    String used = master == null ? System.getProperty("spark.master", "") : master;
    String manager = MANAGERS.get(used.replaceFirst("://.*", ""));
    if (manager != null && SparkConf.class.getClassLoader().getResource(manager) == null) {
      throw new InputException(
          "this Spark has no classes for the master "
              + Spelling.quote(used)
              + ". Start Swarmgrid with the cluster's own spark-submit; see docs/clusters.md.");
    } else if (master != null && !MASTER.matcher(master).matches()) {
      throw new InputException(
          "--master is "
              + Spelling.quote(master)
              + ". Write local[*], local[2] or spark://HOST:PORT.");
    }
  }

  /** Starts Spark. */
  public static SparkSession start(String name, @Nullable String master) throws IOException {
    SparkConf settings = settings(name, master);
    try {
      SparkSession session = SparkSession.builder().config(settings).getOrCreate();
      started = true;
      return session;
    } catch (IllegalArgumentException e) {
      if (!String.valueOf(e.getMessage()).contains("spark.")) {
        throw e;
      }
      throw new InputException(
          "this Spark refuses a setting: %s. Correct it with --conf, or in spark-defaults.conf."
              .formatted(String.valueOf(e.getMessage()).replaceFirst("\\.$", "")));
    }
  }

  /**
   * Returns a new session on another's context. It has the host's tuning, and its settings for file
   * systems, but reads SQL as Spark does by default.
   */
  public static SparkSession beside(SparkSession host) {
    SparkSession own = host.newSession();
    RuntimeConfig conf = own.conf();
    for (String key : settings(conf).keySet()) {
      if (key.startsWith("spark.sql.") && conf.isModifiable(key)) {
        conf.unset(key);
      }
    }
    SUITED.forEach(conf::set);
    settings(host.conf())
        .forEach(
            (key, value) -> {
              if (!key.startsWith("spark.")
                  || (TUNING.matcher(key).matches() && conf.isModifiable(key))) {
                conf.set(key, value);
              }
            });
    conf.set(SUBSTITUTION, "false");
    return own;
  }

  /** Returns a warning if the user may expect a Spark Connect server to do the work. */
  public static List<String> warnings(@Nullable String master) {
    // The server's address is not repeated, since it may hold a token.
    return master == null
            && System.getProperty("spark.master") == null
            && System.getProperty(REMOTE, "").startsWith("sc:")
        ? List.of(
            "spark.remote (or SPARK_REMOTE) names a Spark Connect server, which cannot execute"
                + " runs. They are executed on this machine. To use a cluster, give Swarmgrid's"
                + " command a --master.")
        : List.of();
  }

  /** Returns whether this process has started Spark. */
  public static boolean wasStarted() {
    return started;
  }

  @SuppressWarnings("unchecked")
  private static Map<String, String> settings(RuntimeConfig conf) {
    return (Map<String, String>) Objects.requireNonNull(Rows.plain(conf.getAll()));
  }

  private static SparkConf settings(String name, @Nullable String master) throws IOException {
    checkMaster(master);
    SparkConf conf = new SparkConf();
    if (master != null) {
      conf.setMaster(master);
    }
    String remote = conf.get(REMOTE, "");
    conf.remove(REMOTE)
        .setIfMissing("spark.master", remote.startsWith("local") ? remote : "local[*]")
        .setIfMissing("spark.app.name", "swarmgrid " + name);
    if (!submitted()) {
      embed(conf);
    }
    NEEDED.forEach(conf::set);
    SUITED.forEach(conf::setIfMissing);
    conf.set(SUBSTITUTION, "false");
    if (!kryoWorks()) {
      conf.set("spark.serializer", "org.apache.spark.serializer.JavaSerializer");
    }
    String registrators = conf.get("spark.kryo.registrator", "");
    return conf.set(
            "spark.kryo.registrator",
            (registrators.isEmpty() ? "" : registrators + ",") + Registrator.class.getName())
        .setIfMissing("spark.serializer", "org.apache.spark.serializer.KryoSerializer")
        .setIfMissing("spark.ui.showConsoleProgress", "false")
        // Runs read no data, so no executor is nearer to one than another.
        .setIfMissing("spark.locality.wait", "0");
  }

  /** A standalone cluster starts a driver without opening the JDK to Kryo, unless it is told to. */
  private static boolean kryoWorks() {
    return Stream.of("java.nio", "java.util", "java.lang.invoke")
        .allMatch(name -> Object.class.getModule().isOpen(name, SparkConf.class.getModule()));
  }

  private static void embed(SparkConf conf) throws IOException {
    if (!conf.get("spark.master").matches("local(\\[.*)?")) {
      // Executors in other processes need the application's classes.
      String jar =
          SparkSessions.class.getProtectionDomain().getCodeSource().getLocation().toString();
      conf.setIfMissing("spark.jars", jar);
      return;
    }
    conf.setIfMissing("spark.driver.bindAddress", "127.0.0.1")
        .setIfMissing("spark.driver.host", "127.0.0.1");
    String file = System.getProperty(LOCAL_SETTINGS);
    if (file != null) {
      Properties local = new Properties();
      local.load(new StringReader(Files.readString(Path.of(file))));
      local
          .stringPropertyNames()
          .forEach(key -> conf.setIfMissing(key, local.getProperty(key).strip()));
    }
    conf.setIfMissing("spark.ui.enabled", "false");
  }

  /** Returns a session's context as Java sees it. */
  public static JavaSparkContext context(SparkSession spark) {
    return JavaSparkContext.fromSparkContext(spark.sparkContext());
  }
}
