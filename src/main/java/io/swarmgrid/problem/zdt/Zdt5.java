package io.swarmgrid.problem.zdt;

import io.swarmgrid.api.Problem;
import io.swarmgrid.api.Settings;
import io.swarmgrid.api.Variable;
import io.swarmgrid.catalog.Entry;
import io.swarmgrid.catalog.Tag;
import io.swarmgrid.problem.Benchmark;
import java.util.List;
import java.util.stream.IntStream;

/** ZDT5: the ones among 30 bits give f1, and deceptive groups of 5 bits give g. */
final class Zdt5 extends Benchmark {
  private static final int LEADING = 30;
  private static final int GROUP = 5;

  static final Entry<Problem> ENTRY =
      new Entry<Problem>(
              "zdt5", "Bits; a front of 31 points behind deceptive ones.", Zdt.SOURCE, Zdt5::new)
          .tagged(Tag.DISCRETE)
          .costing(1);

  private Zdt5(Settings settings) {
    super(
        LEADING
            + GROUP
                * settings.integer(
                    "groups",
                    10,
                    1,
                    (MAX_VARIABLES - LEADING) / GROUP,
                    "groups of 5 bits after the first 30"),
        fixedObjectives(settings, 2));
  }

  @Override
  public List<Variable> declaredVariables() {
    return Variable.binary("x").times(variables);
  }

  @Override
  public void evaluate(double[] x, double[] out) {
    double g = 0;
    for (int first = LEADING; first < variables; first += GROUP) {
      double ones = ones(x, first, first + GROUP);
      g += ones < GROUP ? 2 + ones : 1;
    }
    out[0] = 1 + ones(x, 0, LEADING);
    out[1] = g / out[0];
  }

  private static double ones(double[] x, int from, int to) {
    double ones = 0;
    for (int i = from; i < to; i++) {
      ones += x[i];
    }
    return ones;
  }

  @Override
  protected double[][] front() {
    double leastG = (double) (variables - LEADING) / GROUP;
    return IntStream.rangeClosed(1, LEADING + 1)
        .mapToObj(f1 -> new double[] {f1, leastG / f1})
        .toArray(double[][]::new);
  }

  @Override
  public List<String> frontParameters() {
    return List.of("groups");
  }
}
