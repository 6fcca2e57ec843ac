package io.swarmgrid.algorithm;

import static org.assertj.core.api.Assertions.assertThat;

import com.sun.management.ThreadMXBean;
import io.swarmgrid.Fixtures;
import io.swarmgrid.api.Problem;
import io.swarmgrid.api.RandomStream;
import io.swarmgrid.api.Solution;
import io.swarmgrid.api.Swarmgrid;
import io.swarmgrid.job.Grid;
import io.swarmgrid.job.Job;
import io.swarmgrid.job.RunSpec;
import io.swarmgrid.problem.Problems;
import io.swarmgrid.run.Execution;
import io.swarmgrid.run.RunResult;
import java.lang.management.ManagementFactory;
import java.util.Arrays;
import java.util.List;
import java.util.function.ToLongFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** What holds for every algorithm in the catalogue. */
class AlgorithmsTest {
  static List<String> names() {
    return Algorithms.CATALOG.names();
  }

  /** Minimises x1 and maximises x1 - x2^2, with x1 at least 0.8 and one variable fixed. */
  private static final class Constrained implements Problem {
    int calls;

    @Override
    public int variables() {
      return 3;
    }

    @Override
    public int objectives() {
      return 2;
    }

    @Override
    public int constraints() {
      return 1;
    }

    @Override
    public double lower(int variable) {
      return variable == 2 ? 1 : -1;
    }

    @Override
    public double upper(int variable) {
      return 1;
    }

    @Override
    public boolean maximized(int objective) {
      return objective == 1;
    }

    @Override
    public void evaluate(double[] x, double[] out) {
      calls++;
      out[0] = x[0];
      out[1] = x[0] - x[1] * x[1];
      out[2] = 0.8 - x[0];
    }
  }

  @ParameterizedTest
  @MethodSource("names")
  void spendsExactlyItsBudget(String name) {
    for (int budget : new int[] {1, 37, 250, 1001}) {
      Constrained problem = new Constrained();
      assertThat(Swarmgrid.load().optimize(Fixtures.algorithm(name), problem, budget, 1))
          .isNotEmpty();
      assertThat(problem.calls).isEqualTo(budget);
    }
  }

  @ParameterizedTest
  @MethodSource("names")
  void findsTheFeasibleFrontInTheProblemsOwnSigns(String name) {
    List<Solution> front =
        Swarmgrid.load().optimize(Fixtures.algorithm(name), new Constrained(), 8000, 1);
    assertThat(front)
        .hasSizeGreaterThan(10)
        .allMatch(point -> point.violation() == 0 && point.f()[0] >= 0.8);
    assertThat(Fixtures.median(front.stream().mapToDouble(point -> point.f()[0] - point.f()[1])))
        .isBetween(0.0, 0.01);
    assertThat(front.get(0).f()[0]).isLessThan(0.83);
  }

  @ParameterizedTest
  @MethodSource("names")
  void returnsTruePointsOnProblemsOfEverySuite(String name) {
    // CI pairs all with all. Elsewhere each takes every fifth problem, and each problem meets five.
    List<String> all = Problems.CATALOG.names();
    List<String> share =
        IntStream.range(0, all.size())
            .filter(
                i -> Boolean.getBoolean("swarmgrid.heavy") || i % 5 == names().indexOf(name) % 5)
            .mapToObj(all::get)
            .toList();
    Job job =
        Fixtures.job(
            "{seeds: 1, evaluations: 600, algorithms: %s, problems: [{name: %s}, {name: [dtlz1, dtlz7, wfg3], objectives: [2, 8, 15]}]}"
                .formatted(name, share));
    Grid grid = new Grid(job, List.of());
    for (int cell = 0; cell < grid.size(); cell++) {
      RunSpec run = grid.cell(cell).run();
      RunResult result = Execution.of(run);
      assertThat(result.error()).as(run.problem().label()).isNull();
      assertThat(result.front()).hasSizeBetween(1, name.matches("omopso|aiw-mopso") ? 600 : 100);
      Problem problem = run.problem().create();
      assertThat(result.front())
          .as(run.problem().label())
          .allMatch(point -> hasTrueObjectives(point, problem));
    }
  }

  @ParameterizedTest
  @MethodSource("names")
  void tracingNeverChangesTheResult(String name) {
    String job = "{seeds: 1, evaluations: 2000, algorithms: " + name + ", problems: dtlz2%s}";
    RunResult plain = Fixtures.results(job.formatted("")).get(0);
    RunResult traced =
        Fixtures.results(job.formatted(", trace: {every: 70, snapshots: [1, 2000]}")).get(0);
    assertThat(traced.feasibleFront()).isDeepEqualTo(plain.feasibleFront());
    assertThat(traced.trace()).hasSize(30);
    assertThat(traced.trace().get(0).front()).hasDimensions(1, 3);
    assertThat(traced.trace().get(29).front()).isDeepEqualTo(plain.feasibleFront());
  }

  @ParameterizedTest
  @MethodSource("names")
  void allocatesNothingPerEvaluation(String name) {
    ThreadMXBean threads = (ThreadMXBean) ManagementFactory.getThreadMXBean();
    ToLongFunction<Integer> allocated =
        budget -> {
          long before = threads.getCurrentThreadAllocatedBytes();
          Execution.of(
              Fixtures.algorithm(name), Fixtures.problem("zdt1"), budget, new RandomStream(1));
          return threads.getCurrentThreadAllocatedBytes() - before;
        };
    long shorter = Math.min(allocated.applyAsLong(10_000), allocated.applyAsLong(10_000));
    // The smallest object takes 16 bytes; the rest is a larger front to copy out.
    assertThat((allocated.applyAsLong(50_000) - shorter) / 40_000.0).isLessThan(4);
  }

  static boolean hasTrueObjectives(Solution point, Problem problem) {
    return Arrays.equals(
        point.f(), Arrays.copyOf(Fixtures.evaluate(problem, point.x()), point.f().length));
  }
}
