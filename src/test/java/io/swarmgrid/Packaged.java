package io.swarmgrid;

import static org.assertj.core.api.Assertions.assertThat;

import io.swarmgrid.store.Release;
import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.locks.LockSupport;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;

/** What {@code mvn package} made, and the manual's examples built against it. */
public final class Packaged {
  public static final Path JAR = Path.of("target/swarmgrid.jar").toAbsolutePath();

  /** For a command that executes little, on which the optimising compiler would be wasted. */
  static final String QUICK_COMPILER = "-XX:TieredStopAtLevel=1";

  /** Each JVM of tests unpacks its own archive, since a test may change it. */
  private static final String FORK = System.getProperty("swarmgrid.fork", "1");

  private static Path home;

  private Packaged() {}

  /**
   * Returns the launcher of the archive, unpacked once into a read-only folder with a space in its
   * name.
   */
  public static synchronized Path launcher() throws Exception {
    if (home == null) {
      Path folder = Path.of("target/unpacked here " + FORK).toAbsolutePath();
      String script =
          "chmod -R u+w \"$1\" 2>/dev/null; rm -rf \"$1\" && mkdir \"$1\" && tar -xzf \"$2\" -C"
              + " \"$1\" --strip-components=1 && chmod -R a-w \"$1\"";
      Child.run(
              Path.of("."),
              Map.of(),
              "sh",
              "-c",
              script,
              "sh",
              folder,
              "target/swarmgrid-" + Release.VERSION + "-bin.tar.gz")
          .succeeded();
      Runtime.getRuntime().addShutdownHook(new Thread(() -> makeWritable(folder)));
      home = folder;
    }
    return home.resolve("bin/swarmgrid");
  }

  /** Lets {@code mvn clean} remove it. */
  private static void makeWritable(Path folder) {
    try (Stream<Path> all = Files.walk(folder)) {
      all.forEach(path -> path.toFile().setWritable(true));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** Returns an environment in which the launcher keeps its class-data archive within the build. */
  public static Map<String, String> environment(String... more) {
    Map<String, String> environment =
        new HashMap<>(
            Map.of(
                "XDG_CACHE_HOME",
                Path.of("target/unpacked-cache").toAbsolutePath().toString(),
                "JAVA_HOME",
                System.getProperty("java.home")));
    for (int i = 0; i < more.length; i += 2) {
      environment.put(more[i], more[i + 1]);
    }
    return environment;
  }

  /** Returns whether a class-data archive is being made somewhere under a folder. */
  public static boolean isMakingArchive(Path cache) {
    File[] files = cache.toFile().listFiles();
    return files != null
        && Arrays.stream(files)
            .anyMatch(
                file -> file.getName().endsWith(".list.whole") || isMakingArchive(file.toPath()));
  }

  /** Waits for up to eight minutes until none is. */
  public static void awaitArchive(Path cache) {
    for (int waits = 0; waits < 2400 && isMakingArchive(cache); waits++) {
      LockSupport.parkNanos(200_000_000);
    }
  }

  /** Starts the archive's launcher in a folder. */
  public static Child start(Path folder, Object... args) throws Exception {
    return Child.start(folder, brief(), launcher(), List.of(args));
  }

  /** Runs the archive's launcher in a folder, to its end. */
  public static Cli run(Path folder, Object... args) throws Exception {
    return Child.run(folder, brief(), launcher(), List.of(args));
  }

  /**
   * Returns an environment that spares a brief command the minute that a class-data archive takes.
   */
  public static Map<String, String> brief() {
    return environment("SWARMGRID_FAST_START", "off", "SWARMGRID_JAVA_OPTS", SparkHome.BRIEF);
  }

  /** Returns the block of code in the plug-in manual that contains a text. */
  public static String example(String containing) throws IOException {
    return Fixtures.example("plugins.md", containing);
  }

  /** Builds the manual's plug-ins, after an edit, into example.jar in a folder. */
  public static void buildExamples(Path folder, Path against, UnaryOperator<String> edit)
      throws IOException {
    List<String> javac =
        new ArrayList<>(
            List.of(
                "--release",
                "17",
                "-cp",
                against.toString(),
                "-d",
                folder.resolve("classes").toString()));
    for (String name : List.of("HillClimber", "Can")) {
      javac.add(
          Files.writeString(folder.resolve(name + ".java"), edit.apply(example("class " + name)))
              .toString());
    }
    Files.deleteIfExists(folder.resolve("example.jar"));
    assertThat(tool("javac", javac.toArray(String[]::new))).isZero();
    assertThat(
            tool(
                "jar",
                "--create",
                "--file",
                folder.resolve("example.jar").toString(),
                "-C",
                folder.resolve("classes").toString(),
                "."))
        .isZero();
  }

  static int tool(String name, String... args) {
    return java.util.spi.ToolProvider.findFirst(name)
        .orElseThrow()
        .run(System.out, System.err, args);
  }

  /** Returns how many files of runs a results folder has. */
  public static int runFiles(Path results) {
    String[] files = results.resolve("runs").toFile().list();
    return files == null ? 0 : files.length;
  }
}
