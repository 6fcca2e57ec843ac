package io.swarmgrid;

import java.io.File;
import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** A standalone master and two workers on loopback, started from Spark's Maven jars. */
final class Cluster implements AutoCloseable {
  private final Path home;
  private final Map<String, String> environment;
  private final List<Child> daemons = new ArrayList<>();
  private final String url;

  Cluster(Path home, Path classpath, String scala) throws Exception {
    this.home = home;
    Path jars = Files.createDirectories(home.resolve("jars"));
    int number = 0;
    for (String jar : Files.readString(classpath).strip().split(File.pathSeparator, -1)) {
      Files.createSymbolicLink(
          jars.resolve(number++ + "-" + Path.of(jar).getFileName()), Path.of(jar));
    }
    Files.createFile(home.resolve("RELEASE"));
    environment =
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
            // These processes live for seconds, and there are many of them on few cores.
            "JAVA_TOOL_OPTIONS",
            "-XX:TieredStopAtLevel=1 -Xverify:none");
    int port;
    try (ServerSocket free = new ServerSocket(0, 0, InetAddress.getLoopbackAddress())) {
      port = free.getLocalPort();
    }
    url = "spark://127.0.0.1:" + port;
    try {
      Child master =
          daemon("master.Master", "--host", "127.0.0.1", "--port", port, "--webui-port", 0);
      master.await(() -> isListening(port));
      for (int worker = 0; worker < 2; worker++) {
        daemon(
            "worker.Worker",
            "--host",
            "127.0.0.1",
            "--webui-port",
            0,
            "--cores",
            2,
            "--memory",
            "4g",
            "--work-dir",
            home.resolve("work" + worker),
            url);
      }

    } catch (Exception | AssertionError e) {
      close();
      throw e;
    }
  }

  private List<Object> java(String main) {
    return List.of(
        Child.jdk("java"),
        "@" + Path.of("conf/jvm.options").toAbsolutePath(),
        "-Xmx1g",
        "-Dspark.master.rest.enabled=false",
        "-cp",
        home.resolve("jars") + "/*",
        "org.apache.spark.deploy." + main);
  }

  private Child daemon(String main, Object... args) throws IOException {
    Child child = Child.start(home, environment, java(main), List.of(args));
    daemons.add(child);
    return child;
  }

  /** Submits the packaged jar with the shipped properties, one core to an executor. */
  Child submit(List<Object> options, Object... command) throws IOException {
    List<Object> usual =
        List.of(
            "--master",
            url,
            "--properties-file",
            Path.of("conf/standalone.properties").toAbsolutePath(),
            "--executor-cores",
            1,
            "--total-executor-cores",
            2,
            "--executor-memory",
            "1g",
            "--driver-memory",
            "1g",
            "--conf",
            "spark.ui.enabled=false");
    return Child.start(
        home,
        environment,
        java("SparkSubmit"),
        usual,
        options,
        "--class",
        "io.swarmgrid.cli.Main",
        Packaged.JAR,
        List.of(command));
  }

  List<ProcessHandle> executors() {
    return daemons.stream().flatMap(daemon -> daemon.handle().children()).toList();
  }

  @Override
  public void close() throws IOException {
    for (Child daemon : daemons) {
      daemon.close();
    }
  }

  private static boolean isListening(int port) {
    try (java.net.Socket socket = new java.net.Socket(InetAddress.getLoopbackAddress(), port)) {
      return socket.isConnected();
    } catch (IOException e) {
      return false;
    }
  }

  /** Returns what the drivers that ran on workers printed, without Spark's chatter. */
  String driverLogs() throws IOException {
    StringBuilder logs = new StringBuilder();
    try (Stream<Path> files = Files.walk(home)) {
      for (Path log :
          files.filter(file -> file.toString().matches(".*/driver-[^/]*/std(out|err)")).toList()) {
        Files.readAllLines(log).stream()
            .filter(line -> !line.matches(".*( INFO |Spark Command|Launch Command).*"))
            .forEach(line -> logs.append(line).append('\n'));
      }
    }
    return logs.toString();
  }
}
