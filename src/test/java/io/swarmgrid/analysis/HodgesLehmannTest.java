package io.swarmgrid.analysis;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.swarmgrid.api.RandomStream;
import java.util.Arrays;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class HodgesLehmannTest {
  private static final double INFINITY = Double.POSITIVE_INFINITY;

  /** From R 4.2: {@code qwilcox(0.05, n, m)}. */
  @ParameterizedTest
  @CsvSource({"2,2,0", "3,3,0", "4,4,2", "5,7,7", "20,20,139", "49,31,593", "50,5,69"})
  void theIntervalLeavesOutAsManyDifferencesAsRDoes(int n, int m, long rank) {
    assertThat(HodgesLehmann.criticalRank(n, m)).isEqualTo(rank);
  }

  @Test
  void theEstimateAndItsEndsAreOrderStatisticsOfAllDifferences() {
    RandomStream random = new RandomStream(5);
    for (int trial = 0; trial < 200; trial++) {
      double unit = StrictMath.pow(10, random.nextInt(400) - 200);
      double[] a =
          DoubleStream.generate(() -> unit * (random.nextInt(30) - 12))
              .limit(4 + random.nextInt(60))
              .sorted()
              .toArray();
      double[] b =
          DoubleStream.generate(() -> unit * (random.nextInt(30) - 15))
              .limit(4 + random.nextInt(9))
              .sorted()
              .toArray();
      double[] all =
          Arrays.stream(a).flatMap(x -> Arrays.stream(b).map(y -> x - y)).sorted().toArray();
      int rank = (int) HodgesLehmann.criticalRank(a.length, b.length);
      assertThat(HodgesLehmann.of(a, b))
          .isEqualTo(
              new HodgesLehmann(
                  (all[(all.length - 1) / 2] + all[all.length / 2]) / 2,
                  all[rank - 1],
                  all[all.length - rank]));
    }
  }

  @Test
  void tooFewRunsOrTooManyWithoutAValueLeaveTheIntervalOpen() {
    assertThat(HodgesLehmann.of(new double[] {1, 2, 3}, new double[] {1, 2, 3}))
        .isEqualTo(new HodgesLehmann(0, -INFINITY, INFINITY));
    assertThat(
            HodgesLehmann.of(
                new double[] {1, 1, 1, INFINITY, INFINITY}, new double[] {1, 1, 1, 1, 1}))
        .isEqualTo(new HodgesLehmann(0, 0, INFINITY));
  }

  /**
   * A resampled mean of 100 fair ones and twos is binomial, with 2.5% below 1.40 and above 1.60.
   */
  @Test
  void theBootstrapFindsTheQuantilesOfTheMeanInAnyOrder() {
    double[] interval =
        Statistics.meanInterval(IntStream.range(0, 100).mapToDouble(i -> 1 + i % 2).toArray());
    assertThat(interval).containsExactly(new double[] {1.4, 1.6}, within(0.011));
    assertThat(
            Statistics.meanInterval(
                IntStream.range(0, 100).mapToDouble(i -> i < 50 ? 2 : 1).toArray()))
        .isEqualTo(interval);
  }
}
