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
              entry("zdt1", "Convex front.", 30, Landscape.LINEAR, Shape.CONVEX),
              entry("zdt2", "Concave front.", 30, Landscape.LINEAR, Shape.CONCAVE),
              entry("zdt3", "Front in five pieces.", 30, Landscape.LINEAR, Shape.IN_PIECES),
              entry(
                  "zdt4",
                  "Convex front behind many local ones.",
                  10,
                  Landscape.MULTIMODAL,
                  Shape.CONVEX),
              Zdt5.ENTRY,
              entry(
                  "zdt6",
                  "Concave front, unevenly populated.",
                  10,
                  Landscape.UNEVEN,
                  Shape.CONCAVE)));

  /** How the variables give f1 and g. */
  private enum Landscape {
    LINEAR,
    MULTIMODAL,
    UNEVEN
  }

  /** How f1 and g give f2. */
  private enum Shape {
    CONVEX,
    CONCAVE,
    IN_PIECES;

    double f2(double f1, double g) {
      return switch (this) {
        case CONVEX -> g - Math.sqrt(f1 * g);
        case CONCAVE -> g - f1 * f1 / g;
        case IN_PIECES -> g - Math.sqrt(f1 * g) - f1 * sinPi(10 * f1);
      };
    }
  }

  private final Landscape landscape;
  private final Shape shape;
  private final Shift shift;
  private final boolean biased;

  private Zdt(Settings settings, int usualSize, Landscape landscape, Shape shape) {
    super(
        settings.integer("variables", usualSize, 2, MOST_VARIABLES, "number of variables"),
        fixedObjectives(settings, 2));
    this.landscape = landscape;
    this.shape = shape;
    shift = new Shift(settings, 1, variables, lower(1), upper(1), 0);
    biased =
        landscape == Landscape.UNEVEN
            && settings.flag(
                "bias",
                true,
                "with false f1 is x1, as in the FCPSO paper's code. The reference front stays"
                    + " ZDT6's, which starts at f1 = 0.28");
  }

  private static Entry<Problem> entry(
      String name, String summary, int usualSize, Landscape landscape, Shape shape) {
    return new Entry<Problem>(
            name, summary, SOURCE, settings -> new Zdt(settings, usualSize, landscape, shape))
        .costing(2);
  }

  /** Returns where the distance variables' optimum lies. */
  public Shift shift() {
    return shift;
  }

  @Override
  public double lower(int variable) {
    return landscape == Landscape.MULTIMODAL && variable > 0 ? -5 : 0;
  }

  @Override
  public double upper(int variable) {
    return landscape == Landscape.MULTIMODAL && variable > 0 ? 5 : 1;
  }

  @Override
  public void evaluate(double[] x, double[] out) {
    out[0] = biased ? biased(x[0]) : x[0];
    out[1] = shape.f2(out[0], g(shift.apply(x)));
  }

  private static double biased(double x) {
    return 1 - PortableMath.exp(-4 * x) * PortableMath.powInt(sinPi(6 * x), 6);
  }

  private double g(double[] x) {
    double sum = 0;
    if (landscape == Landscape.MULTIMODAL) {
      for (int i = 1; i < x.length; i++) {
        sum += x[i] * x[i] + 10 * (1 - cosPi(4 * x[i]));
      }
      return 1 + sum;
    }
    for (int i = 1; i < x.length; i++) {
      sum += x[i];
    }
    double mean = sum / (x.length - 1);
    return 1 + 9 * (landscape == Landscape.UNEVEN ? Math.sqrt(Math.sqrt(mean)) : mean);
  }

  @Override
  protected double[][] front() {
    Intervals f1s = Intervals.UNIT;
    if (shape == Shape.IN_PIECES) {
      f1s = Intervals.recordLows(f1 -> shape.f2(f1, 1));
    } else if (landscape == Landscape.UNEVEN) {
      // f1 is least where tan(6 pi x) = 9 pi.
      f1s = new Intervals(biased(StrictMath.atan(9 * Math.PI) / (6 * Math.PI)), 1);
    }
    return Fronts.curve(f1s, f1 -> new double[] {f1, shape.f2(f1, 1)});
  }
}
