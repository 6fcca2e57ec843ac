package io.swarmgrid.problem.cf;

import static io.swarmgrid.numeric.PortableMath.cosPi;
import static io.swarmgrid.numeric.PortableMath.sinPi;

import io.swarmgrid.api.Settings;
import io.swarmgrid.problem.Cosine;
import io.swarmgrid.problem.SampledBenchmark;
import io.swarmgrid.problem.dtlz.DtlzShape;
import io.swarmgrid.problem.front.Samples;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** CF8-10: parts of a sphere, between meridians. */
final class CfSphere extends SampledBenchmark {
  enum Kind {
    CF8("Five meridians of a sphere.", 4),
    CF9("Two slices of a sphere, and a meridian.", 3),
    CF10("As CF9; multimodal.", 1);

    final String summary;
    final double amplitude;

    Kind(String summary, double amplitude) {
      this.summary = summary;
      this.amplitude = amplitude;
    }
  }

  private final Kind kind;
  private final Cosine cosine;

  CfSphere(Kind kind, Settings settings) {
    super(variables(settings, 10, 5, ""), fixedObjectives(settings, 3));
    this.kind = kind;
    cosine = Cosine.of(settings);
  }

  @Override
  public int constraints() {
    return 1;
  }

  @Override
  public double lower(int variable) {
    return variable < 2 ? 0 : -upper(variable);
  }

  @Override
  public double upper(int variable) {
    return variable < 2 ? 1 : kind == Kind.CF8 ? 4 : 2;
  }

  private double optimum(double[] x, int j) {
    return 2 * x[1] * sinPi(2 * x[0] + (double) j / variables);
  }

  @Override
  public void evaluate(double[] x, double[] out) {
    DtlzShape.SPHERE.place(x, 0, cosine, 3, out);
    for (int from = 3; from <= 5; from++) {
      double sum = 0;
      int count = 0;
      for (int j = from; j <= variables; j += 3, count++) {
        double y = x[j - 1] - optimum(x, j);
        sum += kind == Kind.CF10 ? 4 * y * y + 1 - cosPi(8 * y) : y * y;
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
      out[3] = 1 - (a + b) / room + kind.amplitude * (kind == Kind.CF8 ? Math.abs(wave) : wave);
    }
  }

  @Override
  protected boolean isCurve() {
    return kind == Kind.CF8;
  }

  /** On the sphere, the constraint is a function of cos(pi x2), and is zero at each half. */
  @Override
  protected Stream<double[]> candidates() {
    Stream<double[]> meridians =
        DoubleStream.of(0, 1.0 / 3, 0.5, 2.0 / 3, 1)
            .boxed()
            .flatMap(turn -> Samples.steps(500).mapToObj(t -> new double[] {t, turn}));
    return Stream.concat(meridians, isCurve() ? Stream.empty() : Samples.cube(2))
        .map(
            angles ->
                IntStream.rangeClosed(1, variables)
                    .mapToDouble(j -> j <= 2 ? angles[j - 1] : optimum(angles, j))
                    .toArray());
  }
}
