package io.swarmgrid.problem.cf;

import static io.swarmgrid.numeric.PortableMath.cosPi;
import static io.swarmgrid.numeric.PortableMath.sinPi;

import io.swarmgrid.api.Settings;
import io.swarmgrid.numeric.PortableMath;
import io.swarmgrid.problem.Cosine;
import io.swarmgrid.problem.SampledBenchmark;
import io.swarmgrid.problem.front.Samples;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * CF1-7. Variable j, counted from 1, is at a distance y from its optimum, and adds to f1 if j is
 * odd.
 */
final class CfCurve extends SampledBenchmark {

  private static final double KINK = 1.5 - 0.75 * Math.sqrt(2);

  private final Cf kind;

  CfCurve(Cf kind, Settings settings) {
    super(variables(settings, 10, 4, ""), fixedObjectives(settings, 2));
    this.kind = kind;
    double bound = kind == Cf.CF1 || kind == Cf.CF2 ? 1 : 2;
    setBounds(1, kind == Cf.CF1 ? 0 : -bound, bound);
    Cosine.of(settings, false);
  }

  @Override
  public int constraints() {
    return kind == Cf.CF6 || kind == Cf.CF7 ? 2 : 1;
  }

  private double optimum(double first, int j) {
    double phase = 6 * first + (double) j / variables;
    return switch (kind) {
      case CF1 -> PortableMath.pow(first, 0.5 + 1.5 * (j - 2) / (variables - 2));
      case CF2 -> j % 2 == 1 ? sinPi(phase) : cosPi(phase);
      case CF3, CF4 -> sinPi(phase);
      case CF5, CF6 -> 0.8 * first * (j % 2 == 1 ? cosPi(phase) : sinPi(phase));
      default -> j % 2 == 1 ? cosPi(phase) : sinPi(phase);
    };
  }

  private double offset(double[] x, int j) {
    return x[j - 1] - optimum(x[0], j);
  }

  private double term(double y, int j) {
    if (j == 2 && (kind == Cf.CF4 || kind == Cf.CF5)) {
      return y < KINK ? Math.abs(y) : 0.125 + (y - 1) * (y - 1);
    }
    return kind == Cf.CF5 || (kind == Cf.CF7 && j != 2 && j != 4)
        ? 2 * y * y + 1 - cosPi(4 * y)
        : y * y;
  }

  /** Returns what every other variable adds, from one on. */
  private double distance(double[] x, int from) {
    double sum = 0;
    double product = 1;
    int count = 0;
    for (int j = from; j <= variables; j += 2, count++) {
      double y = offset(x, j);
      sum += term(y, j);
      product *= kind == Cf.CF3 ? cosPi(20 * y / Math.sqrt(j)) : 1;
    }
    return switch (kind) {
      case CF1, CF2 -> 2 * sum / count;
      case CF3 -> 2 * (4 * sum + 2 * (1 - product)) / count;
      default -> sum;
    };
  }

  @Override
  public void evaluate(double[] x, double[] out) {
    double t = x[0];
    double a = t + distance(x, 3);
    double b =
        distance(x, 2)
            + switch (kind) {
              case CF1, CF4, CF5 -> 1 - t;
              case CF2 -> 1 - Math.sqrt(t);
              case CF3 -> 1 - t * t;
              default -> (1 - t) * (1 - t);
            };
    out[0] = a;
    out[1] = b;
    switch (kind) {
      case CF1 -> out[2] = 1 - a - b + Math.abs(sinPi(10 * (a - b + 1)));
      case CF2 -> out[2] = damped(waved(Math.sqrt(a), b));
      case CF3 -> out[2] = waved(a * a, b);
      case CF4 -> out[2] = damped(least(t, 2) - offset(x, 2));
      case CF5 -> out[2] = least(t, 2) - offset(x, 2);
      default -> {
        out[2] = least(t, 2) - offset(x, 2);
        out[3] = least(t, 4) - offset(x, 4);
      }
    }
  }

  private static double waved(double a, double b) {
    return 1 - a - b + sinPi(2 * (a - b + 1));
  }

  private static double damped(double value) {
    return value / (1 + PortableMath.exp(4 * Math.abs(value)));
  }

  /** Returns the least offset that a constraint of CF4-7 allows variable 2 or 4. */
  private double least(double t, int j) {
    if (kind == Cf.CF4 || kind == Cf.CF5) {
      return 0.5 * t - 0.25;
    }
    double square = j == 2 ? (t - 0.5) * (1 - t) : 0.25 * Math.sqrt(1 - t) - 0.5 * (1 - t);
    return Math.copySign(Math.sqrt(Math.abs(square)), square);
  }

  @Override
  protected Stream<double[]> candidates() {
    return switch (kind) {
      case CF1 -> Samples.steps(20).mapToObj(t -> design(t, 0, 0));
      case CF2 -> Samples.line().mapToObj(share -> design(share * share, 0, 0));
      case CF3 -> Samples.line().mapToObj(share -> design(Math.sqrt(share), 0, 0));
      // Variable 2 has a second, shallower optimum at an offset of 1.
      case CF4, CF5 ->
          Samples.line()
              .boxed()
              .flatMap(t -> Stream.of(design(t, Math.max(least(t, 2), 0), 0), design(t, 1, 0)));
      default ->
          Samples.line()
              .mapToObj(t -> design(t, Math.max(least(t, 2), 0), Math.max(least(t, 4), 0)));
    };
  }

  private double[] design(double t, double second, double fourth) {
    return IntStream.rangeClosed(1, variables)
        .mapToDouble(j -> j == 1 ? t : optimum(t, j) + (j == 2 ? second : j == 4 ? fourth : 0))
        .toArray();
  }
}
