package io.swarmgrid.process;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.swarmgrid.Fixtures;
import io.swarmgrid.job.ComponentSpec;
import io.swarmgrid.job.EvaluationOptions;
import io.swarmgrid.job.Grid;
import io.swarmgrid.job.ProblemSpec;
import io.swarmgrid.job.RunSpec;
import io.swarmgrid.job.read.JobReader;
import io.swarmgrid.run.Execution;
import io.swarmgrid.runner.SparkSessions;
import io.swarmgrid.store.JobFiles;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** An executor runs the code that the job was read with, whatever its own disk holds. */
@EnabledOnOs({OS.LINUX, OS.MAC})
class WorkingDirectoryTest {
  private static final String JOB =
      "{evaluations: 1, algorithms: random-search, problems: {name: m, command: %s, bounds: [[0,"
          + " 1]], objectives: 2}}";

  @TempDir Path folder;
  private Path home;

  @BeforeEach
  void makeHome() throws IOException {
    home = Files.createDirectories(folder.resolve("jobs/study"));
    Files.writeString(home.resolve("table"), "7");
  }

  @AfterEach
  void clearShipped() {
    System.clearProperty("spark.yarn.dist.files");
  }

  private static void script(Path file, int answer) throws IOException {
    Files.createDirectories(file.getParent());
    Files.writeString(file, "#!/bin/sh\nread x; echo " + answer + " $(cat table)")
        .toFile()
        .setExecutable(true);
  }

  private RunSpec read(String command) throws IOException {
    JobFiles files =
        new JobFiles(
            Files.writeString(home.resolve("job.yaml"), JOB.formatted(command)).toString(),
            SparkSessions::hadoop);
    return new Grid(JobReader.read(files.text(), files), List.of()).cell(0).run();
  }

  @ParameterizedTest
  @ValueSource(strings = {"sim.sh", "lib/sim.sh", "../other/sim.sh", "ABSOLUTE/sim.sh"})
  void aStaleCopyOfTheJobsFolderLendsItsOtherFilesButNotItsCode(String given) throws IOException {
    String name = given.replace("ABSOLUTE", folder.toString());
    script(home.resolve(name), 1);
    RunSpec run = read("[sh, '" + name + "']");
    script(home.resolve(name), 2);
    assertThat(Execution.of(run).feasibleFront()).isDeepEqualTo(Fixtures.points("1 7"));
    assertThat(home.resolve("table")).hasContent("7");
  }

  @Test
  void anEvaluatorThatWasSentWithTheApplicationIsUsedThoughTheJobsFolderExists()
      throws IOException {
    script(folder.resolve("sent/sim.sh"), 1);
    System.setProperty("spark.yarn.dist.files", folder.resolve("sent/sim.sh").toUri().toString());
    assertThat(Execution.of(read("[sh, sim.sh]")).feasibleFront())
        .isDeepEqualTo(Fixtures.points("1 7"));
    script(home.resolve("sim.sh"), 2);
    assertThat(Execution.of(read("[sh, sim.sh]")).feasibleFront())
        .isDeepEqualTo(Fixtures.points("1 7"));
  }

  @Test
  void anInstalledProgramThatDiffersFailsTheRun() throws IOException {
    script(folder.resolve("bin/solver"), 1);
    RunSpec run = read("['" + folder.resolve("bin/solver") + "']");
    assertThat(Execution.of(run).feasibleFront()).isDeepEqualTo(Fixtures.points("1 7"));
    script(folder.resolve("bin/solver"), 22);
    assertThat(Execution.of(run).error()).contains("is not the file that the job was read with");
  }

  @Test
  void aPlugInFromAnotherJarFailsTheRun() {
    RunSpec run = Fixtures.spec("{algorithms: smpso, problems: io.swarmgrid.Troubles}");
    ProblemSpec read = run.problem();
    ComponentSpec other =
        new ComponentSpec(
            read.component().name(),
            read.component().values(),
            read.component().changed(),
            "another");
    assertThatThrownBy(
            () ->
                ProblemSpec.of(
                        "p",
                        other,
                        null,
                        read.create(),
                        read.reference(),
                        null,
                        EvaluationOptions.PLAIN)
                    .create())
        .hasMessageContaining("is not from the jar that the job was read with");
  }
}
