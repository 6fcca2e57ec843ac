package io.swarmgrid;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.swarmgrid.store.Release;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.function.UnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The three ways to get Swarmgrid: the archive, a clone, and a Maven dependency. */
@Heavy
class InstallIT {
  private static final Path FIXTURE = Path.of("src/test/resources/format-1").toAbsolutePath();

  @TempDir Path folder;

  /**
   * The paper's job, with its problems, sweeps, tables and published values, cut down in effort
   * alone.
   */
  private Path shortPaper(Path home) throws IOException {
    String job =
        Files.readString(home.resolve("jobs/fcpso.yaml"))
            .replace("seeds: 20", "seeds: 2")
            .replaceAll("evaluations: \\d+", "evaluations: 200");
    return Files.writeString(
        folder.resolve("fcpso.yaml"),
        job.replace("published/", home.resolve("jobs/published") + "/"));
  }

  @Test
  void theArchiveRunsThePaperWithAJreAloneAndWritesNothingIntoItself() throws Exception {
    Path home = Packaged.launcher().getParent().getParent();
    Path jre = folder.resolve("a jre");
    Programs.need(
        Files.isDirectory(Path.of(System.getProperty("java.home"), "jmods")),
        "this JDK cannot link a JRE");
    Child.run(
            folder,
            Map.of(),
            Child.jdk("jlink"),
            "--add-modules",
            "java.se,jdk.unsupported,jdk.management,jdk.security.auth",
            "--output",
            jre)
        .succeeded();
    Path tools = Files.createDirectory(folder.resolve("tools"));
    for (String tool :
        List.of("bash", "dirname", "readlink", "tail", "sed", "cksum", "tr", "ls", "mkdir")) {
      Files.createSymbolicLink(tools.resolve(tool), Path.of(Programs.require(tool)));
    }
    Path link =
        Files.createSymbolicLink(folder.resolve("link"), folder.relativize(Packaged.launcher()));
    Map<String, String> bare =
        Packaged.environment(
            "JAVA_HOME",
            jre.toString(),
            "PATH",
            tools.toString(),
            "LANG",
            "C",
            "SWARMGRID_FAST_START",
            "off",
            "SWARMGRID_JAVA_OPTS",
            Packaged.QUICK_COMPILER);
    Cli run = Child.run(folder, bare, link, "run", shortPaper(home)).succeeded();
    assertThat(run.out())
        .contains("740 runs executed", "true-problems: 3 algorithms on 44 problems");
    assertThat(run.err().lines())
        .as("Spark's log stays out")
        .allMatch(
            line -> line.matches("fcpso: .*|Running .*|Ran for .*|Writing the report|warning: .*"));
    assertThat(Stream.of("i", "ii", "iii", "iv", "v", "vi", "vii", "viii", "ix"))
        .allSatisfy(
            table ->
                assertThat(folder.resolve("results/fcpso/report/tables/table-" + table + ".tex"))
                    .exists());
    assertThat(folder.resolve("results/fcpso/report/figures/unfairness-hypervolume-against-mu.svg"))
        .exists();
    assertThat(home.toFile().list())
        .containsExactlyInAnyOrder(
            "README.md", "bin", "conf", "docs", "jobs", "lib", "pyproject.toml", "src");
  }

  @Test
  void theNewestJdkGivesTheSameBitsInATurkishLocaleWithoutFonts() throws Exception {
    Path jdks = Path.of(System.getProperty("java.home")).getParent();
    Path newest =
        Arrays.stream(jdks.toFile().listFiles())
            .map(File::toPath)
            .filter(home -> Files.isExecutable(home.resolve("bin/java")))
            .max(Comparator.comparingInt(InstallIT::major))
            .orElseThrow();
    Path noFonts = Files.writeString(folder.resolve("fonts.conf"), "<fontconfig/>");
    Map<String, String> environment =
        Packaged.environment(
            "JAVA_HOME",
            newest.toString(),
            "SWARMGRID_FAST_START",
            "off",
            "FONTCONFIG_FILE",
            noFonts.toString(),
            "SWARMGRID_JAVA_OPTS",
            "-Duser.language=tr -Duser.country=TR -XX:UseAVX=0 -Duser.home=" + folder);
    Cli run =
        Child.run(
                folder,
                environment,
                Packaged.launcher(),
                "run",
                FIXTURE.resolve("job.yaml"),
                "--out",
                "out",
                "--master",
                "local[1]")
            .succeeded();
    assertThat(Duck.bits(folder.resolve("out")))
        .as(newest.toString())
        .isEqualTo(Duck.bits(FIXTURE));
    assertThat(run.err()).doesNotContain("WARNING");
    assertThat(folder.resolve("out/report/index.html")).exists();
    if (System.getProperty("os.name").equals("Linux")) {
      assertThat(run.err()).contains("no PDF files: Java finds no fonts");
    }
  }

  @Test
  void aCloneBuildsItselfOnFirstUseAndAfterAChange() throws Exception {
    String git = Programs.require("git");
    Programs.need(Files.exists(Path.of(".git")), "this is not a git repository");
    Child.run(
            folder,
            Map.of(),
            git,
            "clone",
            "--quiet",
            Path.of("").toAbsolutePath().toUri(),
            "a clone")
        .succeeded();
    Path clone = folder.resolve("a clone");
    Map<String, String> environment =
        Map.of(
            "PATH",
            System.getProperty("maven.home") + "/bin" + File.pathSeparator + System.getenv("PATH"),
            "SWARMGRID_FAST_START",
            "off",
            "SWARMGRID_JAVA_OPTS",
            Packaged.QUICK_COMPILER);
    Programs.require("python3");
    Path job =
        Files.writeString(
            clone.resolve("jobs/short.yaml"),
            Files.readString(clone.resolve("jobs/beam.yaml")).replace("seeds: 10", "seeds: 1"));
    Cli first =
        Child.run(folder, environment, clone.resolve("bin/swarmgrid"), "run", job, "--no-report")
            .succeeded();
    assertThat(first.err()).contains("Building");
    assertThat(first.out()).contains("4 runs executed");
    assertThat(
            Child.run(folder, environment, clone.resolve("bin/swarmgrid"), "--version")
                .succeeded()
                .err())
        .isEmpty();
    Files.writeString(
        clone.resolve("src/main/java/io/swarmgrid/api/Run.java"),
        "broken",
        StandardOpenOption.APPEND);
    assertThat(
            Child.run(folder, environment, clone.resolve("bin/swarmgrid"), "--version")
                .exited(1)
                .err())
        .contains("the build failed", "Run.java");
  }

  @Test
  void anotherProjectCallsAnOptimiserWithoutSpark() throws Exception {
    String version = "0-test-" + UUID.randomUUID();
    Path installed =
        Files.createDirectories(
            Path.of(System.getProperty("maven.repository"), "io/swarmgrid/swarmgrid", version));
    UnaryOperator<String> versioned =
        xml ->
            xml.replaceFirst(
                "<version>" + Release.VERSION + "</version>", "<version>" + version + "</version>");
    try {
      Files.copy(Packaged.JAR, installed.resolve("swarmgrid-" + version + ".jar"));
      Files.writeString(
          installed.resolve("swarmgrid-" + version + ".pom"),
          versioned.apply(Files.readString(Path.of(".reduced-pom.xml"))));
      String project =
          "<project><modelVersion>4.0.0</modelVersion><groupId>example</groupId><artifactId>one</artifactId><version>1</version><dependencies>%s</dependencies></project>";
      Files.writeString(
          folder.resolve("pom.xml"),
          project.formatted(versioned.apply(Packaged.example("<dependency>"))));
      Child.run(
              folder,
              Map.of(),
              System.getProperty("maven.home") + "/bin/mvn",
              "--batch-mode",
              "-Dmaven.repo.local=" + System.getProperty("maven.repository"),
              "org.apache.maven.plugins:maven-dependency-plugin:3.11.0:build-classpath",
              "-Dmdep.outputFile=classpath")
          .succeeded();
      String classpath = Files.readString(folder.resolve("classpath"));
      assertThat(classpath)
          .isEqualTo(installed.resolve("swarmgrid-" + version + ".jar").toString());
      Path source =
          Files.writeString(folder.resolve("OneRun.java"), Packaged.example("class OneRun"));
      double[][] front =
          Fixtures.points(
              Child.run(folder, Map.of(), Child.jdk("java"), "-cp", classpath, source)
                  .succeeded()
                  .out()
                  .replace('\n', ';'));
      assertThat(Arrays.asList(front))
          .hasSize(100)
          .allSatisfy(f -> assertThat(f[1]).isCloseTo(1 - Math.sqrt(f[0]), within(0.02)));
    } finally {
      Child.run(folder, Map.of(), "rm", "-r", installed).succeeded();
    }
  }

  @Test
  void theJarHoldsNoClassOutsideItsOwnPackages() throws IOException {
    try (java.util.zip.ZipFile jar = new java.util.zip.ZipFile(Packaged.JAR.toFile())) {
      assertThat(jar.stream().map(entry -> entry.getName()).filter(name -> name.endsWith(".class")))
          .isNotEmpty()
          .allMatch(name -> name.matches("io/swarmgrid/.*|org/jspecify/.*"))
          .noneMatch(name -> name.matches(".*(moeaframework|uma/jmetal|apache/spark).*"));
    }
  }

  private static int major(Path jdk) {
    try {
      Matcher version =
          Pattern.compile("JAVA_VERSION=\"(\\d+)")
              .matcher(Files.readString(jdk.resolve("release")));
      return version.find() ? Integer.parseInt(version.group(1)) : 0;
    } catch (IOException e) {
      return 0;
    }
  }
}
