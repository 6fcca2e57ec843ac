package io.swarmgrid.tune;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.entry;
import static org.assertj.core.api.Assertions.within;

import io.swarmgrid.Fixtures;
import io.swarmgrid.analysis.Statistics;
import io.swarmgrid.api.RandomStream;
import io.swarmgrid.job.AlgorithmSpec;
import io.swarmgrid.job.ProblemSpec;
import io.swarmgrid.job.read.FileResolver;
import io.swarmgrid.job.read.JobReader;
import io.swarmgrid.text.TextFile;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.apache.commons.statistics.inference.MannWhitneyUTest;
import org.apache.commons.statistics.inference.PValueMethod;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class TunerTest {
  private static final String FILE =
      """
      algorithm: swarm
      budget: 1000
      problems: [zdt1, zdt2]
      space:
        velocity: [constricted, momentum, plain]
        beta-max: {from: 0, to: 1, when: {velocity: momentum}}
        swarm-size: {from: 10, to: 1000, log: true}
        c-min: {from: 0, to: 3}
        inertia: {from: 0, to: 1}
      """;

  private static Tuning read(String yaml) {
    return TuningReader.read(
        new TextFile("tune.yaml", yaml), FileResolver.beside(Path.of("tune.yaml")));
  }

  /** A bowl whose bottom the test knows. */
  private static double distance(AlgorithmSpec configuration) {
    Map<String, String> values = configuration.component().values();
    ToDoubleFunction<String> number = name -> Double.parseDouble(values.get(name));
    return (values.get("velocity").equals("momentum")
            ? Math.abs(number.applyAsDouble("beta-max") - 0.3)
            : 1)
        + Math.abs(Math.log10(number.applyAsDouble("swarm-size") / 40))
        + Math.abs(number.applyAsDouble("c-min") - 1)
        + Math.abs(number.applyAsDouble("inertia") - 0.7);
  }

  private static AlgorithmSpec tune(String yaml, Set<String> runs) throws IOException {
    Tuning tuning = read(yaml);
    return new Tuner(tuning, noisyBowl(tuning, runs), placings -> {}).tune().algorithm();
  }

  private static Trials noisyBowl(Tuning tuning, Set<String> runs) {
    return (configurations, trials) ->
        configurations.stream()
            .map(
                configuration ->
                    trials.stream()
                        .map(trial -> tuning.run(configuration, trial))
                        .peek(
                            run ->
                                assertThat(runs.add(run.id()))
                                    .as("no run is asked for twice")
                                    .isTrue())
                        .mapToDouble(
                            run -> 10 - distance(configuration) + 0.2 * run.random().nextGaussian())
                        .toArray())
            .toArray(double[][]::new);
  }

  /** Release 0.2.0 gave these hashes of the runs' ids. Other runs would waste its stored ones. */
  @ParameterizedTest
  @CsvSource({"racing, -766508384", "random, -592422500"})
  void theSearchAsksForTheRunsThatAStoredTuningHas(String method, int hash) throws IOException {
    Set<String> runs = new HashSet<>();
    tune(FILE + "method: " + method, runs);
    assertThat(runs.hashCode()).isEqualTo(hash);
  }

  /** The bowl is deepest at 40 particles, and the untuned swarm has 100. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "racing | {from: 1000, to: 5000} | 100 | true",
        "random | {from: 1000, to: 5000} | 100 | true",
        "racing | [40, 2000] | 40 | true",
        "random | [40, 2000] | 40 | true",
        "racing | [100, 2000] | 100 | false"
      })
  void theUntunedAlgorithmIsRacedAndMayWin(String method, String sizes, int size, boolean isNew)
      throws IOException {
    Tuning tuning =
        read(
            "{algorithm: {name: swarm, inertia: 0.5}, budget: 200, problems: zdt1, method: %s, space: {swarm-size: %s}}"
                .formatted(method, sizes));
    Set<String> runs = new HashSet<>();
    List<Tuner.Placing> last = new ArrayList<>();
    Tuner tuner = new Tuner(tuning, noisyBowl(tuning, runs), last::addAll);
    ParameterSpace.Candidate best = tuner.tune();
    int searched = runs.size();
    last.clear();
    ParameterSpace.Candidate winner = tuner.finalRace(best);

    assertThat(runs.size() > searched).isEqualTo(isNew);
    assertThat(last).anyMatch(placing -> placing.candidate().algorithm().label().equals("untuned"));
    assertThat(tuning.jobText(winner)).contains("inertia: 0.5\n", "swarm-size: " + size + "\n");
    assertThat(Fixtures.spec(tuning.jobText(winner) + "problems: zdt1").algorithm().identity())
        .isEqualTo(winner.algorithm().identity());
  }

  @Test
  void onOneProblemTheVerdictIsTheRankSumTests() {
    double[] tuned = {5, 7, 7, 9, 12, 3, 8, 8};
    double[] untuned = {1, 2, 7, 4, 3, 3, 6, 0};
    MannWhitneyUTest.Result expected =
        MannWhitneyUTest.withDefaults().with(PValueMethod.ASYMPTOTIC).test(tuned, untuned);
    Verdict higher = Verdict.of(List.of(new Verdict.Sample(tuned, untuned)), true);
    assertThat(higher.p()).isCloseTo(expected.getPValue(), within(1e-12));
    assertThat(higher.chance()).isCloseTo(expected.getStatistic() / 64, within(1e-12));
    assertThat(higher.describe("it", "hv")).contains("setting beat it", "better hv 89%");
    assertThat(Verdict.of(List.of(new Verdict.Sample(tuned, untuned)), false).describe("it", "igd"))
        .contains("lost to it");
  }

  @Test
  void theVerdictComparesWithinEachProblemAndTakesAFailureForTheWorst() {
    Verdict.Sample small = new Verdict.Sample(new double[] {3, 4}, new double[] {1, Double.NaN});
    Verdict.Sample large = new Verdict.Sample(new double[] {300, 400}, new double[] {100, 200});
    Verdict.Sample level = new Verdict.Sample(new double[] {0, 0}, new double[] {0, 0});
    // Each lead is 2 with a variance of 5/3, so z = 7.5 / sqrt(20/3) = 2.905.
    Verdict verdict = Verdict.of(List.of(small, large, small, large, level), true);
    assertThat(verdict.chance()).isCloseTo(0.9, within(1e-12));
    assertThat(verdict.p()).isCloseTo(0.00368, within(1e-5));
    assertThat(Verdict.of(List.of(level), true).describe("it", "hv"))
        .contains("not significantly better or worse", "50%", "p = 1");
  }

  @Test
  void everyProblemIsTriedAndTestedAtEveryBudget() throws IOException {
    Tuning tuning = read(FILE + "evaluations: [100, 3000]");
    Set<String> tried = new HashSet<>();
    Trials noting =
        (configurations, trials) -> {
          trials.stream()
              .map(trial -> tuning.run(configurations.get(0), trial))
              .forEach(run -> tried.add(run.problem().label() + " " + run.budget()));
          return configurations.stream()
              .map(each -> Fixtures.filled(trials.size(), 10 - distance(each)))
              .toArray(double[][]::new);
        };
    ParameterSpace.Candidate winner = new Tuner(tuning, noting, placings -> {}).tune();
    assertThat(tried).containsExactlyInAnyOrder("zdt1 100", "zdt1 3000", "zdt2 100", "zdt2 3000");
    assertThat(tuning.testOf(winner).experiments())
        .map(experiment -> experiment.name() + " " + experiment.evaluations())
        .containsExactly("test-100 100", "test-3000 3000");
    assertThatThrownBy(() -> read(FILE + "evaluations: [100, 100]"))
        .hasMessageContaining("line 10")
        .hasMessageContaining("different");
  }

  @ParameterizedTest
  @ValueSource(strings = {"rank", "ratio"})
  void racingBeatsRandomSamplingAtAnEqualBudget(String comparison) throws IOException {
    double[][] distances = new double[2][12];
    for (int method = 0; method < 2; method++) {
      for (int seed = 0; seed < distances[method].length; seed++) {
        Set<String> runs = new HashSet<>();
        distances[method][seed] =
            distance(
                tune(
                    FILE
                        + "seed: %s\nmethod: %s\ncompare-by: %s"
                            .formatted(seed, method == 0 ? "racing" : "random", comparison),
                    runs));
        assertThat(runs).hasSizeBetween(750, 1000);
      }
    }
    assertThat(Statistics.chanceGreater(distances[1], distances[0])).isGreaterThan(0.85);
  }

  @Test
  void theSameSeedGivesTheSameWinner() throws IOException {
    assertThat(tune(FILE, new HashSet<>()))
        .isEqualTo(tune(FILE, new HashSet<>()))
        .isNotEqualTo(tune(FILE + "seed: 2", new HashSet<>()));
  }

  @Test
  void aSmallSpaceIsSearchedWhole() throws IOException {
    AlgorithmSpec winner =
        tune(
            "{algorithm: swarm, budget: 500, problems: zdt1, space: {swarm-size: [10, 40, 500]}}",
            new HashSet<>());
    assertThat(winner.component().changed()).containsExactly(entry("swarm-size", "40"));
  }

  @Property(seed = "1")
  void drawsRespectTypesConditionsAndTheAlgorithmsOwnRules(@ForAll long seed) {
    ParameterSpace space = read(FILE).space();
    RandomStream random = new RandomStream(seed);
    Map<String, String> parent =
        space.draw(Map.of(), 0, new HashSet<>(), random).orElseThrow().values();
    Map<String, String> values =
        space.draw(parent, 0.3, new HashSet<>(), random).orElseThrow().values();
    assertThat(Integer.parseInt(values.get("swarm-size"))).isBetween(10, 1000);
    assertThat(values.containsKey("beta-max")).isEqualTo(values.get("velocity").equals("momentum"));
    assertThat(Double.parseDouble(values.get("c-min")))
        .as("no more than c-max")
        .isBetween(0.0, 2.5);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      value = {
        "inertia: | inertai: | 9 | Did you mean 'inertia'?",
        "plain] | plian] | 5 | Did you mean 'plain'?",
        "to: 1000 | to: 1e6 | 7 | from 1 to 5000",
        "from: 10 | from: 0 | 7 | log scale",
        "velocity: momentum | speed: momentum | 6 | Did you mean 'velocity'?",
        "algorithm: swarm | algorithm: {name: swarm, inertia: 0.5} | 9 | is fixed",
        "budget: 1000 | test-problems: zdt1 | 2 | a training problem too",
        "from: 0, to: 3 | from: 2.6, to: 3 | 4 | fewer than two"
      })
  void aMistakeIsRefusedWithItsLineAndCure(String right, String wrong, int line, String message) {
    assertThatThrownBy(() -> read(FILE.replace(right, wrong)))
        .hasMessageStartingWith("tune.yaml, line " + line + ": ")
        .hasMessageContaining(message);
  }

  @Test
  void theShippedTuningsAreValidAndKeepTheHeldOutProblemsOut() throws IOException {
    assertThat(read(Files.readString(Path.of("jobs/tuning/smpso.yaml"))).space().dimensions())
        .isNotEmpty();
    assertThat(
            read(Files.readString(Path.of("jobs/tuning/tuned-swarm.yaml"))).training().problems())
        .isNotEmpty()
        .noneMatch(problem -> problem.label().matches("uf[5-7].*|wfg[6-9].*"));
    Tuning auto = read(Files.readString(Path.of("jobs/tuning/auto-swarm.yaml")));
    Set<String> heldOut =
        JobReader.read(Path.of("jobs/held-out.yaml"))
            .problems()
            .map(ProblemSpec::label)
            .collect(Collectors.toSet());
    assertThat(heldOut).hasSize(86);
    assertThat(Stream.concat(auto.training().problems().stream(), auto.job().problems()))
        .isNotEmpty()
        .noneMatch(problem -> heldOut.contains(problem.label()));
  }
}
