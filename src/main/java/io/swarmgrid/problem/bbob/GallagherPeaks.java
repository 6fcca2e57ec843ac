package io.swarmgrid.problem.bbob;

import io.swarmgrid.numeric.IndexSort;
import io.swarmgrid.numeric.PortableMath;
import java.util.Arrays;

/** Gallagher's 101 Gaussian peaks. */
final class GallagherPeaks {
  private static final int COUNT = 101;

  final double[] optimum;
  private final double[][] rotation;
  private final double[][] centres = new double[COUNT][];
  private final double[][] precisions = new double[COUNT][];
  private final double[] logHeights = new double[COUNT];
  private final double[] z;

  GallagherPeaks(int size, long seed) {
    rotation = BbobRandom.rotation(size, seed);
    z = new double[size];
    double[] coordinates =
        Arrays.stream(BbobRandom.uniform(size * COUNT, seed)).map(u -> 10 * u - 5).toArray();
    optimum = Arrays.stream(coordinates, 0, size).map(value -> 0.8 * value).toArray();
    int[] conditions = IndexSort.order(BbobRandom.uniform(COUNT - 1, seed));
    for (int p = 0; p < COUNT; p++) {
      double condition = StrictMath.pow(1000, p == 0 ? 0.5 : conditions[p - 1] / (COUNT - 2.0));
      logHeights[p] = StrictMath.log(p == 0 ? 10 : 1.1 + 8 * (p - 1) / (COUNT - 2.0));
      centres[p] =
          Transforms.apply(
              rotation,
              p == 0 ? optimum : Arrays.copyOfRange(coordinates, p * size, (p + 1) * size),
              new double[size]);
      precisions[p] =
          Arrays.stream(IndexSort.order(BbobRandom.uniform(size, seed + 1000L * p)))
              .mapToDouble(
                  rank -> StrictMath.pow(condition, rank / (size - 1.0) - 0.5) / (2 * size))
              .toArray();
    }
  }

  double value(double[] x) {
    Transforms.apply(rotation, x, z);
    double highest = Double.NEGATIVE_INFINITY;
    for (int p = 0; p < COUNT; p++) {
      double[] centre = centres[p];
      double[] weights = precisions[p];
      double height = logHeights[p];
      for (int i = 0; i < z.length && height > highest; i++) {
        height -= weights[i] * (z[i] - centre[i]) * (z[i] - centre[i]);
      }
      highest = height > highest ? height : highest;
    }
    double depth = Transforms.oscillate(10 - PortableMath.exp(highest));
    return depth * depth + Transforms.penalty(x, 5);
  }
}
