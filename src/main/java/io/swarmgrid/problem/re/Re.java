package io.swarmgrid.problem.re;

import io.swarmgrid.api.Problem;
import io.swarmgrid.api.RandomStream;
import io.swarmgrid.api.Settings;
import io.swarmgrid.api.Variable;
import io.swarmgrid.catalog.Entry;
import io.swarmgrid.catalog.Family;
import io.swarmgrid.catalog.Tag;
import io.swarmgrid.numeric.Points;
import io.swarmgrid.problem.Benchmark;
import io.swarmgrid.problem.FixedScale;
import io.swarmgrid.problem.domain.Domain;
import java.util.Arrays;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.function.Function;
import java.util.stream.IntStream;

/**
 * The 16 RE problems: their variables and scales. The formulas are in {@link ReStructures} and
 * {@link ReSystems}.
 */
public final class Re implements FixedScale {
  private static final String STEEL_AREAS =
      "0.2 0.31 0.4 0.44 0.6 0.62 0.79 0.8 0.88 0.93 1 1.2 1.24 1.32 1.4 1.55 1.58 1.6 1.76 1.8"
          + " 1.86 2 2.17 2.2 2.37 2.4 2.48 2.6 2.64 2.79 2.8 3 3.08 3.16 3.41 3.52 3.6 3.72 3.95"
          + " 3.96 4 4.03 4.2 4.34 4.4 4.65 4.74 4.8 4.84 5 5.28 5.4 5.53 5.72 6 6.16 6.32 6.6 7.11"
          + " 7.2 7.8 7.9 8 8.4 8.69 9 9.48 10 10.27 11 11.06 11.85 12 13 14 15";

  /** Those of the table that are within the bounds. */
  private static final String WIRES =
      "0.092 0.105 0.12 0.135 0.148 0.162 0.177 0.192 0.207 0.225 0.244 0.263 0.283 0.307 0.331"
          + " 0.362 0.394 0.4375 0.5";

  private static final List<Function<String, Variable>> CAR =
      List.of(
          real(0.5, 1.5),
          real(0.45, 1.35),
          real(0.5, 1.5),
          real(0.5, 1.5),
          real(0.875, 2.625),
          real(0.4, 1.2),
          real(0.4, 1.2));

  /** The entries of the catalogue. */
  public static final Family<Problem> FAMILY =
      new Family<>(
              "re",
              List.of(
                  entry(
                      "re21",
                      "A truss of four bars: volume and displacement.",
                      "The published nadir is not that of its front, so the front's is used.",
                      settings -> ReStructures::fourBarTruss,
                      List.of(real(1, 3), real(Math.sqrt(2), 3), real(Math.sqrt(2), 3), real(1, 3)),
                      "1237.841423 0.002761423749; 2886.36956 0.04"),
                  entry(
                      "re22",
                      "A reinforced concrete beam: cost and violation.",
                      "A width of 0 divides by 1e-9, not by zero. The steel areas are those of the"
                          + " authors' code, which has 10 and lacks 3.10.",
                      settings -> ReStructures::concreteBeam,
                      List.of(listed(STEEL_AREAS), real(0, 20), real(0, 40)),
                      "5.88 0; 361.2629446 180.01547"),
                  entry(
                      "re23",
                      "A pressure vessel: cost and violation.",
                      "",
                      settings -> ReStructures::pressureVessel,
                      List.of(whole(1, 100), whole(1, 100), real(10, 200), real(10, 240)),
                      "15.90180078 0; 5852.058969 1288669.781"),
                  entry(
                      "re24",
                      "A hatch cover: weight and violation.",
                      "",
                      settings -> ReStructures::hatchCover,
                      List.of(real(0.5, 4), real(0.5, 50)),
                      "60.5 0; 481.6080885 44.28190476"),
                  entry(
                      "re25",
                      "A coil spring: volume and violation.",
                      "",
                      settings -> ReStructures::coilSpring,
                      List.of(whole(1, 70), real(0.6, 3), listed(WIRES)),
                      "0.03759134924 0; 0.4039704255 2224669.224"),
                  entry(
                      "re31",
                      "A truss of two bars: weight, stress and violation.",
                      "",
                      settings -> ReStructures::twoBarTruss,
                      List.of(real(1e-5, 100), real(1e-5, 100), real(1, 3)),
                      "5.537319188e-05 0.3333333333 0; 500.0026684 8246211.251 19359919.75"),
                  entry(
                      "re32",
                      "A welded beam: cost, deflection and violation.",
                      "",
                      settings -> ReStructures::weldedBeam,
                      List.of(real(0.125, 5), real(0.1, 10), real(0.1, 10), real(0.125, 5)),
                      "0.01020549687 0.00043904 0; 37.7831517 17561.6 425062976.6"),
                  entry(
                      "re33",
                      "A disc brake: mass, stopping time and violation.",
                      "Equal radii divide by 1e-9, not by zero.",
                      settings -> ReStructures::discBrake,
                      List.of(real(55, 80), real(75, 110), real(1000, 3000), real(11, 20)),
                      "-0.721525 1.139072039 0; 5.3067 3.12833431 25"),
                  entry(
                      "re34",
                      "A car's front: mass, deceleration and intrusion.",
                      "",
                      settings -> ReSystems::crashworthiness,
                      List.of(real(1, 3), real(1, 3), real(1, 3), real(1, 3), real(1, 3)),
                      "1661.707823 6.142800006 0.0394; 1695.200204 10.7454 0.2639999996"),
                  entry(
                      "re35",
                      "A speed reducer: volume, stress and violation.",
                      "",
                      settings -> ReStructures::speedReducer,
                      List.of(
                          real(2.6, 3.6),
                          real(0.7, 0.8),
                          whole(17, 28),
                          real(7.3, 8.3),
                          real(7.3, 8.3),
                          real(2.9, 3.9),
                          real(5, 5.5)),
                      "2352.346111 694.2335875 0; 6634.56208 1695.963877 397.3589273"),
                  entry(
                      "re36",
                      "A gear train: error, size and violation.",
                      "",
                      settings -> ReStructures::gearTrain,
                      List.of(whole(12, 60), whole(12, 60), whole(12, 60), whole(12, 60)),
                      "7.894736842e-05 12 0; 5.931 56 0.3557206752"),
                  entry(
                      "re37",
                      "A rocket injector: two temperatures and a length.",
                      "",
                      settings -> ReSystems::rocketInjector,
                      List.of(real(0, 1), real(0, 1), real(0, 1), real(0, 1)),
                      "0.008893413911 0.00488 -0.4314999998; 0.989491201 0.9565879247"
                          + " 0.9875309486"),
                  entry(
                      "re41",
                      "A car's side: weight, force, velocity and violation.",
                      "jMetal 6.6 rounds its variables, and so reaches values that the published"
                          + " front rules out.",
                      settings -> ReSystems::sideImpact,
                      CAR,
                      "15.576004 3.58525 10.61064375 0; 39.29051218 4.42725 13.09138125 9.4940193"),
                  entry(
                      "re42",
                      "A bulk carrier: cost, weight, cargo and violation.",
                      "",
                      settings -> ReSystems::bulkCarrier,
                      List.of(
                          real(150, 274.32),
                          real(20, 32.31),
                          real(13, 25),
                          real(10, 11.71),
                          real(14, 18),
                          real(0.63, 0.75)),
                      "-2756.25904 3962.557843 1947.880857 0; -1010.52296 13827.13846 2611.966811"
                          + " 12.43766993"),
                  entry(
                      "re61",
                      "Storm drainage: five costs and violation.",
                      "",
                      settings -> ReSystems::stormDrainage,
                      List.of(real(0.01, 0.45), real(0.01, 0.1), real(0.01, 0.1)),
                      "63840.2774 30 285346.8965 183749.9671 7.222222222 0; 80896.91284 1350"
                          + " 2853468.965 7076861.671 87748.63396 2.509945358"),
                  entry(
                      "re91",
                      "A car's cab, with noise: weight and eight safety measures.",
                      "The noise follows from the point, so that runs repeat with any number of"
                          + " workers.",
                      Re::carCab,
                      CAR,
                      "15.549754 0 0 0.09072422963 0.3674592875 0.5273649467 0.7354154652"
                          + " 0.6186760338 0.6608869675; 39.60232507 1.001881254 112.4878857"
                          + " 0.7901702447 1.423046666 1.085769078 1.121518176 0.9935354883"
                          + " 1.010686626")))
          .tagged(Tag.ENGINEERING)
          .noting(
              NOTE
                  + " Those points are the ones that the authors publish, and in three or more"
                  + " objectives some optimal points lie beyond the nadir. The values agree with"
                  + " the authors' code, which rounds reals where we have whole and listed"
                  + " variables. A violation is the sum of the amounts by which the original"
                  + " problem's constraints are broken.");

  private final List<Variable> variables;
  private final BiConsumer<double[], double[]> formula;
  private final double[][] corners;

  private Re(List<Variable> variables, BiConsumer<double[], double[]> formula, double[][] corners) {
    this.variables = variables;
    this.formula = formula;
    this.corners = corners;
  }

  private static Entry<Problem> entry(
      String name,
      String summary,
      String notes,
      Function<Settings, BiConsumer<double[], double[]>> formula,
      List<Function<String, Variable>> kinds,
      String idealAndNadir) {
    List<Variable> variables =
        IntStream.range(0, kinds.size()).mapToObj(i -> kinds.get(i).apply("x" + (i + 1))).toList();
    double[][] corners =
        Arrays.stream(idealAndNadir.split("; ", -1)).map(Re::numbers).toArray(double[][]::new);
    Entry<Problem> entry =
        new Entry<Problem>(
                name,
                summary,
                "Tanabe and Ishibuchi, 2020",
                notes,
                settings -> {
                  Benchmark.fixedObjectives(settings, corners[0].length);
                  return new Re(variables, formula.apply(settings), corners);
                })
            .costing(8);
    entry = variables.stream().allMatch(Domain::isPlain) ? entry : entry.tagged(Tag.DISCRETE);
    return corners[0].length > 3 ? entry.tagged(Tag.MANY_OBJECTIVES) : entry;
  }

  private static BiConsumer<double[], double[]> carCab(Settings settings) {
    boolean noisy =
        settings.flag("noise", true, "false puts the four uncertain values at their means");
    double[] noise = new double[4];
    return (x, f) -> {
      if (noisy) {
        RandomStream random = new RandomStream(Points.hash(x));
        Arrays.setAll(noise, i -> random.nextGaussian());
      }
      ReSystems.carCab(x, noise, f);
    };
  }

  private static double[] numbers(String text) {
    return Arrays.stream(text.split(" ", -1)).mapToDouble(Double::parseDouble).toArray();
  }

  private static Function<String, Variable> real(double from, double to) {
    return name -> Variable.real(name, from, to);
  }

  private static Function<String, Variable> whole(long from, long to) {
    return name -> Variable.integer(name, from, to);
  }

  private static Function<String, Variable> listed(String values) {
    return name -> Variable.numbers(name, numbers(values));
  }

  @Override
  public List<Variable> declaredVariables() {
    return variables;
  }

  @Override
  public int objectives() {
    return corners[0].length;
  }

  @Override
  public void evaluate(double[] x, double[] out) {
    formula.accept(x, out);
  }

  @Override
  public double[][] idealAndNadir() {
    return new double[][] {corners[0].clone(), corners[1].clone()};
  }
}
