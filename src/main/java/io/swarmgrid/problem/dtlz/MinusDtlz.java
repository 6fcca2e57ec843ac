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
                  entry(Dtlz.Kind.DTLZ1, "Inverted plane behind many local ones."),
                  entry(Dtlz.Kind.DTLZ2, "Inverted sphere."),
                  entry(Dtlz.Kind.DTLZ3, "Inverted sphere behind many local ones."),
                  entry(Dtlz.Kind.DTLZ4, "Inverted sphere, unevenly populated.")))
          .tagged(Tag.MANY_OBJECTIVES)
          .noting("They agree with jMetal 6.6.");

  private final Dtlz.Kind base;
  private final Cosine cosine;

  private MinusDtlz(Dtlz.Kind base, int objectives, Settings settings) {
    super(Dtlz.size(settings, objectives, base.usualK), objectives);
    this.base = base;
    cosine = Cosine.of(settings, base.shape.takesCosine());
  }

  private static Entry<Problem> entry(Dtlz.Kind base, String summary) {
    return new Entry<Problem>(
            "minus-" + nameOf(base),
            summary,
            "Ishibuchi, Setoguchi, Masuda and Nojima, 2017",
            settings -> new MinusDtlz(base, scalableObjectives(settings), settings))
        .costing(2);
  }

  @Override
  public void evaluate(double[] x, double[] out) {
    base.shape.evaluate(x, base.distance.of(x, objectives - 1), cosine, objectives, out);
    for (int m = 0; m < objectives; m++) {
      out[m] = 0.0 - out[m];
    }
  }

  @Override
  protected double[][] front() {
    double radius = 1 + base.distance.greatest(variables - objectives + 1);
    return Fronts.mapped(base.shape.front(objectives), (m, f) -> 0.0 - radius * f);
  }

  @Override
  public List<String> frontParameters() {
    return List.of("k", "variables");
  }
}
