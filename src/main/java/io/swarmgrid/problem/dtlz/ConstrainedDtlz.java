package io.swarmgrid.problem.dtlz;

import io.swarmgrid.api.Problem;
import io.swarmgrid.api.Settings;
import io.swarmgrid.catalog.Entry;
import io.swarmgrid.catalog.Family;
import io.swarmgrid.catalog.Tag;
import io.swarmgrid.problem.Benchmark;
import io.swarmgrid.problem.Cosine;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;

/** C-DTLZ: a barrier before the front, a front in pieces, and a front that constraints make. */
public final class ConstrainedDtlz extends Benchmark {
  private enum Kind {
    C1_DTLZ1("Only a thin wedge beside the plane is feasible.", Dtlz.Kind.DTLZ1),
    C1_DTLZ3("An infeasible band lies before the sphere.", Dtlz.Kind.DTLZ3),
    C2_DTLZ2("Only M + 1 patches of the sphere are feasible.", Dtlz.Kind.DTLZ2),
    C3_DTLZ4("M constraints form the front.", Dtlz.Kind.DTLZ4);

    final String summary;
    final Dtlz.Kind base;

    Kind(String summary, Dtlz.Kind base) {
      this.summary = summary;
      this.base = base;
    }
  }

  /** The entries of the catalogue. */
  public static final Family<Problem> FAMILY =
      new Family<>("c-dtlz", Arrays.stream(Kind.values()).map(ConstrainedDtlz::entry).toList())
          .tagged(Tag.CONSTRAINED, Tag.MANY_OBJECTIVES)
          .noting(
              "They agree with pymoo 0.6.1.3. jMetal's differ from the definitions, and MOEA"
                  + " Framework's C1-DTLZ1 drops an objective from its sum. The radius of C2 in two"
                  + " objectives differs everywhere; ours is pymoo's. That of C1-DTLZ3 is 15 from 9"
                  + " objectives on, as jMetal has it for 10; pymoo keeps 12.5 up to 12.");

  /** The corners of C3's front are at 2, which g reaches from so many variables on. */
  private static final int MIN_K_OF_C3 = 4;

  private final Kind kind;
  private final double radius;
  private final Cosine cosine;

  private ConstrainedDtlz(Kind kind, int objectives, Settings settings) {
    super(Dtlz.size(settings, objectives, kind.base.usualK), objectives);
    this.kind = kind;
    radius =
        switch (kind) {
          case C1_DTLZ3 ->
              settings.real(
                  "radius",
                  objectives < 5 ? 9 : objectives < 9 ? 12.5 : 15,
                  4,
                  1000,
                  "where the band ends: 9, from 5 objectives 12.5, and from 9 15");
          case C2_DTLZ2 ->
              settings.real(
                  "radius",
                  objectives == 2 ? 0.2 : objectives == 3 ? 0.4 : 0.5,
                  0.05,
                  1,
                  "of each patch: 0.2, 0.4 in 3 objectives, and 0.5 in more");
          default -> 0;
        };
    cosine = Cosine.of(settings, kind.base.shape.takesCosine());
    if (kind == Kind.C3_DTLZ4 && variables - objectives + 1 < MIN_K_OF_C3) {
      throw settings.refuse(
          settings.given("k") ? "k" : "variables",
          "its front is out of reach unless k is 4 or more. Give it more variables.");
    }
  }

  private static Entry<Problem> entry(Kind kind) {
    return new Entry<Problem>(
            nameOf(kind),
            kind.summary,
            "Jain and Deb, 2014",
            settings -> new ConstrainedDtlz(kind, scalableObjectives(settings), settings))
        .costing(3);
  }

  @Override
  public int constraints() {
    return kind == Kind.C3_DTLZ4 ? objectives : 1;
  }

  @Override
  public void evaluate(double[] x, double[] out) {
    kind.base.shape.evaluate(x, kind.base.distance.of(x, objectives - 1), cosine, objectives, out);
    constrain(out);
  }

  private void constrain(double[] out) {
    double sum = 0;
    double squares = 0;
    double greatest = 0;
    for (int m = 0; m < objectives; m++) {
      sum += out[m];
      squares += out[m] * out[m];
      greatest = Math.max(greatest, out[m]);
    }
    double last = out[objectives - 1];
    switch (kind) {
      case C1_DTLZ1 -> out[objectives] = last / 0.6 + (sum - last) / 0.5 - 1;
      case C1_DTLZ3 -> out[objectives] = (16 - squares) * (squares - radius * radius);
      // The squared distance from the nearest centre: a corner, or the middle of the sphere.
      case C2_DTLZ2 ->
          out[objectives] =
              squares + 1 - 2 * Math.max(greatest, sum / Math.sqrt(objectives)) - radius * radius;
      case C3_DTLZ4 -> {
        for (int m = 0; m < objectives; m++) {
          out[objectives + m] = 1 - squares + 0.75 * out[m] * out[m];
        }
      }
    }
  }

  @Override
  protected double[][] front() {
    double[][] front = kind.base.shape.front(objectives);
    return switch (kind) {
      case C1_DTLZ1, C1_DTLZ3 -> front;
      case C2_DTLZ2 -> Arrays.stream(front).filter(this::isFeasible).toArray(double[][]::new);
      case C3_DTLZ4 ->
          Arrays.stream(front).map(ConstrainedDtlz::ontoEllipsoids).toArray(double[][]::new);
    };
  }

  private boolean isFeasible(double[] f) {
    double[] out = Arrays.copyOf(f, objectives + 1);
    constrain(out);
    return out[objectives] <= 0;
  }

  private static double[] ontoEllipsoids(double[] unit) {
    double greatest = Arrays.stream(unit).max().orElseThrow();
    return Arrays.stream(unit).map(f -> f / Math.sqrt(1 - 0.75 * greatest * greatest)).toArray();
  }

  @Override
  public List<String> frontParameters() {
    return kind == Kind.C2_DTLZ2 ? List.of("radius") : List.of();
  }

  @Override
  public OptionalDouble undominatedShare() {
    return kind == Kind.C1_DTLZ1 || kind == Kind.C1_DTLZ3
        ? kind.base.shape.undominatedShare(objectives)
        : OptionalDouble.empty();
  }
}
