package io.swarmgrid;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** A standalone master and two workers on loopback, started from Spark's Maven jars. */
final class Cluster implements AutoCloseable {
  private final SparkHome spark;
  private final Path home;
  private final List<Child> daemons = new ArrayList<>();
  private final String url;

  Cluster(SparkHome spark) throws Exception {
    this.spark = spark;
    home = spark.folder();
    int port = Loopback.freePort();
    url = "spark://127.0.0.1:" + port;
    try {
      Child master =
          daemon("master.Master", "--host", "127.0.0.1", "--port", port, "--webui-port", 0);
      master.await(() -> Loopback.isListening(port));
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

  private Child daemon(String main, Object... args) throws IOException {
    Child child = spark.start(main, List.of(args));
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
            "1g");
    return spark.submit(Stream.concat(usual.stream(), options.stream()).toList(), command);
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
