package io.swarmgrid.problem.dtlz;

import io.swarmgrid.api.Problem;
import io.swarmgrid.api.Settings;
import io.swarmgrid.catalog.Entry;
import io.swarmgrid.catalog.Family;
import io.swarmgrid.catalog.Tag;
import io.swarmgrid.problem.Benchmark;
import io.swarmgrid.problem.Cosine;
import io.swarmgrid.problem.front.Fronts;
import java.util.List;

/** DTLZ1-4 negated. Their fronts are inverted, and lie where g is greatest. */
public final class MinusDtlz extends Benchmark {
  /** The entries of the catalogue. */
  public static final Family<Problem> FAMILY =
      new Family<>(
              "minus-dtlz",
              List.of(
                  entry(
                      1,
                      "Inverted plane behind many local ones.",
                      5,
                      DtlzDistance.RIPPLED,
                      DtlzShape.PLANE),
                  entry(2, "Inverted sphere.", 10, DtlzDistance.SQUARES, DtlzShape.SPHERE),
                  entry(
                      3,
                      "Inverted sphere behind many local ones.",
                      10,
                      DtlzDistance.RIPPLED,
                      DtlzShape.SPHERE),
                  entry(
                      4,
                      "Inverted sphere, unevenly populated.",
                      10,
                      DtlzDistance.SQUARES,
                      DtlzShape.BIASED_SPHERE)))
          .tagged(Tag.MANY_OBJECTIVES)
          .noting("They agree with jMetal 6.6.");

  private final DtlzDistance distance;
  private final DtlzShape surface;
  private final Cosine cosine;

  private MinusDtlz(
      int variables, int objectives, DtlzDistance distance, DtlzShape surface, Settings settings) {
    super(variables, objectives);
    this.distance = distance;
    this.surface = surface;
    cosine = Cosine.of(settings, surface.takesCosine());
  }

  private static Entry<Problem> entry(
      int number, String summary, int usualK, DtlzDistance distance, DtlzShape surface) {
    return new Entry<Problem>(
            "minus-dtlz" + number,
            summary,
            "Ishibuchi, Setoguchi, Masuda and Nojima, 2017",
            settings -> {
              int objectives = scalableObjectives(settings);
              return new MinusDtlz(
                  Dtlz.size(settings, objectives, usualK), objectives, distance, surface, settings);
            })
        .costing(2);
  }

  @Override
  public void evaluate(double[] x, double[] out) {
    surface.place(x, distance.of(x, objectives - 1), cosine, objectives, out);
    for (int m = 0; m < objectives; m++) {
      out[m] = 0.0 - out[m];
    }
  }

  @Override
  protected double[][] front() {
    double radius = 1 + distance.greatest(variables - objectives + 1);
    return Fronts.mapped(surface.front(objectives), (m, f) -> 0.0 - radius * f);
  }

  @Override
  public List<String> frontParameters() {
    return List.of("k", "variables");
  }
}
