package io.swarmgrid.problem.domain;

import io.swarmgrid.numeric.Points;
import io.swarmgrid.numeric.PortableMath;
import java.io.Serializable;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Finds a point of a box that meets some linear constraints, and is nearest to a given one when
 * each variable is measured by its range.
 *
 * <p>A slack variable, which is cheap to move, turns each constraint into an equality. The dual
 * problem is then concave and piecewise quadratic, and Newton's method with an exact line search
 * solves it in a few steps, also where constraints are nearly parallel.
 */
final class Projection implements Serializable {
  private static final long serialVersionUID = 1L;

  private static final int MAX_STEPS = 100;
  private static final double SLACK_WEIGHT = 100;
  private static final double RIDGE = 1e-11;

  /** An inequality is aimed this far inside, so that it holds in any order of summing. */
  private static final double MARGIN = 1e-14;

  private final Domain domain;
  private final List<LinearConstraint> constraints;

  /** The places of x that some constraint has. */
  final int[] indices;

  private final double[] ranges;

  /** Each constraint over those places, scaled to unit length, and then over the slacks. */
  private final double[][] rows;

  private final double[] leastSlack;
  private final double[] mostSlack;

  Projection(Domain domain, List<LinearConstraint> constraints) {
    this.domain = domain;
    this.constraints = constraints;
    indices =
        constraints.stream()
            .flatMapToInt(each -> Arrays.stream(each.indices()))
            .distinct()
            .sorted()
            .toArray();
    ranges =
        Arrays.stream(indices)
            .mapToDouble(i -> domain.upper()[i] - domain.lower()[i])
            .map(range -> range > 0 ? range : 1)
            .toArray();
    rows = new double[constraints.size()][indices.length + constraints.size()];
    leastSlack = new double[rows.length];
    mostSlack = new double[rows.length];
    for (int j = 0; j < rows.length; j++) {
      LinearConstraint constraint = constraints.get(j);
      double[] row = rows[j];
      double size = 0;
      for (int term = 0; term < constraint.indices().length; term++) {
        int i = constraint.indices()[term];
        int k = Arrays.binarySearch(indices, i);
        row[k] = constraint.weights()[term] * ranges[k];
        size +=
            Math.abs(constraint.weights()[term]) * Math.max(-domain.lower()[i], domain.upper()[i]);
      }
      double length = Arrays.stream(row).reduce(0, StrictMath::hypot);
      Arrays.setAll(row, k -> row[k] / length);
      row[indices.length + j] = -SLACK_WEIGHT;
      double least = Math.max(constraint.least(), -2 * size);
      double most = Math.min(constraint.most(), 2 * size);
      double room = Math.max(0, most - least) / 2;
      leastSlack[j] = (least + Math.min(room, MARGIN * Math.abs(least))) / length / SLACK_WEIGHT;
      mostSlack[j] =
          Math.max(
              leastSlack[j],
              (most - Math.min(room, MARGIN * Math.abs(most))) / length / SLACK_WEIGHT);
    }
  }

  boolean holds(double[] x) {
    return constraints.stream().allMatch(constraint -> constraint.holds(x, domain));
  }

  /**
   * Returns the projection of a point, whose values need not be whole or listed; null if there is
   * none.
   *
   * @param fixed for each of {@link #indices}, whether it must keep its value
   */
  double @Nullable [] of(double[] x, boolean[] fixed) {
    int n = indices.length;
    double[] z = new double[n + rows.length];
    double[] low = new double[z.length];
    double[] high = new double[z.length];
    for (int k = 0; k < n; k++) {
      z[k] = x[indices[k]] / ranges[k];
      low[k] = fixed[k] ? z[k] : domain.lower()[indices[k]] / ranges[k];
      high[k] = fixed[k] ? z[k] : domain.upper()[indices[k]] / ranges[k];
    }
    for (int j = 0; j < rows.length; j++) {
      low[n + j] = leastSlack[j];
      high[n + j] = mostSlack[j];
      z[n + j] = PortableMath.clamp(Points.dot(rows[j], z) / SLACK_WEIGHT, low[n + j], high[n + j]);
    }
    double[] point = x.clone();
    for (int step = 0; !holds(point); step++) {
      if (step == MAX_STEPS) {
        return null;
      }
      boolean bounded = lineSearch(z, direction(z, low, high), low, high);
      for (int k = 0; k < n; k++) {
        int i = indices[k];
        point[i] =
            fixed[k] || z[k] == x[i] / ranges[k]
                ? x[i]
                : z[k] <= low[k]
                    ? domain.lower()[i]
                    : z[k] >= high[k]
                        ? domain.upper()[i]
                        : PortableMath.clamp(
                            z[k] * ranges[k], domain.lower()[i], domain.upper()[i]);
      }
      if (!bounded && !holds(point)) {
        return null;
      }
    }
    return point;
  }

  /**
   * Returns Newton's direction, as the combination of rows along which the unclamped point moves.
   */
  private double[] direction(double[] z, double[] low, double[] high) {
    int m = rows.length;
    double[][] system = new double[m][m + 1];
    for (int k = 0; k < z.length; k++) {
      boolean free = low[k] < high[k] && z[k] >= low[k] && z[k] <= high[k];
      for (int j = 0; j < m; j++) {
        system[j][m] += rows[j][k] * PortableMath.clamp(z[k], low[k], high[k]);
        for (int other = 0; free && rows[j][k] != 0 && other < m; other++) {
          system[j][other] += rows[j][k] * rows[other][k];
        }
      }
    }
    // The matrix is positive semidefinite, so Gauss-Jordan elimination needs no pivoting.
    for (int j = 0; j < m; j++) {
      system[j][j] = Math.max(system[j][j], 0) + RIDGE;
      for (int other = 0; other < m; other++) {
        double factor = other == j ? 0 : system[other][j] / system[j][j];
        for (int column = j; factor != 0 && column <= m; column++) {
          system[other][column] -= factor * system[j][column];
        }
      }
    }
    double[] direction = new double[z.length];
    for (int j = 0; j < m; j++) {
      for (int k = 0; k < z.length; k++) {
        direction[k] += system[j][m] / system[j][j] * rows[j][k];
      }
    }
    return direction;
  }

  /**
   * Moves against a direction until the combined constraint holds. Returns false if it never does,
   * which shows that the constraints cannot all hold, or only just.
   */
  private static boolean lineSearch(double[] z, double[] direction, double[] low, double[] high) {
    DoubleUnaryOperator residual =
        t -> {
          double sum = 0;
          for (int k = 0; k < z.length; k++) {
            sum += direction[k] * PortableMath.clamp(z[k] - t * direction[k], low[k], high[k]);
          }
          return sum;
        };
    // The residual falls, and is linear between the steps at which a variable meets a bound.
    double[] kinks =
        DoubleStream.concat(
                DoubleStream.of(0),
                IntStream.range(0, z.length)
                    .filter(k -> low[k] < high[k])
                    .boxed()
                    .flatMapToDouble(
                        k ->
                            DoubleStream.of(z[k] - low[k], z[k] - high[k])
                                .map(gap -> gap / direction[k]))
                    .filter(t -> t > 0 && Double.isFinite(t)))
            .sorted()
            .toArray();
    int before = 0;
    int after = kinks.length;
    while (after - before > 1) {
      int middle = (before + after) / 2;
      if (residual.applyAsDouble(kinks[middle]) > 0) {
        before = middle;
      } else {
        after = middle;
      }
    }
    double step = kinks[before];
    double left = residual.applyAsDouble(step);
    if (after < kinks.length && left > 0) {
      step += (kinks[after] - step) * left / (left - residual.applyAsDouble(kinks[after]));
    }
    for (int k = 0; k < z.length; k++) {
      z[k] -= step * direction[k];
    }
    return after < kinks.length;
  }
}
