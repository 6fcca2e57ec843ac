package io.swarmgrid.problem.maf;

import io.swarmgrid.api.Settings;
import io.swarmgrid.problem.Cosine;
import io.swarmgrid.problem.SampledBenchmark;
import io.swarmgrid.problem.dtlz.DtlzShape;
import io.swarmgrid.problem.front.Samples;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** MaF2: the middle half of each angle of the sphere. */
final class Maf2 extends SampledBenchmark {
  private final double[] position;

  private Maf2(int variables, int objectives) {
    super(variables, objectives);
    position = new double[objectives - 1];
  }

  static Maf2 of(Settings settings) {
    int objectives = scalableObjectives(settings);
    int variables = variables(settings, objectives + 9, objectives, "M + 9");
    Cosine.of(settings, false);
    return new Maf2(variables, objectives);
  }

  @Override
  public void evaluate(double[] x, double[] out) {
    for (int i = 0; i < position.length; i++) {
      position[i] = x[i] / 2 + 0.25;
    }
    DtlzShape.SPHERE.place(position, 0, Cosine.EXACT, objectives, out);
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
    return Samples.cube(position.length)
        .map(
            angles ->
                IntStream.range(0, variables)
                    .mapToDouble(i -> i < angles.length ? angles[i] : 0.5)
                    .toArray());
  }
}
