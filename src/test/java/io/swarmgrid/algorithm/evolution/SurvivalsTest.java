package io.swarmgrid.algorithm.evolution;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.swarmgrid.Fixtures;
import io.swarmgrid.algorithm.archive.HypervolumeContributions;
import io.swarmgrid.algorithm.operator.GaussianSampler;
import io.swarmgrid.api.RandomStream;
import io.swarmgrid.api.Solution;
import io.swarmgrid.indicator.Hypervolume;
import io.swarmgrid.numeric.IndexSort;
import io.swarmgrid.numeric.Points;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.OptionalDouble;
import java.util.Random;
import java.util.function.Function;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The survival operators against their definitions, worked out the slow way. */
class SurvivalsTest {
  private static Solution[] pool(double[][] points) {
    return Arrays.stream(points).map(f -> Fixtures.solution(0, f)).toArray(Solution[]::new);
  }

  private static List<Solution> survivors(Survival survival, Solution[] pool, int wanted) {
    return Arrays.stream(
            survival.survivors(pool, pool.length, wanted), 0, survival.survivorCount(wanted))
        .mapToObj(i -> pool[i])
        .toList();
  }

  /** Removes the first by some order until so many are left. */
  private static List<Solution> greedily(
      Solution[] pool, int wanted, Function<List<Solution>, Comparator<Solution>> order) {
    List<Solution> left = new ArrayList<>(List.of(pool));
    while (left.size() > wanted) {
      left.remove(Collections.min(left, order.apply(List.copyOf(left))));
    }
    return left;
  }

  private static double volumeWithout(List<Solution> all, Solution one, double[] reference) {
    return Hypervolume.exact(
        all.stream().filter(other -> !other.equals(one)).map(Solution::f).toArray(double[][]::new),
        reference);
  }

  @Property(seed = "1", tries = 30)
  void smsEmoaDropsTheLeastExactContribution(
      @ForAll @IntRange(min = 2, max = 3) int objectives, @ForAll long seed) {
    double[][] points = Fixtures.sphere(24, objectives, seed);
    double[] reference =
        IntStream.range(0, objectives)
            .mapToDouble(m -> 2 * Points.max(points)[m] - Points.min(points)[m])
            .toArray();
    Solution[] pool = pool(points);
    assertThat(survivors(new SmsEmoaSurvival(24, objectives, OptionalDouble.empty()), pool, 8))
        .containsExactlyInAnyOrderElementsOf(
            greedily(
                pool,
                8,
                left -> Comparator.comparingDouble(one -> -volumeWithout(left, one, reference))));
  }

  @Property(seed = "1", tries = 20)
  void cachedContributionsStayExactAmongTiesAndRepeats(@ForAll long seed) {
    Random random = new Random(seed);
    double[][] sides = new double[3][12];
    HypervolumeContributions contributions = new HypervolumeContributions(sides);
    for (int step = 0; step < 60; step++) {
      int slot = step < 12 ? step : random.nextInt(12);
      contributions.invalidate(slot);
      sides[0][slot] = random.nextInt(1, 6);
      sides[1][slot] = random.nextInt(1, 6);
      sides[2][slot] = 11 - sides[0][slot] - sides[1][slot];
      contributions.invalidate(slot);
      int[] line = IndexSort.order(Arrays.stream(sides[2]).map(side -> -side).toArray());
      List<Solution> all =
          IntStream.range(0, 12)
              .mapToObj(i -> Fixtures.solution(0, -sides[0][i], -sides[1][i], -sides[2][i]))
              .toList();
      for (int at = 0; step >= 11 && at < line.length; at++) {
        assertThat(contributions.of(line, 12, at))
            .isEqualTo(
                volumeWithout(all, null, new double[3])
                    - volumeWithout(all, all.get(line[at]), new double[3]));
      }
    }
  }

  @Test
  void inFiveObjectivesTheEstimateKeepsNearlyTheVolumeThatExactContributionsKeep() {
    Solution[] pool = pool(Fixtures.sphere(30, 5, 1));
    double[] reference = Fixtures.filled(5, 1.1);
    List<Solution> exact =
        greedily(
            pool,
            15,
            left -> Comparator.comparingDouble(one -> -volumeWithout(left, one, reference)));
    assertThat(
            volumeWithout(
                survivors(new SmsEmoaSurvival(30, 5, OptionalDouble.empty()), pool, 15),
                null,
                reference))
        .isGreaterThan(0.98 * volumeWithout(exact, null, reference));
  }

  @Property(seed = "1", tries = 30)
  void spea2DropsTheMemberWhoseSortedDistancesComeFirst(
      @ForAll @IntRange(min = 2, max = 5) int objectives, @ForAll long seed) {
    Solution[] pool = pool(Fixtures.sphere(30, objectives, seed));
    assertThat(survivors(new Spea2Survival(30, objectives, 1, false), pool, 10))
        .containsExactlyInAnyOrderElementsOf(
            greedily(
                pool,
                10,
                left ->
                    Comparator.comparing(
                        one ->
                            left.stream()
                                .mapToDouble(other -> Points.squaredDistance(one.f(), other.f()))
                                .sorted()
                                .toArray(),
                        Arrays::compare)));
  }

  @Test
  void spea2FillsUpByTheStrengthOfTheDominatorsNotTheirNumber() {
    // The last has two dominators, of strengths 1 and 1; the three before it have one, of strength
    // 3.
    Solution[] pool =
        pool(new double[][] {{0, 5}, {8, 1}, {9, 0}, {1, 8}, {2, 7}, {3, 6}, {10, 2}});
    assertThat(survivors(new Spea2Survival(7, 2, 1, false), pool, 4))
        .containsExactlyInAnyOrder(pool[0], pool[1], pool[2], pool[6]);
  }

  @Property(seed = "1", tries = 30)
  void gde3MeasuresCrowdingAgainAfterEachRemoval(
      @ForAll @IntRange(min = 2, max = 4) int objectives, @ForAll long seed) {
    double[][] points = Fixtures.sphere(30, objectives, seed);
    Solution[] pool = pool(points);
    assertThat(survivors(new Gde3Survival(30, objectives), pool, 10))
        .containsExactlyInAnyOrderElementsOf(
            greedily(
                pool,
                10,
                left ->
                    Comparator.comparingDouble(
                        one ->
                            IntStream.range(0, objectives)
                                .mapToDouble(
                                    m -> {
                                      double[] values =
                                          left.stream()
                                              .mapToDouble(other -> other.f()[m])
                                              .sorted()
                                              .toArray();
                                      int at = Arrays.binarySearch(values, one.f()[m]);
                                      return at == 0 || at == values.length - 1
                                          ? 1e9
                                          : (values[at + 1] - values[at - 1])
                                              / (Points.max(points)[m] - Points.min(points)[m]);
                                    })
                                .sum())));
  }

  @ParameterizedTest
  @ValueSource(doubles = {0.5, 1, 2, 4})
  void ageMoeaFindsTheCurvature(double p) {
    assertThat(
            AgeMoea2Survival.curvature(
                DoubleStream.of(0.2, 0.3, 0.5).map(share -> Math.pow(share, 1 / p)).toArray()))
        .isCloseTo(p, within(1e-4));
  }

  @Test
  void ageMoeaKeepsTheEndsOfAnArcAndLeavesNoWideGap() {
    Solution[] pool =
        pool(
            IntStream.rangeClosed(0, 90)
                .mapToObj(Math::toRadians)
                .map(angle -> new double[] {Math.cos(angle), Math.sin(angle)})
                .toArray(double[][]::new));
    double[] degrees =
        survivors(new AgeMoea2Survival(91, 2), pool, 30).stream()
            .mapToDouble(List.of(pool)::indexOf)
            .sorted()
            .toArray();
    assertThat(degrees).startsWith(0).endsWith(90);
    assertThat(
            IntStream.range(2, 30)
                .mapToDouble(i -> degrees[i] - degrees[i - 2])
                .max()
                .orElseThrow())
        .isLessThan(13);
  }

  @Test
  void gaussianSamplesHaveTheirMoments() {
    double[] drawn =
        DoubleStream.generate(new GaussianSampler(new RandomStream(1))::next)
            .limit(100_000)
            .toArray();
    assertThat(
            IntStream.rangeClosed(1, 4)
                .mapToDouble(
                    power ->
                        Arrays.stream(drawn).map(z -> Math.pow(z, power)).average().orElseThrow())
                .toArray())
        .containsExactly(new double[] {0, 1, 0, 3}, within(0.08));
  }
}
