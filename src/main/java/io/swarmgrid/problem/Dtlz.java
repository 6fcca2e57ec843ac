package io.swarmgrid.problem;

import static io.swarmgrid.numeric.PortableMath.cosPi;
import static io.swarmgrid.numeric.PortableMath.sinPi;

import io.swarmgrid.api.Settings;
import io.swarmgrid.numeric.Kronecker;
import io.swarmgrid.numeric.Points;
import io.swarmgrid.numeric.PortableMath;
import java.util.Arrays;
import java.util.OptionalDouble;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;

/** DTLZ1-7: M - 1 variables give the position along the front, and k the distance g from it. */
final class Dtlz extends Benchmark {
  private final int number;
  private final int positions;
  final Shift shift;

  private Dtlz(int number, int variables, int objectives, Settings settings) {
    super(variables, objectives);
    this.number = number;
    positions = objectives - 1;
    shift = new Shift(settings, positions, variables, 0, 1, number <= 5 ? 0.5 : 0);
  }

  static Dtlz of(int number, Settings settings) {
    int objectives = scalableObjectives(settings);
    int usual = number == 1 ? 5 : number == 7 ? 20 : 10;
    // Either size may be given; the other's default then follows from it.
    if (settings.given("variables") && !settings.given("k")) {
      usual = variables(settings, objectives, usual) - objectives + 1;
    }
    int k =
        settings.integer(
            "k", usual, 1, MOST_VARIABLES - objectives + 1, "number of distance variables");
    int variables = objectives - 1 + k;
    if ((settings.given("k") || !settings.given("variables"))
        && variables(settings, objectives, k) != variables) {
      throw settings.refuse(
          "variables",
          "variables must be M - 1 + k = " + variables + ". Give only one of the two.");
    }
    return new Dtlz(number, variables, objectives, settings);
  }

  private static int variables(Settings settings, int objectives, int k) {
    return settings.integer(
        "variables",
        objectives - 1 + k,
        objectives,
        MOST_VARIABLES,
        "number of variables: M - 1 + k");
  }

  @Override
  public void evaluate(double[] x, double[] out) {
    place(x, g(shift.apply(x)), out);
  }

  private double g(double[] x) {
    double sum = 0;
    switch (number) {
      case 1, 3 -> {
        for (int i = positions; i < x.length; i++) {
          double offset = x[i] - 0.5;
          sum += offset * offset + (1 - cosPi(20 * offset));
        }
        return 100 * sum;
      }
      case 6 -> {
        for (int i = positions; i < x.length; i++) {
          sum += PortableMath.pow(x[i], 0.1);
        }
        return sum;
      }
      case 7 -> {
        for (int i = positions; i < x.length; i++) {
          sum += x[i];
        }
        return 1 + 9 * sum / (x.length - positions);
      }
      default -> {
        for (int i = positions; i < x.length; i++) {
          sum += (x[i] - 0.5) * (x[i] - 0.5);
        }
        return sum;
      }
    }
  }

  /** Computes the objectives from the position variables and the distance. */
  private void place(double[] x, double g, double[] f) {
    if (number == 7) {
      f[positions] = objectives * (1 + g);
      for (int i = 0; i < positions; i++) {
        f[i] = x[i];
        f[positions] -= ripple(x[i]);
      }
    } else if (number == 1) {
      double rest = 0.5 * (1 + g);
      for (int i = 0; i < positions; i++) {
        f[positions - i] = rest * (1 - x[i]);
        rest *= x[i];
      }
      f[0] = rest;
    } else {
      double rest = 1 + g;
      for (int i = 0; i < positions; i++) {
        double angle = 0.5 * quarterTurns(x[i], i, g);
        f[positions - i] = rest * sinPi(angle);
        rest *= cosPi(angle);
      }
      f[0] = rest;
    }
  }

  private double quarterTurns(double x, int position, double g) {
    if (number == 4) {
      return PortableMath.powInt(x, 100);
    }
    return number >= 5 && position > 0 ? (1 + 2 * g * x) / (2 * (1 + g)) : x;
  }

  private static double ripple(double x) {
    return x * (1 + sinPi(3 * x));
  }

  @Override
  double[][] front() {
    return switch (number) {
      case 1 -> Fronts.plane(objectives, 0.5);
      case 5, 6 -> Fronts.curve(Intervals.UNIT, x -> onFront(i -> x));
      case 7 -> patches();
      default -> Fronts.sphere(objectives);
    };
  }

  /** DTLZ7's last objective is a sum over the others, so each is optimal on the same intervals. */
  private double[][] patches() {
    Intervals optimal = Intervals.recordLows(x -> -ripple(x));
    if (objectives == 2) {
      return Fronts.curve(optimal, x -> onFront(i -> x));
    }
    long[] steps = Kronecker.steps(positions);
    double[][] candidates = new double[Fronts.CANDIDATES][];
    Arrays.setAll(
        candidates, n -> onFront(i -> optimal.at(n == 1 ? 1 : Kronecker.unit(n * steps[i]))));
    return Points.thin(candidates, Fronts.SURFACE_POINTS);
  }

  private double[] onFront(IntToDoubleFunction position) {
    double[] f = new double[objectives];
    place(IntStream.range(0, positions).mapToDouble(position).toArray(), number == 7 ? 1 : 0, f);
    return f;
  }

  @Override
  public OptionalDouble undominatedShare() {
    if (number > 4) {
      return OptionalDouble.empty();
    }
    return OptionalDouble.of(
        number == 1 ? Fronts.underPlane(objectives) : Fronts.insideSphere(objectives));
  }

  @Override
  public boolean partialFront() {
    return (number == 5 || number == 6) && objectives >= 4;
  }
}
