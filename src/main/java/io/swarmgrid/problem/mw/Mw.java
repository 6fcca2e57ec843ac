package io.swarmgrid.problem.mw;

import static io.swarmgrid.numeric.PortableMath.cosPi;

import io.swarmgrid.api.Problem;
import io.swarmgrid.api.Settings;
import io.swarmgrid.catalog.Entry;
import io.swarmgrid.catalog.Family;
import io.swarmgrid.catalog.Tag;
import io.swarmgrid.numeric.Bisection;
import io.swarmgrid.numeric.PortableMath;
import io.swarmgrid.problem.Cosine;
import io.swarmgrid.problem.SampledBenchmark;
import io.swarmgrid.problem.dtlz.DtlzShape;
import io.swarmgrid.problem.front.Fronts;
import io.swarmgrid.problem.front.Intervals;
import io.swarmgrid.problem.front.Samples;
import java.util.Arrays;
import java.util.Optional;
import java.util.function.DoublePredicate;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** MW1-14. Their fronts are found by moving out from each position to the first feasible g. */
public final class Mw extends SampledBenchmark {
  /** The entries of the catalogue. */
  public static final Family<Problem> FAMILY =
      new Family<>("mw", Arrays.stream(MwFormulas.values()).map(Mw::entry).toList())
          .tagged(Tag.CONSTRAINED)
          .noting(
              "They agree with pymoo 0.6.1.3, whose bounds for MW6 and MW11 they have too. At the"
                  + " upper bound of those, rounding under a root can part the two by 1e-6, or give"
                  + " pymoo no value.");

  private static final int POSITIONS = 4000;
  private static final double STEP = 1.0 / 256;
  private static final double FEASIBILITY_TOLERANCE = 1e-12;

  private final MwFormulas kind;
  private final Cosine cosine;

  private Mw(MwFormulas kind, int objectives, Settings settings) {
    super(
        kind.scales()
            ? variables(settings, objectives + 12, objectives + 2, "M + 12")
            : variables(settings, 15, 4, ""),
        objectives);
    this.kind = kind;
    setBounds(0, 0, kind.upper);
    cosine = Cosine.of(settings, kind == MwFormulas.MW8);
  }

  private static Entry<Problem> entry(MwFormulas kind) {
    Entry<Problem> entry =
        new Entry<Problem>(
                nameOf(kind),
                kind.summary,
                "Ma and Wang, 2019",
                settings ->
                    new Mw(
                        kind,
                        kind.scales() ? scalableObjectives(settings) : fixedObjectives(settings, 2),
                        settings))
            .costing(12);
    return kind.scales() ? entry.tagged(Tag.MANY_OBJECTIVES) : entry;
  }

  @Override
  public int constraints() {
    return kind.constraints;
  }

  @Override
  public void evaluate(double[] x, double[] out) {
    kind.evaluate(x, kind.distance.of(x, objectives), cosine, objectives, out);
  }

  @Override
  protected Stream<double[]> candidates() {
    if (!kind.scales()) {
      return firstPositions().mapToObj(this::nearestFeasible).flatMap(Optional::stream);
    }
    Intervals pieces = Intervals.recordLows(share -> MwFormulas.ridge(kind.upper * share));
    Stream<double[]> positions =
        switch (kind) {
          case MW4 ->
              Arrays.stream(Fronts.plane(objectives, 1))
                  .map(f -> Arrays.stream(DtlzShape.PLANE.positionOf(f)).map(x -> 1 - x).toArray());
          case MW8 -> Arrays.stream(Fronts.sphere(objectives)).map(DtlzShape.SPHERE::positionOf);
          default ->
              Samples.cube(objectives - 1)
                  .map(
                      shares ->
                          Arrays.stream(shares)
                              .map(share -> kind.upper * pieces.at(share))
                              .toArray());
        };
    return positions.map(position -> at(Arrays.copyOf(position, variables), 1));
  }

  /** Finer towards the ends, and with the positions of the single points. */
  private DoubleStream firstPositions() {
    DoubleStream dense =
        Samples.steps(POSITIONS)
            .map(share -> 0.5 - 0.5 * cosPi(share))
            .map(
                t ->
                    kind == MwFormulas.MW10
                        ? PortableMath.pow(t, 1.0 / variables)
                        : kind.upper * t);
    DoubleStream single =
        switch (kind) {
          case MW5 ->
              IntStream.rangeClosed(1, 7)
                  .mapToDouble(k -> StrictMath.cbrt(k * Math.PI / 6) / 2)
                  .flatMap(angle -> DoubleStream.of(StrictMath.cos(angle), StrictMath.sin(angle)));
          case MW11 -> DoubleStream.of(1);
          default -> DoubleStream.empty();
        };
    return DoubleStream.concat(dense, single);
  }

  private Optional<double[]> nearestFeasible(double position) {
    double[] x = new double[variables];
    double[] out = new double[objectives + constraints()];
    x[0] = position;
    DoublePredicate feasible =
        g -> {
          kind.evaluate(x, g, cosine, objectives, out);
          boolean all = true;
          for (int c = objectives; c < out.length; c++) {
            all &= out[c] <= FEASIBILITY_TOLERANCE;
          }
          return all;
        };
    for (double g = 1; g < 2; g += STEP) {
      if (feasible.test(g)) {
        return Optional.of(at(x, Bisection.first(Math.max(1, g - STEP), g, feasible)));
      }
    }
    return Optional.empty();
  }

  private double[] at(double[] x, double g) {
    kind.distance.setTo(g, x, objectives);
    return x;
  }
}
