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
import java.util.List;
import java.util.Locale;
import java.util.OptionalDouble;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/**
 * LSMOP1-9: each objective has a group of distance variables, all of them linked to the first
 * position.
 */
public final class Lsmop extends Benchmark {
  /** A front, with the linkage and the share of the groups in each objective that go with it. */
  public enum Shape {
    PLANE,
    SPHERE,
    INVERTED_SPHERE,
    PATCHES
  }

  private static final String OUT_OF_REACH =
      "Near x1 = 1 the optimum of a Rosenbrock group can lie beyond the upper bound, so that end of"
          + " the generated front is out of reach.";

  /** The entries of the catalogue. */
  public static final Family<Problem> FAMILY =
      new Family<>(
              "lsmop",
              List.of(
                  entry(1, Landscape.SPHERE, Landscape.SPHERE, Shape.PLANE),
                  entry(2, Landscape.GRIEWANK, Landscape.SCHWEFEL, Shape.PLANE),
                  entry(3, Landscape.RASTRIGIN, Landscape.ROSENBROCK, Shape.PLANE),
                  entry(4, Landscape.ACKLEY, Landscape.GRIEWANK, Shape.PLANE),
                  entry(5, Landscape.SPHERE, Landscape.SPHERE, Shape.SPHERE),
                  entry(6, Landscape.ROSENBROCK, Landscape.SCHWEFEL, Shape.SPHERE),
                  entry(7, Landscape.ACKLEY, Landscape.ROSENBROCK, Shape.SPHERE),
                  entry(8, Landscape.GRIEWANK, Landscape.SPHERE, Shape.SPHERE),
                  entry(9, Landscape.SPHERE, Landscape.ACKLEY, Shape.PATCHES)))
          .tagged(Tag.LARGE, Tag.MANY_OBJECTIVES)
          .noting(
              "They agree with MOEA Framework 5.0, which rounds the groups up, as the authors do,"
                  + " and so has a few more variables than are asked for. jMetal and PlatEMO round"
                  + " down, and leave some variables without effect.");

  private final Landscape odd;
  private final Landscape even;
  private final Shape shape;
  private final int subgroups;
  private final Cosine cosine;

  /** The size of each objective's subgroups. */
  private final int[] sizes;

  private final double[] links;
  private final double[] inverseRoots;
  private final double[] linked;
  private final double[] distances;

  private Lsmop(
      int[] sizes, int subgroups, Landscape odd, Landscape even, Shape shape, Settings settings) {
    super(sizes.length - 1 + subgroups * Arrays.stream(sizes).sum(), sizes.length);
    this.sizes = sizes;
    this.subgroups = subgroups;
    this.odd = odd;
    this.even = even;
    this.shape = shape;
    cosine = Cosine.of(settings, surface().takesCosine());
    links =
        IntStream.rangeClosed(1, variables)
            .mapToDouble(
                i ->
                    1
                        + (shape == Shape.PLANE
                            ? (double) i / variables
                            : cosPi(0.5 * i / variables)))
            .toArray();
    inverseRoots =
        IntStream.rangeClosed(1, Arrays.stream(sizes).max().orElseThrow())
            .mapToDouble(i -> 1 / (Math.PI * Math.sqrt(i)))
            .toArray();
    linked = new double[variables];
    distances = new double[objectives + 1];
  }

  private static Entry<Problem> entry(int number, Landscape odd, Landscape even, Shape shape) {
    String summary =
        (shape == Shape.PLANE
                ? "Linear front"
                : shape == Shape.SPHERE ? "Spherical front" : "Front in pieces")
            + "; "
            + title(odd)
            + (odd == even ? "" : " and " + title(even))
            + " groups.";
    return new Entry<Problem>(
            "lsmop" + number,
            summary,
            "Cheng, Jin, Olhofer and Sendhoff, 2017",
            odd == Landscape.ROSENBROCK || even == Landscape.ROSENBROCK ? OUT_OF_REACH : "",
            settings -> of(settings, 100, 5, odd, even, shape))
        .costing(4);
  }

  private static String title(Landscape landscape) {
    return landscape.name().charAt(0) + landscape.name().substring(1).toLowerCase(Locale.ROOT);
  }

  /**
   * Declares and makes a problem of this kind, by default with so many variables for each
   * objective.
   */
  public static Lsmop of(
      Settings settings,
      int perObjective,
      int subgroups,
      Landscape odd,
      Landscape even,
      Shape shape) {
    int objectives = scalableObjectives(settings);
    int asked =
        settings.integer(
            "variables",
            perObjective * objectives,
            5 * objectives,
            MOST_VARIABLES - 100,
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
    return new Lsmop(sizes, subgroups, odd, even, shape, settings);
  }

  @Override
  public double upper(int variable) {
    return variable < objectives - 1 ? 1 : 10;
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
        sum += (m % 2 == 0 ? odd : even).of(linked, from, from + sizes[m], inverseRoots);
      }
      distances[m] = sum / sizes[m] / subgroups;
      all += distances[m];
    }
    surface().place(x, shape == Shape.PATCHES ? 1 + all : 0, cosine, objectives, out);
    for (int m = 0; m < objectives && shape != Shape.PATCHES; m++) {
      out[m] =
          reshaped(out[m]) * (1 + distances[m] + (shape == Shape.PLANE ? 0 : distances[m + 1]));
    }
  }

  private DtlzShape surface() {
    return shape == Shape.PLANE
        ? DtlzShape.PLANE
        : shape == Shape.PATCHES ? DtlzShape.PATCHES : DtlzShape.SPHERE;
  }

  private double reshaped(double f) {
    return shape == Shape.PLANE ? 2 * f : shape == Shape.INVERTED_SPHERE ? 1 - f : f;
  }

  @Override
  protected double[][] front() {
    return Fronts.mapped(surface().front(objectives), (m, f) -> reshaped(f));
  }

  @Override
  public OptionalDouble undominatedShare() {
    return shape == Shape.INVERTED_SPHERE
        ? OptionalDouble.empty()
        : surface().undominatedShare(objectives);
  }
}
