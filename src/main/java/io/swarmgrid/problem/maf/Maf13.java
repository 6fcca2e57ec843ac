package io.swarmgrid.problem.maf;

import static io.swarmgrid.numeric.PortableMath.powInt;
import static io.swarmgrid.numeric.PortableMath.sinPi;

import io.swarmgrid.api.Settings;
import io.swarmgrid.problem.Cosine;
import io.swarmgrid.problem.SampledBenchmark;
import io.swarmgrid.problem.front.Samples;
import java.util.Arrays;
import java.util.stream.Stream;

/** MaF13. */
final class Maf13 extends SampledBenchmark {
  private final Cosine cosine;

  Maf13(int objectives, Settings settings) {
    super(variables(settings, 5, 5, ""), objectives);
    setBounds(2, -2, 2);
    cosine = Cosine.of(settings);
  }

  private double optimum(double[] x, int i) {
    return 2 * x[1] * sinPi(2 * x[0] + (i + 1.0) / variables);
  }

  /** Returns twice the mean squared distance from the optimum of some variables. */
  private double distance(double[] x, int first, int stride) {
    double sum = 0;
    int count = 0;
    for (int i = first; i < variables; i += stride, count++) {
      sum += powInt(x[i] - optimum(x, i), 2);
    }
    return 2 * sum / count;
  }

  @Override
  public void evaluate(double[] x, double[] out) {
    out[0] = sinPi(x[0] / 2) + distance(x, 3, 3);
    out[1] = cosine.ofQuarterTurns(x[0]) * sinPi(x[1] / 2) + distance(x, 4, 3);
    out[2] = cosine.ofQuarterTurns(x[0]) * cosine.ofQuarterTurns(x[1]) + distance(x, 2, 3);
    if (objectives > 3) {
      Arrays.fill(
          out,
          3,
          objectives,
          out[0] * out[0] + powInt(out[1], 10) + powInt(out[2], 10) + distance(x, 3, 1));
    }
  }

  @Override
  protected Stream<double[]> candidates() {
    return Samples.cube(2).map(angles -> design(angles, i -> optimum(angles, i)));
  }
}
