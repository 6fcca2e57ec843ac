package io.swarmgrid.problem.maf;

import static io.swarmgrid.numeric.PortableMath.powInt;

import io.swarmgrid.api.Settings;
import io.swarmgrid.problem.Benchmark;
import io.swarmgrid.problem.Cosine;
import io.swarmgrid.problem.dtlz.DtlzDistance;
import io.swarmgrid.problem.dtlz.DtlzShape;
import io.swarmgrid.problem.front.Fronts;
import java.util.OptionalDouble;

/** The MaF problems that invert, bend or scale a surface of DTLZ. */
final class MafDtlz extends Benchmark {
  private static final int ARC_IS_PARTIAL_FROM = 7;
  static final String ARC_NOTE = PARTIAL_FRONT.formatted(ARC_IS_PARTIAL_FROM);

  enum Kind {
    INVERTED_PLANE(DtlzDistance.SQUARES, DtlzShape.PLANE),
    CONVEX(DtlzDistance.RIPPLED, DtlzShape.SPHERE),
    INVERTED_SCALED(DtlzDistance.RIPPLED, DtlzShape.SPHERE),
    SCALED(DtlzDistance.SQUARES, DtlzShape.BIASED_SPHERE),
    ARC(DtlzDistance.SQUARES, DtlzShape.ARC),
    PATCHES(DtlzDistance.MEAN, DtlzShape.PATCHES);

    final DtlzDistance distance;
    final DtlzShape surface;

    Kind(DtlzDistance distance, DtlzShape surface) {
      this.distance = distance;
      this.surface = surface;
    }
  }

  private final Kind kind;
  private final Cosine cosine;

  private MafDtlz(int variables, int objectives, Kind kind, Settings settings) {
    super(variables, objectives);
    this.kind = kind;
    cosine = Cosine.of(settings, kind.surface.takesCosine());
  }

  static MafDtlz of(Settings settings, Kind kind) {
    int objectives = scalableObjectives(settings);
    int more = kind == Kind.PATCHES ? 19 : 9;
    return new MafDtlz(
        variables(settings, objectives + more, objectives, "M + " + more),
        objectives,
        kind,
        settings);
  }

  @Override
  public void evaluate(double[] x, double[] out) {
    double g = kind.distance.of(x, objectives - 1);
    kind.surface.place(
        x, kind == Kind.ARC || kind == Kind.PATCHES ? g : 0, cosine, objectives, out);
    for (int m = 0; m < objectives; m++) {
      out[m] = reshaped(m, out[m], g);
    }
  }

  private double reshaped(int m, double f, double g) {
    return switch (kind) {
      case INVERTED_PLANE -> (1 - 2 * f) * (1 + g);
      case CONVEX -> powInt(f * (1 + g), m == objectives - 1 ? 2 : 4);
      case INVERTED_SCALED -> (2 << m) * (1 - f) * (1 + g);
      case SCALED -> (1 << (objectives - m)) * f * (1 + g);
      case ARC -> f / (1 + g) * (1 + 100 * g);
      case PATCHES -> f;
    };
  }

  @Override
  protected double[][] front() {
    // Powers of an even sample of the sphere would bunch at the edges.
    double[][] plain =
        kind == Kind.CONVEX
            ? Fronts.mapped(Fronts.plane(objectives, 1), (m, share) -> Math.sqrt(share))
            : kind.surface.front(objectives);
    return Fronts.mapped(plain, (m, f) -> reshaped(m, f, 0));
  }

  @Override
  public OptionalDouble undominatedShare() {
    return kind == Kind.SCALED ? kind.surface.undominatedShare(objectives) : OptionalDouble.empty();
  }

  @Override
  public boolean partialFront() {
    return kind == Kind.ARC && objectives >= ARC_IS_PARTIAL_FROM;
  }
}
