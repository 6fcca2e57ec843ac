package io.swarmgrid.problem.combinatorial;

import io.swarmgrid.api.Constraint;
import io.swarmgrid.api.Problem;
import io.swarmgrid.api.RandomStream;
import io.swarmgrid.api.Settings;
import io.swarmgrid.api.Variable;
import io.swarmgrid.numeric.Points;
import io.swarmgrid.problem.Benchmark;
import java.util.List;
import java.util.stream.IntStream;

/** The multi-objective 0/1 knapsack, with an objective and a constraint for each knapsack. */
final class Knapsack implements Problem {
  private static final int LEAST = 10;
  private static final int GREATEST = 100;

  private final List<Variable> items;
  private final double[][] profits;
  private final double[][] weights;
  private final double[] capacities;

  Knapsack(Settings settings) {
    int count = settings.integer("items", 100, 2, Benchmark.MAX_VARIABLES, "number of items");
    int knapsacks = settings.integer("objectives", 2, 2, 15, "number of knapsacks, M");
    RandomStream random = Combinatorial.instance(settings);
    items = Variable.binary("item").times(count);
    profits = new double[knapsacks][count];
    weights = new double[knapsacks][count];
    capacities = new double[knapsacks];
    for (int m = 0; m < knapsacks; m++) {
      for (int i = 0; i < count; i++) {
        profits[m][i] = LEAST + random.nextInt(GREATEST - LEAST + 1);
        weights[m][i] = LEAST + random.nextInt(GREATEST - LEAST + 1);
        capacities[m] += weights[m][i] / 2;
      }
    }
  }

  @Override
  public List<Variable> declaredVariables() {
    return items;
  }

  @Override
  public List<Constraint> declaredConstraints() {
    return IntStream.rangeClosed(1, objectives())
        .mapToObj(m -> Constraint.atMostZero("capacity" + m))
        .toList();
  }

  @Override
  public int objectives() {
    return capacities.length;
  }

  @Override
  public boolean maximized(int objective) {
    return true;
  }

  @Override
  public String objectiveName(int objective) {
    return "profit" + (objective + 1);
  }

  @Override
  public void evaluate(double[] x, double[] out) {
    for (int m = 0; m < capacities.length; m++) {
      out[m] = Points.dot(profits[m], x);
      out[capacities.length + m] = Points.dot(weights[m], x) - capacities[m];
    }
  }
}
