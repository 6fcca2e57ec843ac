package io.swarmgrid.job;

import io.swarmgrid.api.Problem;
import java.io.Serializable;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/** Which objectives are maximised. Searching and scoring negate those, and storing negates back. */
public record Senses(boolean[] maximized) implements Serializable {
  /** Returns a problem's senses. */
  public static Senses of(Problem problem) {
    return of(IntStream.range(0, problem.objectives()).mapToObj(problem::maximized).toList());
  }

  /** Returns the senses of a list of whether each objective is maximised. */
  public static Senses of(List<Boolean> flags) {
    boolean[] maximized = new boolean[flags.size()];
    IntStream.range(0, maximized.length).forEach(m -> maximized[m] = flags.get(m));
    return new Senses(maximized);
  }

  /** Returns whether any objective is maximised. */
  public boolean any() {
    return IntStream.range(0, maximized.length).anyMatch(m -> maximized[m]);
  }

  /** Returns a copy of a point with the maximised objectives negated. */
  public double[] flip(double[] point) {
    double[] flipped = point.clone();
    for (int m = 0; m < maximized.length; m++) {
      flipped[m] = maximized[m] ? 0.0 - point[m] : point[m];
    }
    return flipped;
  }

  /** Returns copies of points with the maximised objectives negated. */
  public double[][] flip(double[][] points) {
    return Arrays.stream(points).map(this::flip).toArray(double[][]::new);
  }
}
