package io.swarmgrid.problem.zdt;

import static io.swarmgrid.numeric.PortableMath.cosPi;
import static io.swarmgrid.numeric.PortableMath.sinPi;

import io.swarmgrid.api.Problem;
import io.swarmgrid.api.Settings;
import io.swarmgrid.catalog.Entry;
import io.swarmgrid.catalog.Family;
import io.swarmgrid.numeric.PortableMath;
import io.swarmgrid.problem.Benchmark;
import io.swarmgrid.problem.Shift;
import io.swarmgrid.problem.front.Fronts;
import io.swarmgrid.problem.front.Intervals;
import java.util.List;

/**
 * ZDT1-4 and 6: f1 comes from the first variable, and the rest set the distance g from the front.
 */
public final class Zdt extends Benchmark {
  static final String SOURCE = "Zitzler, Deb and Thiele, 2000";

  /** The entries of the catalogue. */
  public static final Family<Problem> FAMILY =
      new Family<>(
          "zdt",
          List.of(
              entry(Kind.ZDT1, "Convex front."),
              entry(Kind.ZDT2, "Concave front."),
              entry(Kind.ZDT3, "Front in five pieces."),
              entry(Kind.ZDT4, "Convex front behind many local ones."),
              Zdt5.ENTRY,
              entry(Kind.ZDT6, "Concave front, unevenly populated.")));

  private enum Kind {
    ZDT1,
    ZDT2,
    ZDT3,
    ZDT4,
    ZDT6
  }

  private final Kind kind;
  private final Shift shift;
  private final boolean biased;

  private Zdt(Kind kind, Settings settings) {
    super(
        variables(settings, kind == Kind.ZDT4 || kind == Kind.ZDT6 ? 10 : 30, 2, ""),
        fixedObjectives(settings, 2));
    this.kind = kind;
    if (kind == Kind.ZDT4) {
      setBounds(1, -5, 5);
    }
    shift = new Shift(settings, 1, variables, lower(1), upper(1), 0);
    biased =
        kind == Kind.ZDT6
            && settings.flag(
                "bias",
                true,
                "with false f1 is x1, as in the FCPSO paper's code. The reference front stays"
                    + " ZDT6's, which starts at f1 = 0.28");
  }

  private static Entry<Problem> entry(Kind kind, String summary) {
    return new Entry<Problem>(nameOf(kind), summary, SOURCE, settings -> new Zdt(kind, settings))
        .costing(2);
  }

  @Override
  public void evaluate(double[] x, double[] out) {
    out[0] = biased ? biased(x[0]) : x[0];
    out[1] = f2(out[0], g(shift.apply(x)));
  }

  private double f2(double f1, double g) {
    return switch (kind) {
      case ZDT1, ZDT4 -> g - Math.sqrt(f1 * g);
      case ZDT2, ZDT6 -> g - f1 * f1 / g;
      case ZDT3 -> g - Math.sqrt(f1 * g) - f1 * sinPi(10 * f1);
    };
  }

  private static double biased(double x) {
    return 1 - PortableMath.exp(-4 * x) * PortableMath.powInt(sinPi(6 * x), 6);
  }

  private double g(double[] x) {
    double sum = 0;
    if (kind == Kind.ZDT4) {
      for (int i = 1; i < x.length; i++) {
        sum += x[i] * x[i] + 10 * (1 - cosPi(4 * x[i]));
      }
      return 1 + sum;
    }
    for (int i = 1; i < x.length; i++) {
      sum += x[i];
    }
    double mean = sum / (x.length - 1);
    return 1 + 9 * (kind == Kind.ZDT6 ? Math.sqrt(Math.sqrt(mean)) : mean);
  }

  @Override
  protected double[][] front() {
    Intervals f1s = Intervals.UNIT;
    if (kind == Kind.ZDT3) {
      f1s = Intervals.recordLows(f1 -> f2(f1, 1));
    } else if (kind == Kind.ZDT6) {
      // f1 is least where tan(6 pi x) = 9 pi.
      f1s = new Intervals(biased(StrictMath.atan(9 * Math.PI) / (6 * Math.PI)), 1);
    }
    return Fronts.curve(f1s, f1 -> new double[] {f1, f2(f1, 1)});
  }
}
