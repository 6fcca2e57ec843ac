package io.swarmgrid.algorithm.operator;

import io.swarmgrid.api.RandomStream;
import io.swarmgrid.api.Settings;
import io.swarmgrid.numeric.PortableMath;

/**
 * Deb and Agrawal's crossover, in the form that respects the bounds. Each variable is crossed with
 * chance one half. Crossed or not, its two values go to the children in random order, as in MOEA
 * Framework.
 */
public record SimulatedBinaryCrossover(double probability, double index) {
  private static final double SAME = 1e-14;

  /** Beyond this exponent the part of the spread that a bound cuts off is lost in rounding. */
  private static final double NEGLIGIBLE = 37;

  /** Declares the parameters, with this crossover's as their defaults. */
  public SimulatedBinaryCrossover declare(Settings settings) {
    return new SimulatedBinaryCrossover(
        settings.real(
            "crossover-probability", probability, 0, 1, "chance that two parents are crossed"),
        settings.real(
            "crossover-index", index, 0, 1000, "distribution index of simulated binary crossover"));
  }

  /** Crosses two points in place. */
  public void apply(double[] a, double[] b, Box box, RandomStream random) {
    if (random.nextDouble() >= probability) {
      return;
    }
    // From a little more room than this on, a bound is negligible without a logarithm to say so.
    double ampleRoom = 1.001 * PortableMath.exp(NEGLIGIBLE / (index + 1));
    for (int start = 0; start < a.length; start += 64) {
      int unused = Math.max(0, 64 - (a.length - start));
      long chosen = random.nextLong() >>> unused;
      for (long swapped = (random.nextLong() >>> unused) & ~chosen;
          swapped != 0;
          swapped &= swapped - 1) {
        int i = start + Long.numberOfTrailingZeros(swapped);
        double kept = a[i];
        a[i] = b[i];
        b[i] = kept;
      }
      for (; chosen != 0; chosen &= chosen - 1) {
        cross(a, b, start + Long.numberOfTrailingZeros(chosen), box, ampleRoom, random.nextLong());
      }
    }
  }

  private void cross(double[] a, double[] b, int i, Box box, double ampleRoom, long bits) {
    double half = 0.5 * Math.abs(a[i] - b[i]);
    if (half < SAME * box.range(i) || half == 0) {
      return;
    }
    double middle = 0.5 * (a[i] + b[i]);
    double u = (bits >>> 11) * 0x1p-53;
    double massBelow = mass((middle - box.lower()[i]) / half, ampleRoom);
    double massAbove = mass((box.upper()[i] - middle) / half, ampleRoom);
    double down = spread(u * massBelow);
    double up = massAbove == massBelow ? down : spread(u * massAbove);
    boolean firstTakesLow = (bits & 1) == 0;
    double[] takesLow = firstTakesLow ? a : b;
    double[] takesHigh = firstTakesLow ? b : a;
    takesLow[i] = box.clip(i, middle - down * half);
    takesHigh[i] = box.clip(i, middle + up * half);
  }

  /**
   * Returns twice the chance that the spread factor is within the room left by a bound. The room is
   * at least 1 but for rounding, which can leave none between parents a few steps from the bound.
   */
  private double mass(double room, double ampleRoom) {
    if (room > ampleRoom) {
      return 2;
    }
    double exponent = (index + 1) * PortableMath.log(room);
    double mass = exponent > NEGLIGIBLE ? 2 : 2 - PortableMath.exp(-exponent);
    return mass >= 0 ? mass : 1;
  }

  private double spread(double draw) {
    double logarithm = PortableMath.log(1 - Math.abs(1 - draw));
    return PortableMath.exp(Math.copySign(logarithm, draw - 1) / (index + 1));
  }
}
