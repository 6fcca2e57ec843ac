package io.swarmgrid.analysis;

import io.swarmgrid.api.RandomStream;
import io.swarmgrid.numeric.Bisection;
import io.swarmgrid.numeric.PortableMath;
import io.swarmgrid.text.Numbers;
import java.util.Arrays;
import java.util.Objects;
import org.apache.commons.numbers.combinatorics.BinomialCoefficientDouble;
import org.apache.commons.statistics.distribution.BinomialDistribution;
import org.apache.commons.statistics.distribution.ChiSquaredDistribution;
import org.apache.commons.statistics.distribution.NormalDistribution;
import org.apache.commons.statistics.inference.BinomialTest;
import org.apache.commons.statistics.inference.MannWhitneyUTest;
import org.jspecify.annotations.Nullable;

/** The tests that SQL lacks. */
public final class Statistics {
  /** The level of every test. */
  public static final double ALPHA = 0.05;

  /** Samples smaller than this get the exact distribution of the rank sum. */
  static final int EXACT_BELOW = 50;

  private static final int RESAMPLES = 2000;
  private static final long RESAMPLING_SEED = 1;
  private static final NormalDistribution NORMAL = NormalDistribution.of(0, 1);
  private static final double STEP = 0.02;
  private static final int STEPS_EACH_WAY = 400;

  private Statistics() {}

  /**
   * Returns the two-sided p-value of the rank-sum test: exact for samples under 50 without ties,
   * and otherwise normal with corrections for ties and continuity. Null if a sample is empty.
   */
  public static @Nullable Double rankSumP(double[] a, double[] b) {
    if (a.length == 0 || b.length == 0) {
      return null;
    }
    double p = MannWhitneyUTest.withDefaults().test(a, b).getPValue();
    return Double.isNaN(p) ? 1 : Math.min(p, 1); // NaN where all values are equal
  }

  /**
   * Returns the least p-value that samples of two sizes can give: that of samples wholly apart.
   * Ties can take the normal approximation below it, but no exact test. Null if a sample is empty.
   */
  public static @Nullable Double leastRankSumP(int n, int m) {
    if (n == 0 || m == 0) {
      return null;
    } else if (Math.max(n, m) >= EXACT_BELOW) {
      double pairs = (double) n * m;
      return 2
          * NORMAL.survivalProbability((pairs / 2 - 0.5) / Math.sqrt(pairs * (n + 1.0 + m) / 12));
    }
    return 2.0 / BinomialCoefficientDouble.value(n + m, n);
  }

  /** Returns the fewest seeds with which one of so many tests can pass Holm's correction. */
  public static int seedsForVerdict(int tests) {
    int seeds = 1;
    while (Objects.requireNonNull(leastRankSumP(seeds, seeds)) * tests >= ALPHA) {
      seeds++;
    }
    return seeds;
  }

  /** Returns a sentence on why so many tests against a baseline have no verdict, and the cure. */
  public static String tooFewSeeds(int tests) {
    return "no difference could reach p < 0.05%s. Use %s or more."
        .formatted(
            tests == 1 ? "" : " after Holm's correction for " + tests + " comparisons",
            Numbers.count(seedsForVerdict(tests), "seed"));
  }

  /** Returns the chance that a value of one sample exceeds one of another, ties counting half. */
  public static @Nullable Double chanceGreater(double[] a, double[] b) {
    if (a.length == 0 || b.length == 0) {
      return null;
    }
    return MannWhitneyUTest.withDefaults().statistic(a, b) / ((double) a.length * b.length);
  }

  /** Returns the two-sided p-value of the sign test, given the pairs that are not tied. */
  public static double signP(int wins, int losses) {
    return BinomialTest.withDefaults().test(wins + losses, wins, 0.5).getPValue();
  }

  /** Returns the chance that a chi-squared variable exceeds a value. */
  public static double chiSquaredP(double value, int degrees) {
    return ChiSquaredDistribution.of(degrees).survivalProbability(value);
  }

  /**
   * Returns k such that the k-th least and k-th greatest of n values enclose the median with at
   * least 95% confidence; 1, the whole range, where n is too small for that.
   */
  public static int medianIntervalRank(int n) {
    return Math.max(1, BinomialDistribution.of(n, 0.5).inverseCumulativeProbability(ALPHA / 2));
  }

  /**
   * Returns the ends of a 95% percentile-bootstrap interval of a mean, whatever the values' order.
   */
  static double[] meanInterval(double[] values) {
    double[] sorted = Arrays.stream(values).sorted().toArray();
    RandomStream random = new RandomStream(RESAMPLING_SEED);
    double[] sums = new double[RESAMPLES];
    for (int r = 0; r < RESAMPLES; r++) {
      for (int i = 0; i < sorted.length; i++) {
        sums[r] += sorted[random.nextInt(sorted.length)];
      }
    }
    Arrays.sort(sums);
    int tail = (int) Math.round(RESAMPLES * ALPHA / 2);
    return new double[] {sums[tail - 1] / sorted.length, sums[RESAMPLES - tail] / sorted.length};
  }

  /** Returns the least difference of mean ranks that Nemenyi's test finds significant. */
  public static double criticalDifference(int algorithms, int problems) {
    double range = Bisection.first(0, 12, width -> rangeCdf(width, algorithms) >= 1 - ALPHA);
    return range * Math.sqrt(algorithms * (algorithms + 1.0) / (12.0 * problems));
  }

  /** The distribution of the range of k standard normal variables, by the trapezoid rule. */
  private static double rangeCdf(double width, int k) {
    double sum = 0;
    for (int i = -STEPS_EACH_WAY; i <= STEPS_EACH_WAY; i++) {
      double least = i * STEP;
      sum +=
          NORMAL.density(least)
              * PortableMath.powInt(NORMAL.probability(least, least + width), k - 1);
    }
    return k * sum * STEP;
  }
}
