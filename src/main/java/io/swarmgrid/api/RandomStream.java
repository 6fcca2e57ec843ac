package io.swarmgrid.api;

import org.apache.commons.rng.core.source64.SplitMix64;
import org.apache.commons.rng.core.source64.XoShiRo256PlusPlus;

/** Random numbers (xoshiro256++) that are the same on every JDK and processor. */
public final class RandomStream {
  private final XoShiRo256PlusPlus source;

  /** Starts the stream that belongs to a seed. */
  public RandomStream(long seed) {
    SplitMix64 spread = new SplitMix64(seed);
    source =
        new XoShiRo256PlusPlus(
            spread.nextLong(), spread.nextLong(), spread.nextLong(), spread.nextLong());
  }

  /** Returns 64 random bits. */
  public long nextLong() {
    return source.next();
  }

  /** Returns a number from 0, inclusive, to 1, exclusive. */
  public double nextDouble() {
    return (source.next() >>> 11) * 0x1p-53;
  }

  /** Returns a number from {@code min} to {@code max}. */
  public double uniform(double min, double max) {
    double value = min + (max - min) * nextDouble();
    return value > max ? max : value;
  }

  /** Returns a whole number from 0, inclusive, to a positive bound, exclusive. */
  public int nextInt(int bound) {
    if (bound <= 0) {
      throw new IllegalArgumentException("the bound must be positive, but is " + bound);
    }
    // Scaling 62 bits leaves a bias below 2^-31 for any bound, and needs no rejection loop.
    return (int) Math.multiplyHigh(source.next() >>> 2, (long) bound << 2);
  }

  /** Returns a standard normal number. */
  public double nextGaussian() {
    // The polar method: library samplers call Math.exp, whose last bit varies by platform.
    while (true) {
      double u = 2 * nextDouble() - 1;
      double v = 2 * nextDouble() - 1;
      double square = u * u + v * v;
      if (square < 1 && square > 0) {
        return u * Math.sqrt(-2 * StrictMath.log(square) / square);
      }
    }
  }
}
