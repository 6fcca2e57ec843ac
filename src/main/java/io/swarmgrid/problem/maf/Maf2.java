package io.swarmgrid.problem.maf;

import io.swarmgrid.api.Settings;
import io.swarmgrid.problem.Cosine;
import io.swarmgrid.problem.SampledBenchmark;
import io.swarmgrid.problem.dtlz.DtlzShape;
import io.swarmgrid.problem.front.Samples;
import java.util.stream.Stream;

/** MaF2: the middle half of each angle of the sphere. */
final class Maf2 extends SampledBenchmark {
  private final double[] position;

  Maf2(int objectives, Settings settings) {
    super(variables(settings, objectives + 9, objectives, "M + 9"), objectives);
    Cosine.of(settings, false);
    position = new double[objectives - 1];
  }

  @Override
  public void evaluate(double[] x, double[] out) {
    for (int i = 0; i < position.length; i++) {
      position[i] = x[i] / 2 + 0.25;
    }
    DtlzShape.SPHERE.evaluate(position, 0, Cosine.EXACT, objectives, out);
    int group = (variables - position.length) / objectives;
    for (int m = 0, i = position.length; m < objectives; m++) {
      double g = 0;
      for (int end = m == objectives - 1 ? variables : i + group; i < end; i++) {
        g += (x[i] - 0.5) * (x[i] - 0.5) / 4;
      }
      out[m] *= 1 + g;
    }
  }

  @Override
  protected Stream<double[]> candidates() {
    return Samples.cube(position.length).map(angles -> design(angles, i -> 0.5));
  }
}
