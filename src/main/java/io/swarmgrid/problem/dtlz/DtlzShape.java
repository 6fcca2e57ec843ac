package io.swarmgrid.problem.dtlz;

import static io.swarmgrid.numeric.PortableMath.sinPi;

import io.swarmgrid.numeric.Kronecker;
import io.swarmgrid.numeric.Points;
import io.swarmgrid.numeric.PortableMath;
import io.swarmgrid.problem.Cosine;
import io.swarmgrid.problem.front.Fronts;
import io.swarmgrid.problem.front.Intervals;
import java.util.Arrays;
import java.util.OptionalDouble;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;

/** The shapes on which M - 1 position variables place a point, at a distance g from the front. */
public enum DtlzShape {
  PLANE,
  SPHERE,
  /** The sphere, with most positions near its edges. */
  BIASED_SPHERE,
  /** The sphere, of which a single arc is left at g = 0. */
  DEGENERATE,
  /** 2^(M-1) pieces, at g = 1. */
  DISCONNECTED;

  /** Returns whether positions are angles. */
  public boolean takesCosine() {
    return this != PLANE && this != DISCONNECTED;
  }

  /** Computes so many objectives from the first variables and the distance. */
  public void evaluate(double[] x, double g, Cosine cosine, int objectives, double[] f) {
    int positions = objectives - 1;
    if (this == DISCONNECTED) {
      f[positions] = objectives * (1 + g);
      for (int i = 0; i < positions; i++) {
        f[i] = x[i];
        f[positions] -= ripple(x[i]);
      }
    } else if (this == PLANE) {
      double rest = 0.5 * (1 + g);
      for (int i = 0; i < positions; i++) {
        f[positions - i] = rest * (1 - x[i]);
        rest *= x[i];
      }
      f[0] = rest;
    } else {
      double rest = 1 + g;
      for (int i = 0; i < positions; i++) {
        double angle = quarterTurns(x[i], i, g);
        f[positions - i] = rest * sinPi(0.5 * angle);
        rest *= cosine.ofQuarterTurns(angle);
      }
      f[0] = rest;
    }
  }

  private double quarterTurns(double x, int position, double g) {
    if (this == BIASED_SPHERE) {
      return PortableMath.powInt(x, 100);
    }
    return this == DEGENERATE && position > 0 ? (1 + 2 * g * x) / (2 * (1 + g)) : x;
  }

  private static double ripple(double x) {
    return x * (1 + sinPi(3 * x));
  }

  /**
   * Returns the position that {@link #PLANE} or {@link #SPHERE} places in the direction of a point.
   */
  public double[] positionOf(double[] f) {
    int positions = f.length - 1;
    double[] x = new double[positions];
    double rest = f[0];
    for (int m = 1; m <= positions; m++) {
      double whole = this == PLANE ? rest + f[m] : StrictMath.hypot(rest, f[m]);
      x[positions - m] =
          whole == 0
              ? 0
              : this == PLANE ? rest / whole : StrictMath.atan2(f[m], rest) / (Math.PI / 2);
      rest = whole;
    }
    return x;
  }

  /** Generates the front. */
  public double[][] front(int objectives) {
    return switch (this) {
      case PLANE -> Fronts.plane(objectives, 0.5);
      case SPHERE, BIASED_SPHERE -> Fronts.sphere(objectives);
      case DEGENERATE -> Fronts.curve(Intervals.UNIT, x -> onFront(objectives, i -> x));
      case DISCONNECTED -> disconnectedFront(objectives);
    };
  }

  /** The last objective is a sum over the others, so each is optimal on the same intervals. */
  private double[][] disconnectedFront(int objectives) {
    Intervals optimal = Intervals.recordLows(x -> -ripple(x));
    if (objectives == 2) {
      return Fronts.curve(optimal, x -> onFront(objectives, i -> x));
    }
    long[] steps = Kronecker.steps(objectives - 1);
    double[][] candidates = new double[Fronts.CANDIDATES][];
    Arrays.setAll(
        candidates,
        n -> onFront(objectives, i -> optimal.at(n == 1 ? 1 : Kronecker.unit(n * steps[i]))));
    return Points.thin(candidates, Fronts.SURFACE_POINTS);
  }

  double[] onFront(int objectives, IntToDoubleFunction position) {
    double[] f = new double[objectives];
    evaluate(
        IntStream.range(0, objectives - 1).mapToDouble(position).toArray(),
        this == DISCONNECTED ? 1 : 0,
        Cosine.EXACT,
        objectives,
        f);
    return f;
  }

  /** See {@link io.swarmgrid.problem.Benchmark#undominatedShare}. */
  public OptionalDouble undominatedShare(int objectives) {
    return switch (this) {
      case PLANE -> OptionalDouble.of(Fronts.underPlane(objectives));
      case SPHERE, BIASED_SPHERE -> OptionalDouble.of(Fronts.insideSphere(objectives));
      case DEGENERATE, DISCONNECTED -> OptionalDouble.empty();
    };
  }
}
