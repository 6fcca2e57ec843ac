package io.swarmgrid.problem;

import static io.swarmgrid.Fixtures.problem;
import static org.assertj.core.api.Assertions.assertThat;

import io.swarmgrid.Fixtures;
import io.swarmgrid.api.Problem;
import io.swarmgrid.api.RandomStream;
import io.swarmgrid.catalog.Entry;
import io.swarmgrid.catalog.Family;
import io.swarmgrid.catalog.Tag;
import io.swarmgrid.indicator.IndicatorContext;
import io.swarmgrid.indicator.Indicators;
import io.swarmgrid.job.ReferenceFront;
import io.swarmgrid.numeric.Metric;
import io.swarmgrid.numeric.PointTree;
import io.swarmgrid.numeric.Points;
import io.swarmgrid.problem.SampledBenchmark.Sample;
import io.swarmgrid.problem.domain.Domain;
import io.swarmgrid.problem.lsmop.Lsmop;
import io.swarmgrid.problem.re.Re;
import io.swarmgrid.run.Execution;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Consumer;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * The generated fronts are feasible, attainable and not to be bettered; the fixed scales fit the
 * fronts that runs find.
 */
class SuiteFrontsTest {
  /** Raise it with -Devaluations for a harder test. */
  private static final int EVALUATIONS = Integer.getInteger("evaluations", 5000);

  /** By how much of each objective's range a run may dominate a point of a front. */
  private static final double TOLERANCE = 1e-3;

  private static final Map<List<Object>, List<Sample>> OPTIMA = new ConcurrentHashMap<>();

  private static List<Sample> optima(String name, int objectives) {
    return OPTIMA.computeIfAbsent(
        List.of(name, objectives),
        key -> ((SampledBenchmark) problem(name, "objectives", objectives)).optima());
  }

  /** Generates each front once. */
  private static double[][] front(String name, int objectives) {
    return problem(name, "objectives", objectives) instanceof SampledBenchmark
        ? optima(name, objectives).stream().map(Sample::f).toArray(double[][]::new)
        : new ReferenceFront.Generated(name, objectives).points();
  }

  static Stream<Arguments> instances() {
    return Stream.of("maf", "zcat", "minus-dtlz", "lsmop", "mw", "c-dtlz", "cf", "classic")
        .flatMap(suite -> Family.index(Problems.FAMILIES).get(suite).entries().stream())
        .flatMap(
            entry ->
                (entry.tags().contains(Tag.MANY_OBJECTIVES)
                        ? Stream.of(entry.name().matches("maf(8|9|13)") ? 4 : 2, 3)
                        : Stream.of(entry.create().objectives()))
                    .map(objectives -> Arguments.of(entry.name(), objectives)));
  }

  private static List<double[]> found(Problem problem, String algorithm) {
    return List.of(
        Execution.of(Fixtures.algorithm(algorithm), problem, EVALUATIONS, new RandomStream(1))
            .feasibleFront());
  }

  private static double measure(String indicator, double[][] front, double[][] reference) {
    return Indicators.CATALOG
        .get(indicator)
        .measure(front, IndicatorContext.of(reference, true, 0, false))
        .value();
  }

  @ParameterizedTest
  @MethodSource("instances")
  void isNondominatedAndNoRunBettersIt(String name, int objectives) {
    Problem problem = problem(name, "objectives", objectives);
    double[][] front = front(name, objectives);
    assertThat(Points.nondominated(front).length).isEqualTo(front.length);
    IndicatorContext context = IndicatorContext.of(front, true, 0, false);
    PointTree optima = new PointTree(context.referenceFront(), Metric.GREATEST_EXCESS);
    for (String algorithm : List.of("nsga2", "tuned-swarm")) {
      for (double[] point : context.scale(found(problem, algorithm).toArray(double[][]::new))) {
        double[] worse = Arrays.stream(point).map(f -> f + TOLERANCE).toArray();
        assertThat(Arrays.stream(context.referenceFront()).noneMatch(f -> Points.covers(worse, f)))
            .as(() -> algorithm + " dominates it at " + Arrays.toString(point))
            .isTrue();
        // A piece that the front lacks would show as a point that it is far from covering.
        assertThat(optima.nearest(point, 0))
            .as(() -> algorithm + " at " + Arrays.toString(point))
            .isLessThan(objectives == 2 ? 0.005 : 0.04);
      }
    }
  }

  @ParameterizedTest
  @MethodSource("instances")
  void isAttainedByFeasibleDesigns(String name, int objectives) {
    Problem problem = problem(name, "objectives", objectives);
    if (name.matches("maf1[0-2]")) {
      assertThat(front(name, objectives))
          .isDeepEqualTo(front("wfg" + "129".charAt(name.charAt(4) - '0'), objectives));
      return;
    }
    Domain domain = Domain.of(problem);
    List<double[]> attained = new ArrayList<>();
    for (double[] x :
        problem instanceof SampledBenchmark
            ? optima(name, objectives).stream().map(Sample::x).toList()
            : optimalSet(name, problem)) {
      double[] out = Fixtures.evaluate(problem, x);
      if (domain.outside(x) < 0
          && Arrays.stream(out, objectives, out.length).allMatch(g -> g < 1e-9)) {
        attained.add(Arrays.copyOf(out, objectives));
      }
    }
    double[][] front = front(name, objectives);
    if (problem instanceof SampledBenchmark) {
      assertThat(Arrays.deepEquals(attained.toArray(), front)).isTrue();
    } else {
      // With a Rosenbrock group, a part is out of reach.
      boolean whole = !name.matches("lsmop[367]|maf14");
      assertThat(measure(whole ? "igd" : "gd", attained.toArray(double[][]::new), front))
          .isLessThan(objectives == 2 ? 0.002 : 0.02);
    }
  }

  /**
   * The optimal sets of the definitions: an even sample of positions, with each distance variable
   * at its best.
   */
  private static List<double[]> optimalSet(String name, Problem problem) {
    int positions = problem.objectives() - 1;
    int steps = positions == 1 ? 1500 : 70;
    double best =
        name.matches("maf7|minus-dtlz[24]")
            ? 0
            : name.matches("minus-dtlz[13]") ? HIGHEST_RIPPLE : 0.5;
    double power = name.matches("maf5|.*dtlz4") ? 0.01 : 1;
    Consumer<double[]> unlink = problem instanceof Lsmop ? unlinking(name, problem) : x -> {};
    List<double[]> designs = new ArrayList<>();
    for (int cell = 0; cell < Math.pow(steps + 1, positions); cell++) {
      double[] x = Fixtures.filled(problem.variables(), best);
      for (int i = 0, rest = cell; i < positions; i++, rest /= steps + 1) {
        x[i] = Math.pow((double) (rest % (steps + 1)) / steps, power);
      }
      unlink.accept(x);
      if (name.equals("c3-dtlz4")) {
        double[] unit = Arrays.copyOf(Fixtures.evaluate(problem, x), positions + 1);
        double g =
            1 / Math.sqrt(1 - 0.75 * Math.pow(Arrays.stream(unit).max().orElseThrow(), 2)) - 1;
        Arrays.fill(x, positions, x.length, 0.5 + Math.sqrt(g / (x.length - positions)));
      }
      designs.add(x);
    }
    return designs;
  }

  /** Where (x - 0.5)^2 - cos(20 pi (x - 0.5)) is greatest, to first order. */
  private static final double HIGHEST_RIPPLE = 0.95 + 0.9 / (400 * Math.PI * Math.PI - 2);

  /** Undoes the linkage: every group is best at 0, but Rosenbrock's at 1. */
  private static Consumer<double[]> unlinking(String name, Problem problem) {
    double[] bests = new double[problem.variables()];
    double[] links = new double[bests.length];
    int objectives = problem.objectives();
    int subgroups = name.startsWith("maf") ? 2 : 5;
    double[] shares =
        DoubleStream.iterate(0.342, c -> 3.8 * c * (1 - c)).limit(objectives).toArray();
    for (int m = 0, i = objectives - 1; m < objectives; m++) {
      double asked =
          shares[m]
              / Arrays.stream(shares).sum()
              * (name.startsWith("maf") ? 20 : 100)
              * objectives;
      double best = name.matches(m % 2 == 0 ? "lsmop6" : "lsmop[37]|maf14") ? 1 : 0;
      for (int end = i + subgroups * (int) Math.ceil((double) Math.round(asked) / subgroups);
          i < end;
          i++) {
        double share = (i + 1.0) / bests.length;
        bests[i] = best;
        links[i] = 1 + (name.matches("lsmop[1-4]|maf14") ? share : Math.cos(Math.PI / 2 * share));
      }
    }
    return x ->
        Arrays.setAll(x, i -> i < objectives - 1 ? x[i] : (bests[i] + 10 * x[0]) / links[i]);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "cf1",
        "cf2",
        "cf3",
        "cf4",
        "cf5",
        "cf6",
        "cf7",
        "cf8",
        "cf9",
        "cf10",
        "kursawe",
        "viennet2",
        "binh2",
        "srinivas",
        "tanaka",
        "osyczka2"
      })
  void coversTheReferenceSetOfMoeaFramework(String name) throws IOException {
    double[][] theirs = MoeaFronts.read(name);
    assertThat(measure("eps", front(name, theirs[0].length), theirs))
        .isLessThan(theirs[0].length == 2 ? 0.003 : 0.02);
  }

  static Stream<String> engineering() {
    return Re.FAMILY.entries().stream().map(Entry::name).filter(name -> !name.equals("re91"));
  }

  @ParameterizedTest
  @MethodSource("engineering")
  void runsComeNearThePublishedIdealPoint(String name) {
    FixedScale problem = (FixedScale) problem(name);
    double[][] corners = problem.idealAndNadir();
    double[] least = Points.min(found(problem, "nsga2").toArray(double[][]::new));
    for (int m = 0; m < least.length; m++) {
      assertThat((least[m] - corners[0][m]) / (corners[1][m] - corners[0][m]))
          .as("objective %s", m + 1)
          .isBetween(-1e-3, 0.05);
    }
  }

  @Test
  void twoSpheresSpanTheirIdealAndNadirAlongAKnownCurve() {
    FixedScale problem = (FixedScale) problem("bbob-biobj", "variables", 2, "instance", 4);
    double[][] corners = problem.idealAndNadir();
    assertThat(found(problem, "tuned-swarm"))
        .hasSizeGreaterThan(50)
        .allSatisfy(
            f ->
                assertThat(
                        IntStream.range(0, 2)
                            .mapToDouble(
                                m ->
                                    Math.sqrt(
                                        (f[m] - corners[0][m]) / (corners[1][m] - corners[0][m])))
                            .sum())
                    .isBetween(1 - 1e-9, 1.02));
  }
}
