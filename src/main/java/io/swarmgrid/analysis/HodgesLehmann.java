package io.swarmgrid.analysis;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.apache.commons.statistics.distribution.NormalDistribution;

/**
 * How far one sample lies above another: Hodges and Lehmann's median of all differences, in the 90%
 * interval of the rank-sum test. The interval lies within a margin just when two one-sided tests at
 * 0.05 find the samples equivalent. It is infinite where there are too few values to bound it.
 */
record HodgesLehmann(double estimate, double low, double high) {
  private static final double NORMAL_QUANTILE =
      NormalDistribution.of(0, 1).inverseSurvivalProbability(Statistics.ALPHA);
  private static final Map<List<Integer>, Long> EXACT_RANKS = new ConcurrentHashMap<>();

  /** Takes sorted samples that are not empty. Two equal infinities differ by nothing. */
  static HodgesLehmann of(double[] a, double[] b) {
    long pairs = (long) a.length * b.length;
    long rank = criticalRank(a.length, b.length);
    return new HodgesLehmann(
        0.5 * difference(a, b, (pairs + 1) / 2) + 0.5 * difference(a, b, pairs / 2 + 1),
        rank == 0 ? Double.NEGATIVE_INFINITY : difference(a, b, rank),
        rank == 0 ? Double.POSITIVE_INFINITY : difference(a, b, pairs + 1 - rank));
  }

  /** Returns how many of the least values of Mann and Whitney's U are significant on one side. */
  static long criticalRank(int n, int m) {
    if (Math.max(n, m) < Statistics.EXACT_BELOW) {
      return EXACT_RANKS.computeIfAbsent(List.of(n, m), sizes -> exactRank(n, m));
    }
    double pairs = (double) n * m;
    return Math.max(
        0,
        (long)
            Math.ceil(pairs / 2 - 0.5 - NORMAL_QUANTILE * Math.sqrt(pairs * (n + 1.0 + m) / 12)));
  }

  /** The orders with each U are the coefficients of the product of (1 - q^(m+i)) / (1 - q^i). */
  private static long exactRank(int n, int m) {
    BigInteger[] orders = new BigInteger[n * m + 1];
    Arrays.fill(orders, BigInteger.ZERO);
    orders[0] = BigInteger.ONE;
    for (int i = 1; i <= n; i++) {
      for (int u = n * m; u >= m + i; u--) {
        orders[u] = orders[u].subtract(orders[u - m - i]);
      }
      for (int u = i; u <= n * m; u++) {
        orders[u] = orders[u].add(orders[u - i]);
      }
    }
    Arrays.parallelPrefix(orders, BigInteger::add);
    BigInteger odds = BigInteger.valueOf(Math.round(1 / Statistics.ALPHA));
    return Arrays.stream(orders)
        .filter(atMost -> atMost.multiply(odds).compareTo(orders[n * m]) < 0)
        .count();
  }

  /** Finds the k-th least difference by bisection over all doubles, since there may be billions. */
  private static double difference(double[] a, double[] b, long k) {
    long low = -Double.doubleToLongBits(Double.POSITIVE_INFINITY);
    long high = -low;
    while (low < high) {
      long middle = (low & high) + ((low ^ high) >> 1);
      if (pairsUpTo(a, b, fromOrdinal(middle)) >= k) {
        high = middle;
      } else {
        low = middle + 1;
      }
    }
    return fromOrdinal(low);
  }

  /** Returns the double that is so many steps from zero. */
  private static double fromOrdinal(long steps) {
    return steps < 0 ? -Double.longBitsToDouble(-steps) : Double.longBitsToDouble(steps);
  }

  private static long pairsUpTo(double[] a, double[] b, double limit) {
    long pairs = 0;
    int first = 0;
    for (double value : a) {
      while (first < b.length && (value == b[first] ? 0 : value - b[first]) > limit) {
        first++;
      }
      pairs += b.length - first;
    }
    return pairs;
  }
}
