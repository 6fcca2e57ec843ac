package io.swarmgrid.problem.bbob;

import io.swarmgrid.numeric.Points;
import io.swarmgrid.numeric.PortableMath;
import java.util.Arrays;
import java.util.stream.IntStream;

/** The generator of BBOB 2009, on which every instance depends to the last bit. */
final class BbobRandom {
  private static final long MODULUS = 2_147_483_647;
  private static final int TABLE = 32;
  private static final int WARM_UP = 8;

  private BbobRandom() {}

  /** Returns numbers from 0 to 1: Park and Miller's, shuffled through a table. */
  static double[] uniform(int count, long seed) {
    long state = seed;
    long[] table = new long[TABLE];
    for (int i = TABLE + WARM_UP - 1; i >= 0; i--) {
      state = state * 16_807 % MODULUS;
      table[i % TABLE] = state;
    }
    double[] draws = new double[count];
    long drawn = table[0];
    for (int i = 0; i < count; i++) {
      state = state * 16_807 % MODULUS;
      int slot = (int) (drawn / 67_108_865);
      drawn = table[slot];
      table[slot] = state;
      draws[i] = (double) drawn / MODULUS;
    }
    return draws;
  }

  static double[] normal(int count, long seed) {
    double[] u = uniform(2 * count, seed);
    return IntStream.range(0, count)
        .mapToDouble(
            i -> Math.sqrt(-2 * StrictMath.log(u[i])) * StrictMath.cos(2 * Math.PI * u[count + i]))
        .toArray();
  }

  /** Returns a point of a fine grid from -4 to 4, never at 0. */
  static double[] optimum(int size, long seed) {
    return Arrays.stream(uniform(size, seed))
        .map(u -> 8 * Math.floor(1e4 * u) / 1e4 - 4)
        .map(x -> x == 0 ? -1e-5 : x)
        .toArray();
  }

  /** Returns a Cauchy number, to two decimals and within 1000. */
  static double optimalValue(long seed) {
    return PortableMath.clamp(
        Math.floor(1e4 * normal(1, seed)[0] / normal(1, seed + 1)[0] + 0.5) / 100, -1000, 1000);
  }

  /** Returns the rows of a matrix whose columns are normal vectors, made orthonormal in turn. */
  static double[][] rotation(int size, long seed) {
    double[] normal = normal(size * size, seed);
    double[][] columns = new double[size][];
    for (int c = 0; c < size; c++) {
      double[] column = Arrays.copyOfRange(normal, c * size, (c + 1) * size);
      for (double[] earlier : Arrays.copyOf(columns, c)) {
        double along = Points.dot(column, earlier);
        Arrays.setAll(column, i -> column[i] - along * earlier[i]);
      }
      columns[c] = Points.unit(column);
    }
    return Points.columns(columns);
  }
}
