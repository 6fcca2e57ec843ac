package io.swarmgrid.problem.classic;

import io.swarmgrid.api.Problem;
import io.swarmgrid.api.Settings;
import io.swarmgrid.catalog.Entry;
import io.swarmgrid.catalog.Family;
import io.swarmgrid.catalog.Tag;
import io.swarmgrid.problem.SampledBenchmark;
import java.util.Arrays;
import java.util.stream.Stream;

/** A problem of a few variables, given by its bounds, formulas and optimal set. */
public final class Classic extends SampledBenchmark {
  /** The problems, with their numbers of objectives and of constraints. */
  private enum Kind {
    KURSAWE("A point and three pieces.", "Kursawe, 1991", 2, 0),
    VIENNET2("Three bowls.", "Viennet, Fonteix and Marc, 1996", 3, 0),
    BINH2("A convex front.", "Binh and Korn, 1997", 2, 2),
    SRINIVAS("A line, with both ends on the constraints.", "Srinivas and Deb, 1994", 2, 2),
    TANAKA("Pieces of a waved constraint.", "Tanaka, Watanabe, Furukawa and Tanino, 1995", 2, 2),
    OSYCZKA2("Five pieces, each on other constraints.", "Osyczka and Kundu, 1995", 2, 6);

    final String summary;
    final String source;
    final int objectives;
    final int constraints;

    Kind(String summary, String source, int objectives, int constraints) {
      this.summary = summary;
      this.source = source;
      this.objectives = objectives;
      this.constraints = constraints;
    }
  }

  /** The entries of the catalogue. */
  public static final Family<Problem> FAMILY =
      new Family<>("classic", Arrays.stream(Kind.values()).map(Classic::entry).toList())
          .noting(
              "They agree with MOEA Framework 5.0, whose constraints are unscaled; jMetal and pymoo"
                  + " scale some. Kursawe's front has no formula, and is found by refining a"
                  + " grid.");

  private final Kind kind;
  private final double[][] bounds;

  private Classic(Kind kind, Settings settings) {
    super(bounds(kind).length, fixedObjectives(settings, kind.objectives));
    this.kind = kind;
    bounds = bounds(kind);
  }

  private static Entry<Problem> entry(Kind kind) {
    Entry<Problem> entry =
        new Entry<>(
            nameOf(kind), kind.summary, kind.source, settings -> new Classic(kind, settings));
    return (kind.constraints == 0 ? entry : entry.tagged(Tag.CONSTRAINED)).costing(10);
  }

  private static double[][] bounds(Kind kind) {
    return switch (kind) {
      case KURSAWE -> new double[][] {{-5, 5}, {-5, 5}, {-5, 5}};
      case VIENNET2 -> new double[][] {{-4, 4}, {-4, 4}};
      case BINH2 -> new double[][] {{0, 5}, {0, 3}};
      case SRINIVAS -> new double[][] {{-20, 20}, {-20, 20}};
      case TANAKA -> new double[][] {{0, Math.PI}, {0, Math.PI}};
      case OSYCZKA2 -> new double[][] {{0, 10}, {0, 10}, {1, 5}, {0, 6}, {1, 5}, {0, 10}};
    };
  }

  @Override
  public int constraints() {
    return kind.constraints;
  }

  @Override
  public double lower(int variable) {
    return bounds[variable][0];
  }

  @Override
  public double upper(int variable) {
    return bounds[variable][1];
  }

  @Override
  public void evaluate(double[] x, double[] out) {
    switch (kind) {
      case KURSAWE -> Formulas.kursawe(x, out);
      case VIENNET2 -> Formulas.viennet2(x, out);
      case BINH2 -> Formulas.binh2(x, out);
      case SRINIVAS -> Formulas.srinivas(x, out);
      case TANAKA -> Formulas.tanaka(x, out);
      case OSYCZKA2 -> Formulas.osyczka2(x, out);
    }
  }

  @Override
  protected Stream<double[]> candidates() {
    return switch (kind) {
      case KURSAWE -> OptimalSets.kursawe();
      case VIENNET2 -> OptimalSets.viennet2();
      case BINH2 -> OptimalSets.binh2();
      case SRINIVAS -> OptimalSets.srinivas();
      case TANAKA -> OptimalSets.tanaka();
      case OSYCZKA2 -> OptimalSets.osyczka2();
    };
  }
}
