package io.swarmgrid;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** An installation of Spark, made of links to its Maven jars, whose processes stay on loopback. */
final class SparkHome {
  /**
   * Options for JVMs that live for seconds, and are many on few cores. With the quick compiler
   * alone, the default code cache is too small for Spark.
   */
  static final String BRIEF =
      "-XX:TieredStopAtLevel=1 -XX:ReservedCodeCacheSize=256m -Xverify:none -XX:+UseParallelGC"
          + " -XX:MetaspaceSize=256m"
          + hugePages();

  private final Path home;
  private final Map<String, String> environment = new HashMap<>();

  /** Takes files that each hold a class path. */
  SparkHome(Path home, String scala, Path... classpaths) throws IOException {
    this.home = home;
    Path jars = Files.createDirectories(home.resolve("jars"));
    int number = 0;
    for (Path classpath : classpaths) {
      for (String jar : Files.readString(classpath).strip().split(File.pathSeparator, -1)) {
        Files.createSymbolicLink(
            jars.resolve(number++ + "-" + Path.of(jar).getFileName()), Path.of(jar));
      }
    }
    Files.createFile(home.resolve("RELEASE"));
    Files.createDirectories(home.resolve("conf"));
    environment.putAll(
        Map.of(
            "SPARK_HOME",
            home.toString(),
            "SPARK_SCALA_VERSION",
            scala,
            "SPARK_LOCAL_IP",
            "127.0.0.1",
            "SPARK_LOCAL_HOSTNAME",
            "localhost",
            "SPARK_LOCAL_DIRS",
            home.resolve("scratch").toString(),
            "JAVA_HOME",
            System.getProperty("java.home"),
            "JAVA_TOOL_OPTIONS",
            BRIEF));
  }

  /** Asks for them only where they are to be had, since a JVM would warn among its output. */
  private static String hugePages() {
    try {
      return Files.readString(Path.of("/sys/kernel/mm/transparent_hugepage/enabled"))
              .contains("[madvise]")
          ? " -XX:+UseTransparentHugePages"
          : "";
    } catch (IOException e) {
      return "";
    }
  }

  static SparkHome spark4(Path home) throws IOException {
    return new SparkHome(home, "2.13", Path.of("target/spark.classpath"));
  }

  static SparkHome spark35(Path home) throws IOException {
    Programs.need(Runtime.version().feature() == 17, "Spark 3.5 needs Java 17");
    return new SparkHome(home, "2.12", fetched("spark-3.5"));
  }

  /** Returns a class path that .ci/run has fetched, or skips the test. */
  static Path fetched(String name) {
    Path classpath = Path.of("target", name + ".classpath").toAbsolutePath();
    Programs.need(Files.exists(classpath), "the jars of " + name + " are fetched by .ci/run");
    return classpath;
  }

  Path folder() {
    return home;
  }

  SparkHome with(String variable, Object value) {
    environment.put(variable, String.valueOf(value));
    return this;
  }

  /** Writes the site's spark-defaults.conf. */
  SparkHome withDefaults(String text) throws IOException {
    Files.writeString(home.resolve("conf/spark-defaults.conf"), text);
    return this;
  }

  /** Starts one of Spark's own programs. */
  Child start(String main, List<?> args) throws IOException {
    return Child.start(
        home,
        environment,
        Child.jdk("java"),
        "@" + Path.of("conf/jvm.options").toAbsolutePath(),
        "-Xmx2g",
        "-Dspark.master.rest.enabled=false",
        "-cp",
        classpath(),
        "org.apache.spark.deploy." + main,
        args);
  }

  /** As in Spark's own scripts, Hadoop's settings are found on the class path. */
  private String classpath() {
    return home.resolve("jars")
        + "/*"
        + File.pathSeparator
        + environment.getOrDefault("HADOOP_CONF_DIR", home.resolve("conf").toString());
  }

  /** Submits the packaged jar. Options may name another main class. */
  Child submit(List<?> options, Object... command) throws IOException {
    List<Object> args =
        new ArrayList<>(
            List.of("--class", "io.swarmgrid.cli.Main", "--conf", "spark.ui.enabled=false"));
    args.addAll(options);
    args.add(Packaged.JAR);
    args.addAll(List.of(command));
    return start("SparkSubmit", args);
  }
}
