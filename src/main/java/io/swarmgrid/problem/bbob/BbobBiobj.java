package io.swarmgrid.problem.bbob;

import io.swarmgrid.api.Problem;
import io.swarmgrid.api.Settings;
import io.swarmgrid.catalog.Entry;
import io.swarmgrid.catalog.Family;
import io.swarmgrid.problem.Benchmark;
import io.swarmgrid.problem.FixedScale;
import java.util.List;
import java.util.stream.IntStream;

/** The 55 pairs of ten BBOB functions. */
public final class BbobBiobj implements FixedScale {
  private static final int PAIRS = 55;

  /** The two instances of the base functions that make each of COCO's first 15. */
  private static final int[][] INSTANCES = {
    {2, 4}, {3, 5}, {7, 8}, {9, 10}, {11, 12}, {13, 14}, {15, 16}, {17, 18}, {19, 21}, {21, 22},
    {23, 24}, {25, 26}, {27, 28}, {29, 30}, {31, 34}
  };

  /** The entries of the catalogue. */
  public static final Family<Problem> FAMILY =
      new Family<>(
              "bbob-biobj",
              List.of(
                  new Entry<Problem>(
                          "bbob-biobj",
                          "Two of: sphere, ellipsoid, attractive sector, Rosenbrock, sharp ridge,"
                              + " different powers, Rastrigin, Schaffer, Schwefel and Gallagher.",
                          "Brockhoff, Auger, Hansen and Tušar, 2022",
                          NOTE,
                          BbobBiobj::new)
                      .costing(50)))
          .sweeping(
              "function", IntStream.rangeClosed(1, PAIRS).mapToObj(Integer::toString).toList())
          .noting(
              "Functions 1 to 10 pair the first of those with each, 11 to 19 the second with itself"
                  + " and each later one, and so on. The instances are COCO's, and the values agree"
                  + " with COCO's and with MOEA Framework's. The ideal and nadir come from the two"
                  + " optima. Both lie within 5, and so does nearly all of the optimal set; COCO"
                  + " allows a search out to 100.");

  private final BaseFunction first;
  private final BaseFunction second;
  private final double bound;

  private BbobBiobj(Settings settings) {
    Benchmark.fixedObjectives(settings, 2);
    int other = settings.integer("function", 1, 1, PAIRS, "which pair") - 1;
    int[] instances =
        INSTANCES[
            settings.integer("instance", 1, 1, INSTANCES.length, "which shifts and rotations") - 1];
    int size = settings.integer("variables", 10, 2, 200, "number of variables");
    bound = settings.real("bound", 5, 5, 100, "each variable lies within plus and minus this");
    BaseFunction.Kind[] kinds = BaseFunction.Kind.values();
    int one = 0;
    while (other >= kinds.length) {
      other -= kinds.length - ++one;
    }
    first = new BaseFunction(kinds[one], instances[0], size);
    second = new BaseFunction(kinds[other], instances[1], size);
  }

  @Override
  public int variables() {
    return first.optimum.length;
  }

  @Override
  public int objectives() {
    return 2;
  }

  @Override
  public double lower(int variable) {
    return -bound;
  }

  @Override
  public double upper(int variable) {
    return bound;
  }

  @Override
  public void evaluate(double[] x, double[] out) {
    out[0] = first.value(x);
    out[1] = second.value(x);
  }

  @Override
  public double[][] idealAndNadir() {
    return new double[][] {
      {first.optimalValue, second.optimalValue},
      {first.value(second.optimum), second.value(first.optimum)}
    };
  }
}
