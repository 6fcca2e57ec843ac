package io.swarmgrid.numeric;

import java.util.Arrays;

/**
 * Elementary functions built from IEEE additions and multiplications alone.
 *
 * <p>{@code Math.sin} and its kin may differ in the last bit between JDKs and processors, which a
 * chaotic search amplifies into a different run. {@code StrictMath} does not, but is several times
 * slower than a table and a short polynomial.
 */
public final class PortableMath {
  /** Adding this rounds to a whole number, which is then in the low bits of the sum. */
  private static final double ROUNDER = 0x1.8p52;

  private static final int HALF_TURN = 512;
  private static final int TURN_MASK = 2 * HALF_TURN - 1;
  private static final double[] SINES = new double[2 * HALF_TURN];

  private static final int STEPS = 128;
  private static final double LN2 = 0x1.62e42fefa39efp-1;
  private static final double LN2_HIGH = 0x1.62e42feep-1;
  private static final double LN2_LOW = 0x1.a39ef35793c76p-33;
  private static final double[] POWERS_OF_TWO = new double[STEPS];
  private static final double[] LOGARITHMS = new double[STEPS + 1];
  private static final double[] RECIPROCALS = new double[STEPS + 1];

  static {
    for (int i = 1; i <= HALF_TURN / 2; i++) {
      double sine = StrictMath.sin(Math.PI * i / HALF_TURN);
      SINES[i] = sine;
      SINES[HALF_TURN - i] = sine;
      SINES[HALF_TURN + i] = -sine;
      SINES[2 * HALF_TURN - i] = -sine;
    }
    for (int i = 0; i <= STEPS; i++) {
      double knot = 1 + (double) i / STEPS;
      LOGARITHMS[i] = i == STEPS ? LN2 : StrictMath.log(knot);
      RECIPROCALS[i] = 1 / knot;
    }
    Arrays.setAll(POWERS_OF_TWO, i -> StrictMath.pow(2, (double) i / STEPS));
  }

  private PortableMath() {}

  /** Returns sin(pi x) for |x| below 2^40; exact at multiples of one half. */
  public static double sinPi(double x) {
    return sine(x, 0);
  }

  /** Returns cos(pi x) for |x| below 2^40; exact at multiples of one half. */
  public static double cosPi(double x) {
    return sine(x, HALF_TURN / 2);
  }

  private static double sine(double x, int phase) {
    double scaled = x * HALF_TURN;
    double rounded = scaled + ROUNDER;
    int knot = (int) Double.doubleToRawLongBits(rounded) + phase;
    double d = (scaled - (rounded - ROUNDER)) * (Math.PI / HALF_TURN);
    double d2 = d * d;
    double sin = SINES[knot & TURN_MASK];
    double cos = SINES[(knot + HALF_TURN / 2) & TURN_MASK];
    double sinD = d + d * d2 * (-1.0 / 6 + d2 * (1.0 / 120));
    double cosDLessOne = d2 * (-0.5 + d2 * (1.0 / 24));
    return sin + (sin * cosDLessOne + cos * sinD);
  }

  /** Returns e to the power x. */
  public static double exp(double x) {
    if (!(Math.abs(x) < 700)) {
      return StrictMath.exp(x);
    }
    double rounded = x * (STEPS / LN2) + ROUNDER;
    return fromKnot(rounded, series(remainder(x, rounded)));
  }

  /**
   * Does {@link #exp} to the first so many values, all within 700 of zero. The steps are loops of
   * their own, since the JIT vectorises only short ones.
   */
  public static void expAll(double[] values, int count, double[] scratch) {
    for (int i = 0; i < count; i++) {
      scratch[i] = values[i] * (STEPS / LN2) + ROUNDER;
    }
    for (int i = 0; i < count; i++) {
      values[i] = remainder(values[i], scratch[i]);
    }
    for (int i = 0; i < count; i++) {
      values[i] = series(values[i]);
    }
    for (int i = 0; i < count; i++) {
      values[i] = fromKnot(scratch[i], values[i]);
    }
  }

  private static double remainder(double x, double rounded) {
    double whole = rounded - ROUNDER;
    return x - whole * (LN2_HIGH / STEPS) - whole * (LN2_LOW / STEPS);
  }

  private static double series(double r) {
    double r2 = r * r;
    return r + r2 * (0.5 + r * (1.0 / 6)) + r2 * r2 * (1.0 / 24 + r * (1.0 / 120));
  }

  private static double fromKnot(double rounded, double series) {
    int knot = (int) Double.doubleToRawLongBits(rounded);
    double base = POWERS_OF_TWO[knot & (STEPS - 1)];
    return (base + base * series) * Double.longBitsToDouble((1023L + (knot >> 7)) << 52);
  }

  /** Returns the natural logarithm, within 5e-16 times the greater of its size and one. */
  public static double log(double x) {
    if (!(x >= Double.MIN_NORMAL && x <= Double.MAX_VALUE)) {
      return StrictMath.log(x);
    }
    long bits = Double.doubleToRawLongBits(x);
    long fraction = bits & 0xF_FFFF_FFFF_FFFFL;
    int knot = (int) ((fraction + (1L << 44)) >>> 45);
    double r = (fraction - ((long) knot << 45)) * 0x1p-52 * RECIPROCALS[knot];
    double r2 = r * r;
    double series = r + r2 * ((-0.5 + r * (1.0 / 3)) + r2 * ((-0.25 + r * 0.2) + r2 * (-1.0 / 6)));
    return ((int) (bits >>> 52) - 1023) * LN2 + LOGARITHMS[knot] + series;
  }

  /** Returns a base of at least zero to a positive power. */
  public static double pow(double base, double exponent) {
    return base == 0 ? 0 : exp(exponent * log(base));
  }

  /** Returns a number to a whole power of at least zero, by squaring. */
  public static double powInt(double base, int exponent) {
    double result = 1;
    double square = base;
    for (int rest = exponent; rest > 0; rest >>= 1) {
      if ((rest & 1) != 0) {
        result *= square;
      }
      square *= square;
    }
    return result;
  }

  /** Returns the value in {@code [min, max]} that is nearest to x. */
  public static double clamp(double x, double min, double max) {
    return x < min ? min : x > max ? max : x;
  }
}
