package io.swarmgrid.problem.external;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.parallel.ExecutionMode.CONCURRENT;

import io.swarmgrid.Fixtures;
import io.swarmgrid.Programs;
import io.swarmgrid.Shelf;
import io.swarmgrid.job.Grid;
import io.swarmgrid.job.RunSpec;
import io.swarmgrid.job.read.JobReader;
import io.swarmgrid.run.Execution;
import io.swarmgrid.run.RunResult;
import io.swarmgrid.run.evaluation.RunEnvironment;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Evaluators that crash, use files, draw noise, or read their input in odd ways. */
@EnabledOnOs({OS.LINUX, OS.MAC})
@Timeout(60)
@org.junit.jupiter.api.parallel.Execution(CONCURRENT)
class LineEvaluatorTest {
  private static final String REALS = "bounds: [[0, 1], [0, 1]], ";

  @TempDir Path folder;

  private Grid grid(String program, String script, int budget, String keys) throws IOException {
    Files.writeString(folder.resolve("sim"), script);
    return new Grid(
        JobReader.read(
            Files.writeString(
                folder.resolve("job.yaml"),
                "{seeds: [3, 4, 4294967299], evaluations: %s, algorithms: nsga2, problems: {name: m, command: [%s, sim], objectives: 2, %s}}"
                    .formatted(budget, program, keys))),
        List.of());
  }

  private RunResult shell(String script, int budget, String keys) throws IOException {
    return Execution.of(grid("sh", script, budget, keys).cell(0).run());
  }

  private static void assertEchoed(RunResult result) {
    assertThat(result.error()).isNull();
    assertThat(result.front())
        .isNotEmpty()
        .allSatisfy(point -> assertThat(point.f()).isEqualTo(point.x()));
  }

  @Test
  void eachTypeIsWrittenAsAProgramWouldReadIt() throws IOException {
    RunResult result =
        shell(
            "while read line; do echo \"$line\" >> seen; echo 1 2; done",
            60,
            """
            variables: [{name: a, from: 3, to: 3}, {name: n, type: integer, from: 99999999999, to: 100000000000}, {name: g, values: [2.0, 0.5]},
              {name: w, values: [007, "$HOME;é"]}, {name: b, type: binary, count: 2}, {name: p, type: permutation, size: 2}]\
            """);
    assertThat(result.error()).isNull();
    assertThat(Files.readAllLines(folder.resolve("seen")))
        .hasSize(60)
        .allMatch(
            line ->
                line.matches("3\\.0 (9{11}|10{11}) (2|0\\.5) (007|\\$HOME;é) [01] [01] (0 1|1 0)"));
  }

  @Test
  void everyWorkerIsToldItsRun() throws IOException {
    Grid grid =
        grid(
            "sh",
            "echo $SWARMGRID_SEED $SWARMGRID_RUN $SWARMGRID_WORKER >> told; while read a; do sleep"
                + " 0.02; echo $a; done",
            6,
            REALS + "workers: 2");
    IntStream.range(0, 3).forEach(cell -> Execution.of(grid.cell(cell).run()));
    List<String> told = Files.readAllLines(folder.resolve("told"));
    assertThat(told)
        .hasSize(6)
        .contains(
            "3 " + grid.cell(0).runId() + " 0",
            "3 " + grid.cell(0).runId() + " 1",
            "4 " + grid.cell(1).runId() + " 0");
    assertThat(told.stream().map(line -> Integer.parseInt(line.split(" ", -1)[0])).distinct())
        .hasSize(3)
        .allMatch(seed -> seed >= 0);
  }

  @Test
  void aCrashAHangAndANanAreOneInfeasiblePointEachWithAnyWorkers() throws IOException {
    String script =
        """
        while read a b; do
          case $a in
            0.40*|0.41*) echo "diverged at $a" >&2; exit 3;;
            0.77[0-3]*) sleep 30;;
            0.6[0-3]*) echo singular >&2; echo '-nan(ind) 1';;
            *) echo $a $b;;
          esac
        done
        """;
    Shelf shelf = new Shelf();
    String keys = "bounds: [[0.4, 0.8], [0, 1]], timeout: 0.7, on-failure: infeasible";
    RunResult alone = Execution.of(grid("sh", script, 150, keys).cell(0).run(), shelf);
    assertEchoed(alone);
    assertThat(shelf.kept.values())
        .hasSize(150)
        .allSatisfy(
            made -> {
              double a = made.x()[0];
              String expected =
                  a < 0.42
                      ? ".*status 3.*diverged at " + a
                      : a >= 0.77 && a < 0.774
                          ? ".*no answer in 0.7 s.*"
                          : a >= 0.6 && a < 0.64 ? ".*printed '-nan.ind. 1'.*singular.*" : "null";
              assertThat(String.valueOf(made.outcome().error())).matches("(?s)" + expected);
            });
    assertThat(Fixtures.bits(shell(script, 150, keys + ", workers: 3")))
        .isEqualTo(Fixtures.bits(alone));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        // It takes whatever has arrived for one line, as many Node scripts do.
        "for chunk in iter(lambda: os.read(0, 65536), b''): print(*chunk.decode().split()[-2:])",
        "for chunk in iter(lambda: os.read(0, 65536), b''): a, b = chunk.decode().split(); print(a,"
            + " b)",
        // It logs far more than a pipe holds.
        "for line in sys.stdin: sys.stderr.write('.' * 3000); print(line, end='')"
      })
  void anEvaluatorWrittenForOneLineAtATimeGetsItsOwnAnswers(String loop) throws IOException {
    Shelf shelf = new Shelf();
    assertEchoed(
        Execution.of(
            grid(
                    Programs.pythonWith("json"),
                    "import os, sys\n" + loop,
                    1500,
                    REALS + "journal: true")
                .cell(0)
                .run(),
            shelf));
    assertThat(shelf.kept.values())
        .hasSize(1500)
        .allSatisfy(made -> assertThat(made.outcome().values()).isEqualTo(made.x()));
  }

  @Test
  void anExtraAnswerAmongManyFailsTheRunAndLeavesNothingToReplay() throws IOException {
    String script = "n=0; while read a; do n=$((n + 1)); [ $n = 950 ] && echo 0 0; echo $a; done";
    Shelf shelf = new Shelf();
    assertThat(
            Execution.of(grid("sh", script, 3000, REALS + "journal: true").cell(0).run(), shelf)
                .error())
        .contains("unasked")
        .doesNotContain("are stored");
    assertThat(shelf.kept).isEmpty();
  }

  @Test
  void linesLongerThanAPipeGoThrough() throws IOException {
    RunResult result =
        Execution.of(
            grid(
                    Programs.pythonWith("json"),
                    "import sys\nfor line in sys.stdin: print(len(line.split()), line.split()[-1])",
                    12,
                    "bounds: [0, 1], variables: 20000")
                .cell(0)
                .run());
    assertThat(result.front())
        .singleElement()
        .satisfies(point -> assertThat(point.f()).containsExactly(20_000, point.x()[19_999]));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "echo $a > input; sleep 0.01; echo 1 2",
        "mkdir -p work; echo $a > work/input; sleep 0.01; rm -f work/input; echo 1 2"
      })
  @EnabledOnOs(OS.LINUX)
  void overwritingAFileInASharedFolderIsNoticed(String body) throws IOException {
    // It stops overwriting, and sleeping, once that has been noticed.
    String script =
        "while read a; do if [ -d noticed ]; then echo 1 2; else " + body + "; fi; done";
    assertThat(shell(script, 30, REALS).warnings()).isEmpty();
    RunEnvironment listener =
        new RunEnvironment() {
          @Override
          public void alert(String warning) {
            folder.resolve("noticed").toFile().mkdir();
          }
        };
    RunSpec shared = grid("sh", script, 300, REALS + "workers: 2").cell(0).run();
    assertThat(Execution.of(shared, listener).warnings())
        .singleElement()
        .asString()
        .contains("'folder: private'", "input'");
  }

  @Test
  void logsAndFilesOfOnesOwnAreNoCauseForAlarm() throws IOException {
    String script =
        "while read a; do echo $a >> log; echo $a > in.$$; echo $a >"
            + " $SWARMGRID_RUN-$SWARMGRID_WORKER; t=$(mktemp ./XXXXXX); echo $a > $t; sleep 0.01;"
            + " rm $t; echo $a; done";
    assertThat(shell(script, 60, REALS + "workers: 2").warnings()).isEmpty();
  }

  @Test
  void aPrivateFolderHoldsCopiesSoThatNoWriteIsShared() throws IOException {
    Files.writeString(folder.resolve("input"), "left from a trial");
    Files.writeString(Files.createDirectory(folder.resolve("data")).resolve("table"), "");
    RunResult result =
        shell(
            "pwd > '%s'; while read a; do echo $a > input; sleep 0.01; cat input data/table || exit; done"
                .formatted(folder.resolve("where")),
            60,
            REALS + "workers: 4, folder: private");
    assertEchoed(result);
    assertThat(result.warnings()).isEmpty();
    assertThat(folder.resolve("input")).hasContent("left from a trial");
    assertThat(Path.of(Files.readString(folder.resolve("where")).strip())).doesNotExist();
  }

  @Test
  void theGearboxExampleBeatsItsKnownDesignsThoughItsSolverDiverges() {
    Programs.require("python3");
    RunSpec run = new Grid(JobReader.read(Path.of("jobs/gearbox.yaml")), List.of()).cell(0).run();
    Shelf shelf = new Shelf();
    RunResult result = Execution.of(run, shelf);
    assertThat(shelf.kept.values())
        .hasSize(1000)
        .anyMatch(made -> String.valueOf(made.outcome().error()).contains("did not converge"));
    double[] inProduction = shelf.kept.get(1L).outcome().values();
    assertThat(result.front())
        .allMatch(point -> Math.abs(point.x()[3] / point.x()[2] - 3.5) <= 0.15 + 1e-12)
        .anyMatch(point -> point.f()[0] < inProduction[0] && point.f()[1] > inProduction[1]);
  }

  @Test
  void anEnvironmentBesideTheJobStaysWholeInAPrivateFolder() throws IOException {
    Path bin = Files.createDirectories(folder.resolve(".venv/bin"));
    Files.writeString(bin.resolveSibling("pyvenv.cfg"), "");
    Files.writeString(
            bin.resolve("run"), "#!/bin/sh\ntest -e \"${0%/*}/../pyvenv.cfg\" && exec sh \"$1\"\n")
        .toFile()
        .setExecutable(true);
    assertEchoed(
        Execution.of(
            grid(".venv/bin/run", "while read a; do echo $a; done", 20, REALS + "folder: private")
                .cell(0)
                .run()));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "read a; echo $a",
        "read a; printf '%s' \"$a\"",
        "read a; echo $a; sleep 0.01",
        "read a; echo; echo $a; echo"
      })
  void aScriptThatAnswersOnceIsStartedAgainForEachPoint(String script) throws IOException {
    Shelf shelf = new Shelf();
    String keys = REALS + "workers: 2, journal: true, on-failure: infeasible";
    RunResult result =
        Execution.of(grid("sh", "echo >> starts; " + script, 12, keys).cell(0).run(), shelf);
    assertThat(result.warnings()).isEmpty();
    assertThat(shelf.kept.values())
        .hasSize(12)
        .allSatisfy(made -> assertThat(made.outcome().values()).isEqualTo(made.x()));
    assertThat(Files.readAllLines(folder.resolve("starts"))).hasSize(12);
  }

  @Test
  void aQuickEvaluatorMayRetireInTheMiddleOfABurst() throws IOException {
    String script = "n=0; while [ $n -lt 150 ] && read a; do n=$((n + 1)); echo $a; done";
    Shelf shelf = new Shelf();
    assertEchoed(
        Execution.of(grid("sh", script, 700, REALS + "journal: true").cell(0).run(), shelf));
    assertThat(shelf.kept.values())
        .hasSize(700)
        .allSatisfy(made -> assertThat(made.outcome().values()).isEqualTo(made.x()));
  }

  @Test
  void aPointAtWhichAFreshProcessExitsWithoutAnswerHasFailed() throws IOException {
    Shelf shelf = new Shelf();
    String script = "read a; case $a in 0.[0-2]*) exit;; esac; echo $a";
    String keys = "bounds: [[0.1, 0.9], [0, 1]], journal: true, on-failure: infeasible";
    assertEchoed(Execution.of(grid("sh", script, 20, keys).cell(0).run(), shelf));
    assertThat(shelf.kept.values())
        .anyMatch(made -> made.failed())
        .allMatch(made -> made.failed() == made.x()[0] < 0.3);
  }

  @Test
  void aBannerOfStarsNeverShiftsTheAnswers() throws IOException {
    String script =
        "read a; echo '*****'; sleep 0.03; echo $a; while read a; do sleep 0.03; echo $a; done";
    assertThat(shell(script, 4, REALS + "on-failure: infeasible, max-failures: 1").error())
        .contains("every evaluation failed", "printed '*****'");
  }

  @Test
  void plainDecimalsHaveNoExponentAndEveryDigit() throws IOException {
    String script = "while read a; do echo $a >> seen; echo $a | cut -d ' ' -f 1,2; done";
    String variables =
        "variables: [{name: a, from: -1e-9, to: 1e-9}, {name: b, from: 1e20, to: 1e21},"
            + " {name: c, values: [1e-8, 2e20]}, {name: d, from: 0, to: 0}], plain-decimals: ";
    assertThat(shell(script, 10, variables + true).front())
        .isNotEmpty()
        .allSatisfy(point -> assertThat(point.x()).startsWith(point.f()));
    assertThat(Files.readAllLines(folder.resolve("seen")))
        .hasSize(10)
        .allMatch(line -> line.matches("-?0\\.0{9}\\d+ \\d{21}\\.0 (0\\.0{7}1|20{20}) 0\\.0"));
    assertThat(grid("sh", script, 10, variables + false).cell(0).runId())
        .isEqualTo(grid("sh", script, 10, variables + "null").cell(0).runId())
        .isNotEqualTo(grid("sh", script, 10, variables + true).cell(0).runId());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '#',
      value = {
        "echo $(echo $a | bc -l) # [0.0002, 1] # null # 1",
        "bc <<< $a # [1, 1e8] # null # 1",
        "echo $a | bc # [0.1, 1] # null # 0",
        "echo $a | bc # [0, 1] # false # 0",
        "flags = a | bc_left # [0, 1] # null # 0"
      })
  void aScriptThatWouldHandBcAnExponentIsWarnedOf(
      String script, String bounds, String plain, int warnings) throws IOException {
    grid("sh", script, 10, "variables: 2, bounds: " + bounds + ", plain-decimals: " + plain);
    assertThat(JobReader.read(folder.resolve("job.yaml")).warnings())
        .hasSize(warnings)
        .allMatch(warning -> warning.contains("'plain-decimals: true'"));
  }
}
