package io.swarmgrid.algorithm.auto;

import static org.assertj.core.api.Assertions.assertThat;

import io.swarmgrid.algorithm.operator.Box;
import io.swarmgrid.algorithm.operator.Mutation;
import io.swarmgrid.algorithm.operator.Normalizer;
import io.swarmgrid.api.Algorithm;
import io.swarmgrid.api.Archive;
import io.swarmgrid.api.Problem;
import io.swarmgrid.api.RandomStream;
import io.swarmgrid.api.Run;
import io.swarmgrid.api.Solution;
import io.swarmgrid.run.Execution;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.ToDoubleFunction;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Each local search alone, on two objectives that are one function. */
class LocalSearchesTest {
  private static final int VARIABLES = 6;

  /** Returns the least value that one search from a random point finds. */
  private static double least(
      BiFunction<Run, DecisionSpace, LocalSearch> kind,
      ToDoubleFunction<double[]> function,
      long seed) {
    Problem problem =
        new Problem() {
          @Override
          public int variables() {
            return VARIABLES;
          }

          @Override
          public int objectives() {
            return 2;
          }

          @Override
          public double lower(int variable) {
            return -4;
          }

          @Override
          public double upper(int variable) {
            return 6;
          }

          @Override
          public void evaluate(double[] x, double[] out) {
            Arrays.fill(out, function.applyAsDouble(x));
          }
        };
    Algorithm alone =
        run -> {
          Archive best = run.newArchive(1);
          run.publish(best);
          Solution first = run.randomSolution();
          run.evaluate(first);
          best.add(first);
          LocalSearch search =
              kind.apply(
                  run,
                  new DecisionSpace(
                      run, Box.of(run), MoveOperators.CROSSOVER, Mutation.polynomial(20)));
          search.start(new Normalizer(2), best);
          List<Solution> batch = new ArrayList<>();
          do {
            batch.clear();
            search.ask(batch);
            run.evaluateAll(batch, index -> best.add(batch.get(index)));
          } while (search.tell(batch));
        };
    return Execution.of(alone, problem, 10_000, new RandomStream(seed)).front().get(0).f()[0];
  }

  /** Rastrigin's least is 0, and its next best minimum is 0.995. */
  @ParameterizedTest
  @ValueSource(longs = {1, 2, 3})
  void coordinateSearchFindsTheBestOfAMillionMinimaInOneSweep(long seed) {
    ToDoubleFunction<double[]> rastrigin =
        x -> Arrays.stream(x).map(v -> v * v + 10 - 10 * Math.cos(2 * Math.PI * v)).sum();
    assertThat(least(CoordinateSearch::new, rastrigin, seed)).isLessThan(0.01);
  }

  /** The valley runs along the diagonal, and its walls are 10,000 times steeper. */
  @ParameterizedTest
  @ValueSource(longs = {1, 2, 3})
  void cmaEsFollowsARotatedValley(long seed) {
    ToDoubleFunction<double[]> valley =
        x -> {
          double mean = Arrays.stream(x).average().orElseThrow();
          return 100 * mean * mean + 1e6 * Arrays.stream(x).map(v -> (v - mean) * (v - mean)).sum();
        };
    assertThat(least(CmaEs::new, valley, seed)).isLessThan(0.01);
  }
}
