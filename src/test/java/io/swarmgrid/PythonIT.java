package io.swarmgrid;

import static org.assertj.core.api.Assertions.assertThat;

import io.swarmgrid.store.Release;
import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.openqa.selenium.By;

/** Builds the wheel, installs it beside real PySpark, and runs the tests in src/test/python. */
@Heavy
class PythonIT {
  @TempDir static Path shared;
  private static Path wheel;
  private static Path python;

  @TempDir Path folder;

  /** The wheel is built from a source distribution, so this tests both. */
  @BeforeAll
  static void install() throws Exception {
    String base = pyspark("swarmgrid.pyspark");
    Path sources = Files.createDirectories(shared.resolve("sources/src")).getParent();
    for (String name : new String[] {"pyproject.toml", "pom.xml", "bin", "conf", "src/main"}) {
      Fixtures.copy(Path.of(name), sources.resolve(name));
    }
    String path =
        System.getProperty("maven.home") + "/bin" + File.pathSeparator + System.getenv("PATH");
    Map<String, String> environment = Map.of("PATH", path, "MAVEN_OPTS", Packaged.QUICK_COMPILER);
    Child.run(sources, environment, base, "-m", "build", "--no-isolation", "--outdir", shared)
        .succeeded();
    wheel = shared.resolve("swarmgrid-" + Release.VERSION + "-py3-none-any.whl");
    python = withWheel(base, shared.resolve("an environment"));
  }

  private static String pyspark(String property) {
    String python = System.getProperty(property);
    Programs.need(python != null, "-D" + property + " names no Python with PySpark");
    return python;
  }

  private static Path withWheel(String base, Path environment) throws Exception {
    Child.run(
            shared,
            Map.of(),
            base,
            "-m",
            "venv",
            "--system-site-packages",
            "--without-pip",
            environment)
        .succeeded();
    Path python = environment.resolve("bin/python");
    Child.run(shared, Map.of(), python, "-m", "pip", "install", "--no-index", wheel + "[spark]")
        .succeeded();
    return python;
  }

  private void passes(Path python, String module) throws Exception {
    Map<String, String> environment =
        Packaged.environment(
            "PATH",
            python.getParent() + File.pathSeparator + System.getenv("PATH"),
            "PYSPARK_PYTHON",
            python.toString(),
            "PYTHONDONTWRITEBYTECODE",
            "1",
            "SPARK_LOCAL_IP",
            "127.0.0.1",
            "SWARMGRID_FAST_START",
            "off",
            "JAVA_TOOL_OPTIONS",
            SparkHome.BRIEF);
    Path tests = Path.of("src/test/python").toAbsolutePath();
    Cli result =
        Child.run(
                folder,
                environment,
                python,
                "-m",
                "unittest",
                "discover",
                "--buffer",
                "-s",
                tests,
                "-p",
                module)
            .succeeded();
    assertThat(result.err()).containsPattern("Ran [1-9]");
  }

  @Test
  void aFingerprintChangesWithWhatAFunctionDoesAndWithNothingElse() throws Exception {
    passes(python, "test_functions.py");
  }

  @Test
  void thePackageAndItsCommandStartSpark4() throws Exception {
    passes(python, "test_study.py");
  }

  @Test
  void thePackageIsAGuestOnAClusterOfSpark35() throws Exception {
    Programs.need(Runtime.version().feature() == 17, "Spark 3.5 needs Java 17");
    passes(withWheel(pyspark("swarmgrid.pyspark35"), shared.resolve("older")), "test_guest.py");
  }

  @Test
  void theNotebookRunsAndItsReportWorksInAFrameThatCannotReachThePage() throws Exception {
    Files.copy(Path.of("jobs/beam.ipynb"), folder.resolve("beam.ipynb"));
    passes(python, "test_notebook.py");
    try (Browser browser = new Browser(folder.resolve("report.html"), 1000, folder)) {
      browser.driver.switchTo().frame(0);
      browser.one("svg");
      browser.driver.findElement(By.linkText("How to repeat it")).click();
      browser.await("the section", () -> browser.one("#method pre").isDisplayed());
      assertThat(
              browser.driver.executeScript(
                  "try { return parent.document.URL } catch (error) { return error.name }"))
          .isEqualTo("SecurityError");
    }
  }
}
