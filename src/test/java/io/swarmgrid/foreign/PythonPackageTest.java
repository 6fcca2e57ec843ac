package io.swarmgrid.foreign;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.junit.jupiter.api.parallel.ExecutionMode.CONCURRENT;

import io.swarmgrid.Child;
import io.swarmgrid.Fixtures;
import io.swarmgrid.Programs;
import io.swarmgrid.job.Identity;
import io.swarmgrid.run.RunResult;
import io.swarmgrid.store.Release;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.function.Function;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.api.parallel.Execution;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

@Execution(CONCURRENT)
class PythonPackageTest {
  private static final String MIXED =
      "evaluations: 70, problems: {name: io.swarmgrid.Gadget, start: known.csv}";

  @TempDir Path folder;

  @BeforeEach
  void writeKnownDesign() throws IOException {
    Files.writeString(folder.resolve("known.csv"), "3,0.01,10,0.5,steel,1,0,1,0,1,2,3\n");
  }

  @Test
  void theManualsOptimiserSolvesTheManualsProblemWhateverTheyPrint() throws IOException {
    String noise = "import os\nprint(1, 2, 3, flush=True)\nos.system('printf unfinished')\n";
    RunResult run =
        new Scripts(folder)
            .with(
                "beam.py",
                noise
                    + Fixtures.example("python-scripts.md", "def beam")
                        .replace(
                            "    width, height = x",
                            "    width, height = x\n    os.system('echo 0 0 0')"))
            .with(
                "mine.py",
                noise
                    + Fixtures.example("python-scripts.md", "swarmgrid.connect")
                        .replace("    run.report", "    print('{}')\n    run.report"))
            .run(
                "{evaluations: 130, algorithms: {name: mine, command: [python3, mine.py],"
                    + " parameters: {step: 2}}, problems: {name: beam, command: [python3, beam.py],"
                    + " bounds: [[1, 10], [1, 50]], objectives: 2, constraints: 1}}");
    assertThat(run.evaluations()).as(run.error()).isEqualTo(130);
    assertThat(run.front())
        .hasSizeGreaterThan(5)
        .allSatisfy(
            point -> {
              double width = point.x()[0];
              double height = point.x()[1];
              assertThat(point.f())
                  .containsExactly(
                      new double[] {width * height, 1e6 / (width * Math.pow(height, 3))},
                      within(1e-9));
              assertThat(height).isLessThanOrEqualTo(4 * width);
            });
  }

  @Test
  void aFunctionGetsTypedValuesAndItsExceptionIsAFailedEvaluation() throws IOException {
    RunResult run =
        new Scripts(folder)
            .with(
                "f.py",
                """
                from swarmgrid import serve
                def f(x):
                    assert [type(value) for value in x] == [float, int, str], x
                    if x[2] == "1e3":
                        raise ValueError("no mesh")
                    return x[0], -x[1]
                serve(f)
                """)
            .run(
                "{evaluations: 40, algorithms: random-search, problems: {name: f, command:"
                    + " [python3, f.py], objectives: 2, on-failure: infeasible, max-failures: 1,"
                    + " variables: [{name: a, from: 2, to: 2}, {name: b, type: integer, from: -3,"
                    + " to: -3}, {name: c, type: words, values: ['007', '1e3']}]}}");
    assertThat(run.feasibleFront()).as(run.error()).isDeepEqualTo(Fixtures.points("2 3"));
    assertThat(run.warnings()).singleElement().asString().contains("ValueError: no mesh");
  }

  @Test
  void randomPointsAreLegalAndStartWithTheKnownDesigns() throws IOException {
    assertThat(
            new Scripts(folder)
                .with(
                    "mine.py",
                    """
                    import swarmgrid
                    run = swarmgrid.connect()
                    xs = [run.random_point() for _ in range(2000)]
                    assert xs[0] == run.start[0] and xs[0][:3] == [3, 0.01, 10]
                    assert 900 < sum(x[1] < 1e-3 for x in xs) < 1100
                    assert {x[2] for x in xs} == set(range(-3, 29)) and {x[3] for x in xs} == {0.5, 0.8, 1.2}
                    assert all(sorted(x[8:]) == [0, 1, 2, 3] for x in xs)
                    assert len(run.evaluate(xs)) == 70 and run.evaluate(xs) == []
                    """)
                .run("{algorithms: {name: mine, command: [python3, mine.py]}, " + MIXED + "}")
                .error())
        .isNull();
  }

  @Test
  void theShippedDeapScriptBeatsRandomSearch() {
    String job =
        "{seeds: 1, evaluations: 1510, problems: {name: zdt1, variables: 6}, algorithms: %s}";
    String deap =
        "{name: deap, command: ["
            + Programs.pythonWith("deap")
            + ", jobs/frameworks/deap_nsga2.py], parameters: {size: 20}}";
    assertThat(Fixtures.medianScore(job.formatted(deap), "igd"))
        .isLessThan(Fixtures.medianScore(job.formatted("random-search"), "igd") / 2);
  }

  @Test
  void aJobInADictionaryIsWrittenAsTextThatPointsBackToItsKeys() throws Exception {
    Map<String, String> environment =
        Map.of("PYTHONPATH", "src/main/python:src/test/python", "PYTHONDONTWRITEBYTECODE", "1");
    Child.run(Path.of("."), environment, Programs.require("python3"), "-m", "unittest", "test_job")
        .succeeded();
  }

  @Test
  void aFunctionsHashTakesThePlaceOfItsCommandButNotOfItsFiles() throws IOException {
    Scripts scripts = new Scripts(folder).with("one", "1").with("two", "2");
    String hash = "python-function:" + "a".repeat(64);
    Function<String, String> id =
        keys ->
            Identity.of(
                scripts.spec(
                    "{algorithms: nsga2, problems: {name: f, objectives: 2, bounds: [[0, 1]], %s}}"
                        .formatted(keys)));
    String first = "command: [python3, one], version: ";
    assertThat(id.apply(first + hash))
        .isEqualTo(id.apply("command: [sh, two], version: " + hash))
        .isNotEqualTo(id.apply(first + hash.replace('a', 'b')))
        .isNotEqualTo(id.apply(first + hash + ", files: [two]"));
    assertThat(id.apply(first + "python-function:1"))
        .isNotEqualTo(id.apply("command: [python3, two], version: python-function:1"));
  }

  @Test
  void aScriptCanImportAllThatAProgramCan() throws IOException {
    String script =
        """
        from swarmgrid import RunError, jar, minimize, serve
        serve(lambda x: (1, 2))
        """;
    assertThat(
            new Scripts(folder)
                .with("f.py", script)
                .run(
                    "{evaluations: 1, algorithms: random-search, problems: {name: f, command:"
                        + " [python3, f.py], objectives: 2, bounds: [[0, 1]]}}")
                .error())
        .isNull();
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void pipInstallsItTypedAndAtOurVersionWithTheJarOfAReleaseOrWithNone(boolean isRelease)
      throws Exception {
    String python = Programs.pythonWith("wheel");
    Files.copy(Path.of("pyproject.toml"), folder.resolve("pyproject.toml"));
    Fixtures.copy(
        Path.of("src/main/python"),
        Files.createDirectories(folder.resolve("src/main")).resolve("python"));
    if (isRelease) {
      Fixtures.copy(Path.of("bin"), folder.resolve("bin"));
      Fixtures.copy(Path.of("conf"), folder.resolve("conf"));
      Files.writeString(Files.createDirectory(folder.resolve("lib")).resolve("swarmgrid.jar"), "");
    }
    Child.run(
            folder,
            Map.of(),
            python,
            "-m",
            "pip",
            "install",
            "--no-index",
            "--no-build-isolation",
            "--target",
            "site",
            ".")
        .succeeded();
    assertThat(folder.resolve("site/swarmgrid/py.typed")).exists();
    assertThat(
            Child.run(
                    folder,
                    Map.of("PYTHONPATH", "site"),
                    python,
                    "-S",
                    "-c",
                    "import swarmgrid, importlib.metadata as m; print(m.version('swarmgrid'),"
                        + " swarmgrid.Point((), (1,), (2, -1)).violation)")
                .succeeded()
                .out())
        .isEqualToIgnoringNewLines(Release.VERSION + " 2.0");
    Map<String, String> noSpark = Map.of("PYTHONPATH", "site", "SPARK_HOME", folder.toString());
    assertThat(Child.run(folder, noSpark, python, "site/bin/swarmgrid", "list").exited(1).err())
        .contains(isRelease ? "Spark's jars are not in " + folder : "has no jar. Install Maven");
  }
}
