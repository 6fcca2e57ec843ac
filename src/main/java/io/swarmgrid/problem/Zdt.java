package io.swarmgrid.problem;

import static io.swarmgrid.numeric.PortableMath.cosPi;
import static io.swarmgrid.numeric.PortableMath.sinPi;

import io.swarmgrid.api.Settings;
import io.swarmgrid.numeric.PortableMath;

/**
 * ZDT1-4 and 6: f1 comes from the first variable, and the rest set the distance g from the front.
 */
final class Zdt extends Benchmark {
  private final int number;
  final Shift shift;

  Zdt(int number, Settings settings) {
    super(
        settings.integer(
            "variables", number <= 3 ? 30 : 10, 2, MOST_VARIABLES, "number of variables"),
        fixedObjectives(settings, 2));
    this.number = number;
    shift = new Shift(settings, 1, variables, lower(1), upper(1), 0);
  }

  @Override
  public double lower(int variable) {
    return number == 4 && variable > 0 ? -5 : 0;
  }

  @Override
  public double upper(int variable) {
    return number == 4 && variable > 0 ? 5 : 1;
  }

  @Override
  public void evaluate(double[] x, double[] out) {
    out[0] = f1(x[0]);
    out[1] = f2(out[0], g(shift.apply(x)));
  }

  private double f1(double x) {
    return number == 6 ? 1 - PortableMath.exp(-4 * x) * PortableMath.powInt(sinPi(6 * x), 6) : x;
  }

  private double g(double[] x) {
    double sum = 0;
    if (number == 4) {
      for (int i = 1; i < x.length; i++) {
        sum += x[i] * x[i] + 10 * (1 - cosPi(4 * x[i]));
      }
      return 1 + sum;
    }
    for (int i = 1; i < x.length; i++) {
      sum += x[i];
    }
    double mean = sum / (x.length - 1);
    return 1 + 9 * (number == 6 ? Math.sqrt(Math.sqrt(mean)) : mean);
  }

  private double f2(double f1, double g) {
    return switch (number) {
      case 1, 4 -> g - Math.sqrt(f1 * g);
      case 3 -> g - Math.sqrt(f1 * g) - f1 * sinPi(10 * f1);
      default -> g - f1 * f1 / g;
    };
  }

  @Override
  double[][] front() {
    Intervals f1s =
        switch (number) {
          case 3 -> Intervals.recordLows(f1 -> f2(f1, 1));
          // ZDT6's f1 is least where tan(6 pi x) = 9 pi.
          case 6 -> new Intervals(f1(StrictMath.atan(9 * Math.PI) / (6 * Math.PI)), 1);
          default -> Intervals.UNIT;
        };
    return Fronts.curve(f1s, f1 -> new double[] {f1, f2(f1, 1)});
  }
}
