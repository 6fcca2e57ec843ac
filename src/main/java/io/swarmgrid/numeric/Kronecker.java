package io.swarmgrid.numeric;

import java.math.BigInteger;
import java.util.stream.IntStream;

/** A low-discrepancy sequence in any dimension: multiples of square roots of primes, modulo one. */
public final class Kronecker {
  private Kronecker() {}

  /** Returns the step of each coordinate as a 64-bit fraction, so that overflow is the modulo. */
  public static long[] steps(int dimensions) {
    long[] steps = new long[dimensions];
    int prime = 1;
    for (int d = 0; d < dimensions; d++) {
      do {
        prime++;
      } while (!isPrime(prime));
      steps[d] = BigInteger.valueOf(prime).shiftLeft(128).sqrt().longValue();
    }
    return steps;
  }

  /** Returns a 64-bit fraction as a number from 0 to 1. */
  public static double unit(long fraction) {
    return (fraction >>> 11) * 0x1p-53;
  }

  private static boolean isPrime(int n) {
    return IntStream.rangeClosed(2, (int) Math.sqrt(n)).noneMatch(d -> n % d == 0);
  }
}
