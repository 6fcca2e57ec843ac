package io.swarmgrid.problem;

import io.swarmgrid.numeric.Points;
import io.swarmgrid.problem.front.Fronts;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.Stream;

/** A problem whose front is found by evaluating points of its optimal set, and so is attainable. */
public abstract class SampledBenchmark extends Benchmark {
  /** Some optima are where two constraints touch, and rounding can make them infeasible. */
  private static final double FEASIBILITY_TOLERANCE = 1e-10;

  private static final int SURFACE_POINTS = 3000;

  /** A point and its objectives. */
  public record Sample(double[] x, double[] f) {}

  protected SampledBenchmark(int variables, int objectives) {
    super(variables, objectives);
  }

  /** Returns points that cover the optimal set densely. Others among them do no harm. */
  protected abstract Stream<double[]> candidates();

  /** Returns the point with some position variables, and the best value of each other one. */
  protected final double[] design(double[] positions, IntToDoubleFunction optimum) {
    double[] x = new double[variables];
    Arrays.setAll(x, i -> i < positions.length ? positions[i] : optimum.applyAsDouble(i));
    return x;
  }

  /** Returns whether the front is made of curves. */
  protected boolean isCurve() {
    return objectives == 2;
  }

  @Override
  protected final double[][] front() {
    return optima().stream().map(Sample::f).toArray(double[][]::new);
  }

  /** Returns each point of the front, with its variables. */
  public final List<Sample> optima() {
    List<Sample> feasible = new ArrayList<>();
    double[] out = new double[objectives + constraints()];
    for (double[] x : candidates().toList()) {
      evaluate(x, out);
      if (Arrays.stream(out, objectives, out.length).allMatch(g -> g <= FEASIBILITY_TOLERANCE)) {
        feasible.add(new Sample(x, Arrays.copyOf(out, objectives)));
      }
    }
    // On a surface, comparing all pairs would take longer than all else, and so comes last.
    List<Sample> thinned =
        isCurve()
            ? Points.thin(Points.nondominated(feasible, Sample::f), Sample::f, Fronts.CURVE_POINTS)
            : Points.thin(feasible, Sample::f, SURFACE_POINTS);
    return Points.nondominated(thinned, Sample::f);
  }
}
