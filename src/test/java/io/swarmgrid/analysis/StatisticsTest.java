package io.swarmgrid.analysis;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.swarmgrid.Fixtures;
import java.util.Arrays;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class StatisticsTest {
  @Test
  void theRankSumTestIsExactAndUnpaired() {
    assertThat(Statistics.rankSumP(Fixtures.point("1 2 3 4 5"), Fixtures.point("6 7 8 9 10")))
        .isCloseTo(0.007936508, within(1e-9));
    assertThat(Statistics.rankSumP(Fixtures.point("1 2"), Fixtures.point("3 4 5 6")))
        .isCloseTo(2.0 / 15, within(1e-12));
  }

  @Test
  void equalSamplesTieAndEmptyOnesAreNotTested() {
    assertThat(Statistics.rankSumP(new double[20], new double[20])).isOne();
    assertThat(Statistics.rankSumP(new double[0], new double[20])).isNull();
    assertThat(Statistics.chanceGreater(new double[20], new double[0])).isNull();
  }

  @Property(seed = "1")
  void theEffectSizeIsTheShareOfPairsWon(@ForAll long seed) {
    Random random = new Random(seed);
    double[] a =
        random
            .ints(random.nextInt(1, 20), 0, 6)
            .mapToDouble(value -> value == 5 ? Double.POSITIVE_INFINITY : value)
            .toArray();
    double[] b =
        random
            .ints(random.nextInt(1, 20), 0, 6)
            .mapToDouble(value -> value == 5 ? Double.POSITIVE_INFINITY : value)
            .toArray();
    double won =
        Arrays.stream(a)
            .flatMap(x -> Arrays.stream(b).map(y -> x > y ? 1 : x == y ? 0.5 : 0))
            .average()
            .orElseThrow();
    assertThat(Statistics.chanceGreater(a, b)).isCloseTo(won, within(1e-12));
  }

  /** The critical values of Nemenyi's test at 0.05, from Demšar (2006). */
  @ParameterizedTest
  @CsvSource({"2, 1.960", "3, 2.343", "5, 2.728", "10, 3.164"})
  void theCriticalDifferenceFollowsThePublishedTable(int algorithms, double critical) {
    assertThat(
            Statistics.criticalDifference(algorithms, 14)
                / Math.sqrt(algorithms * (algorithms + 1) / (6.0 * 14)))
        .isCloseTo(critical, within(1e-3));
  }

  @ParameterizedTest
  @CsvSource({"3, 1", "10, 2", "20, 6", "30, 10", "100, 40"})
  void theMediansIntervalUsesTheTabulatedOrderStatistics(int n, int rank) {
    assertThat(Statistics.medianIntervalRank(n)).isEqualTo(rank);
  }

  @ParameterizedTest
  @CsvSource({"1, 1", "3, 3", "5, 5", "2, 30", "49, 49", "1, 60", "50, 70"})
  void theLeastPValueIsThatOfSamplesWhollyApart(int n, int m) {
    double apart =
        Statistics.rankSumP(
            IntStream.range(0, n).asDoubleStream().toArray(),
            IntStream.range(n, n + m).asDoubleStream().toArray());
    assertThat(Statistics.leastRankSumP(n, m)).isCloseTo(apart, within(1e-9 * apart));
  }
}
