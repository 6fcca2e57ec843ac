package io.swarmgrid.algorithm;

import static org.assertj.core.api.Assertions.assertThat;

import io.swarmgrid.Fixtures;
import io.swarmgrid.Heavy;
import io.swarmgrid.indicator.Hypervolume;
import io.swarmgrid.indicator.IndicatorContext;
import io.swarmgrid.indicator.Indicators;
import io.swarmgrid.job.Scoring;
import io.swarmgrid.problem.FixedScale;
import java.util.function.ToDoubleFunction;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** What each baseline is there for, by medians over seeds. */
@Heavy
class BaselinesTest {
  private static double median(
      String indicator, String algorithm, String problem, int evaluations) {
    String job =
        "{seeds: 3, evaluations: %s, algorithms: [%s], problems: [%s]}"
            .formatted(evaluations, algorithm, problem);
    IndicatorContext context =
        Scoring.DEFAULT.indicatorContext(Fixtures.spec(job).problem().reference());
    return Fixtures.median(
        Fixtures.results(job).stream()
            .mapToDouble(
                run ->
                    Indicators.CATALOG
                        .get(indicator)
                        .measure(run.feasibleFront(), context)
                        .value()));
  }

  /** The best spread of 100 points on the unit sphere's octant has an IGD of about 0.05. */
  @ParameterizedTest
  @ValueSource(
      strings = {"spea2", "sms-emoa", "rvea", "age-moea2", "gde3", "mo-cma-es", "ccmo", "lmocso"})
  void coversTheSphere(String name) {
    assertThat(median("igd+", name, "dtlz2", name.equals("mo-cma-es") ? 25_000 : 10_000))
        .isLessThan(0.05);
  }

  @Test
  void ccmoCrossesTheInfeasibleBandAtWhichSpea2Stops() {
    String problem = "{name: c1-dtlz3, objectives: 2}";
    assertThat(median("igd", "ccmo", problem, 50_000)).isLessThan(0.1);
    assertThat(median("igd", "spea2", problem, 50_000)).isGreaterThan(5);
  }

  @Test
  void lmocsoIsAheadOfRveaOnManyVariables() {
    String problem = "{name: lsmop2, objectives: 2}";
    assertThat(median("igd", "lmocso", problem, 10_000))
        .isLessThan(median("igd", "rvea", problem, 10_000));
  }

  @Test
  void moCmaEsLearnsRotatedValleysThatGde3Cannot() {
    String job =
        "{seeds: 3, evaluations: 20000, algorithms: {name: %s, population-size: 10}, problems:"
            + " {name: bbob-biobj, function: 41, variables: 5}}";
    FixedScale problem =
        (FixedScale) Fixtures.problem("bbob-biobj", "function", 41, "variables", 5);
    ToDoubleFunction<String> volume =
        name ->
            Fixtures.median(
                Fixtures.results(job.formatted(name)).stream()
                    .mapToDouble(
                        run -> Hypervolume.exact(run.feasibleFront(), problem.idealAndNadir()[1])));
    assertThat(volume.applyAsDouble("mo-cma-es")).isGreaterThan(volume.applyAsDouble("gde3"));
  }

  @Test
  void moeadGainsOnUf2FromSteppingFromTheMemberItself() {
    assertThat(median("hv", "{name: moead, own-base: true}", "uf2", 25_000))
        .isGreaterThan(median("hv", "moead", "uf2", 25_000));
  }
}
