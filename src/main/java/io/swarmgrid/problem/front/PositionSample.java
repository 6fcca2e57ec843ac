package io.swarmgrid.problem.front;

import io.swarmgrid.api.RandomStream;
import io.swarmgrid.api.Settings;
import io.swarmgrid.numeric.Points;
import java.util.Arrays;
import java.util.function.UnaryOperator;

/**
 * A reference front that is sampled in the position variables, as the Python package optproblems
 * does it: first the corners of their box, and then uniform points. It is uneven, and may miss most
 * of the front. Repeated and dominated points stay, since they weigh in a published IGD.
 *
 * @param size the number of points; 0 if the job does not ask for such a front
 */
public record PositionSample(int size) {
  /** The name of the parameter. */
  public static final String PARAMETER = "front-sample";

  private static final double ROUNDING = 1e-10;

  /** Declares the parameter. */
  public static PositionSample of(Settings settings) {
    return new PositionSample(
        settings.integer(
            PARAMETER,
            0,
            0,
            100_000,
            "score against so many points, sampled unevenly as by the package optproblems: the"
                + " corners of the position variables' box, then random positions; 0 for the even"
                + " front"));
  }

  /** Returns whether it takes the place of the even front. */
  public boolean isUsed() {
    return size > 0;
  }

  /** Returns the objectives at each sampled position, whose coordinates run from 0 to 1. */
  public double[][] front(int positions, UnaryOperator<double[]> objectivesAt) {
    RandomStream random = new RandomStream(1);
    double[][] front = new double[size][];
    for (int n = 0; n < size; n++) {
      double[] position = new double[positions];
      int corner = n;
      if (positions >= Integer.SIZE - 1 || n < 1 << positions) {
        Arrays.setAll(position, i -> i < Integer.SIZE && (corner >> i & 1) == 1 ? 0 : 1);
      } else {
        Arrays.setAll(position, i -> random.uniform(0, 1));
      }
      front[n] = objectivesAt.apply(position);
    }
    return withoutRounding(front);
  }

  /** An objective may vary by rounding alone, and that spread must not become its scale. */
  private static double[][] withoutRounding(double[][] front) {
    double[] least = Points.min(front);
    double[] greatest = Points.max(front);
    return Fronts.mapped(front, (m, f) -> greatest[m] - least[m] < ROUNDING ? least[m] : f);
  }
}
