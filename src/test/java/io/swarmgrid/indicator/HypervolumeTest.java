package io.swarmgrid.indicator;

import static io.swarmgrid.Fixtures.filled;
import static io.swarmgrid.Fixtures.point;
import static io.swarmgrid.Fixtures.points;
import static io.swarmgrid.Fixtures.sphere;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import io.swarmgrid.Fixtures;
import io.swarmgrid.Moea;
import io.swarmgrid.numeric.Points;
import java.util.Arrays;
import java.util.Collections;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class HypervolumeTest {
  @ParameterizedTest
  @CsvSource({
    ".5 .5; 1.2 .1; 2 2, 1 1, 0.25",
    "1 2 2; 2 1 2; 2 2 1; 2 2 1, 3 3 3, 4",
    "2 2 1; 2 1 2; 2 2 1; 1 2 2, 3 3 3, 4",
    "-3 -3, -1 -1, 4",
    "';', 1 1, 0",
    "1 0 0 0, 1 1 1 1, 0"
  })
  void givesTheKnownAnswers(String front, String reference, double expected) {
    assertThat(Hypervolume.exact(points(front), point(reference))).isEqualTo(expected);
  }

  @Property(seed = "1", tries = 400)
  void equalsACountOfUnitCells(
      @ForAll long seed,
      @ForAll @IntRange(min = 2, max = 7) int objectives,
      @ForAll @IntRange(max = 40) int count) {
    int levels = objectives < 5 ? 7 : 3;
    double[][] front = Fixtures.coarse(count, objectives, levels + 1, new Random(seed));
    long covered =
        IntStream.range(0, (int) Math.pow(levels, objectives))
            .mapToObj(
                cell ->
                    IntStream.range(0, objectives)
                        .mapToDouble(m -> cell / (int) Math.pow(levels, m) % levels)
                        .toArray())
            .filter(corner -> Arrays.stream(front).anyMatch(point -> Points.covers(point, corner)))
            .count();
    assertThat(Hypervolume.exact(front, filled(objectives, levels))).isEqualTo((double) covered);
  }

  @ParameterizedTest
  @CsvSource({"2, 200", "3, 300", "4, 150", "5, 100", "6, 80", "8, 40", "10, 25", "15, 12"})
  void agreesWithMoeaFrameworkInAnyOrder(int objectives, int count) {
    double[][] front = sphere(count, objectives, 1);
    double volume = Hypervolume.exact(front, filled(objectives, 1.1));
    assertThat(volume)
        .isCloseTo(Moea.hypervolume(front, filled(objectives, 1.1)), withinPercentage(1e-9));
    Collections.shuffle(Arrays.asList(front), new Random(1));
    assertThat(Hypervolume.exact(front, filled(objectives, 1.1))).isEqualTo(volume);
  }

  @Test
  void estimatesOneHundredPointsInTenObjectivesWithinATenthOfAPercent() {
    double[][] front = sphere(100, 10, 2);
    Score estimate = Hypervolume.of(front, filled(10, 1.1), false);
    Score exact = Hypervolume.of(front, filled(10, 1.1), true);
    assertThat(estimate.value()).isCloseTo(exact.value(), withinPercentage(0.1));
    assertThat(estimate.stdError()).isPositive();
    assertThat(exact.stdError()).isNull();
    assertThat(Hypervolume.of(front, filled(10, 1.1), false)).isEqualTo(estimate);
  }

  /** A sphere turned inside out leaves thin boxes, which fill almost none of their bounding box. */
  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void theStandardErrorIsHonest(boolean thin) {
    double squares = 0;
    int fronts = 16;
    for (int seed = 0; seed < fronts; seed++) {
      double[][] front = sphere(40, 8, seed);
      Arrays.stream(front)
          .forEach(point -> Arrays.setAll(point, m -> thin ? 1 - point[m] : point[m]));
      double exact = Hypervolume.exact(front, filled(8, 1.05));
      Score estimate = Hypervolume.estimate(front, filled(8, 1.05));
      assertThat(estimate.value()).isCloseTo(exact, withinPercentage(0.5));
      squares += Math.pow((estimate.value() - exact) / estimate.stdError(), 2);
    }
    assertThat(Math.sqrt(squares / fronts)).isBetween(0.5, 1.7);
  }

  @Test
  void theRuleForEstimatingDependsOnSizesAlone() {
    assertThat(Hypervolume.exactByDefault(3, 1_000_000)).isTrue();
    assertThat(Hypervolume.exactByDefault(5, 100)).isTrue();
    assertThat(Hypervolume.exactByDefault(10, 100)).isFalse();
    assertThat(Hypervolume.exactByDefault(15, 5)).isTrue();
  }
}
