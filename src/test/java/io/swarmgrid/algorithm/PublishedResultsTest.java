package io.swarmgrid.algorithm;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.swarmgrid.Fixtures;
import io.swarmgrid.Heavy;
import io.swarmgrid.api.Problem;
import io.swarmgrid.api.Swarmgrid;
import io.swarmgrid.indicator.IndicatorContext;
import io.swarmgrid.indicator.Indicators;
import io.swarmgrid.run.RunResult;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The algorithms against figures that were not made with this code. */
class PublishedResultsTest {
  /** Medians and interquartile ranges of an independent implementation over 60 seeds. */
  @Heavy
  @ParameterizedTest
  @CsvSource({
    "smpso, zdt1, 3.662, 0", "fcpso, zdt1, 3.661, 0", "em-smpso, zdt1, 1.63, 0.88",
    "smpso, zdt3, 4.402, 0.002", "fcpso, zdt3, 4.396, 0.012", "em-smpso, zdt3, 1.78, 1.02",
    "smpso, zdt4, 3.661, 0", "fcpso, zdt4, 3.660, 0", "em-smpso, zdt4, 3.43, 0.14",
    "smpso, zdt6, 2.906, 0", "fcpso, zdt6, 2.906, 0", "em-smpso, zdt6, 2.26, 0.85",
    "smpso, dtlz2, 7.345, 0.009", "fcpso, dtlz2, 7.335, 0.013", "em-smpso, dtlz2, 7.28, 0.06",
    "smpso, dtlz5, 4.258, 0", "fcpso, dtlz5, 4.257, 0.001", "em-smpso, dtlz5, 4.256, 0.002"
  })
  void constrictedSwarmsReachTheIndependentMedians(
      String algorithm, String problem, double median, double spread) {
    String job =
        "{seeds: 60, algorithms: %s, problems: %s, scoring: {normalize: false, reference-offset: 1}}"
            .formatted(algorithm, problem);
    assertThat(Fixtures.medianScore(job, "hv")).isCloseTo(median, within(Math.max(spread, 0.001)));
  }

  @Heavy
  @ParameterizedTest
  @CsvSource({
    "uf1, 0.09608, 0.06189, 0.08357, 0.06110",
    "uf2, 0.05913, 0.04491, 0.05285, 0.02405",
    "uf4, 0.05633, 0.05487, 0.09224, 0.06313"
  })
  void heterogeneousSwarmsAreWithinAFactorOfTwoAndSpreadIsFarthest(
      String problem, double sigma, double closest, double spread, double mixed) {
    IndicatorContext context =
        IndicatorContext.of(Fixtures.problem(problem).trueFront().orElseThrow(), false, 0, false);
    Map<String, Double> distances = new HashMap<>();
    Map.of(
            "sigma-pso",
            sigma,
            "closest-pso",
            closest,
            "spread-pso",
            spread,
            "heterogeneous-pso",
            mixed)
        .forEach(
            (algorithm, published) -> {
              List<RunResult> runs =
                  Fixtures.results(
                      "{seeds: 8, evaluations: 300000, algorithms: %s, problems: %s}"
                          .formatted(algorithm, problem));
              ToDoubleFunction<String> mean =
                  indicator ->
                      runs.stream()
                          .mapToDouble(
                              run ->
                                  Indicators.CATALOG
                                      .get(indicator)
                                      .measure(run.feasibleFront(), context)
                                      .value())
                          .average()
                          .orElseThrow();
              assertThat(mean.applyAsDouble("igd"))
                  .as(algorithm)
                  .isBetween(published / 2, published * 2);
              distances.put(algorithm, mean.applyAsDouble("gd"));
            });
    assertThat(distances.get("spread-pso")).isEqualTo(Collections.max(distances.values()));
  }

  /** The true volumes are 1.21 less the area under each normalised front. */
  @Heavy
  @ParameterizedTest
  @CsvSource({
    "mgpso, zdt1, 0.876667",
    "mgpso, zdt2, 0.543333",
    "speciation-mgpso, zdt1, 0.876667",
    "speciation-mgpso, zdt2, 0.543333"
  })
  void multiGuideSwarmsReachNinetySevenPercent(String algorithm, String problem, double volume) {
    assertThat(
            Fixtures.medianScore(
                "{seeds: 3, evaluations: 500000, algorithms: %s, problems: %s}"
                    .formatted(algorithm, problem),
                "hv"))
        .isBetween(0.97 * volume, volume);
  }

  @Test
  void adaptiveInertiaStaysInItsRangeAndHalfTheSwarmStartsAtTheCentre() {
    RunResult run =
        Fixtures.results(
                "{seeds: 1, evaluations: 5000, algorithms: aiw-mopso, problems: zdt4, trace:"
                    + " {every: 500, snapshots: 1}}")
            .get(0);
    assertThat(run.trace().get(0).front())
        .isDeepEqualTo(new double[][] {{0.5, 1 - Math.sqrt(0.5)}});
    assertThat(run.trace().stream().skip(1).map(point -> point.series().get("inertia")).distinct())
        .hasSizeGreaterThan(1)
        .allMatch(weight -> weight >= 0.5 && weight <= 0.9);
  }

  @Test
  void theConfinedHalfGetsATenthMoreRoomEachEighthOfTheRun() {
    double[] reach = new double[8];
    Problem watched =
        new Problem() {
          private int calls;

          @Override
          public int variables() {
            return 4;
          }

          @Override
          public int objectives() {
            return 2;
          }

          @Override
          public double lower(int variable) {
            return -5;
          }

          @Override
          public double upper(int variable) {
            return 5;
          }

          @Override
          public void evaluate(double[] x, double[] out) {
            reach[calls / 1000] =
                Math.max(reach[calls / 1000], calls++ % 100 < 50 ? Math.abs(x[0]) : 0);
            out[0] = x[0];
            out[1] = -x[0];
          }
        };
    Swarmgrid.load().optimize(Fixtures.algorithm("aiw-mopso"), watched, 8000, 1);
    assertThat(reach).containsExactly(new double[] {1, 2, 3, 4, 5, 5, 5, 5}, within(1e-12));
  }

  @Test
  void theMixOfParticlesSumsToOneAndChanges() {
    RunResult run =
        Fixtures.results(
                "{seeds: 1, evaluations: 50000, algorithms: heterogeneous-pso, problems: uf1,"
                    + " trace: {at: [250, 50000]}}")
            .get(0);
    assertThat(run.trace())
        .allSatisfy(
            point ->
                assertThat(point.series().values().stream().mapToDouble(share -> share).sum())
                    .isCloseTo(1, within(1e-12)));
    assertThat(run.trace().get(1).series())
        .containsOnlyKeys("share-sigma", "share-closest", "share-spread")
        .isNotEqualTo(run.trace().get(0).series());
  }
}
