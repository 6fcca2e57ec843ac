package io.swarmgrid.bench;

import io.swarmgrid.Fixtures;
import io.swarmgrid.algorithm.operator.Box;
import io.swarmgrid.api.Problem;
import io.swarmgrid.api.RandomStream;
import io.swarmgrid.catalog.Family;
import io.swarmgrid.problem.Problems;
import io.swarmgrid.problem.domain.Domain;
import java.util.Arrays;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.Stream;

/** What evaluating a problem costs, and what a swarm adds to that. */
final class Evaluations {
  private static final int POINTS = 100;

  private Evaluations() {}

  /** Returns the work of a budget's evaluations alone, at random legal points. */
  static Supplier<?> alone(Problem problem, int budget) {
    Domain domain = Domain.of(problem);
    RandomStream random = new RandomStream(1);
    double[][] points =
        new double[Math.max(POINTS, 30_000 / problem.variables())][problem.variables()];
    for (double[] x : points) {
      new Box(domain.lower(), domain.upper()).draw(x, random);
      if (!domain.isPlain()) {
        domain.snap(x);
      }
    }
    double[] out = new double[problem.objectives() + problem.constraints()];
    return () -> {
      for (int i = 0; i < budget; i++) {
        problem.evaluate(points[i % points.length], out);
      }
      return out;
    };
  }

  /** Prints each family's time, beside what its entries declare. */
  static void families() {
    Printout.table(
        "An evaluation at the default size, in ns a variable",
        "family",
        "median",
        "least",
        "most",
        "declared, median");
    for (Family<Problem> family : Problems.FAMILIES) {
      double[] nanos =
          family.entries().stream().mapToDouble(entry -> nanos(entry.create())).sorted().toArray();
      Printout.row(
          family.name(),
          Printout.median(nanos),
          nanos[0],
          nanos[nanos.length - 1],
          Fixtures.median(family.entries().stream().mapToDouble(entry -> entry.cost().nanos())));
    }
  }

  private static double nanos(Problem problem) {
    int budget = 1 + 100_000 / problem.variables();
    Supplier<?> work = alone(problem, budget);
    long least = Long.MAX_VALUE;
    for (long end = System.nanoTime() + 150_000_000; System.nanoTime() < end; ) {
      long start = System.nanoTime();
      Timing.sink = work.get();
      least = Math.min(least, System.nanoTime() - start);
    }
    return (double) least / budget / problem.variables();
  }

  static void wide() {
    Kernels.warmEverything();
    List<String> swarms = List.of("smpso", "tuned-swarm", "auto-swarm");
    Printout.table(
        "25,000 evaluations of 1,000 variables, as a multiple of the evaluations alone",
        Stream.concat(Stream.of("problem", "alone, ms"), swarms.stream()).toArray(String[]::new));
    for (String name : List.of("zdt1", "lsmop1", "zdt4", "lsmop9", "uf1")) {
      Supplier<Problem> problem = () -> Fixtures.problem(name, "variables", 1000);
      double[][] millis =
          Timing.race(
              Stream.concat(
                      Stream.of(alone(problem.get(), Case.BUDGET)),
                      swarms.stream().map(swarm -> Kernels.ours(swarm, problem, Case.BUDGET)))
                  .toArray(Supplier<?>[]::new));
      Printout.row(
          Stream.concat(
                  Stream.of(name, Printout.median(millis[0])),
                  Arrays.stream(millis)
                      .skip(1)
                      .map(own -> Printout.median(Printout.ratios(own, millis[0]))))
              .toArray());
    }
  }
}
