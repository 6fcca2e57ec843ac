package io.swarmgrid.run;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.swarmgrid.Cli;
import io.swarmgrid.Fixtures;
import io.swarmgrid.Heavy;
import io.swarmgrid.Queries;
import io.swarmgrid.Shelf;
import io.swarmgrid.api.Solution;
import io.swarmgrid.indicator.Hypervolume;
import io.swarmgrid.job.RunSpec;
import io.swarmgrid.job.StopWhen;
import io.swarmgrid.run.evaluation.JournalEntry;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class StopWhenTest {
  @TempDir Path folder;

  /** Returns the count at which a run with these results would stall; 0 if it would not. */
  private static long stallsAt(long window, double gain, List<Solution> results) {
    Stall stall = new Stall(new StopWhen(window, gain, Double.POSITIVE_INFINITY), 0);
    for (int count = 1; count <= results.size(); count++) {
      stall.add(count, results.get(count - 1));
      if (stall.isReached(count)) {
        return count;
      }
    }
    return 0;
  }

  private static List<Solution> idle(int count, Map<Integer, Solution> but) {
    return IntStream.rangeClosed(1, count)
        .mapToObj(number -> but.getOrDefault(number, Fixtures.solution(50, 9, 9)))
        .toList();
  }

  @Test
  void aRunStallsJustSoManyEvaluationsAfterItsLastGain() {
    // In units of 1000 and 0.001, the area is 0.46 after the third, and the fourth adds 0.0005.
    List<Solution> results =
        idle(
            60,
            Map.of(
                1,
                Fixtures.solution(0, 0, 0.001),
                2,
                Fixtures.solution(0, 1000, 0),
                9,
                Fixtures.solution(0, 500, 0.0005),
                17,
                Fixtures.solution(0, 499, 0.0005)));
    assertThat(stallsAt(10, 0.001, results)).isEqualTo(27);
    assertThat(stallsAt(10, 0.002, results)).isEqualTo(19);
    assertThat(stallsAt(6, 0, results)).isEqualTo(8);
  }

  @Test
  void lessViolationIsAGainAndSoIsTheFirstFeasiblePoint() {
    assertThat(
            stallsAt(
                10,
                0.001,
                idle(
                    60,
                    Map.of(
                        8,
                        Fixtures.solution(3, 9, 9),
                        16,
                        Fixtures.solution(0, 20, 20),
                        24,
                        Fixtures.solution(0, 19, 20)))))
        .isEqualTo(34);
  }

  @ParameterizedTest
  @ValueSource(strings = {"auto-swarm", "nsga2", "smpso", "moead"})
  void aStalledRunIsTheBeginningOfOneThatGoesOnWithAnyWorkers(String algorithm) {
    String job =
        "{evaluations: 20000, algorithms: "
            + algorithm
            + ", problems: {name: zdt1, variables: 3, journal: true, %s}, %s}";
    Shelf stopped = new Shelf();
    RunResult result =
        Execution.of(Fixtures.spec(job.formatted("", "stop-when: {stalled: 300}")), stopped);
    assertThat(result.ending()).isEqualTo(Ending.STALLED);
    assertThat(stopped.kept).hasSize((int) result.evaluations()).hasSizeBetween(600, 10_000);
    // The front's own area is 0.877.
    assertThat(Hypervolume.exact(result.feasibleFront(), new double[] {1.1, 1.1}))
        .isGreaterThan(0.86);
    Shelf shared = new Shelf();
    assertThat(
            Fixtures.bits(
                Execution.of(
                    Fixtures.spec(job.formatted("workers: 3", "stop-when: {stalled: 300}")),
                    shared)))
        .isEqualTo(Fixtures.bits(result));
    assertThat(shared.kept).hasSameSizeAs(stopped.kept);
    Shelf whole = new Shelf();
    Execution.of(Fixtures.spec(job.formatted("", "")), whole);
    assertThat(whole.kept.get(result.evaluations()).x())
        .isEqualTo(stopped.kept.get(result.evaluations()).x());
  }

  @ParameterizedTest
  @ValueSource(strings = {"workers: 1", "workers: 4", "workers: 4, repeats: 3"})
  void aRunOutOfTimeUsesAllThatItPaidForAndIsNotPaidForAgain(String keys) {
    RunSpec run =
        Fixtures.spec(
            "{evaluations: 5000, stop-when: {seconds: 100ms}, algorithms: nsga2, problems: {name:"
                + " io.swarmgrid.Gadget, millis: 10, journal: true, "
                + keys
                + "}}");
    Shelf shelf = new Shelf();
    RunResult result = Execution.of(run, shelf);
    assertThat(result.ending()).isEqualTo(Ending.TIME);
    // No more fit into the time, however fast the machine is.
    assertThat(result.evaluations())
        .isBetween(1L, 44L)
        .isEqualTo(shelf.kept.size() / run.problem().options().repeats());
    Map<Long, JournalEntry> paid = Map.copyOf(shelf.kept);
    assertThat(Fixtures.bits(Execution.of(run, shelf))).isEqualTo(Fixtures.bits(result));
    assertThat(shelf.kept).isEqualTo(paid);
  }

  @ParameterizedTest
  @MethodSource("io.swarmgrid.run.FreeDesignsTest#algorithms")
  void everyAlgorithmHasAResultAfterASingleEvaluation(String algorithm) {
    RunResult result =
        Execution.of(
            Fixtures.spec(
                "{stop-when: {seconds: 1ms}, algorithms: "
                    + algorithm
                    + ", problems: {name: io.swarmgrid.Gadget, millis: 3}}"));
    assertThat(result.error()).isNull();
    assertThat(result.front()).isNotEmpty();
  }

  @Test
  @Heavy
  void theReasonIsStoredAndShownAndTheRunIsASuccess() throws IOException {
    Path results = folder.resolve("results");
    Cli run =
        Cli.run(
                results,
                "{seeds: 2, stop-when: {stalled: 50, seconds: 2h}, algorithms: random-search,"
                    + " problems: zdt1}")
            .succeeded();
    assertThat(run.err())
        .containsPattern(
            "random-search on zdt1: 2 runs ended after .* evaluations, having stalled");
    assertThat(Queries.sql(results, "SELECT seed, reason FROM stops ORDER BY seed"))
        .containsExactly("1,stalled", "2,stalled");
  }

  @ParameterizedTest
  @CsvSource({
    "90, 90",
    "2h, 7200",
    "1h 30m, 5400",
    "1.5 min, 90",
    "2 days, 172800",
    "1m30s, 90",
    "250ms, 0.25"
  })
  void aDurationMayHaveUnits(String text, double seconds) {
    assertThat(
            Fixtures.spec("{time-limit: %s, algorithms: smpso, problems: zdt1}".formatted(text))
                .timeLimit())
        .isEqualTo(seconds);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "stop-when: 500 | does not say when",
        "patience: 20 | stop-when: {stalled: 500}",
        "stop-when: {seconds: 1h30} | such as 90, 15m or 2h",
        "stop-when: {seconds: 2M} | such as 90, 15m or 2h"
      })
  void aMistakeIsRefusedWithItsCure(String keys, String message) {
    assertThatThrownBy(() -> Fixtures.job("{algorithms: smpso, problems: zdt1, " + keys + "}"))
        .hasMessageContaining(message);
  }
}
