package io.swarmgrid.problem.lsmop;

import static io.swarmgrid.numeric.PortableMath.cosPi;

import io.swarmgrid.api.Problem;
import io.swarmgrid.api.Settings;
import io.swarmgrid.catalog.Entry;
import io.swarmgrid.catalog.Family;
import io.swarmgrid.catalog.Tag;
import io.swarmgrid.problem.Benchmark;
import io.swarmgrid.problem.Cosine;
import io.swarmgrid.problem.dtlz.DtlzShape;
import io.swarmgrid.problem.front.Fronts;
import java.util.Arrays;
import java.util.Locale;
import java.util.OptionalDouble;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/**
 * LSMOP1-9: each objective has a group of distance variables, all of them linked to the first
 * position.
 */
public final class Lsmop extends Benchmark {
  /** The problems: the functions of the odd and of the even groups, and the front's shape. */
  public enum Kind {
    LSMOP1(Landscape.SPHERE, Landscape.SPHERE, DtlzShape.PLANE),
    LSMOP2(Landscape.GRIEWANK, Landscape.SCHWEFEL, DtlzShape.PLANE),
    LSMOP3(Landscape.RASTRIGIN, Landscape.ROSENBROCK, DtlzShape.PLANE),
    LSMOP4(Landscape.ACKLEY, Landscape.GRIEWANK, DtlzShape.PLANE),
    LSMOP5(Landscape.SPHERE, Landscape.SPHERE, DtlzShape.SPHERE),
    LSMOP6(Landscape.ROSENBROCK, Landscape.SCHWEFEL, DtlzShape.SPHERE),
    LSMOP7(Landscape.ACKLEY, Landscape.ROSENBROCK, DtlzShape.SPHERE),
    LSMOP8(Landscape.GRIEWANK, Landscape.SPHERE, DtlzShape.SPHERE),
    LSMOP9(Landscape.SPHERE, Landscape.ACKLEY, DtlzShape.DISCONNECTED);

    private final Landscape odd;
    private final Landscape even;
    private final DtlzShape shape;

    Kind(Landscape odd, Landscape even, DtlzShape shape) {
      this.odd = odd;
      this.even = even;
      this.shape = shape;
    }
  }

  private static final String OUT_OF_REACH =
      "Near x1 = 1 the optimum of a Rosenbrock group can lie beyond the upper bound, so that end of"
          + " the generated front is out of reach.";

  /** The entries of the catalogue. */
  public static final Family<Problem> FAMILY =
      new Family<>("lsmop", Arrays.stream(Kind.values()).map(Lsmop::entry).toList())
          .tagged(Tag.LARGE, Tag.MANY_OBJECTIVES)
          .noting(
              "They agree with MOEA Framework 5.0, which rounds the groups up, as the authors do,"
                  + " and so has a few more variables than are asked for. jMetal and PlatEMO round"
                  + " down, and leave some variables without effect.");

  private final Kind kind;
  private final boolean inverted;
  private final int subgroups;
  private final Cosine cosine;

  /** The size of each objective's subgroups. */
  private final int[] sizes;

  private final double[] links;
  private final double[] inverseRoots;
  private final double[] linked;
  private final double[] distances;

  private Lsmop(int[] sizes, int subgroups, Kind kind, boolean inverted, Settings settings) {
    super(sizes.length - 1 + subgroups * Arrays.stream(sizes).sum(), sizes.length);
    this.sizes = sizes;
    this.subgroups = subgroups;
    this.kind = kind;
    this.inverted = inverted;
    setBounds(objectives - 1, 0, 10);
    cosine = Cosine.of(settings, kind.shape.takesCosine());
    links =
        IntStream.rangeClosed(1, variables)
            .mapToDouble(
                i -> 1 + (isLinear() ? (double) i / variables : cosPi(0.5 * i / variables)))
            .toArray();
    inverseRoots =
        IntStream.rangeClosed(1, Arrays.stream(sizes).max().orElseThrow())
            .mapToDouble(i -> 1 / (Math.PI * Math.sqrt(i)))
            .toArray();
    linked = new double[variables];
    distances = new double[objectives + 1];
  }

  private static Entry<Problem> entry(Kind kind) {
    String front =
        kind.shape == DtlzShape.PLANE
            ? "Linear front"
            : kind.shape == DtlzShape.SPHERE ? "Spherical front" : "Front in pieces";
    String groups = title(kind.odd) + (kind.odd == kind.even ? "" : " and " + title(kind.even));
    return new Entry<Problem>(
            nameOf(kind),
            front + "; " + groups + " groups.",
            "Cheng, Jin, Olhofer and Sendhoff, 2017",
            kind.odd == Landscape.ROSENBROCK || kind.even == Landscape.ROSENBROCK
                ? OUT_OF_REACH
                : "",
            settings -> of(kind, 100, 5, false, scalableObjectives(settings), settings))
        .costing(4);
  }

  private static String title(Landscape landscape) {
    return landscape.name().charAt(0) + landscape.name().substring(1).toLowerCase(Locale.ROOT);
  }

  /** Declares and makes a problem, by default with so many variables for each objective. */
  public static Lsmop of(
      Kind kind,
      int perObjective,
      int subgroups,
      boolean inverted,
      int objectives,
      Settings settings) {
    int asked =
        settings.integer(
            "variables",
            perObjective * objectives,
            5 * objectives,
            MAX_VARIABLES - 100,
            "distance variables before the groups are rounded up; by default "
                + perObjective
                + " M");
    // The groups' shares follow a logistic map.
    double[] shares =
        DoubleStream.iterate(0.1, c -> 3.8 * c * (1 - c)).skip(1).limit(objectives).toArray();
    double total = Arrays.stream(shares).reduce(0, Double::sum);
    int[] sizes =
        Arrays.stream(shares)
            .mapToInt(
                share -> (int) (Math.round(share / total * asked) + subgroups - 1) / subgroups)
            .toArray();
    return new Lsmop(sizes, subgroups, kind, inverted, settings);
  }

  @Override
  public void evaluate(double[] x, double[] out) {
    for (int i = objectives - 1; i < x.length; i++) {
      linked[i] = links[i] * x[i] - 10 * x[0];
    }
    double all = 0;
    for (int m = 0, from = objectives - 1; m < objectives; m++) {
      double sum = 0;
      for (int group = 0; group < subgroups; group++, from += sizes[m]) {
        sum += (m % 2 == 0 ? kind.odd : kind.even).of(linked, from, from + sizes[m], inverseRoots);
      }
      distances[m] = sum / sizes[m] / subgroups;
      all += distances[m];
    }
    kind.shape.evaluate(
        x, kind.shape == DtlzShape.DISCONNECTED ? 1 + all : 0, cosine, objectives, out);
    for (int m = 0; m < objectives && kind.shape != DtlzShape.DISCONNECTED; m++) {
      out[m] = reshaped(out[m]) * (1 + distances[m] + (isLinear() ? 0 : distances[m + 1]));
    }
  }

  private boolean isLinear() {
    return kind.shape == DtlzShape.PLANE;
  }

  private double reshaped(double f) {
    return isLinear() ? 2 * f : inverted ? 1 - f : f;
  }

  @Override
  protected double[][] front() {
    return Fronts.mapped(kind.shape.front(objectives), (m, f) -> reshaped(f));
  }

  @Override
  public OptionalDouble undominatedShare() {
    return inverted ? OptionalDouble.empty() : kind.shape.undominatedShare(objectives);
  }
}
