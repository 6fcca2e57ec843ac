package io.swarmgrid.problem;

import static io.swarmgrid.numeric.PortableMath.cosPi;
import static io.swarmgrid.numeric.PortableMath.sinPi;

import io.swarmgrid.api.Settings;
import io.swarmgrid.numeric.PortableMath;
import io.swarmgrid.numeric.Simplex;
import java.util.Arrays;
import java.util.OptionalDouble;
import java.util.function.DoubleFunction;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;

/**
 * UF1-10 of the CEC 2009 competition. The Pareto set is a curve or surface through the box; each
 * objective is a point on the front plus a penalty for how far its share of the variables strays.
 */
final class Uf extends Benchmark {
  private final int number;
  private final int positions;

  // The sine and cosine of j pi / n, so that sin(a + j pi / n) costs two products.
  private final double[] sines;
  private final double[] cosines;
  private final double[] frequencies;
  private final double[] strays;

  Uf(int number, Settings settings) {
    super(
        settings.integer(
            "variables", 30, number <= 7 ? 3 : 5, MOST_VARIABLES, "number of variables"),
        fixedObjectives(settings, number <= 7 ? 2 : 3));
    this.number = number;
    positions = objectives - 1;
    sines = perVariable(j -> sinPi(j / variables));
    cosines = perVariable(j -> cosPi(j / variables));
    frequencies = perVariable(j -> 20 / Math.sqrt(j));
    strays = new double[variables];
  }

  private double[] perVariable(DoubleUnaryOperator ofNumber) {
    return IntStream.rangeClosed(1, variables).asDoubleStream().map(ofNumber).toArray();
  }

  @Override
  public double lower(int variable) {
    return variable < positions || number == 3 ? 0 : -upper(variable);
  }

  @Override
  public double upper(int variable) {
    return variable >= positions && (number == 4 || number >= 8) ? 2 : 1;
  }

  @Override
  public void evaluate(double[] x, double[] out) {
    measureStrays(x);
    place(x[0], x[1], out);
    for (int m = 0; m < objectives; m++) {
      out[m] += penalty(m < positions ? m + objectives : m);
    }
  }

  /** Finds how far each variable is from the Pareto set; variable i is the report's j = i + 1. */
  private void measureStrays(double[] x) {
    if (number == 3) {
      double logarithm = PortableMath.log(x[0]);
      for (int i = 1; i < variables; i++) {
        strays[i] = x[i] - PortableMath.exp(logarithm * (0.5 + 1.5 * (i - 1) / (variables - 2)));
      }
      return;
    }
    double height = number >= 8 ? 2 * x[1] : 1;
    double sin = height * sinPi((number >= 8 ? 2 : 6) * x[0]);
    double cos = height * cosPi((number >= 8 ? 2 : 6) * x[0]);
    if (number == 2) {
      for (int i = 1; i < variables; i++) {
        double waveSin = sin * cosines[i] + cos * sines[i];
        double waveCos = cos * cosines[i] - sin * sines[i];
        double cosOfFourfold = 1 - 8 * waveSin * waveSin * waveCos * waveCos;
        double amplitude = 0.3 * x[0] * x[0] * cosOfFourfold + 0.6 * x[0];
        strays[i] = x[i] - amplitude * (i % 2 == 0 ? waveCos : waveSin);
      }
      return;
    }
    for (int i = 0; i < strays.length; i++) {
      strays[i] = x[i] - (sin * cosines[i] + cos * sines[i]);
    }
  }

  /** Returns the penalty of every M-th variable from the first given. */
  private double penalty(int first) {
    double sum = 0;
    double product = 1;
    for (int i = first; i < variables; i += objectives) {
      double y = strays[i];
      switch (number) {
        case 3, 6 -> {
          sum += 4 * y * y;
          product *= cosPi(y * frequencies[i]);
        }
        case 4 -> sum += Math.abs(y) / (1 + PortableMath.exp(2 * Math.abs(y)));
        case 5 -> sum += 2 * y * y + (1 - cosPi(4 * y));
        case 10 -> sum += 4 * y * y + (1 - cosPi(8 * y));
        default -> sum += y * y;
      }
    }
    int count = (variables - 1 - first) / objectives + 1;
    return 2 * (sum + 2 * (1 - product)) / count;
  }

  private void place(double x1, double x2, double[] f) {
    switch (number) {
      case 1, 2, 3 -> pair(x1, 1 - Math.sqrt(x1), 0, f);
      case 4 -> pair(x1, 1 - x1 * x1, 0, f);
      case 5 -> pair(x1, 1 - x1, 0.15 * Math.abs(sinPi(20 * x1)), f);
      case 6 -> pair(x1, 1 - x1, Math.max(0, 0.7 * sinPi(4 * x1)), f);
      case 7 -> {
        double root = PortableMath.pow(x1, 0.2);
        pair(root, 1 - root, 0, f);
      }
      case 9 -> {
        double bump = Math.max(0, 1.1 * (1 - 4 * (2 * x1 - 1) * (2 * x1 - 1)));
        pair(x1 * x2, (1 - x1) * x2, 0.5 * bump * x2, f);
        f[2] = 1 - x2;
      }
      default -> {
        pair(cosPi(x1 / 2) * cosPi(x2 / 2), cosPi(x1 / 2) * sinPi(x2 / 2), 0, f);
        f[2] = sinPi(x1 / 2);
      }
    }
  }

  private static void pair(double f1, double f2, double lift, double[] f) {
    f[0] = f1 + lift;
    f[1] = f2 + lift;
  }

  @Override
  double[][] front() {
    DoubleFunction<double[]> line = f1 -> new double[] {f1, 1 - f1};
    return switch (number) {
      case 1, 2, 3 -> Fronts.curve(Intervals.UNIT, f1 -> new double[] {f1, 1 - Math.sqrt(f1)});
      case 4 -> Fronts.curve(Intervals.UNIT, f1 -> new double[] {f1, 1 - f1 * f1});
      case 5 -> Simplex.lattice(2, 21);
      case 6 -> Fronts.curve(new Intervals(0, 0, 0.25, 0.5, 0.75, 1), line);
      case 7 -> Fronts.curve(Intervals.UNIT, line);
      case 9 ->
          Arrays.stream(Simplex.lattice(3, 2 * Fronts.SURFACE_POINTS))
              .filter(f -> 3 * f[0] <= f[1] + 1e-12 || 3 * f[1] <= f[0] + 1e-12)
              .toArray(double[][]::new);
      default -> Fronts.sphere(3);
    };
  }

  @Override
  public OptionalDouble undominatedShare() {
    return number == 8 || number == 10
        ? OptionalDouble.of(Fronts.insideSphere(3))
        : OptionalDouble.empty();
  }
}
