package io.swarmgrid.foreign;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.junit.jupiter.api.parallel.ExecutionMode.CONCURRENT;

import io.swarmgrid.Fixtures;
import io.swarmgrid.Programs;
import io.swarmgrid.api.Solution;
import io.swarmgrid.job.AlgorithmSpec;
import io.swarmgrid.job.read.FileResolver;
import io.swarmgrid.run.RunResult;
import io.swarmgrid.text.TextFile;
import io.swarmgrid.tune.ParameterSpace;
import io.swarmgrid.tune.Trials;
import io.swarmgrid.tune.Tuner;
import io.swarmgrid.tune.Tuning;
import io.swarmgrid.tune.TuningReader;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.locks.LockSupport;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.api.parallel.Execution;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Optimisers that speak the protocol by hand. */
@Execution(CONCURRENT)
class ProtocolTest {
  private static final String PRELUDE =
      """
      import json, os, random, subprocess, sys, time
      def say(**message): print(json.dumps(message))
      def ask(xs):
          say(evaluate=xs)
          return json.loads(input())
      job = json.loads(input())
      random.seed(job["seed"])
      def draw(n): return [list(map(random.uniform, job["lower"], job["upper"])) for _ in range(n)]
      """;
  private static final String UNTIL_THE_END = "while ask(draw(100))['left']: pass\n";
  private static final String ITEM = "algorithms: {name: mine, command: [%s, mine.py]%s}";
  private static final String SMALL = "evaluations: 250, problems: {name: zdt1, variables: 2}";

  private static String python;

  @TempDir Path folder;

  /** The first on the path may be a version manager's shim, which is slow to start. */
  @BeforeAll
  static void findPython() {
    python = Programs.pythonWith("json");
  }

  private Scripts script(String code) throws IOException {
    return new Scripts(folder).with("mine.py", PRELUDE + code + "\n");
  }

  private RunResult run(String code, String keys, String rest) throws IOException {
    return script(code).run("{" + ITEM.formatted(python, keys) + ", " + rest + "}");
  }

  @Test
  void theBudgetCutsABatchShortAndTheLastResultIsTheAnswer() throws IOException {
    RunResult run =
        run(
            """
            assert (job["protocol"], job["budget"], job["objectives"], job["constraints"]) == (1, 250, 2, 0)
            assert job["variables"] == [{"name": "x1", "type": "real"}, {"name": "x2", "type": "real"}]
            say(result={"x": [[1, 1]], "f": ask([[1, 1]])["f"]})
            assert ask([[0.25, -0.0]]) == {"f": [[0.25, 0.5]], "g": [[]], "left": 248}
            replies = [ask(draw(100)) for _ in range(3)]
            assert [(len(r["f"]), r["left"]) for r in replies] == [(100, 148), (100, 48), (48, 0)]
            sys.stdout.write(json.dumps({"result": {"x": [[0.25, 0]], "f": [[0.2500001, 0.5]]}}))
            """,
            "",
            SMALL + ", trace: {at: 100}");
    assertThat(run.error()).isNull();
    assertThat(run.evaluations()).isEqualTo(250);
    assertThat(run.feasibleFront()).isDeepEqualTo(Fixtures.points("0.25 0.5"));
    assertThat(run.trace().get(0).front()[0])
        .containsExactly(new double[] {1, 10 - Math.sqrt(10)}, within(1e-12));
    assertThat(run.warnings()).isEmpty();
  }

  @Test
  void withoutAResultTheAnswerIsAnArchiveOfAHundredAndASeedRepeatsItself() throws IOException {
    String code = "while ask([[random.random(), 0] for _ in range(100)])['left']: pass";
    RunResult run = run(code, "", SMALL);
    assertThat(run.front()).hasSize(100);
    assertThat(Fixtures.bits(run(code, "", SMALL)))
        .isEqualTo(Fixtures.bits(run))
        .isNotEqualTo(Fixtures.bits(run(code, "", SMALL + ", seeds: [2]")));
  }

  @Test
  void aTargetIsCheckedAgainstTheResultThatFollowsAGeneration() throws IOException {
    RunResult run =
        run(
            """
            say(result={"x": [[1, 1]], "f": ask([[1, 1]] * 100)["f"][:1]})
            best = [[i / 99, 0] for i in range(100)]
            say(result={"x": best, "f": ask(best)["f"]})
            assert ask(draw(5)) == {"f": [], "g": [], "left": 0}
            """,
            "",
            SMALL + ", stop-at-hv: 0.95");
    assertThat(run.reached()).as(run.error()).isTrue();
    assertThat(run.evaluations()).isEqualTo(200);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          sys.exit(3)                                                  | exited with status 3
          sys.exit(0)                                                  | before it had asked for any evaluation
          print('hello')                                               | wrote 'hello' where a request belongs
          print('{"evaluate": [[0, 0]')                                | where a request belongs
          print('{"result": {"x": [], "y": ' + '[' * 99)               | where a request belongs
          say(evalute=[])                                              | the key 'evalute'
          say(evaluate=[0.5, 0.5])                                     | one point alone is written [[..]]
          ask([[0, 0], [0]])                                           | 1 number in row 2 of 'evaluate', but the problem has 2 variables
          ask([[0, 'steel']])                                          | a word is sent as its position
          ask(['steel'])                                               | where a list of numbers belongs
          ask([[0, 1.5]])                                              | set x2 to 1.5, outside its bounds 0 to 1
          ask([[float('nan'), 0]])                                     | set x1 to NaN
          ask([[0, 1]]); say(result={'x': [[0, 0]], 'f': [[0, 1]]})    | a point that was never evaluated, x = (0, 0)
          ask([[0, 1]]); say(result={'x': [[0, 1]], 'f': [[0, 1]]})    | claimed f = (0, 1) for x = (0, 1), which was never evaluated to that, but to (0, 10)
          ask([[0, 1]]); say(result={'x': [[0, 1]], 'f': []})          | as many rows of each
          ask(draw(250)); sys.exit(1)                                  | exited with status 1
          while True: sys.stdout.write('x' * 65536)                    | a line of more than 67,108,864 characters
          """)
  void aBreachFailsTheRunWithItsCauseAndLeavesNoProcess(String code, String cause)
      throws IOException {
    assertFails(code, "", "", cause);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          pass                            | timeout: 1.5 | time-limit: 60  | asked for no evaluation in 1.5 s
          while True: say(evaluate=[])    | timeout: 1.5 | time-limit: 60  | asked for no evaluation in 1.5 s
          ask(draw(250))                  | timeout: 1.5 | time-limit: 60  | had not exited 1.5 s after 'left' was 0
          """)
  void aHangDoesToo(String code, String keys, String rest, String cause) throws IOException {
    assertFails(code, ", " + keys, ", " + rest, cause);
  }

  private void assertFails(String code, String keys, String rest, String cause) throws IOException {
    String before =
        """
        child = subprocess.Popen(['sleep', '600'])
        print('pids', os.getpid(), child.pid, file=sys.stderr)
        """;
    String error = run(before + code + "\ntime.sleep(600)", keys, SMALL + rest).error();
    assertThat(error).startsWith("the optimiser ").contains(cause, "Its standard error ends: pids");
    for (String pid : error.replaceFirst("(?s).*pids (\\d+ \\d+).*", "$1").split(" ", -1)) {
      long deadline = System.nanoTime() + 10_000_000_000L;
      // A killed process whose parent is gone may stay listed, without its command.
      while (ProcessHandle.of(Long.parseLong(pid))
          .flatMap(process -> process.info().command())
          .isPresent()) {
        assertThat(System.nanoTime() - deadline).as("process " + pid + " ends").isNegative();
        LockSupport.parkNanos(10_000_000);
      }
    }
  }

  @Test
  void stoppingEarlyOrAskingOnGetsAWarning() throws IOException {
    assertThat(run("ask(draw(100))", "", SMALL).warnings())
        .singleElement()
        .asString()
        .contains("ended before its budget", "100 of 250");
    RunResult greedy = run("while True: ask(draw(100))", "", SMALL);
    assertThat(greedy.evaluations()).isEqualTo(250);
    assertThat(greedy.warnings())
        .singleElement()
        .asString()
        .contains("asked for more after 'left' was 0");
  }

  @Test
  void itSeesTypesConstraintsKnownDesignsAndFailures() throws IOException {
    Files.writeString(folder.resolve("known.csv"), "3,0.001,22,0.8,bronze,1,1,1,3,2,1,0\n");
    RunResult run =
        run(
            """
            known = [3, 0.001, 22, 0.8, 1, 1, 1, 1, 3, 2, 1, 0]
            assert job["start"] == [known] and job["budget"] == 3
            assert [job["variables"][i] for i in (1, 3, 4, 11)] == [
                {"name": "rate", "type": "real", "log": True}, {"name": "gauge", "type": "numbers", "values": [0.5, 0.8, 1.2]},
                {"name": "alloy", "type": "words", "values": ["steel", "bronze", "=tin"]}, {"name": "route4", "type": "permutation", "size": 4}]
            near = [3, 0.001, 20.2, 0.75, 1.4, 0.9, 1, 1, 2.5, 1.2, 1.1, 0.3]
            reply = ask([near, known, [3.5] + known[1:]])
            assert reply["f"][:2] == [[3, -3], [3.5, -2.5]] and reply["left"] == 1, reply
            assert reply["g"] == [[-1, -1], [-1, 1], [1e31, 1e31]], reply
            assert reply["f"][2][0] > 3.5 and reply["f"][2][1] > -2.5
            ask([known])
            say(result={"x": [near, [3.5] + known[1:]], "f": reply["f"][::2]})
            """,
            "",
            "evaluations: 4, problems: {name: io.swarmgrid.Gadget, trouble: throw, on-failure:"
                + " infeasible, workers: 2, start: known.csv}");
    assertThat(run.error()).isNull();
    assertThat(run.front())
        .singleElement()
        .extracting(Solution::x)
        .isEqualTo(Fixtures.point("3 0.001 20 0.8 1 1 1 1 3 2 1 0"));
  }

  @Test
  void parametersKeepTheirTypes() throws IOException {
    assertThat(
            run(
                    """
                    expected = {"a": 3, "b": 3.0, "c": "3", "d": "007", "e": True, "f": [1, "x y"], "g": None, "h": 1000.0, "i": 25000, "j": '"}', "k": "", "l": "true", "m": {"n": 1e-7}}
                    assert repr(job["parameters"]) == repr(expected), job["parameters"]
                    """
                        + UNTIL_THE_END,
                    ", parameters: {a: 3, b: 3.0, c: '3', d: 007, e: True, f: [[1, x y]], g: null,"
                        + " h: 1e3, i: 25_000, j: '\"}', k: '', l: 'true', m: [{n: 1e-7}]}",
                    SMALL)
                .error())
        .isNull();
  }

  @Test
  void codeAndParametersAreItsIdentityAndItsNameIsNot() throws IOException {
    String job =
        "{problems: zdt1, "
            + ITEM.formatted(python, ", parameters: {step: [0.05, 0.2], mode: fast}")
            + "}";
    Scripts scripts = script(UNTIL_THE_END);
    assertThat(scripts.job(job).experiments().get(0).algorithms())
        .extracting(AlgorithmSpec::label)
        .containsExactly("mine[step=0.05]", "mine[step=0.2]");
    String id = scripts.spec(job).id();
    assertThat(
            scripts
                .spec(job.replace("name: mine", "timeout: 5, name: other").replace("0.05", "5e-2"))
                .id())
        .isEqualTo(id);
    assertThat(
            List.of(
                scripts.spec(job.replace("fast", "slow")).id(),
                scripts.spec(job.replace("name: mine", "name: mine, version: 2")).id(),
                script("pass").spec(job).id()))
        .doesNotContain(id);
    assertThatThrownBy(() -> scripts.job(job.replace("parameters", "step")))
        .hasMessageContaining("line 1")
        .hasMessageContaining("go under 'parameters'");
    assertThatThrownBy(() -> scripts.job(job.replace("problems", "evaluations: 5000001, problems")))
        .hasMessageContaining("allows 5,000,000 evaluations");
  }

  @Test
  void aTunedCommandIsPrintedAsAnItemThatGivesTheSameRuns() throws IOException {
    Scripts scripts = script(UNTIL_THE_END);
    Tuning tuning =
        TuningReader.read(
            new TextFile(
                "tune.yaml",
                "{algorithm: {name: my one, command: [python3, mine.py], version: 2, parameters:"
                    + " {tag: '1', pair: [[1, 2]]}}, budget: 200, problems: zdt1, space: {size:"
                    + " {from: 2, to: 40, integer: true}, mode: [a, '7']}}"),
            FileResolver.beside(folder.resolve("tune.yaml")));
    Trials bySize =
        (configurations, trials) ->
            configurations.stream()
                .map(
                    each ->
                        Fixtures.filled(
                            trials.size(),
                            100
                                - Math.abs(
                                    Integer.parseInt(each.component().values().get("size")) - 30)))
                .toArray(double[][]::new);
    ParameterSpace.Candidate winner = new Tuner(tuning, bySize, placings -> {}).tune();
    assertThat(Integer.parseInt(winner.values().get("size"))).isBetween(26, 34);
    assertThat(scripts.spec(tuning.jobText(winner) + "problems: zdt1").algorithm().identity())
        .isEqualTo(winner.algorithm().identity());
  }
}
