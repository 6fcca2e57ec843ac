package io.swarmgrid.algorithm.evolution;

import static org.assertj.core.api.Assertions.assertThat;

import io.swarmgrid.Fixtures;
import io.swarmgrid.api.Solution;
import io.swarmgrid.numeric.Points;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class IbeaSurvivalTest {
  /**
   * Zitzler and Künzli's selection by additive epsilon, with every fitness summed anew each time.
   */
  private static List<Integer> byDefinition(Solution[] pool, int wanted, double kappa) {
    double[][] f = Arrays.stream(pool).map(Solution::f).toArray(double[][]::new);
    double[] least = Points.min(f);
    double[] most = Points.max(f);
    double[][] shift = new double[f.length][f.length];
    for (int i = 0; i < f.length; i++) {
      for (int j = 0; j < f.length; j++) {
        double[] a = f[i];
        double[] b = f[j];
        shift[i][j] =
            IntStream.range(0, a.length)
                .mapToDouble(m -> (a[m] - b[m]) / (most[m] - least[m]))
                .max()
                .orElseThrow();
      }
    }
    double scale =
        Arrays.stream(shift).flatMapToDouble(Arrays::stream).map(Math::abs).max().orElseThrow();
    List<Integer> alive = new ArrayList<>(IntStream.range(0, f.length).boxed().toList());
    while (alive.size() > wanted) {
      alive.remove(
          Collections.max(
              alive,
              Comparator.<Integer>comparingDouble(j -> pool[j].violation())
                  .thenComparingDouble(
                      j ->
                          alive.stream()
                              .filter(i -> !i.equals(j))
                              .mapToDouble(i -> Math.exp(-shift[i][j] / scale / kappa))
                              .sum())));
    }
    return alive;
  }

  @ParameterizedTest
  @CsvSource({"2, 0.002, 8", "2, 0.02, 8", "3, 0.01, 5", "8, 0.002, 0"})
  void smallKappaSelectsAsTheDefinitionDoes(int objectives, double kappa, int infeasible) {
    for (int seed = 0; seed < 20; seed++) {
      double[][] points = Fixtures.sphere(30, objectives, seed);
      Solution[] pool = new Solution[points.length];
      for (int i = 0; i < pool.length; i++) {
        double shrunk = i < infeasible ? 0.01 : 1;
        pool[i] =
            Fixtures.solution(
                i < infeasible ? i + 1 : 0,
                Arrays.stream(points[i]).map(value -> shrunk * value).toArray());
      }
      int[] kept =
          new IbeaSurvival(pool.length, objectives, false, kappa, false)
              .survivors(pool, pool.length, 12);
      assertThat(Arrays.stream(kept, 0, 12).sorted().boxed())
          .as("seed " + seed)
          .isEqualTo(byDefinition(pool, 12, kappa));
    }
  }
}
