package io.swarmgrid.indicator;

import static io.swarmgrid.Fixtures.points;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.swarmgrid.Fixtures;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class IndicatorsTest {
  private static Double measure(String name, double[][] front, double[][] reference) {
    return Indicators.CATALOG
        .get(name)
        .measure(front, IndicatorContext.raw(new double[reference[0].length], reference, false))
        .value();
  }

  @ParameterizedTest
  @CsvSource({
    "igd, 0 0, 3 0; 0 4, 3.5",
    "igd2, 0 0, 3 0; 0 4, 2.5",
    "mg, 0 0, 3 0; 0 4, 4",
    "gd, 3 0; 0 4, 0 0, 3.5",
    "gd2, 3 0; 0 4, 0 0, 2.5",
    "igd-plus, 1 1, 3 0; 0 4, 1",
    "eps, 1 1, 3 0; 0 4, 1",
    "eps, 0 0, 3 2; 1 4, -1",
    // Nearest Manhattan distances 2, 2, 6; boxes 2, 8, 6.
    "sp, 0 4; 1 3; 4 0, 0 0, 2.3094010768",
    "cd, 0 4; 1 3; 4 0, 0 0, 2.4944382578"
  })
  void givesTheKnownAnswers(String name, String front, String reference, double expected) {
    assertThat(measure(name, points(front), points(reference))).isCloseTo(expected, within(1e-9));
  }

  @Property(seed = "1", tries = 50)
  void distancesFollowTheirDefinitions(
      @ForAll long seed, @ForAll @IntRange(min = 2, max = 6) int objectives) {
    double[][] front = Fixtures.sphere(17, objectives, seed);
    double[][] reference = Fixtures.sphere(43, objectives, seed + 1);
    Function<ToDoubleFunction<DoubleStream>, DoubleSummaryStatistics> nearest =
        distance ->
            Arrays.stream(reference)
                .mapToDouble(
                    r ->
                        Arrays.stream(front)
                            .mapToDouble(
                                a ->
                                    distance.applyAsDouble(
                                        IntStream.range(0, objectives)
                                            .mapToDouble(m -> a[m] - r[m])))
                            .min()
                            .orElseThrow())
                .summaryStatistics();
    assertThat(measure("igd", front, reference))
        .isCloseTo(
            nearest.apply(d -> Math.sqrt(d.map(v -> v * v).sum())).getAverage(), within(1e-12));
    assertThat(measure("igd-plus", front, reference))
        .isCloseTo(
            nearest.apply(d -> Math.sqrt(d.filter(v -> v > 0).map(v -> v * v).sum())).getAverage(),
            within(1e-12));
    assertThat(measure("eps", front, reference))
        .isEqualTo(nearest.apply(d -> d.max().orElseThrow()).getMax());
  }

  /** Reference point k lies 3 to the left of point k of the front, and 4 below. */
  @ParameterizedTest
  @CsvSource({"igd, 5", "gd, 5", "mg, 5", "igd-plus, 5", "igd2, 0.05", "eps, 4", "sp, 0"})
  void largeFrontsGiveTheKnownAnswers(String name, double expected) {
    double[][] front = new double[10_000][];
    double[][] reference = new double[front.length][];
    Arrays.setAll(front, k -> new double[] {20 * k, -20 * k});
    Arrays.setAll(reference, k -> new double[] {20 * k - 3, -20 * k - 4});
    assertThat(measure(name, front, reference)).isEqualTo(expected);
  }

  @Test
  void whatIsUndefinedIsNullAndNeverZero() {
    for (String name : List.of("igd", "igd2", "igd-plus", "gd", "gd2", "eps", "mg", "sp", "cd")) {
      assertThat(measure(name, new double[0][], points("0 1"))).as(name).isNull();
    }
    assertThat(measure("sp", points("1 1"), points("0 1"))).isNull();
    assertThat(measure("cd", points("1 1"), points("0 1"))).isNull();
  }

  @Test
  void normalisingMapsTheFrontToTheUnitBoxAndOnlyShiftsAConstantObjective() {
    IndicatorContext context = IndicatorContext.of(points("2 30 5; 4 10 5"), true, 0.1, false);
    assertThat(context.scale(points("3 15 6"))).isDeepEqualTo(points("0.5 0.25 1"));
    assertThat(context.referencePoint()).containsExactly(1.1, 1.1, 0.1);
    assertThat(IndicatorContext.of(points("2 30; 4 10"), false, 1, false).referencePoint())
        .containsExactly(5, 31);
  }
}
