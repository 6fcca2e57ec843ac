package io.swarmgrid.problem.external;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import io.swarmgrid.Cli;
import io.swarmgrid.Fixtures;
import io.swarmgrid.Heavy;
import io.swarmgrid.Programs;
import io.swarmgrid.Remote;
import io.swarmgrid.Shelf;
import io.swarmgrid.Simulated;
import io.swarmgrid.job.Job;
import io.swarmgrid.job.RunSpec;
import io.swarmgrid.run.Execution;
import io.swarmgrid.run.RunResult;
import io.swarmgrid.run.evaluation.RunEnvironment;
import io.swarmgrid.runner.SparkSessions;
import io.swarmgrid.store.KeptFolders;
import io.swarmgrid.store.Storage;
import io.swarmgrid.text.InputException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.regex.Pattern;
import org.apache.commons.lang3.SerializationUtils;
import org.apache.hadoop.conf.Configuration;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

@EnabledOnOs({OS.LINUX, OS.MAC})
@Timeout(120)
class PerDesignTest {
  private static final String JOB =
      """
      evaluations: %s
      seeds: 1
      algorithms: [random-search]
      problems:
        - name: plate
          per-design: [sh, sim.sh]
          templates: [sim.sh]
          variables: [{name: w, from: 0, to: 1}, {name: h, from: 2, to: 3}]
          objectives: [{name: a, after: "a ="}, {name: b, maximize: true, file: out/b.json, key: b}]
          %s
      """;
  private static final String ANSWER = "echo 'a = {{w}}'; echo '{\"b\": {{h}}}' > out/b.json\n";

  @TempDir Path folder;

  private Simulated files() {
    return new Simulated(folder);
  }

  private RunSpec spec(String script, int evaluations, String keys) throws IOException {
    return files().with("sim.sh", script).spec(JOB.formatted(evaluations, keys));
  }

  @Test
  void everyDigitGoesThroughATemplateAndTheBitsDoNotDependOnWorkers() throws IOException {
    RunResult one = Execution.of(spec(ANSWER, 20, ""));
    assertThat(one.front())
        .hasSizeGreaterThan(1)
        .allSatisfy(point -> assertThat(point.f()).isEqualTo(point.x()));
    assertThat(Fixtures.bits(Execution.of(spec(ANSWER, 20, "workers: 3"))))
        .isEqualTo(Fixtures.bits(one));
  }

  @Test
  void anInterruptedRunPaysOnlyForWhatIsMissing() throws IOException {
    RunSpec run = spec("echo {{w}} >> '" + files().log() + "'\n" + ANSWER, 12, "");
    Shelf shelf = new Shelf();
    List<String> whole = Fixtures.bits(Execution.of(run, shelf));
    shelf.kept.tailMap(9L).clear();
    assertThat(Fixtures.bits(Execution.of(run, shelf))).isEqualTo(whole);
    assertThat(files().calls()).hasSize(12 + 4);
  }

  @Test
  void valuesAreWrittenPlainlyOrByTheirFormatAndAWordStaysOneArgument() throws IOException {
    files()
        .with(
            "sim.sh",
            "{ printf '<%s>' \"$@\"; echo; cat; cat data/deep/x ../shared; } > '"
                + files().log()
                + "'; echo 1 2");
    files()
        .with(
            "job/in",
            "é {{tiny}} {{ tiny : %.3e }} {{big}} {{n:%03d}} {{big:9.1f}} {{{n}}} {{'{{'}}n}}"
                + " {{1,2},{3}}\n")
        .with("job/data/deep/x", "x\n")
        .with("shared", "y\n");
    Simulated job = new Simulated(folder.resolve("job"));
    RunResult result =
        Execution.of(
            job.spec(
                """
                evaluations: 1
                algorithms: [random-search]
                problems:
                  - name: p
                    per-design: [sh, ../sim.sh, "--word={{word}}", "{{route}}", "{{SWARMGRID_SEED}}"]
                    stdin: in
                    files: [data, ../shared]
                    variables:
                      - {name: tiny, from: 2.5e-7, to: 2.5e-7}
                      - {name: big, from: 1e7, to: 1e7}
                      - {name: n, type: integer, from: 7, to: 7}
                      - {name: word, values: ["$(touch${IFS}x);{{n}}*"]}
                      - {name: route, type: permutation, size: 2}
                    objectives: 2
                """));
    assertThat(result.error()).isNull();
    assertThat(files().calls().get(0))
        .matches(Pattern.quote("<--word=$(touch${IFS}x);{{n}}*>") + "<(0 1|1 0)><1>");
    assertThat(files().calls().subList(1, 4))
        .containsExactly(
            "é 0.00000025 2.500e-07 10000000.0 007 10000000.0 {7} {{n}} {{1,2},{3}}", "x", "y");
  }

  @Test
  void aStaleFileIsNeverAnAnswer() throws IOException {
    files().with("out/b.json", "{\"b\": 1}").with("out/mesh", "");
    String once =
        "echo a = {{w}}; if [ $SWARMGRID_EVALUATION = 1 ]; then echo '{\"b\": {{h}}}' > \"$1\"; fi";
    files().with("sim.sh", once);
    String job = JOB.formatted(5, "files: [out]").replace("sh, sim.sh", "sh, sim.sh, out/b.json");
    RunSpec run = files().spec(job);
    assertThat(Execution.of(run).error())
        .contains(
            "evaluation 2 failed",
            "'b' was not found in out/b.json: the program wrote no such file");
    assertThat(files().with("out/b.json", "{\"b\": 2}").spec(job).id()).isEqualTo(run.id());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          echo boom >&2; exit 3           |              | exited with status 3.
          sleep 100                       | timeout: 1s  | had not ended after 1 s
          echo 'a = nan'                  |              | 'a' is not finite: standard output has 'a = nan'
          rm stdout.txt; echo > stdout.txt |             | 'a' was not found in standard output: it has no marker 'a ='
          true                            | outputs: [{name: c, after: cells}] | 'c' was not found
          """)
  void aFailedEvaluationKeepsItsFolderAndNamesIt(String trouble, String keys, String cause)
      throws IOException {
    String error =
        Execution.of(spec(ANSWER + trouble, 5, Objects.toString(keys, "")), keeping()).error();
    assertThat(error)
        .contains(cause, "Its folder is kept as " + files().results().resolve("kept/run/1") + ".");
    assertThat(files().results().resolve("kept/run/1/sim.sh"))
        .content()
        .contains("a = 0.")
        .doesNotContain("{{");
  }

  private RunEnvironment keeping() {
    FolderStore store =
        new KeptFolders(Storage.at(files().results().toString(), SparkSessions.hadoop()), "run");
    return new RunEnvironment() {
      @Override
      public FolderStore folders() {
        return store;
      }
    };
  }

  @Test
  void keptFoldersStayWithinTheirLimitAcrossExecutions() throws IOException {
    RunSpec run =
        spec(ANSWER + "head -c 300000 /dev/zero > field", 6, "keep: all\n    keep-limit: 1");
    for (int execution = 0; execution < 2; execution++) {
      assertThat(Execution.of(run, keeping()).warnings())
          .singleElement()
          .asString()
          .contains("'keep-limit' of 1 MiB");
      assertThat(files().results().resolve("kept/run").toFile().list())
          .containsExactlyInAnyOrder("1", "2", "3");
    }
  }

  @Test
  void aDesignThatBreaksAConstraintNeedsNoOtherValue() throws IOException {
    String script = "echo 'g = {{w}}'; case {{w}} in 0.[0-4]*) ;; *) exit;; esac\n" + ANSWER;
    RunResult result =
        Execution.of(spec(script, 20, "constraints: [{name: g, after: g, at-most: 0.5}]"));
    assertThat(result.warnings()).isEmpty();
    assertThat(result.front())
        .isNotEmpty()
        .allMatch(point -> point.x()[0] < 0.5 && point.violation() == 0);
  }

  @Test
  @EnabledOnOs(OS.LINUX)
  void noProcessAndNoFolderOutlastsTheRun() throws IOException {
    assertThat(
            Execution.of(
                    spec("sleep 100 & echo $! $PWD >> '" + files().log() + "'\n" + ANSWER, 3, ""))
                .error())
        .isNull();
    assertThat(files().calls())
        .hasSize(3)
        .allSatisfy(
            line -> {
              String[] words = line.split(" ", 2);
              assertThat(
                      ProcessHandle.of(Long.parseLong(words[0]))
                          .flatMap(process -> process.info().command()))
                  .isEmpty();
              assertThat(Path.of(words[1])).doesNotExist();
            });
  }

  @Test
  void whatDecidesTheValuesDecidesTheIdentity() throws IOException {
    String id = spec(ANSWER, 5, "").id();
    assertThat(spec(ANSWER, 5, "keep: all\n    timeout: 2h").id()).isEqualTo(id);
    String job = JOB.formatted(5, "");
    assertThat(files().spec(job.replace("name: a,", "name: area,")).id()).isEqualTo(id);
    assertThat(
            List.of(
                files().spec(job.replace("key: b", "key: c")).id(),
                files()
                    .spec(
                        job.replace("name: w", "name: t")
                            .replace("name: h", "name: w")
                            .replace("name: t", "name: h"))
                    .id(),
                spec(ANSWER, 5, "outputs: [c]").id(),
                spec(ANSWER + "\n", 5, "").id()))
        .doesNotContain(id);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          echo {{wd}}       |                       | line 7: sim.sh, line 2: a placeholder has the unknown variable 'wd'. Did you mean 'w'?
          echo {{w:%d}}     |                       | '%d' is no format for w
          echo {{w:%-f}}    |                       | '%-f' is no format for w
          true              | command: [sh]         | takes the place of command
          true              | folder: private       | fresh folder
          true              | files: [out/b.json]   | could pass for an answer
          true              | stdin: ../sim.sh      | within the design's folder
          true              | stdin: none.txt       | 'none.txt' does not exist
          true              | outputs: [w]          | duplicate name 'w'
          true              | outputs: [{name: c, after: x, key: y}] | Keep one of them
          true              | outputs: [{name: c, after: ""}] | after must be one line
          true              | version: {{w}}        | Put a placeholder in quotes
          true              | timeout: 2 weeks      | such as 90, 15m or 2h
          """)
  void aMistakeIsRefusedWithItsLineAndCure(String line, String keys, String message) {
    assertThatThrownBy(() -> spec(ANSWER + line, 5, Objects.toString(keys, "")))
        .isInstanceOf(InputException.class)
        .hasMessageContaining("job.yaml, line ")
        .hasMessageContaining(message);
  }

  @Test
  void aMarkerIsRefusedOnACommand() {
    assertThatThrownBy(
            () ->
                files()
                    .with("sim.sh", "")
                    .job(
                        JOB.formatted(5, "")
                            .replace("per-design", "command")
                            .replace("templates", "files")))
        .hasMessageContaining("'after' is for a program that is started once for each design");
  }

  @Test
  void whatIsNotFilledInOrLosesItsDigitsIsWarnedOf() throws IOException {
    Job job =
        files()
            .with("sim.sh", "{{w:%3.2f}}")
            .with("other", "{{h}}")
            .job(JOB.formatted(5, "files: [other]"));
    assertThat(String.join("\n", job.warnings()))
        .contains(
            "no template or argument uses h,",
            "'other' holds {{h}}, but is not filled in",
            "wider than its format");
  }

  @Test
  void evaluateTriesOneDesignAndShowsWhatWasReadFromWhere() throws IOException {
    Path job = files().with("sim.sh", ANSWER).file(JOB.formatted(5, "keep: none"));
    assertThat(Cli.of("evaluate", job, "--set", "w=0.25").succeeded().out().replaceAll(" +", " "))
        .contains(
            "h 2.5",
            "Command: sh sim.sh",
            "a 0.25 minimised standard output: 'a = 0.25'",
            "b 2.5 maximised out/b.json: 'b: 2.5'");
    assertThat(Cli.of("evaluate", job, "--set", "w=2").exited(2).err())
        .contains("w must be a number from 0 to 1");
    files().with("sim.sh", "echo a = {{w}} {{h}}");
    assertThat(Cli.of("evaluate", job).exited(1).out())
        .contains("a = 0.5", "out/b.json: the program wrote no such file");
  }

  @Test
  @Heavy
  void theAmplifierExampleAgreesWithCircuitTheory() throws IOException {
    Programs.require("ngspice");
    Cli.of("run", "jobs/amplifier/amplifier.yaml", "--out", files().results()).succeeded();
    List<List<String>> designs =
        Cli.of("designs", files().results(), "--format", "csv").succeeded().rows();
    assertThat(designs)
        .hasSizeGreaterThan(20)
        .allSatisfy(
            row -> {
              double[] v = row.subList(0, 6).stream().mapToDouble(Double::parseDouble).toArray();
              double r1 = v[2];
              double rc = v[3];
              double re = v[4];
              // The supply's current is the collector's and the divider's. The gain is rc over the
              // emitter's resistance, less what the source's 600 ohms lose.
              double current = v[5] / 12_000 - 12 / (r1 + 10_000);
              double emitter = re + 0.02586 / current;
              double input = 1 / (1 / r1 + 1 / 10_000.0 + 1 / (200 * emitter));
              assertThat(v[0])
                  .isCloseTo(20 * Math.log10(rc / emitter * input / (input + 600)), within(1.0));
              // The load's 50 pF alone would give this corner.
              assertThat(v[1])
                  .isBetween(0.3 / (2 * Math.PI * rc * 50e-12), 1.1 / (2 * Math.PI * rc * 50e-12));
            });
  }

  @Test
  void aMachineWithoutTheJobsFolderRunsCopiesOfTheProgramAndItsTemplates() throws IOException {
    Simulated job =
        new Simulated(folder.resolve("job"))
            .with("sim.sh", ANSWER)
            .with("bin/solver", "#!/bin/sh\n. ./$1\n");
    RunSpec run =
        SerializationUtils.clone(
            job.spec(JOB.formatted(5, "").replace("[sh, sim.sh]", "[bin/solver, sim.sh]")));
    Files.move(job.folder(), folder.resolve("elsewhere"));
    RunResult result = Execution.of(run);
    assertThat(result.front())
        .as(result.error())
        .isNotEmpty()
        .allMatch(point -> Arrays.equals(point.f(), point.x()));
  }

  @Test
  void aFolderIsKeptOnAFileSystemThatIsNotThisMachines() throws IOException {
    Configuration hadoop = new Configuration();
    hadoop.set("fs.remote.impl", Remote.class.getName());
    FolderStore store = new KeptFolders(Storage.at(Remote.uri(files().results()), hadoop), "run");
    files().with("design/out/field [1].txt", "42");
    Files.createSymbolicLink(folder.resolve("design/link"), folder);
    assertThat(store.keep(7, folder.resolve("design"), 5000))
        .get()
        .asString()
        .startsWith("remote:")
        .endsWith("/results/kept/run/7");
    assertThat(files().results().resolve("kept/run/7/out/field [1].txt")).hasContent("42");
    assertThat(store.keep(8, folder.resolve("design"), 5000)).isEmpty();
  }
}
