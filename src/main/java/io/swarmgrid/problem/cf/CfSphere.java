package io.swarmgrid.problem.cf;

import static io.swarmgrid.numeric.PortableMath.cosPi;
import static io.swarmgrid.numeric.PortableMath.sinPi;

import io.swarmgrid.api.Settings;
import io.swarmgrid.problem.Cosine;
import io.swarmgrid.problem.SampledBenchmark;
import io.swarmgrid.problem.dtlz.DtlzShape;
import io.swarmgrid.problem.front.Samples;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;

/** CF8-10: parts of a sphere, between meridians. */
final class CfSphere extends SampledBenchmark {

  private final Cf kind;
  private final Cosine cosine;

  CfSphere(Cf kind, Settings settings) {
    super(variables(settings, 10, 5, ""), fixedObjectives(settings, 3));
    this.kind = kind;
    double bound = kind == Cf.CF8 ? 4 : 2;
    setBounds(2, -bound, bound);
    cosine = Cosine.of(settings);
  }

  @Override
  public int constraints() {
    return 1;
  }

  private double optimum(double[] x, int j) {
    return 2 * x[1] * sinPi(2 * x[0] + (double) j / variables);
  }

  @Override
  public void evaluate(double[] x, double[] out) {
    DtlzShape.SPHERE.evaluate(x, 0, cosine, 3, out);
    for (int from = 3; from <= 5; from++) {
      double sum = 0;
      int count = 0;
      for (int j = from; j <= variables; j += 3, count++) {
        double y = x[j - 1] - optimum(x, j);
        sum += kind == Cf.CF10 ? 4 * y * y + 1 - cosPi(8 * y) : y * y;
      }
      out[(from - 1) % 3] += 2 * sum / count;
    }
    double a = out[0] * out[0];
    double b = out[1] * out[1];
    double room = 1 - out[2] * out[2];
    if (room == 0) {
      out[3] = a + b == 0 ? 0 : 1;
    } else {
      double wave = sinPi(2 * ((a - b) / room % 1));
      double ripple = kind == Cf.CF8 ? 4 * Math.abs(wave) : kind == Cf.CF9 ? 3 * wave : wave;
      out[3] = 1 - (a + b) / room + ripple;
    }
  }

  @Override
  protected boolean isCurve() {
    return kind == Cf.CF8;
  }

  /** On the sphere, the constraint is a function of cos(pi x2), and is zero at each half. */
  @Override
  protected Stream<double[]> candidates() {
    Stream<double[]> meridians =
        DoubleStream.of(0, 1.0 / 3, 0.5, 2.0 / 3, 1)
            .boxed()
            .flatMap(turn -> Samples.steps(500).mapToObj(t -> new double[] {t, turn}));
    return Stream.concat(meridians, isCurve() ? Stream.empty() : Samples.cube(2))
        .map(angles -> design(angles, i -> optimum(angles, i + 1)));
  }
}
