package io.swarmgrid.problem.front;

import io.swarmgrid.numeric.Points;
import io.swarmgrid.numeric.PortableMath;
import io.swarmgrid.numeric.Simplex;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleFunction;

/** Generators of true fronts: even, deterministic, and with their extreme points. */
public final class Fronts {
  /** Points on a front that is a curve. */
  public static final int CURVE_POINTS = 1000;

  /** The most points on a front that is a surface. */
  public static final int SURFACE_POINTS = 5050;

  /** Points generated for a surface that is then thinned. */
  public static final int CANDIDATES = 16_000;

  private static final int TRACING_STEPS = 20_000;

  private Fronts() {}

  /** Returns the plane on which the objectives sum to a total. */
  public static double[][] plane(int objectives, double total) {
    return mapped(lattice(objectives), (m, share) -> total * share);
  }

  /** Returns the unit sphere. */
  public static double[][] sphere(int objectives) {
    if (objectives == 2) {
      return curve(
          Intervals.UNIT, t -> new double[] {PortableMath.sinPi(t / 2), PortableMath.cosPi(t / 2)});
    }
    return Arrays.stream(lattice(objectives)).map(Points::unit).toArray(double[][]::new);
  }

  private static double[][] lattice(int objectives) {
    return Simplex.lattice(objectives, objectives == 2 ? CURVE_POINTS : SURFACE_POINTS);
  }

  /** Returns a front with a function applied to each value, which is told its objective. */
  public static double[][] mapped(double[][] front, Reshaping function) {
    for (double[] point : front) {
      Arrays.setAll(point, m -> function.apply(m, point[m]));
    }
    return front;
  }

  /** Changes one objective's value. */
  public interface Reshaping {
    double apply(int objective, double value);
  }

  /** Returns the share of the unit cube that lies under the plane through its corners. */
  public static double underPlane(int objectives) {
    return objectives == 1 ? 1 : underPlane(objectives - 1) / objectives;
  }

  /** Returns the share of the unit cube that lies inside the unit sphere. */
  public static double insideSphere(int objectives) {
    return objectives < 2 ? 1 : insideSphere(objectives - 2) * Math.PI / (2 * objectives);
  }

  /** Returns points at equal distances along a curve, with both ends of each of its pieces. */
  public static double[][] curve(Intervals pieces, DoubleFunction<double[]> pointAt) {
    double[][] lengths = new double[pieces.count()][TRACING_STEPS + 1];
    double total = 0;
    for (int piece = 0; piece < lengths.length; piece++) {
      double[] previous = pointAt.apply(pieces.within(piece, 0));
      for (int step = 1; step <= TRACING_STEPS; step++) {
        double[] point = pointAt.apply(pieces.within(piece, (double) step / TRACING_STEPS));
        lengths[piece][step] =
            lengths[piece][step - 1] + Math.sqrt(Points.squaredDistance(point, previous));
        previous = point;
      }
      total += lengths[piece][TRACING_STEPS];
    }
    List<double[]> points = new ArrayList<>();
    for (int piece = 0; piece < lengths.length; piece++) {
      double[] length = lengths[piece];
      int gaps = Math.max(1, (int) Math.round(CURVE_POINTS * length[TRACING_STEPS] / total) - 1);
      int step = 0;
      for (int i = 0; i < gaps && length[TRACING_STEPS] > 0; i++) {
        double target = length[TRACING_STEPS] * i / gaps;
        while (length[step + 1] <= target) {
          step++;
        }
        double part = (target - length[step]) / (length[step + 1] - length[step]);
        points.add(pointAt.apply(pieces.within(piece, (step + part) / TRACING_STEPS)));
      }
      points.add(pointAt.apply(pieces.within(piece, 1)));
    }
    return points.toArray(double[][]::new);
  }
}
