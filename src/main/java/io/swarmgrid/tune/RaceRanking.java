package io.swarmgrid.tune;

import io.swarmgrid.analysis.Statistics;
import io.swarmgrid.numeric.IndexSort;
import io.swarmgrid.numeric.Points;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.stream.IntStream;
import org.apache.commons.statistics.inference.AlternativeHypothesis;
import org.apache.commons.statistics.inference.TTest;
import org.apache.commons.statistics.ranking.NaturalRanking;

/** Configurations compared over the same trials. Each trial's values are first put on one scale. */
final class RaceRanking {
  /** By configuration and trial, from 0 for the best to 1 for the worst. */
  private final double[][] losses;

  /** Takes values by configuration and trial. A NaN, from a failed run, is the worst. */
  RaceRanking(double[][] values, boolean higherIsBetter, boolean byRank) {
    double[][] trials = Points.columns(values);
    for (int t = 0; t < trials.length; t++) {
      trials[t] = byRank ? ranks(trials[t], higherIsBetter) : shortfalls(trials[t], higherIsBetter);
    }
    losses = Points.columns(trials);
  }

  /** Returns ranks from 0 for the best to 1 for the worst. */
  static double[] ranks(double[] values, boolean higherIsBetter) {
    double sign = higherIsBetter ? -1 : 1;
    // Adding 0 makes -0 and 0 one value.
    double[] keys =
        Arrays.stream(values)
            .map(value -> Double.isNaN(value) ? Double.MAX_VALUE : sign * value + 0.0)
            .toArray();
    return Arrays.stream(new NaturalRanking().apply(keys))
        .map(rank -> (rank - 1) / Math.max(1, values.length - 1))
        .toArray();
  }

  private static double[] shortfalls(double[] values, boolean higherIsBetter) {
    DoubleSummaryStatistics known =
        Arrays.stream(values).filter(Double::isFinite).summaryStatistics();
    double best = higherIsBetter ? known.getMax() : known.getMin();
    return Arrays.stream(values)
        .map(value -> Double.isNaN(value) ? 1 : shortfall(value, best))
        .toArray();
  }

  private static double shortfall(double value, double best) {
    double size = Math.max(Math.abs(value), Math.abs(best));
    return value == best ? 0 : Math.min(1, Math.abs(value - best) / size);
  }

  double loss(int configuration) {
    double sum = 0;
    for (double loss : losses[configuration]) {
      sum += loss;
    }
    return sum / losses[configuration].length;
  }

  /** Returns the configurations, the best first. */
  int[] order() {
    return IndexSort.order(IntStream.range(0, losses.length).mapToDouble(this::loss).toArray());
  }

  /** Returns whether one loses to another by the one-sided paired t-test. */
  boolean loses(int configuration, int best) {
    double[] gaps =
        IntStream.range(0, losses[best].length)
            .mapToDouble(t -> losses[configuration][t] - losses[best][t])
            .toArray();
    if (Arrays.stream(gaps).distinct().count() == 1) {
      return gaps[0] > 0;
    }
    return TTest.withDefaults().with(AlternativeHypothesis.GREATER_THAN).test(gaps).getPValue()
        < Statistics.ALPHA;
  }
}
