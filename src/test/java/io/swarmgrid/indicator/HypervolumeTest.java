package io.swarmgrid.indicator;

import static io.swarmgrid.Fixtures.filled;
import static io.swarmgrid.Fixtures.point;
import static io.swarmgrid.Fixtures.points;
import static io.swarmgrid.Fixtures.sphere;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import io.swarmgrid.Fixtures;
import io.swarmgrid.Heavy;
import io.swarmgrid.Moea;
import io.swarmgrid.numeric.Points;
import java.util.Arrays;
import java.util.Collections;
import java.util.Random;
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
    assertThat(Hypervolume.exact(front, filled(objectives, levels)))
        .isEqualTo(coveredCells(front, objectives, levels));
  }

  private static double coveredCells(double[][] front, int objectives, int levels) {
    int cells = (int) Math.pow(levels, objectives);
    int covered = 0;
    double[] corner = new double[objectives];
    for (int cell = 0; cell < cells; cell++) {
      for (int m = 0, digits = cell; m < objectives; m++, digits /= levels) {
        corner[m] = digits % levels;
      }
      for (double[] point : front) {
        if (Points.covers(point, corner)) {
          covered++;
          break;
        }
      }
    }
    return covered;
  }

  /** Points with one sum cover no other, so that none is filtered out and all sides have ties. */
  @Property(seed = "1", tries = 100)
  void equalsACountOfUnitCellsOnALattice(
      @ForAll long seed,
      @ForAll @IntRange(min = 4, max = 9) int objectives,
      @ForAll @IntRange(min = 16, max = 260) int count) {
    int levels = objectives < 6 ? 7 : objectives < 8 ? 4 : 3;
    int sum = objectives * (levels - 1) / 2;
    double[][] front =
        Arrays.stream(Fixtures.coarse(5000, objectives, levels, new Random(seed)))
            .filter(point -> Arrays.stream(point).sum() == sum)
            .limit(count)
            .toArray(double[][]::new);
    assertThat(Hypervolume.exact(front, filled(objectives, levels)))
        .isEqualTo(coveredCells(front, objectives, levels));
  }

  /**
   * Half the points form a staircase in two objectives, and half in two others: the worst case for
   * box decomposition. The volume follows from the two areas. The sizes lie on both sides of each
   * limit at which the method changes.
   */
  @ParameterizedTest
  @CsvSource({"4, 3000", "5, 2000", "6, 1000", "7, 300", "7, 302", "8, 200", "8, 202"})
  void measuresTwoCrossedStaircases(int objectives, int count) {
    int steps = count / 2;
    double[][] front = new double[count][objectives];
    for (int i = 0; i < count; i++) {
      front[i][2 * (i % 2)] = 1 + i / 2;
      front[i][2 * (i % 2) + 1] = steps - i / 2;
    }
    double side = steps + 1;
    double uncovered = 1 - steps * side / 2 / (side * side);
    assertThat(Hypervolume.exact(front, filled(objectives, side)))
        .isCloseTo(
            (1 - uncovered * uncovered) * Math.pow(side, objectives), withinPercentage(1e-9));
  }

  /** Just past these limits, slicing takes seconds on that worst case. */
  @Heavy
  @ParameterizedTest
  @CsvSource({"5, 2002", "6, 1002"})
  void measuresTwoLongStaircasesBySlicing(int objectives, int count) {
    measuresTwoCrossedStaircases(objectives, count);
  }

  @ParameterizedTest
  @CsvSource({
    "2, 200", "3, 300", "4, 150", "5, 100", "6, 80", "7, 60", "8, 40", "10, 25", "15, 12"
  })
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
