package io.swarmgrid.bench;

import com.sun.management.ThreadMXBean;
import io.swarmgrid.Fixtures;
import io.swarmgrid.Moea;
import io.swarmgrid.algorithm.Algorithms;
import io.swarmgrid.api.Problem;
import io.swarmgrid.api.RandomStream;
import io.swarmgrid.indicator.IndicatorContext;
import io.swarmgrid.indicator.Indicators;
import io.swarmgrid.run.Execution;
import java.lang.management.ManagementFactory;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;

/** Single runs of our algorithms and the peers'. */
final class Kernels {
  private static final List<Case> CASES =
      List.of(
          Case.of("zdt1", 2),
          Case.of("zdt4", 2),
          Case.of("uf1", 2),
          Case.of("dtlz2", 3),
          Case.of("dtlz2", 5),
          Case.of("dtlz2", 10),
          Case.of("wfg4", 5),
          Case.of("wfg4", 10));

  private static long seed;

  private Kernels() {}

  static Supplier<?> ours(
      String algorithm, Supplier<Problem> problem, int budget, Object... parameters) {
    return () ->
        Execution.of(
            Fixtures.algorithm(algorithm, parameters),
            problem.get(),
            budget,
            new RandomStream(seed++));
  }

  /**
   * A job runs many algorithms and problems in one JVM, so the compiler must have seen them all.
   */
  static void warmEverything() {
    for (Case instance : CASES) {
      Algorithms.CATALOG
          .names()
          .forEach(name -> Timing.sink = ours(name, instance::create, 3000).get());
    }
  }

  private static Supplier<?> floor(Case instance) {
    return Evaluations.alone(instance.create(), Case.BUDGET);
  }

  private static double bytesPerEvaluation(String algorithm, Case instance) {
    ThreadMXBean threads = (ThreadMXBean) ManagementFactory.getThreadMXBean();
    long before = threads.getCurrentThreadAllocatedBytes();
    Timing.sink = ours(algorithm, instance::create, Case.BUDGET).get();
    return (threads.getCurrentThreadAllocatedBytes() - before) / (double) Case.BUDGET;
  }

  static void runs() {
    warmEverything();
    Printout.table(
        "SMPSO, 25,000 evaluations",
        "problem",
        "ours, ms",
        "times faster than jMetal",
        "than MOEA Framework",
        "multiple of the floor",
        "bytes per evaluation");
    double[] product = Fixtures.filled(Timing.ROUNDS, 1);
    for (Case instance : CASES) {
      double[][] millis =
          Timing.race(
              ours("smpso", instance::create, Case.BUDGET),
              () -> Peers.jmetalSmpso(instance),
              () ->
                  Peers.moea("SMPSO", "", Moea.problem(instance.problem(), instance.objectives())),
              floor(instance));
      Arrays.setAll(
          product,
          round ->
              product[round]
                  * Math.pow(
                      Math.min(millis[1][round], millis[2][round]) / millis[0][round],
                      1.0 / CASES.size()));
      Printout.row(
          instance,
          Printout.median(millis[0]),
          Printout.spread(Printout.ratios(millis[1], millis[0])),
          Printout.spread(Printout.ratios(millis[2], millis[0])),
          Printout.median(Printout.ratios(millis[0], millis[3])),
          bytesPerEvaluation("smpso", instance));
    }
    System.out.println("\nGeometric mean against the faster peer: " + Printout.spread(product));

    Printout.table(
        "NSGA-II, 25,000 evaluations",
        "problem",
        "ours, ms",
        "times faster than MOEA Framework",
        "multiple of the floor",
        "bytes per evaluation");
    Arrays.fill(product, 1);
    for (Case instance : CASES) {
      double[][] millis =
          Timing.race(
              ours("nsga2", instance::create, Case.BUDGET),
              () ->
                  Peers.moea(
                      "NSGAII",
                      "sbx.rate=0.9 sbx.distributionIndex=20",
                      Moea.problem(instance.problem(), instance.objectives())),
              floor(instance));
      Arrays.setAll(
          product,
          round ->
              product[round] * Math.pow(millis[1][round] / millis[0][round], 1.0 / CASES.size()));
      Printout.row(
          instance,
          Printout.median(millis[0]),
          Printout.spread(Printout.ratios(millis[1], millis[0])),
          Printout.median(Printout.ratios(millis[0], millis[2])),
          bytesPerEvaluation("nsga2", instance));
    }
    System.out.println("\nGeometric mean: " + Printout.spread(product));
  }

  static void algorithms() {
    warmEverything();
    List<Case> cases =
        List.of(
            Case.of("zdt1", 2),
            Case.of("uf1", 2),
            Case.of("dtlz2", 3),
            Case.of("dtlz2", 5),
            Case.of("wfg4", 5));
    Printout.table(
        "Each algorithm's time as a multiple of our SMPSO's",
        Stream.concat(Stream.of("algorithm"), cases.stream().map(Case::toString))
            .toArray(String[]::new));
    for (String name : Algorithms.CATALOG.names()) {
      Stream<Object> ratios = cases.stream().map(instance -> overSmpso(name, instance));
      Printout.row(Stream.concat(Stream.of(name), ratios).toArray());
    }
  }

  /** The two take turns, run by run, since a machine's speed drifts. */
  private static double overSmpso(String name, Case instance) {
    DoubleStream.Builder ratios = DoubleStream.builder();
    for (long end = System.nanoTime() + 600_000_000; System.nanoTime() < end; ) {
      long start = System.nanoTime();
      Timing.sink = ours("smpso", instance::create, Case.BUDGET).get();
      long middle = System.nanoTime();
      Timing.sink = ours(name, instance::create, Case.BUDGET).get();
      ratios.add((double) (System.nanoTime() - middle) / (middle - start));
    }
    return Fixtures.median(ratios.build());
  }

  static void growth() {
    warmEverything();
    Printout.table(
        "How time grows at ten times the size (SMPSO, 25,000 evaluations)",
        "problem",
        "variables",
        "swarm",
        "archive",
        "reference front (igd)");
    for (Case instance : List.of(Case.of("zdt1", 2), Case.of("dtlz2", 5))) {
      int variables = instance.create().variables();
      double[][] front = Fixtures.sphere(100, instance.objectives(), 1);
      IntFunction<Supplier<?>> igd =
          points -> {
            IndicatorContext context =
                IndicatorContext.of(
                    Fixtures.sphere(points, instance.objectives(), 2), true, 0, false);
            return () -> Indicators.CATALOG.get("igd").measure(front, context);
          };
      double[][] millis =
          Timing.race(
              ours("smpso", instance::create, Case.BUDGET),
              ours(
                  "smpso",
                  () ->
                      Fixtures.problem(
                          instance.problem(),
                          "objectives",
                          instance.objectives(),
                          "variables",
                          10 * variables),
                  Case.BUDGET),
              ours("smpso", instance::create, Case.BUDGET, "swarm-size", 1000),
              ours("smpso", instance::create, Case.BUDGET, "archive-size", 1000),
              igd.apply(5000),
              igd.apply(50_000));
      IntFunction<Double> over =
          row -> Printout.median(Printout.ratios(millis[row], millis[row == 5 ? 4 : 0]));
      Printout.row(instance, over.apply(1), over.apply(2), over.apply(3), over.apply(5));
    }
  }
}
