package io.swarmgrid.problem.classic;

import static io.swarmgrid.numeric.PortableMath.cosPi;
import static io.swarmgrid.numeric.PortableMath.powInt;
import static io.swarmgrid.numeric.PortableMath.sinPi;

import io.swarmgrid.numeric.Points;
import io.swarmgrid.numeric.Simplex;
import io.swarmgrid.problem.SampledBenchmark.Sample;
import io.swarmgrid.problem.front.Fronts;
import io.swarmgrid.problem.front.Samples;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Points that cover each classic's optimal set. */
final class OptimalSets {
  private static final int REFINEMENTS = 14;
  private static final int KEPT = 600;

  private OptimalSets() {}

  /** Starts from a grid, and looks around the best points at half the step again and again. */
  static Stream<double[]> kursawe() {
    List<Sample> best = List.of(kursawe(new double[] {-1, -1, -1}));
    List<Sample> front = best;
    for (int round = 0; round <= REFINEMENTS; round++) {
      double step = 0.125 / (1 << round);
      int reach = round == 0 ? 8 : 1;
      front =
          Points.nondominated(
              best.stream()
                  .flatMap(centre -> neighbours(centre.x(), step, reach))
                  .map(OptimalSets::kursawe)
                  .toList(),
              Sample::f);
      best = Points.thin(front, Sample::f, round == REFINEMENTS - 1 ? 2 * KEPT : KEPT);
    }
    return front.stream().map(Sample::x);
  }

  private static Sample kursawe(double[] x) {
    double[] f = new double[2];
    Formulas.kursawe(x, f);
    return new Sample(x, f);
  }

  private static Stream<double[]> neighbours(double[] centre, double step, int reach) {
    int side = 2 * reach + 1;
    return IntStream.range(0, side * side * side)
        .mapToObj(
            n ->
                new double[] {
                  centre[0] + step * (n % side - reach),
                  centre[1] + step * (n / side % side - reach),
                  centre[2] + step * (n / side / side - reach)
                });
  }

  /**
   * Each objective is a sum of squares (a x + b y - c)^2 / d, so a weighted sum of them has its
   * least by a formula.
   */
  static Stream<double[]> viennet2() {
    double[][] squares = {
      {1, 0, 2, 2}, {0, 1, -1, 13}, {1, 1, 3, 36}, {-1, 1, -2, 8}, {1, 2, 1, 175}, {-1, 2, 0, 17}
    };
    return Arrays.stream(Simplex.lattice(3, Fronts.CANDIDATES))
        .map(
            weights -> {
              double[][] normal = new double[2][3];
              for (int k = 0; k < squares.length; k++) {
                for (int cell = 0; cell < 6; cell++) {
                  // Squared weights reach further into the corners, where the optimum moves
                  // fastest.
                  normal[cell / 3][cell % 3] +=
                      powInt(weights[k / 2], 2)
                          * squares[k][cell / 3]
                          * squares[k][cell % 3]
                          / squares[k][3];
                }
              }
              double[] p = normal[0];
              double[] q = normal[1];
              double determinant = p[0] * q[1] - p[1] * q[0];
              return new double[] {
                (p[2] * q[1] - p[1] * q[2]) / determinant, (p[0] * q[2] - p[2] * q[0]) / determinant
              };
            });
  }

  static Stream<double[]> binh2() {
    return Samples.line().mapToObj(t -> new double[] {5 * t, Math.min(5 * t, 3)});
  }

  /** The line x = -2.5, and the two constraints beyond its ends. */
  static Stream<double[]> srinivas() {
    return Samples.line()
        .boxed()
        .flatMap(
            t ->
                Stream.of(
                    new double[] {-2.5, 2.5 + 12.5 * t},
                    new double[] {-2.5 + 3.6 * t, 2.5 + 1.2 * t},
                    new double[] {-15 * sinPi(t / 4), 15 * cosPi(t / 4)}));
  }

  static Stream<double[]> tanaka() {
    return Samples.line()
        .mapToObj(
            t -> {
              double radius = Math.sqrt(1 + 0.1 * cosPi(8 * t));
              return new double[] {radius * sinPi(t / 2), radius * cosPi(t / 2)};
            });
  }

  static Stream<double[]> osyczka2() {
    return Samples.steps(4000)
        .boxed()
        .flatMap(
            t ->
                Stream.of(
                    new double[] {5, 1, 1 + 4 * t, 0, 5, 0},
                    new double[] {5, 1, 1 + 4 * t, 0, 1, 0},
                    new double[] {2 + 3 * t, t, 1, 0, 1, 0},
                    new double[] {0, 2, 1 + 4 * t, 0, 1, 0},
                    new double[] {t, 2 - t, 1, 0, 1, 0}));
  }
}
