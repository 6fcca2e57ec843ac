package io.swarmgrid.problem.uf;

import static io.swarmgrid.numeric.PortableMath.cosPi;
import static io.swarmgrid.numeric.PortableMath.sinPi;

import io.swarmgrid.api.Problem;
import io.swarmgrid.api.Settings;
import io.swarmgrid.catalog.Entry;
import io.swarmgrid.catalog.Family;
import io.swarmgrid.numeric.PortableMath;
import io.swarmgrid.numeric.Simplex;
import io.swarmgrid.problem.Benchmark;
import io.swarmgrid.problem.Cosine;
import io.swarmgrid.problem.front.Fronts;
import io.swarmgrid.problem.front.Intervals;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.DoubleFunction;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * UF1-10 of the CEC 2009 competition. The Pareto set is a curve or surface through the box; each
 * objective is a point on the front plus a penalty for how far its share of the variables is off.
 */
public final class Uf extends Benchmark {
  private enum Kind {
    UF1("Convex front."),
    UF2("Convex front."),
    UF3("Convex front; multimodal."),
    UF4("Concave front."),
    UF5("Front of 21 points; multimodal."),
    UF6("Front of a point and two segments; multimodal."),
    UF7("Linear front."),
    UF8("Spherical front in three objectives."),
    UF9("Plane front in two pieces, in three objectives."),
    UF10("Spherical front in three objectives; multimodal.");

    final String summary;

    Kind(String summary) {
      this.summary = summary;
    }

    boolean isSphere() {
      return this == UF8 || this == UF10;
    }

    int objectives() {
      return isSphere() || this == UF9 ? 3 : 2;
    }
  }

  /** The entries of the catalogue. */
  public static final Family<Problem> FAMILY =
      new Family<>(
          "uf",
          Arrays.stream(Kind.values()).map(Uf::entry).toList(),
          IntStream.rangeClosed(1, 9)
              .boxed()
              .collect(Collectors.toMap(n -> "uf0" + n, n -> "uf" + n)),
          List.of());

  private final Kind kind;
  private final int positions;
  private final Cosine cosine;

  // The sine and cosine of j pi / n, so that sin(a + j pi / n) costs two products.
  private final double[] sines;
  private final double[] cosines;
  private final double[] frequencies;
  private final double[] offsets;

  private Uf(Kind kind, Settings settings) {
    super(
        variables(settings, 30, 2 * kind.objectives() - 1, ""),
        fixedObjectives(settings, kind.objectives()));
    this.kind = kind;
    positions = objectives - 1;
    double bound = kind == Kind.UF4 || objectives == 3 ? 2 : 1;
    setBounds(positions, kind == Kind.UF3 ? 0 : -bound, bound);
    cosine = Cosine.of(settings, kind.isSphere());
    sines = perVariable(j -> sinPi(j / variables));
    cosines = perVariable(j -> cosPi(j / variables));
    frequencies = perVariable(j -> 20 / Math.sqrt(j));
    offsets = new double[variables];
  }

  private static Entry<Problem> entry(Kind kind) {
    return new Entry<Problem>(
            nameOf(kind),
            kind.summary,
            "Zhang and others, CEC 2009 competition",
            settings -> new Uf(kind, settings))
        .costing(2);
  }

  private double[] perVariable(DoubleUnaryOperator ofNumber) {
    return IntStream.rangeClosed(1, variables).asDoubleStream().map(ofNumber).toArray();
  }

  @Override
  public void evaluate(double[] x, double[] out) {
    computeOffsets(x);
    evaluateShape(x[0], x[1], out);
    for (int m = 0; m < objectives; m++) {
      out[m] += penalty(m < positions ? m + objectives : m);
    }
  }

  /** Finds how far each variable is from the Pareto set; variable i is the report's j = i + 1. */
  private void computeOffsets(double[] x) {
    if (kind == Kind.UF3) {
      double logarithm = PortableMath.log(x[0]);
      for (int i = 1; i < variables; i++) {
        offsets[i] = x[i] - PortableMath.exp(logarithm * (0.5 + 1.5 * (i - 1) / (variables - 2)));
      }
      return;
    }
    boolean surface = objectives == 3;
    double height = surface ? 2 * x[1] : 1;
    double sin = height * sinPi((surface ? 2 : 6) * x[0]);
    double cos = height * cosPi((surface ? 2 : 6) * x[0]);
    if (kind == Kind.UF2) {
      for (int i = 1; i < variables; i++) {
        double waveSin = sin * cosines[i] + cos * sines[i];
        double waveCos = cos * cosines[i] - sin * sines[i];
        double cosOfFourfold = 1 - 8 * waveSin * waveSin * waveCos * waveCos;
        double amplitude = 0.3 * x[0] * x[0] * cosOfFourfold + 0.6 * x[0];
        offsets[i] = x[i] - amplitude * (i % 2 == 0 ? waveCos : waveSin);
      }
      return;
    }
    for (int i = 0; i < offsets.length; i++) {
      offsets[i] = x[i] - (sin * cosines[i] + cos * sines[i]);
    }
  }

  /** Returns the penalty of every M-th variable from the first given. */
  private double penalty(int first) {
    double sum = 0;
    double product = 1;
    for (int i = first; i < variables; i += objectives) {
      double y = offsets[i];
      switch (kind) {
        case UF3, UF6 -> {
          sum += 4 * y * y;
          product *= cosPi(y * frequencies[i]);
        }
        case UF4 -> sum += Math.abs(y) / (1 + PortableMath.exp(2 * Math.abs(y)));
        case UF5 -> sum += 2 * y * y + (1 - cosPi(4 * y));
        case UF10 -> sum += 4 * y * y + (1 - cosPi(8 * y));
        default -> sum += y * y;
      }
    }
    int count = (variables - 1 - first) / objectives + 1;
    return 2 * (sum + 2 * (1 - product)) / count;
  }

  private void evaluateShape(double x1, double x2, double[] f) {
    switch (kind) {
      case UF1, UF2, UF3 -> pair(x1, 1 - Math.sqrt(x1), 0, f);
      case UF4 -> pair(x1, 1 - x1 * x1, 0, f);
      case UF5 -> pair(x1, 1 - x1, 0.15 * Math.abs(sinPi(20 * x1)), f);
      case UF6 -> pair(x1, 1 - x1, Math.max(0, 0.7 * sinPi(4 * x1)), f);
      case UF7 -> {
        double root = PortableMath.pow(x1, 0.2);
        pair(root, 1 - root, 0, f);
      }
      case UF9 -> {
        double bump = Math.max(0, 1.1 * (1 - 4 * (2 * x1 - 1) * (2 * x1 - 1)));
        pair(x1 * x2, (1 - x1) * x2, 0.5 * bump * x2, f);
        f[2] = 1 - x2;
      }
      case UF8, UF10 -> {
        double radius = cosine.ofQuarterTurns(x1);
        pair(radius * cosine.ofQuarterTurns(x2), radius * sinPi(x2 / 2), 0, f);
        f[2] = sinPi(x1 / 2);
      }
    }
  }

  private static void pair(double f1, double f2, double lift, double[] f) {
    f[0] = f1 + lift;
    f[1] = f2 + lift;
  }

  @Override
  protected double[][] front() {
    DoubleFunction<double[]> line = f1 -> new double[] {f1, 1 - f1};
    return switch (kind) {
      case UF1, UF2, UF3 ->
          Fronts.curve(Intervals.UNIT, f1 -> new double[] {f1, 1 - Math.sqrt(f1)});
      case UF4 -> Fronts.curve(Intervals.UNIT, f1 -> new double[] {f1, 1 - f1 * f1});
      case UF5 -> Simplex.lattice(2, 21);
      case UF6 -> Fronts.curve(new Intervals(0, 0, 0.25, 0.5, 0.75, 1), line);
      case UF7 -> Fronts.curve(Intervals.UNIT, line);
      case UF9 ->
          Arrays.stream(Simplex.lattice(3, 2 * Fronts.SURFACE_POINTS))
              .filter(f -> 3 * f[0] <= f[1] + 1e-12 || 3 * f[1] <= f[0] + 1e-12)
              .toArray(double[][]::new);
      case UF8, UF10 -> Fronts.sphere(3);
    };
  }

  @Override
  public OptionalDouble undominatedShare() {
    return kind.isSphere() ? OptionalDouble.of(Fronts.insideSphere(3)) : OptionalDouble.empty();
  }
}
