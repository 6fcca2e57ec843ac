package io.swarmgrid.problem.external;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.parallel.ExecutionMode.CONCURRENT;

import io.swarmgrid.job.Grid;
import io.swarmgrid.job.RunSpec;
import io.swarmgrid.job.read.JobReader;
import io.swarmgrid.run.Execution;
import io.swarmgrid.run.RunResult;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

@EnabledOnOs({OS.LINUX, OS.MAC})
@Timeout(60)
@org.junit.jupiter.api.parallel.Execution(CONCURRENT)
class ExternalProblemTest {
  @TempDir Path folder;

  private RunSpec spec(String script, String keys) throws IOException {
    Files.writeString(folder.resolve("my model.sh"), script);
    Path job = folder.resolve("job.yaml");
    Files.writeString(
        job,
        "{evaluations: 40, algorithms: random-search, problems: {name: m, command: [sh, my"
            + " model.sh, '; touch x'], bounds: [[0, 1], [2, 3]], objectives: [a, {name: b,"
            + " maximize: true}], "
            + keys
            + "}}");
    return new Grid(JobReader.read(job), List.of()).cell(0).run();
  }

  @Test
  void variablesGoOutAndObjectivesComeBackWithEveryDigit() throws IOException {
    RunResult result = Execution.of(spec("while read a b; do echo \"$a $b\"; done", ""));
    assertThat(result.evaluations()).isEqualTo(40);
    assertThat(result.front())
        .hasSizeGreaterThan(1)
        .allSatisfy(point -> assertThat(point.f()).isEqualTo(point.x()));
    // Less of the first and more of the second: along the front both rise.
    assertThat(result.front().stream().map(point -> point.f()[1])).isSorted();
    assertThat(folder.resolve("x")).doesNotExist();
  }

  @ParameterizedTest
  @CsvSource({"at-most-zero, -1, 0", "at-most-zero, 2, 2", "zero, -1, 1", "zero, 0, 0"})
  void aJobChoosesHowConstraintsAreRead(String reading, int constraint, double violation)
      throws IOException {
    RunResult result =
        Execution.of(
            spec(
                "while read a b; do echo \"$a $b " + constraint + "\"; done",
                "constraints: 1, feasible-when: " + reading));
    assertThat(result.front()).isNotEmpty().allMatch(point -> point.violation() == violation);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "read a; echo boom >&2; exit 3 | exited with status 3 before it answered. Its standard"
            + " error ends: boom",
        "read a; echo stuck >&2; sleep 100 | gave no answer in 1 s",
        "read a; echo 1; sleep 100 | answered with 1 number, not 2 objectives",
        "echo Welcome; sleep 100 | wrote 'Welcome'",
        "while read a; do printf '1 2\\n3 4\\n'; done | wrote '3 4' unasked",
        "while read a; do echo nan 1; done | printed 'nan 1', which is not finite",
        "read a; yes '' | not a blank line",
        "read a; echo 1 2; exit 4 | it must exit with 0",
        "read a; cat /dev/zero | more than 1,048,576 characters"
      })
  void misbehaviourFailsTheRunAndLeavesNoProcess(String script, String cause) throws Exception {
    // A short timeout is only for those that never answer, so that no other races the clock.
    String keys = cause.matches(".*(no answer|blank line).*") ? "timeout: 1" : "";
    RunResult result =
        Execution.of(spec("sleep 100 >/dev/null 2>&1 & echo $$ $! > pids\n" + script, keys));
    assertThat(result.error()).contains(cause);
    String[] pids = Files.readString(folder.resolve("pids")).strip().split(" ", -1);
    for (String pid : OS.LINUX.isCurrentOs() ? pids : new String[] {pids[0]}) {
      // A killed orphan may wait to be reaped, and has no command by then.
      while (ProcessHandle.of(Long.parseLong(pid))
          .flatMap(process -> process.info().command())
          .isPresent()) {
        Thread.sleep(10);
      }
    }
  }

  @Test
  void aChangedScriptIsANewProblemButANewTimeoutIsNot() throws IOException {
    String id = spec("echo one", "").id();
    assertThat(spec("echo one", "timeout: 5").id()).isEqualTo(id);
    assertThat(List.of(spec("echo two", "").id(), spec("echo one", "version: 2").id()))
        .doesNotContain(id);
  }

  @Test
  void aMachineWithoutTheJobsFolderRunsCopiesOfItsFiles() throws IOException {
    RunSpec run = spec("while read a b; do echo \"$a $b\"; done", "");
    Path moved = Files.move(folder, folder.resolveSibling(folder.getFileName() + "-moved"));
    RunResult result = Execution.of(run);
    Files.move(moved, folder);
    assertThat(result.feasibleFront()).isDeepEqualTo(Execution.of(run).feasibleFront());
    assertThat(result.error()).isNull();
  }

  @Test
  void anEqualityHoldsWithinItsToleranceWhichIsPartOfTheIdentity() throws IOException {
    String script = "while read a b; do echo \"$a $a -1 $b\"; done";
    String keys = "constraints: [stress, {name: balance, equals: 2.5, tolerance: %s}]";
    RunSpec run = spec(script, keys.formatted(0.1));
    assertThat(Execution.of(run).front())
        .isNotEmpty()
        .allMatch(point -> point.violation() == 0 && Math.abs(point.x()[1] - 2.5) <= 0.1);
    assertThat(spec(script, keys.formatted(0.2)).id()).isNotEqualTo(run.id());
    assertThat(spec(script, "constraints: [a, b]").id())
        .isEqualTo(spec(script, "constraints: 2").id());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "at-most: 200 | 250 | 50",
        "at-most: 200 | 200 | 0",
        "at-least: 0 | -3 | 3",
        "at-least: -5 | -3 | 0",
        "at-least: 1.5 | -inf | Infinity",
        "at-least: 10, at-most: 20 | 4 | 6",
        "at-least: 10, at-most: 20 | 15 | 0",
        "at-least: 10, at-most: 20 | 21 | 1"
      })
  void aLimitIsInTheEvaluatorsOwnUnits(String limits, String printed, double violation)
      throws IOException {
    RunSpec run =
        spec(
            "while read a b; do echo $a $b " + printed + "; done",
            "constraints: [{name: c, " + limits + "}]");
    double value = Double.parseDouble(printed.replace("inf", "Infinity"));
    assertThat(Math.max(0, run.problem().declaredConstraints().get(0).excess(value)))
        .isEqualTo(violation);
    assertThat(Execution.of(run).front())
        .isNotEmpty()
        .allMatch(
            point ->
                Double.isFinite(violation)
                    ? point.violation() == violation
                    : point.violation() > 1e20);
  }

  @Test
  void limitsArePartOfTheIdentityUnlessTheySayWhatIsUsual() throws IOException {
    List<String> ids = new ArrayList<>();
    for (String limits :
        List.of(
            "at-most: 0", "at-most: 1", "at-least: 0", "at-least: 1", "at-least: 0, at-most: 1")) {
      ids.add(spec("", "constraints: [{name: c, " + limits + "}]").id());
    }
    assertThat(ids).doesNotHaveDuplicates().startsWith(spec("", "constraints: 1").id());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "1.5D+03 0.125-104 | 1500 | 1.25e-105",
        "\\n1.5,2.5\\n | 1.5 | 2.5",
        "(1,2) | 1 | 2",
        "[1.5, -2e3] | 1.5 | -2000",
        "[ 1.  -2.5] | 1 | -2.5",
        "[1] 7 8 | 7 | 8",
        "[1] [8] | 1 | 8",
        "([np.float64(-1.0)], (3,)) | -1 | 3",
        "\\357\\273\\277.5 ;\\t2;\\r | 0.5 | 2"
      })
  void valuesAreReadAsProgramsPrintThem(String printed, double first, double second)
      throws IOException {
    assertThat(answering(printed).front())
        .isNotEmpty()
        .allSatisfy(point -> assertThat(point.f()).containsExactly(first, second));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "1800.000********** | which is not finite",
        "******************** | which is not finite",
        "1.5 None | which is not finite",
        "None | which is not finite",
        "1077,5 2,25 | decimal comma",
        "1,5;2,5 | decimal comma",
        "1,234.5,6 | groups of thousands",
        "1,,2 | left out",
        "[1] 7 | all values on one line",
        "{1.5, 2.5} | '{1.5' is not a number",
        "1.5k 2m | '1.5k' is not a number",
        "*** solver 2 *** | 'solver' is not a number"
      })
  void whatIsNoAnswerIsNeverReadInPart(String printed, String cause) throws IOException {
    String error = answering(printed).error();
    assertThat(error).contains(cause);
    assertThat(error.contains("on-failure: infeasible")).isEqualTo(cause.contains("not finite"));
  }

  private RunResult answering(String printed) throws IOException {
    return Execution.of(spec("while read a; do printf '" + printed + "\\n'; done", ""));
  }
}
