package io.swarmgrid.algorithm.operator;

import io.swarmgrid.api.Problem;
import io.swarmgrid.api.RandomStream;
import io.swarmgrid.api.Run;
import io.swarmgrid.numeric.PortableMath;
import io.swarmgrid.text.Numbers;
import java.util.Optional;
import java.util.stream.IntStream;

/** Bounds of the variables, as arrays for the inner loops. */
public record Box(double[] lower, double[] upper) {
  /** The most numbers that one run's solutions may hold together: 200 MB. */
  private static final long MAX_NUMBERS = 25_000_000;

  /** Returns the box that a run searches. */
  public static Box of(Run run) {
    return new Box(
        IntStream.range(0, run.variables()).mapToDouble(run::lower).toArray(),
        IntStream.range(0, run.variables()).mapToDouble(run::upper).toArray());
  }

  /** Objects if so many vectors of a problem's variables would not fit beside other runs. */
  public static Optional<String> memoryObjection(long vectors, Problem problem) {
    return vectors * problem.variables() <= MAX_NUMBERS
        ? Optional.empty()
        : Optional.of(
            "it would hold %s of %s, past the limit of %s in one run. Make the swarm, archive or problem smaller."
                .formatted(
                    Numbers.count(vectors, "vector"),
                    Numbers.count(problem.variables(), "variable"),
                    Numbers.count(MAX_NUMBERS, "number")));
  }

  /** Returns the width of one variable. */
  public double range(int variable) {
    return upper[variable] - lower[variable];
  }

  /** Returns the value within a variable's bounds that is nearest to the given one. */
  public double clip(int variable, double value) {
    return PortableMath.clamp(value, lower[variable], upper[variable]);
  }

  /** Adds a multiple of the difference of two points to a third, and clips the sum. */
  public void addDifference(double[] x, double factor, double[] from, double[] to) {
    for (int i = 0; i < x.length; i++) {
      x[i] = clip(i, x[i] + factor * (to[i] - from[i]));
    }
  }

  /**
   * Moves one variable by a step, which is in shares of its range times a size. Returns the step,
   * or what was left of it if a bound cut it.
   */
  public double step(double[] x, int i, double step, double size) {
    double from = x[i];
    double free = from + size * step * range(i);
    x[i] = clip(i, free);
    return x[i] == free ? step : (x[i] - from) / range(i) / size;
  }

  /** Overwrites a point with a uniform draw. */
  public void draw(double[] x, RandomStream random) {
    for (int i = 0; i < x.length; i++) {
      x[i] = random.uniform(lower[i], upper[i]);
    }
  }
}
