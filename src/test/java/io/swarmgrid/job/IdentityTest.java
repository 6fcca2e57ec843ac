package io.swarmgrid.job;

import static org.assertj.core.api.Assertions.assertThat;

import io.swarmgrid.Fixtures;
import io.swarmgrid.api.RandomStream;
import io.swarmgrid.job.read.JobReader;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The pinned ids are those that the release of format 1 gave the same jobs. */
class IdentityTest {
  private static final String EXTERNAL =
      "{seeds: 1, algorithms: %s, problems: {name: p, command: %s, bounds: [[0, 1], [0, 1]],"
          + " objectives: 2, constraints: 1%s}}";

  @TempDir Path folder;

  private Job job(String algorithm, String command, String more) throws IOException {
    return JobReader.read(
        Files.writeString(
            folder.resolve("job.yaml"), EXTERNAL.formatted(algorithm, command, more)));
  }

  private RunSpec run(String algorithm, String command) throws IOException {
    return new Grid(job(algorithm, command, ""), List.of()).cell(0).run();
  }

  private Path script(String name, String text) throws IOException {
    Path file = Files.writeString(folder.resolve(name), text);
    file.toFile().setExecutable(true);
    return file;
  }

  @Test
  void runsThatWereRightKeepTheirIds() throws IOException {
    script("sim.sh", "echo");
    assertThat(
            Stream.of(
                    Fixtures.spec("{algorithms: {name: ibea, kappa: 0.002}, problems: dtlz2}"),
                    Fixtures.spec("{algorithms: moead, problems: zdt1, stop-at-hv: 0.9}"),
                    run("ibea", "[sh, sim.sh]"),
                    run("omopso", "[/bin/sh, sim.sh]"),
                    run("smpso", "[./sim.sh, --log=out.log]"))
                .map(RunSpec::id))
        .containsExactly(
            "6a298ff8cb0a1e7e4beeabaa4913c9f0",
            "d0205f571d40d314752c42803a6e3ab0",
            "a499ac48b1685adf89e174d899171ee3",
            "b4fdc22a9138508146e20053fb86f7eb",
            "a7cd3b7c90d9f0f3113b2ef31529c412");
  }

  @Test
  void aCorrectedRunHasANewIdAndItsOldRandomStream() throws IOException {
    script("sim.sh", "echo");
    String released = "e9e0cc5029b90a3b3f0a1a19066f2a58";
    RunSpec run = run("{name: ibea, kappa: 0.002}", "[sh, sim.sh]");
    assertThat(run.id()).isNotEqualTo(released);
    assertThat(Identity.former(run)).containsOnlyKeys(released);
    assertThat(run.random().nextLong())
        .isEqualTo(
            new RandomStream(Long.parseUnsignedLong(released.substring(0, 16), 16)).nextLong());
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "['%s/sim']",
        "[sh, -c, '%s/sim 2>/dev/null']",
        "[sh, -c, 'exec sh sim.py']",
        "[sh, '--model=%s/sim.py']",
        "[sh, -m, sim]"
      })
  void editingAnEvaluatorMakesNewRunsHoweverTheCommandNamesIt(String command) throws IOException {
    List<RunSpec> runs = new ArrayList<>();
    for (String text : List.of("echo 1", "echo 2", "echo 1")) {
      script("sim.py", text);
      if (!command.contains("-m,")) {
        script("sim", text);
      }
      runs.add(run("smpso", command.formatted(folder)));
    }
    assertThat(runs.get(0).id()).isEqualTo(runs.get(2).id()).isNotEqualTo(runs.get(1).id());
  }

  @Test
  void aFileThatTheEvaluatorMayReadAndTheIdentityLacksIsNamed() throws IOException {
    script("sim.py", "import sys\nfrom physics import drag\n");
    script("physics.py", "");
    script("mesh.cfg", "");
    String command = "[sh, sim.py, --mesh=mesh.cfg]";
    assertThat(job("smpso", command, "").warnings())
        .satisfiesExactly(
            first -> assertThat(first).contains("line 1", "'mesh.cfg'", "'files'"),
            second -> assertThat(second).contains("'sim.py' imports 'physics.py'"));
    assertThat(job("smpso", command, ", files: [physics.py, ./mesh.cfg]").warnings()).isEmpty();
  }
}
