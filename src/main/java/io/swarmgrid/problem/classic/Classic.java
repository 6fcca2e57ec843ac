package io.swarmgrid.problem.classic;

import io.swarmgrid.api.Problem;
import io.swarmgrid.catalog.Entry;
import io.swarmgrid.catalog.Family;
import io.swarmgrid.catalog.Tag;
import io.swarmgrid.problem.SampledBenchmark;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.function.Supplier;
import java.util.stream.Stream;

/** A problem of a few variables, given by its bounds, formulas and optimal set. */
public final class Classic extends SampledBenchmark {
  /** The entries of the catalogue. */
  public static final Family<Problem> FAMILY =
      new Family<>(
              "classic",
              List.of(
                  entry(
                      "kursawe",
                      "A point and three pieces.",
                      "Kursawe, 1991",
                      2,
                      0,
                      new double[][] {{-5, 5}, {-5, 5}, {-5, 5}},
                      Formulas::kursawe,
                      OptimalSets::kursawe),
                  entry(
                      "viennet2",
                      "Three bowls.",
                      "Viennet, Fonteix and Marc, 1996",
                      3,
                      0,
                      new double[][] {{-4, 4}, {-4, 4}},
                      Formulas::viennet2,
                      OptimalSets::viennet2),
                  entry(
                      "binh2",
                      "A convex front.",
                      "Binh and Korn, 1997",
                      2,
                      2,
                      new double[][] {{0, 5}, {0, 3}},
                      Formulas::binh2,
                      OptimalSets::binh2),
                  entry(
                      "srinivas",
                      "A line, with both ends on the constraints.",
                      "Srinivas and Deb, 1994",
                      2,
                      2,
                      new double[][] {{-20, 20}, {-20, 20}},
                      Formulas::srinivas,
                      OptimalSets::srinivas),
                  entry(
                      "tanaka",
                      "Pieces of a waved constraint.",
                      "Tanaka, Watanabe, Furukawa and Tanino, 1995",
                      2,
                      2,
                      new double[][] {{0, Math.PI}, {0, Math.PI}},
                      Formulas::tanaka,
                      OptimalSets::tanaka),
                  entry(
                      "osyczka2",
                      "Five pieces, each on other constraints.",
                      "Osyczka and Kundu, 1995",
                      2,
                      6,
                      new double[][] {{0, 10}, {0, 10}, {1, 5}, {0, 6}, {1, 5}, {0, 10}},
                      Formulas::osyczka2,
                      OptimalSets::osyczka2)))
          .noting(
              "They agree with MOEA Framework 5.0, whose constraints are unscaled; jMetal and pymoo"
                  + " scale some. Kursawe's front has no formula, and is found by refining a"
                  + " grid.");

  private final int constraints;
  private final double[][] bounds;
  private final BiConsumer<double[], double[]> formula;
  private final Supplier<Stream<double[]>> optimalSet;

  private Classic(
      int objectives,
      int constraints,
      double[][] bounds,
      BiConsumer<double[], double[]> formula,
      Supplier<Stream<double[]>> optimalSet) {
    super(bounds.length, objectives);
    this.constraints = constraints;
    this.bounds = bounds;
    this.formula = formula;
    this.optimalSet = optimalSet;
  }

  private static Entry<Problem> entry(
      String name,
      String summary,
      String source,
      int objectives,
      int constraints,
      double[][] bounds,
      BiConsumer<double[], double[]> formula,
      Supplier<Stream<double[]>> optimalSet) {

    Entry<Problem> entry =
        new Entry<Problem>(
                name,
                summary,
                source,
                settings ->
                    new Classic(
                        fixedObjectives(settings, objectives),
                        constraints,
                        bounds,
                        formula,
                        optimalSet))
            .costing(10);
    return constraints == 0 ? entry : entry.tagged(Tag.CONSTRAINED);
  }

  @Override
  public int constraints() {
    return constraints;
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
    formula.accept(x, out);
  }

  @Override
  protected Stream<double[]> candidates() {
    return optimalSet.get();
  }
}
