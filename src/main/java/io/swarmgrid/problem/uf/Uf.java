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
 * objective is a point on the front plus a penalty for how far its share of the variables strays.
 */
public final class Uf extends Benchmark {
  /** The entries of the catalogue. */
  public static final Family<Problem> FAMILY =
      new Family<>(
          "uf",
          List.of(
              entry("uf1", "Convex front.", ParetoSet.WAVE, Penalty.SQUARES, Shape.CONVEX),
              entry("uf2", "Convex front.", ParetoSet.MODULATED, Penalty.SQUARES, Shape.CONVEX),
              entry(
                  "uf3",
                  "Convex front; multimodal.",
                  ParetoSet.POWERS,
                  Penalty.GRIEWANK,
                  Shape.CONVEX),
              entry("uf4", "Concave front.", ParetoSet.WAVE, Penalty.FADING, Shape.CONCAVE),
              entry(
                  "uf5",
                  "Front of 21 points; multimodal.",
                  ParetoSet.WAVE,
                  Penalty.RIPPLED,
                  Shape.POINTS),
              entry(
                  "uf6",
                  "Front of a point and two segments; multimodal.",
                  ParetoSet.WAVE,
                  Penalty.GRIEWANK,
                  Shape.SEGMENTS),
              entry("uf7", "Linear front.", ParetoSet.WAVE, Penalty.SQUARES, Shape.LINE),
              entry(
                  "uf8",
                  "Spherical front in three objectives.",
                  ParetoSet.SHEET,
                  Penalty.SQUARES,
                  Shape.SPHERE),
              entry(
                  "uf9",
                  "Plane front in two pieces, in three objectives.",
                  ParetoSet.SHEET,
                  Penalty.SQUARES,
                  Shape.PLANES),
              entry(
                  "uf10",
                  "Spherical front in three objectives; multimodal.",
                  ParetoSet.SHEET,
                  Penalty.FINELY_RIPPLED,
                  Shape.SPHERE)),
          IntStream.rangeClosed(1, 9)
              .boxed()
              .collect(Collectors.toMap(n -> "uf0" + n, n -> "uf" + n)),
          List.of());

  /** Where the optimal variables lie. A sheet has two positions, and so three objectives. */
  private enum ParetoSet {
    WAVE,
    MODULATED,
    POWERS,
    SHEET
  }

  /** What straying from there costs. */
  private enum Penalty {
    SQUARES,
    GRIEWANK,
    FADING,
    RIPPLED,
    FINELY_RIPPLED
  }

  private enum Shape {
    CONVEX,
    CONCAVE,
    POINTS,
    SEGMENTS,
    LINE,
    SPHERE,
    PLANES
  }

  private final ParetoSet set;
  private final Penalty penalty;
  private final Shape shape;
  private final int positions;
  private final Cosine cosine;

  // The sine and cosine of j pi / n, so that sin(a + j pi / n) costs two products.
  private final double[] sines;
  private final double[] cosines;
  private final double[] frequencies;
  private final double[] strays;

  private Uf(Settings settings, ParetoSet set, Penalty penalty, Shape shape) {
    super(
        settings.integer(
            "variables", 30, set == ParetoSet.SHEET ? 5 : 3, MOST_VARIABLES, "number of variables"),
        fixedObjectives(settings, set == ParetoSet.SHEET ? 3 : 2));
    this.set = set;
    this.penalty = penalty;
    this.shape = shape;
    positions = objectives - 1;
    cosine = Cosine.of(settings, shape == Shape.SPHERE);
    sines = perVariable(j -> sinPi(j / variables));
    cosines = perVariable(j -> cosPi(j / variables));
    frequencies = perVariable(j -> 20 / Math.sqrt(j));
    strays = new double[variables];
  }

  private static Entry<Problem> entry(
      String name, String summary, ParetoSet set, Penalty penalty, Shape shape) {
    return new Entry<Problem>(
            name,
            summary,
            "Zhang and others, CEC 2009 competition",
            settings -> new Uf(settings, set, penalty, shape))
        .costing(2);
  }

  private double[] perVariable(DoubleUnaryOperator ofNumber) {
    return IntStream.rangeClosed(1, variables).asDoubleStream().map(ofNumber).toArray();
  }

  @Override
  public double lower(int variable) {
    return variable < positions || set == ParetoSet.POWERS ? 0 : -upper(variable);
  }

  @Override
  public double upper(int variable) {
    return variable >= positions && (penalty == Penalty.FADING || set == ParetoSet.SHEET) ? 2 : 1;
  }

  @Override
  public void evaluate(double[] x, double[] out) {
    measureStrays(x);
    place(x[0], x[1], out);
    for (int m = 0; m < objectives; m++) {
      out[m] += penalty(m < positions ? m + objectives : m);
    }
  }

  /** Finds how far each variable is from the Pareto set; variable i is the report's j = i + 1. */
  private void measureStrays(double[] x) {
    if (set == ParetoSet.POWERS) {
      double logarithm = PortableMath.log(x[0]);
      for (int i = 1; i < variables; i++) {
        strays[i] = x[i] - PortableMath.exp(logarithm * (0.5 + 1.5 * (i - 1) / (variables - 2)));
      }
      return;
    }
    boolean sheet = set == ParetoSet.SHEET;
    double height = sheet ? 2 * x[1] : 1;
    double sin = height * sinPi((sheet ? 2 : 6) * x[0]);
    double cos = height * cosPi((sheet ? 2 : 6) * x[0]);
    if (set == ParetoSet.MODULATED) {
      for (int i = 1; i < variables; i++) {
        double waveSin = sin * cosines[i] + cos * sines[i];
        double waveCos = cos * cosines[i] - sin * sines[i];
        double cosOfFourfold = 1 - 8 * waveSin * waveSin * waveCos * waveCos;
        double amplitude = 0.3 * x[0] * x[0] * cosOfFourfold + 0.6 * x[0];
        strays[i] = x[i] - amplitude * (i % 2 == 0 ? waveCos : waveSin);
      }
      return;
    }
    for (int i = 0; i < strays.length; i++) {
      strays[i] = x[i] - (sin * cosines[i] + cos * sines[i]);
    }
  }

  /** Returns the penalty of every M-th variable from the first given. */
  private double penalty(int first) {
    double sum = 0;
    double product = 1;
    for (int i = first; i < variables; i += objectives) {
      double y = strays[i];
      switch (penalty) {
        case GRIEWANK -> {
          sum += 4 * y * y;
          product *= cosPi(y * frequencies[i]);
        }
        case FADING -> sum += Math.abs(y) / (1 + PortableMath.exp(2 * Math.abs(y)));
        case RIPPLED -> sum += 2 * y * y + (1 - cosPi(4 * y));
        case FINELY_RIPPLED -> sum += 4 * y * y + (1 - cosPi(8 * y));
        case SQUARES -> sum += y * y;
      }
    }
    int count = (variables - 1 - first) / objectives + 1;
    return 2 * (sum + 2 * (1 - product)) / count;
  }

  private void place(double x1, double x2, double[] f) {
    switch (shape) {
      case CONVEX -> pair(x1, 1 - Math.sqrt(x1), 0, f);
      case CONCAVE -> pair(x1, 1 - x1 * x1, 0, f);
      case POINTS -> pair(x1, 1 - x1, 0.15 * Math.abs(sinPi(20 * x1)), f);
      case SEGMENTS -> pair(x1, 1 - x1, Math.max(0, 0.7 * sinPi(4 * x1)), f);
      case LINE -> {
        double root = PortableMath.pow(x1, 0.2);
        pair(root, 1 - root, 0, f);
      }
      case PLANES -> {
        double bump = Math.max(0, 1.1 * (1 - 4 * (2 * x1 - 1) * (2 * x1 - 1)));
        pair(x1 * x2, (1 - x1) * x2, 0.5 * bump * x2, f);
        f[2] = 1 - x2;
      }
      case SPHERE -> {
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
    return switch (shape) {
      case CONVEX -> Fronts.curve(Intervals.UNIT, f1 -> new double[] {f1, 1 - Math.sqrt(f1)});
      case CONCAVE -> Fronts.curve(Intervals.UNIT, f1 -> new double[] {f1, 1 - f1 * f1});
      case POINTS -> Simplex.lattice(2, 21);
      case SEGMENTS -> Fronts.curve(new Intervals(0, 0, 0.25, 0.5, 0.75, 1), line);
      case LINE -> Fronts.curve(Intervals.UNIT, line);
      case PLANES ->
          Arrays.stream(Simplex.lattice(3, 2 * Fronts.SURFACE_POINTS))
              .filter(f -> 3 * f[0] <= f[1] + 1e-12 || 3 * f[1] <= f[0] + 1e-12)
              .toArray(double[][]::new);
      case SPHERE -> Fronts.sphere(3);
    };
  }

  @Override
  public OptionalDouble undominatedShare() {
    return shape == Shape.SPHERE
        ? OptionalDouble.of(Fronts.insideSphere(3))
        : OptionalDouble.empty();
  }
}
