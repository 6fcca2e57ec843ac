package io.swarmgrid;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What the launcher does for a fast start, read from the flags of the JVM that it starts. */
class LauncherIT {
  private static final Path QUICKSTART = Path.of("jobs/quickstart.yaml").toAbsolutePath();
  private static final String QUICK_COMPILER_ALONE = "-XX:TieredStopAtLevel=1";
  private static final String USES_ARCHIVE = "-XX:SharedArchiveFile=";
  private static final String PREPARES_ARCHIVE = "-XX:DumpLoadedClassList=";

  @TempDir Path folder;

  /** A wrong master ends the command before Spark starts. */
  private String flags(Path job, String fastStart, String options) throws Exception {
    Map<String, String> environment =
        Packaged.environment(
            "XDG_CACHE_HOME",
            folder.toString(),
            "SWARMGRID_FAST_START",
            fastStart,
            "SWARMGRID_JAVA_OPTS",
            "-XX:+PrintCommandLineFlags " + options);
    return Child.run(folder, environment, Packaged.launcher(), "run", "--master", "none", job)
        .exited(2)
        .out();
  }

  @Test
  void onlyAShortJobGoesWithoutTheOptimisingCompiler() throws Exception {
    Path paper = QUICKSTART.resolveSibling("fcpso.yaml");
    assertThat(flags(QUICKSTART, "on", ""))
        .contains(QUICK_COMPILER_ALONE, "ReservedCodeCacheSize=" + (240 << 20));
    assertThat(flags(paper, "on", "")).isNotEmpty().doesNotContain(QUICK_COMPILER_ALONE);
    assertThat(flags(QUICKSTART, "off", ""))
        .isNotEmpty()
        .doesNotContain(QUICK_COMPILER_ALONE, USES_ARCHIVE, PREPARES_ARCHIVE);
  }

  @Test
  @Heavy
  void aRunLeavesAnArchiveThatServesUntilTheJarChanges() throws Exception {
    Map<String, String> environment = Packaged.environment("XDG_CACHE_HOME", folder.toString());
    Child.run(folder, environment, Packaged.launcher(), "run", QUICKSTART).succeeded();
    assertThat(Packaged.isMakingArchive(folder)).as("the command did not wait for it").isTrue();
    Packaged.awaitArchive(folder);
    // With this option, a JVM refuses to start on an archive that it cannot use.
    assertThat(flags(QUICKSTART, "on", "-Xshare:on")).contains(USES_ARCHIVE);
    Child.run(
            folder,
            Packaged.environment(
                "XDG_CACHE_HOME",
                folder.toString(),
                "SWARMGRID_JAVA_OPTS",
                "-XX:StartFlightRecording"),
            Packaged.launcher(),
            "sql",
            "results/quickstart",
            "SELECT count(*) FROM runs")
        .succeeded();

    Path jar = Packaged.launcher().getParent().resolveSibling("lib/swarmgrid.jar");
    FileTime built = Files.getLastModifiedTime(jar);
    Files.setLastModifiedTime(jar, FileTime.from(Instant.EPOCH));
    try {
      assertThat(flags(QUICKSTART, "on", ""))
          .contains(PREPARES_ARCHIVE)
          .doesNotContain(USES_ARCHIVE);
    } finally {
      Files.setLastModifiedTime(jar, built);
    }
  }

  @Test
  void aJavaThatIsOnlyAStubAndAMasterWithoutItsClassesAreRefusedInWords() throws Exception {
    Path stub = Files.createDirectories(folder.resolve("bin")).resolve("java");
    Files.writeString(stub, "#!/bin/sh\necho 'Unable to locate a Java Runtime.' >&2\nexit 1\n")
        .toFile()
        .setExecutable(true);
    assertThat(
            Child.run(
                    folder,
                    Packaged.environment("JAVA_HOME", folder.toString()),
                    Packaged.launcher(),
                    "list")
                .exited(1)
                .err())
        .contains("Unable to locate a Java Runtime", "Install a JDK");
    for (String master : List.of("yarn", "k8s://https://127.0.0.1:1")) {
      assertThat(Packaged.run(folder, "run", QUICKSTART, "--master", master).exited(2).err())
          .contains("no classes for the master", "spark-submit");
    }
    assertThat(folder.resolve("results")).doesNotExist();
  }
}
