package io.swarmgrid.algorithm;

import io.swarmgrid.Fixtures;
import io.swarmgrid.api.Problem;
import io.swarmgrid.api.Solution;
import io.swarmgrid.indicator.Hypervolume;
import java.util.Arrays;
import java.util.List;
import java.util.Random;

/**
 * ZDT1 in four variables, with its optimum on a bound, with the boxes and units that users have.
 * Its front is f2 = 1 - sqrt(f1) in plain units.
 *
 * @param lower the least value of each variable; a fifth, if there is one, is fixed
 * @param atUpper whether the optimum lies on the upper bounds
 * @param unit what each objective is multiplied by; a third objective, if there is one, is constant
 * @param step the width of the objectives' plateaus, or 0
 * @param penalty what poor points get for every objective, or 0
 * @param constrained whether f1 must be at least 0.3, with objectives of 0 where it is not
 */
record IllScaledZdt1(
    double[] lower,
    double[] upper,
    boolean atUpper,
    double[] unit,
    double step,
    double penalty,
    boolean constrained)
    implements Problem {
  private static final double[][] BOXES = {
    {0, 1},
    {293, 303},
    {-303, -293},
    {1e9, 1e9 + 1},
    {1, 1 + 1e-9},
    {0, 1e-200},
    {-1e150, 1e150},
    {1e-9, 3e-9}
  };

  static IllScaledZdt1 plain(double... unit) {
    return new IllScaledZdt1(new double[4], Fixtures.filled(4, 1), false, unit, 0, 0, false);
  }

  static IllScaledZdt1 drawn(Random random) {
    double[] lower = Fixtures.filled(random.nextInt(4, 6), 7);
    double[] upper = lower.clone();
    for (int i = 0; i < 4; i++) {
      double[] box = BOXES[random.nextInt(BOXES.length)];
      lower[i] = box[0];
      upper[i] = box[1];
    }
    double[] unit = new double[random.nextInt(4) == 0 ? 3 : 2];
    Arrays.setAll(unit, m -> pick(random, 1, 1e-3, 1e6, 1e-200, 1e200));
    double penalty = pick(random, 0, 0, 1e30, Double.MAX_VALUE);
    if (penalty > 0) {
      Arrays.setAll(unit, m -> Math.min(unit[m], 1e6));
    }
    return new IllScaledZdt1(
        lower,
        upper,
        random.nextBoolean(),
        unit,
        pick(random, 0, 0, 0.02),
        penalty,
        random.nextInt(3) == 0);
  }

  private static double pick(Random random, double... options) {
    return options[random.nextInt(options.length)];
  }

  @Override
  public int variables() {
    return lower.length;
  }

  @Override
  public int objectives() {
    return unit.length;
  }

  @Override
  public int constraints() {
    return constrained ? 1 : 0;
  }

  @Override
  public double lower(int variable) {
    return lower[variable];
  }

  @Override
  public double upper(int variable) {
    return upper[variable];
  }

  @Override
  public void evaluate(double[] x, double[] out) {
    double first = share(x, 0);
    double g = 1 + share(x, 1) + share(x, 2) + share(x, 3);
    double[] f = {first, g * (1 - Math.sqrt(first / g)), 1};
    for (int m = 0; m < unit.length; m++) {
      out[m] =
          penalty > 0 && g > 3
              ? penalty
              : unit[m] * (step > 0 ? step * Math.ceil(f[m] / step) : f[m]);
    }
    if (constrained) {
      out[unit.length] = 0.3 - first;
      Arrays.fill(out, 0, first < 0.3 ? unit.length : 0, 0);
    }
  }

  private double share(double[] x, int i) {
    return (atUpper ? upper[i] - x[i] : x[i] - lower[i]) / (upper[i] - lower[i]);
  }

  /** Returns a front's hypervolume up to (1.1, 1.1) in plain units, over that of the true front. */
  double hypervolumeRatio(List<Solution> front) {
    double from = constrained ? 0.3 : 0;
    double full = 0.1 * (1 - from) + 2 * (1 - Math.pow(from, 1.5)) / 3 + 0.1 * 1.1;
    double[][] plain =
        front.stream()
            .map(point -> new double[] {point.f()[0] / unit[0], point.f()[1] / unit[1]})
            .toArray(double[][]::new);
    return Hypervolume.exact(plain, new double[] {1.1, 1.1}) / full;
  }

  @Override
  public String toString() {
    return Arrays.deepToString(
        new Object[] {lower, upper, atUpper, unit, step, penalty, constrained});
  }
}
