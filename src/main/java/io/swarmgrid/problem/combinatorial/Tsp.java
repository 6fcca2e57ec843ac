package io.swarmgrid.problem.combinatorial;

import io.swarmgrid.api.Problem;
import io.swarmgrid.api.RandomStream;
import io.swarmgrid.api.Settings;
import io.swarmgrid.api.Variable;
import io.swarmgrid.problem.Benchmark;
import java.util.Arrays;
import java.util.List;

/** The travelling salesman, with a map for each objective. */
final class Tsp implements Problem {
  private final int cities;

  /** For each map, each city's two coordinates in turn. */
  private final double[][] maps;

  Tsp(Settings settings) {
    cities = settings.integer("cities", 50, 3, Benchmark.MAX_VARIABLES, "number of cities");
    maps = new double[Benchmark.fixedObjectives(settings, 2)][2 * cities];
    RandomStream random = Combinatorial.instance(settings);
    for (double[] map : maps) {
      Arrays.setAll(map, i -> random.nextDouble());
    }
  }

  @Override
  public List<Variable> declaredVariables() {
    return List.of(Variable.permutation("stop", cities));
  }

  @Override
  public int objectives() {
    return maps.length;
  }

  @Override
  public String objectiveName(int objective) {
    return "length" + (objective + 1);
  }

  /**
   * Sums from city 0 towards its lesser neighbour, so that one tour has one length to the last bit.
   */
  @Override
  public void evaluate(double[] x, double[] out) {
    int home = 0;
    while (x[home] != 0) {
      home++;
    }
    int step = x[(home + 1) % cities] < x[(home + cities - 1) % cities] ? 1 : cities - 1;
    for (int m = 0; m < maps.length; m++) {
      double[] map = maps[m];
      double length = 0;
      for (int leg = 0, at = home; leg < cities; leg++) {
        int from = 2 * (int) x[at];
        at += at + step < cities ? step : step - cities;
        int to = 2 * (int) x[at];
        double across = map[to] - map[from];
        double up = map[to + 1] - map[from + 1];
        length += Math.sqrt(across * across + up * up);
      }
      out[m] = length;
    }
  }
}
