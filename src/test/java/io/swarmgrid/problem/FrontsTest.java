package io.swarmgrid.problem;

import static io.swarmgrid.Fixtures.problem;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.swarmgrid.Fixtures;
import io.swarmgrid.Moea;
import io.swarmgrid.indicator.IndicatorContext;
import io.swarmgrid.indicator.Indicators;
import io.swarmgrid.job.ReferenceFront;
import io.swarmgrid.numeric.Points;
import io.swarmgrid.problem.front.Fronts;
import java.io.IOException;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.moeaframework.core.PRNG;
import org.moeaframework.problem.AnalyticalProblem;

class FrontsTest {
  private static double[][] front(String name, int objectives) {
    return new ReferenceFront.Generated(name, objectives).points();
  }

  private static double measure(String indicator, double[][] front, double[][] reference) {
    return Indicators.CATALOG
        .get(indicator)
        .measure(front, IndicatorContext.of(reference, true, 0, false))
        .value();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "zdt1", "zdt2", "zdt3", "zdt4", "zdt6", "uf1", "uf2", "uf3", "uf4", "uf5", "uf6", "uf7",
        "uf8", "uf9", "uf10"
      })
  void matchesTheReferenceSetOfMoeaFramework(String name) throws IOException {
    double[][] theirs = MoeaFronts.read(name);
    double[][] ours = front(name, theirs[0].length);
    double tolerance = theirs[0].length == 2 ? 0.004 : 0.01;
    assertThat(measure("igd", ours, theirs)).isLessThan(tolerance);
    assertThat(measure("gd", ours, theirs)).isLessThan(2 * tolerance);
  }

  static Stream<Arguments> scalable() {
    return Stream.of("dtlz1", "dtlz2", "dtlz7", "wfg1", "wfg2", "wfg3", "wfg4")
        .flatMap(name -> Stream.of(2, 3, 5).map(objectives -> Arguments.of(name, objectives)));
  }

  @ParameterizedTest
  @MethodSource("scalable")
  void isCloseToTheOptimaOfMoeaFrameworkAndDominatedByNone(String name, int objectives) {
    PRNG.setSeed(1);
    AnalyticalProblem theirs = (AnalyticalProblem) Moea.problem(name, objectives);
    double[][] optima =
        Stream.generate(() -> theirs.generate().getObjectiveValues())
            .limit(400)
            .toArray(double[][]::new);
    double[][] ours = front(name, objectives);
    IndicatorContext scale = IndicatorContext.of(ours, true, 0, false);
    IndicatorContext againstTheirs =
        new IndicatorContext(
            scale.origin(),
            scale.unit(),
            scale.referencePoint(),
            scale.scale(optima),
            false,
            IndicatorContext.WHOLE);
    assertThat(Indicators.CATALOG.get("eps").measure(ours, againstTheirs).value())
        .isLessThan(objectives == 2 ? 0.002 : objectives == 3 ? 0.02 : 0.12);
    for (double[] optimum : optima) {
      double[] worse = Arrays.stream(optimum).map(f -> f + 1e-9).toArray();
      assertThat(Arrays.stream(ours).noneMatch(point -> Points.covers(worse, point))).isTrue();
    }
    assertThat(Points.nondominated(ours).length).isEqualTo(ours.length);
  }

  @ParameterizedTest
  @CsvSource({"wfg1, 2", "wfg1, 10", "wfg2, 3", "wfg2, 15", "wfg9, 15"})
  void wfgSpansZeroToTwiceEachObjectivesNumber(String name, int objectives) {
    double[][] front = front(name, objectives);
    assertThat(Points.min(front)).containsExactly(new double[objectives], within(1e-7));
    assertThat(Points.max(front))
        .containsExactly(
            IntStream.rangeClosed(1, objectives).mapToDouble(m -> 2.0 * m).toArray(), within(1e-7));
  }

  @Test
  void hasThePublishedExtremes() {
    assertThat(Points.max(front("zdt3", 2)))
        .containsExactly(new double[] {0.8518328654, 1}, within(1e-9));
    assertThat(Points.min(front("zdt6", 2))[0]).isCloseTo(0.2807753191, within(1e-9));
    assertThat(Points.max(front("dtlz1", 15))).containsOnly(0.5);
    assertThat(Points.max(front("dtlz5", 4)))
        .containsExactly(new double[] {0.5, 0.5, Math.sqrt(0.5), 1}, within(1e-12));
    double[] nadir = Points.max(front("dtlz7", 10));
    assertThat(Arrays.copyOf(nadir, 9)).containsExactly(Fixtures.filled(9, 0.859401), within(1e-6));
    assertThat(nadir[9]).isEqualTo(20);
  }

  @Test
  void wfg3InTwoObjectivesIsItsLine() {
    assertThat(Arrays.asList(front("wfg3", 2)))
        .allMatch(f -> Math.abs(f[0] / 2 + f[1] / 4 - 1) < 1e-12 && f[0] >= 0 && f[1] >= 0);
  }

  @Test
  void aCurveIsEvenlySpaced() {
    double[][] front = front("zdt1", 2);
    DoubleSummaryStatistics gaps =
        IntStream.range(1, front.length)
            .mapToDouble(i -> Math.sqrt(Points.squaredDistance(front[i], front[i - 1])))
            .summaryStatistics();
    assertThat(gaps.getMax()).isLessThan(10 * gaps.getMin()).isLessThan(3 * gaps.getAverage());
    assertThat(measure("sp", front, front)).isLessThan(0.2 * gaps.getAverage());
  }

  @Test
  void saysWhereItIsOnlyPartOfTheFront() {
    assertThat(
            Stream.of(
                    problem("dtlz5", "objectives", 3),
                    problem("dtlz6", "objectives", 4),
                    problem("wfg3", "objectives", 2),
                    problem("wfg3", "objectives", 3))
                .map(each -> ((Benchmark) each).partialFront()))
        .containsExactly(false, true, false, true);
  }

  @Test
  void volumesUnderTheFrontFollowTheirFormulas() {
    assertThat(Fronts.underPlane(4)).isCloseTo(1.0 / 24, within(1e-15));
    assertThat(Fronts.insideSphere(3)).isCloseTo(Math.PI / 6, within(1e-15));
    assertThat(Fronts.insideSphere(10)).isCloseTo(Math.pow(Math.PI, 5) / 120 / 1024, within(1e-15));
  }
}
