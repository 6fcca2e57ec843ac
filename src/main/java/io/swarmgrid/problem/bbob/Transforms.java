package io.swarmgrid.problem.bbob;

import static io.swarmgrid.numeric.PortableMath.sinPi;

import io.swarmgrid.numeric.Points;
import io.swarmgrid.numeric.PortableMath;
import java.util.Arrays;
import java.util.stream.IntStream;

/** The transformations of BBOB. */
final class Transforms {
  private Transforms() {}

  /** T_osz, which ripples a value on a logarithmic scale. */
  static double oscillate(double value) {
    if (value == 0) {
      return 0;
    }
    double halfTurns = PortableMath.log(Math.abs(value)) / Math.PI;
    double ripple =
        value > 0
            ? sinPi(10 * halfTurns) + sinPi(7.9 * halfTurns)
            : sinPi(5.5 * halfTurns) + sinPi(3.1 * halfTurns);
    return value * PortableMath.exp(0.049 * ripple);
  }

  /** T_asy, which stretches positive values, the later ones more. */
  static void makeAsymmetric(double[] z, double beta) {
    for (int i = 1; i < z.length; i++) {
      z[i] =
          z[i] > 0 ? PortableMath.pow(z[i], 1 + beta * i / (z.length - 1) * Math.sqrt(z[i])) : z[i];
    }
  }

  /** Returns factors that grow evenly on a logarithmic scale, from 1 to a greatest. */
  static double[] scales(int size, double greatest) {
    return IntStream.range(0, size)
        .mapToDouble(i -> StrictMath.pow(greatest, i / (size - 1.0)))
        .toArray();
  }

  /** Returns a matrix with each row times a factor. */
  static double[][] scaled(double[] factors, double[][] matrix) {
    return IntStream.range(0, matrix.length)
        .mapToObj(i -> Arrays.stream(matrix[i]).map(value -> factors[i] * value).toArray())
        .toArray(double[][]::new);
  }

  static double[][] product(double[][] left, double[][] right) {
    double[][] columns = Points.columns(right);
    return Arrays.stream(left)
        .map(row -> Arrays.stream(columns).mapToDouble(column -> Points.dot(row, column)).toArray())
        .toArray(double[][]::new);
  }

  static double[] apply(double[][] matrix, double[] vector, double[] result) {
    for (int i = 0; i < result.length; i++) {
      result[i] = Points.dot(matrix[i], vector);
    }
    return result;
  }

  /** Returns the summed squares of what lies beyond a bound. */
  static double penalty(double[] x, double bound) {
    double sum = 0;
    for (double value : x) {
      double beyond = Math.abs(value) - bound;
      sum += beyond > 0 ? beyond * beyond : 0;
    }
    return sum;
  }
}
