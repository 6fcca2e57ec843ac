package io.swarmgrid.bench;

import io.swarmgrid.Fixtures;
import io.swarmgrid.Moea;
import io.swarmgrid.analysis.Statistics;
import io.swarmgrid.api.Problem;
import io.swarmgrid.api.RandomStream;
import io.swarmgrid.indicator.IndicatorContext;
import io.swarmgrid.indicator.Indicators;
import io.swarmgrid.job.ReferenceFront;
import io.swarmgrid.job.Scoring;
import io.swarmgrid.job.Senses;
import io.swarmgrid.report.table.CellFormatter;
import io.swarmgrid.run.Execution;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.moeaframework.algorithm.NSGAII;
import org.moeaframework.core.PRNG;
import org.moeaframework.problem.ZDT.ZDT5;

/**
 * Whether our NSGA-II is as good as MOEA Framework's on bits and permutations, both at their
 * defaults.
 */
final class Discrete {
  private static final int SEEDS = 21;
  private static final int BUDGET = 25_000;

  private Discrete() {}

  /** Returns whether it is within 1% or not significantly different on every problem. */
  static boolean run() {
    Printout.table(
        "Median hypervolume against the union of all runs, "
            + SEEDS
            + " seeds. * is worse by over 1% with p < 0.05.",
        "problem",
        "nsga2",
        "MOEA Framework's",
        "ratio",
        "p",
        "smpso",
        "tuned-swarm",
        "random-search");
    return !List.of(
            compare("zdt5"),
            compare("knapsack"),
            compare("knapsack", "instance", 3),
            compare("knapsack", "items", 500, "instance", 2),
            compare("knapsack", "items", 250, "objectives", 3),
            compare("tsp", "cities", 20),
            compare("tsp"),
            compare("tsp", "cities", 100, "instance", 2))
        .contains(false);
  }

  private static boolean compare(String name, Object... parameters) {
    Problem problem = Fixtures.problem(name, parameters);
    List<List<double[][]>> fronts = new ArrayList<>();
    fronts.add(
        seeds(
            seed -> theirs(name.equals("zdt5") ? new ZDT5() : Moea.adaptDiscrete(problem), seed)));
    for (String algorithm : List.of("nsga2", "smpso", "tuned-swarm", "random-search")) {
      fronts.add(
          seeds(
              seed ->
                  Senses.of(problem)
                      .flip(
                          Execution.of(
                                  Fixtures.algorithm(algorithm),
                                  problem,
                                  BUDGET,
                                  new RandomStream(seed))
                              .feasibleFront())));
    }
    IndicatorContext context =
        Scoring.DEFAULT.indicatorContext(
            ReferenceFront.Given.of(
                "",
                fronts.stream()
                    .flatMap(List::stream)
                    .flatMap(Arrays::stream)
                    .toArray(double[][]::new)));
    double[][] volumes =
        fronts.stream()
            .map(
                runs ->
                    runs.stream()
                        .mapToDouble(
                            front -> Indicators.CATALOG.get("hv").measure(front, context).value())
                        .toArray())
            .toArray(double[][]::new);
    double[] medians = Arrays.stream(volumes).mapToDouble(Printout::median).toArray();
    double ratio = medians[1] / medians[0];
    double p = Statistics.rankSumP(volumes[1], volumes[0]);
    boolean worse = ratio < 0.99 && p < Statistics.ALPHA;
    Printout.row(
        name + " " + Arrays.toString(parameters),
        medians[1],
        medians[0],
        (medians[0] == 0 ? "peer 0" : CellFormatter.format(ratio, 3)) + (worse ? " *" : ""),
        p,
        medians[2],
        medians[3],
        medians[4]);
    return !worse;
  }

  private static List<double[][]> seeds(IntFunction<double[][]> run) {
    return IntStream.rangeClosed(1, SEEDS).mapToObj(run).toList();
  }

  private static double[][] theirs(org.moeaframework.problem.Problem problem, int seed) {
    PRNG.setSeed(seed);
    NSGAII algorithm = new NSGAII(problem);
    algorithm.run(BUDGET);
    return algorithm.getResult().asList().stream()
        .filter(solution -> solution.isFeasible())
        .map(solution -> solution.getObjectiveValues())
        .toArray(double[][]::new);
  }
}
