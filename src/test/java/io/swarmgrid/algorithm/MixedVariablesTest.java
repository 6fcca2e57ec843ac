package io.swarmgrid.algorithm;

import static org.assertj.core.api.Assertions.assertThat;

import io.swarmgrid.Fixtures;
import io.swarmgrid.Gadget;
import io.swarmgrid.api.Problem;
import io.swarmgrid.api.RandomStream;
import io.swarmgrid.api.Solution;
import io.swarmgrid.catalog.Entry;
import io.swarmgrid.run.Execution;
import io.swarmgrid.run.RunResult;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.api.parallel.Isolated;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Every algorithm on variables of every type, with workers, failures and known designs. */
@Isolated("counts every call of Gadget")
class MixedVariablesTest {
  @TempDir Path folder;

  static List<String> names() {
    return Algorithms.CATALOG.names();
  }

  private static RunResult run(String algorithm, int budget, String keys) {
    return Execution.of(
        Fixtures.spec(
            "{evaluations: %s, trace: {every: 77}, algorithms: %s, problems: {name: io.swarmgrid.Gadget, %s}}"
                .formatted(budget, algorithm, keys)));
  }

  @ParameterizedTest
  @MethodSource("names")
  void evaluatesOnlyLegalPointsAndReturnsThemAsEvaluated(String name) {
    RunResult result = run(name, 1000, "");
    assertThat(result.error()).isNull();
    assertThat(result.front())
        .isNotEmpty()
        .allSatisfy(
            point -> {
              assertThat(point.f()).isEqualTo(Gadget.objectivesOf(point.x()));
              assertThat(point.x()[2]).isBetween(3.0, 21.0);
            });
  }

  @ParameterizedTest
  @ValueSource(strings = {"nsga2", "nsga3", "ibea", "moead", "tuned-swarm"})
  void findsTheOneBestChoiceAmongFiftyThousand(String name) {
    // Any wrong choice adds 0.25 or more.
    assertThat(run(name, 4000, "").front()).anyMatch(point -> Gadget.distance(point.x()) < 0.05);
  }

  @ParameterizedTest
  @MethodSource("names")
  void workersAndFailuresChangeNoBit(String name) {
    String keys = "trouble: throw, on-failure: infeasible, max-failures: 1";
    RunResult alone = run(name, 777, keys);
    assertThat(Fixtures.bits(run(name, 777, keys + ", workers: 3")))
        .isEqualTo(Fixtures.bits(alone));
    assertThat(alone.front()).allMatch(point -> point.x()[0] <= 3.3 && point.violation() == 0);
    assertThat(alone.series().get("failed-evaluations")).isPositive();
  }

  @ParameterizedTest
  @MethodSource("names")
  void workersChangeNoBitOfARunThatStopsAtATarget(String name) {
    String job =
        "{evaluations: 3000, stop-at-hv: {share: 0.1, every: 33}, algorithms: %s, problems: {name:"
            + " dtlz2, workers: %s}}";
    RunResult alone = Execution.of(Fixtures.spec(job.formatted(name, 1)));
    assertThat(alone.evaluations()).isLessThan(3000);
    assertThat(Fixtures.bits(Execution.of(Fixtures.spec(job.formatted(name, 4)))))
        .isEqualTo(Fixtures.bits(alone));
  }

  @ParameterizedTest
  @MethodSource("names")
  void aKnownDesignIsPaidOnceAndKeptToTheBit(String name) throws IOException {
    Path start =
        Files.writeString(
            folder.resolve("known.csv"),
            """
            note,route1,route2,route3,route4,Width,rate,teeth,gauge,alloy,rib1,rib2,rib3
            poor,0,1,2,3,3.5,0.1,5,0.5,'=tin,0,0,0
            best,3,2,1,0,2.6,0.001,20,0.8,bronze,1,1,1
            """);
    Gadget.CALLS.set(0);
    RunResult result = run(name, 600, "start: '" + start + "'");
    assertThat(Gadget.CALLS).hasValue(600);
    assertThat(result.front().get(0).x())
        .containsExactly(2.6, 0.001, 20, 0.8, 1, 1, 1, 1, 3, 2, 1, 0);
  }

  @ParameterizedTest
  @ValueSource(strings = {"nsga2", "moead", "smpso", "tuned-swarm"})
  void theSearchGoesOnFromAKnownDesign(String name) throws IOException {
    Path start = Files.writeString(folder.resolve("known.txt"), "0.5" + " 0".repeat(199));
    String job = "{evaluations: 2000, algorithms: %s, problems: {name: zdt1, variables: 200%s}}";
    // The distance variables average 0 at the known design, and 0.5 at a uniform one.
    ToDoubleFunction<String> runnerUp =
        keys ->
            Execution.of(Fixtures.spec(job.formatted(name, keys))).front().stream()
                .mapToDouble(point -> Arrays.stream(point.x()).skip(1).average().orElseThrow())
                .sorted()
                .toArray()[1];
    assertThat(runnerUp.applyAsDouble(", start: '" + start + "'"))
        .isLessThan(runnerUp.applyAsDouble("") / 2);
  }

  @Test
  void anAlgorithmThatKnowsOnlyRealsSeesWhatWasEvaluated() {
    Problem gadget = new Entry<>("", "", "", Gadget::new).create();
    List<double[]> seen = new ArrayList<>();
    Execution.of(
        run -> {
          Solution point = run.randomSolution();
          double[] wanted = {3, 0.01, -0.4, 0.66, 1.6, 0.2, 0.5, 0.9, 2.9, 0.1, 0.1, 1};
          System.arraycopy(wanted, 0, point.x(), 0, wanted.length);
          run.evaluate(point);
          run.publish(List.of(point));
          seen.add(point.x());
        },
        gadget,
        1,
        new RandomStream(1));
    assertThat(seen.get(0)).containsExactly(3, 0.01, 0, 0.8, 2, 0, 1, 1, 3, 0, 1, 2);
  }
}
