package io.swarmgrid.problem.maf;

import static io.swarmgrid.numeric.PortableMath.powInt;

import io.swarmgrid.api.Settings;
import io.swarmgrid.problem.Benchmark;
import io.swarmgrid.problem.Cosine;
import io.swarmgrid.problem.dtlz.DtlzDistance;
import io.swarmgrid.problem.dtlz.DtlzShape;
import io.swarmgrid.problem.front.Fronts;
import java.util.OptionalDouble;

/** The MaF problems that invert, bend or scale a shape of DTLZ. */
final class MafDtlz extends Benchmark {
  private static final int PARTIAL_FROM = 7;
  static final String DEGENERATE_NOTE = PARTIAL_FRONT.formatted(PARTIAL_FROM);

  private final Maf kind;
  private final DtlzDistance distance;
  private final DtlzShape shape;
  private final Cosine cosine;

  MafDtlz(Maf kind, DtlzDistance distance, DtlzShape shape, int objectives, Settings settings) {
    super(size(kind, objectives, settings), objectives);
    this.kind = kind;
    this.distance = distance;
    this.shape = shape;
    cosine = Cosine.of(settings, shape.takesCosine());
  }

  private static int size(Maf kind, int objectives, Settings settings) {
    int more = kind == Maf.MAF7 ? 19 : 9;
    return variables(settings, objectives + more, objectives, "M + " + more);
  }

  @Override
  public void evaluate(double[] x, double[] out) {
    double g = distance.of(x, objectives - 1);
    shape.evaluate(x, kind == Maf.MAF6 || kind == Maf.MAF7 ? g : 0, cosine, objectives, out);
    for (int m = 0; m < objectives; m++) {
      out[m] = reshaped(m, out[m], g);
    }
  }

  private double reshaped(int m, double f, double g) {
    return switch (kind) {
      case MAF1 -> (1 - 2 * f) * (1 + g);
      case MAF3 -> powInt(f * (1 + g), m == objectives - 1 ? 2 : 4);
      case MAF4 -> (2 << m) * (1 - f) * (1 + g);
      case MAF5 -> (1 << (objectives - m)) * f * (1 + g);
      case MAF6 -> f / (1 + g) * (1 + 100 * g);
      default -> f;
    };
  }

  @Override
  protected double[][] front() {
    // Powers of an even sample of the sphere would bunch at the edges.
    double[][] plain =
        kind == Maf.MAF3
            ? Fronts.mapped(Fronts.plane(objectives, 1), (m, share) -> Math.sqrt(share))
            : shape.front(objectives);
    return Fronts.mapped(plain, (m, f) -> reshaped(m, f, 0));
  }

  @Override
  public OptionalDouble undominatedShare() {
    return kind == Maf.MAF5 ? shape.undominatedShare(objectives) : OptionalDouble.empty();
  }

  @Override
  public boolean partialFront() {
    return kind == Maf.MAF6 && objectives >= PARTIAL_FROM;
  }
}
