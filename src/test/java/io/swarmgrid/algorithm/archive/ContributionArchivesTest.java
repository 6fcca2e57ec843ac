package io.swarmgrid.algorithm.archive;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.swarmgrid.Fixtures;
import io.swarmgrid.api.Archive;
import io.swarmgrid.indicator.Hypervolume;
import io.swarmgrid.numeric.Points;
import io.swarmgrid.numeric.Simplex;
import io.swarmgrid.store.Iterators;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.ToDoubleBiFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ContributionArchivesTest {
  /** The corners come first and fix the range, so the reference point is 1 plus the margin. */
  private static List<double[]> offers(int objectives, int count, long seed) {
    List<double[]> points = new ArrayList<>(Arrays.asList(Simplex.lattice(objectives, objectives)));
    Random random = new Random(seed);
    for (double[] point : Fixtures.sphere(count, objectives, seed)) {
      double radius = random.nextDouble(0.9, 1);
      points.add(Arrays.stream(point).map(value -> radius * value).toArray());
    }
    return points;
  }

  private static double[][] points(Archive archive) {
    return Iterators.list(archive).stream()
        .map(member -> member.f().clone())
        .toArray(double[][]::new);
  }

  /**
   * Checks that each eviction took a member of least contribution, by a definition computed from
   * scratch.
   */
  private static void checkEvictions(
      Archive archive,
      int capacity,
      List<double[]> offers,
      ToDoubleBiFunction<double[], List<double[]>> measure,
      double tolerance) {
    int evictions = 0;
    for (double[] offer : offers) {
      List<double[]> before = new ArrayList<>(Arrays.asList(points(archive)));
      before.add(offer);
      List<double[]> all = Arrays.asList(Points.nondominated(before.toArray(double[][]::new)));
      archive.add(Fixtures.solution(0, offer));
      ToDoubleFunction<double[]> contributionOf =
          point ->
              measure.applyAsDouble(
                  point, all.stream().filter(other -> !Arrays.equals(other, point)).toList());
      List<double[]> dropped =
          all.stream()
              .filter(
                  point ->
                      Arrays.stream(points(archive)).noneMatch(kept -> Arrays.equals(kept, point)))
              .toList();
      assertThat(dropped).hasSize(Math.max(0, all.size() - capacity));
      if (!dropped.isEmpty()) {
        assertThat(contributionOf.applyAsDouble(dropped.get(0)))
            .isCloseTo(
                all.stream().mapToDouble(contributionOf).min().orElseThrow(), within(tolerance));
        evictions++;
        if (Arrays.stream(dropped.get(0)).anyMatch(value -> value == 1)) {
          break; // A corner has gone, and the scale with it.
        }
      }
    }
    assertThat(evictions).isGreaterThan(3);
  }

  private static double contribution(double[] point, List<double[]> others, double reference) {
    double[] corner = Fixtures.filled(point.length, reference);
    return Hypervolume.exact(
            Stream.concat(others.stream(), Stream.<double[]>of(point)).toArray(double[][]::new),
            corner)
        - Hypervolume.exact(others.toArray(double[][]::new), corner);
  }

  @Property(seed = "1", tries = 20)
  void inTwoObjectivesTheLeastExactContributionGoes(@ForAll long seed) {
    checkEvictions(
        IndicatorArchive.of(1).create(8, 1, 2),
        8,
        offers(2, 150, seed),
        (point, others) -> contribution(point, others, 1e3),
        1e-9);
  }

  @Property(seed = "1", tries = 20)
  void aHypervolumeArchiveDropsTheLeastExactContributionUpToItsNadir(
      @ForAll long seed, @ForAll @IntRange(min = 2, max = 3) int objectives) {
    HypervolumeArchive archive = new HypervolumeArchive(10, 1, objectives, 0.5);
    IntStream.range(0, objectives).forEach(m -> archive.extendNadir(m, 2));
    checkEvictions(
        archive,
        10,
        offers(objectives, 150, seed),
        (point, others) -> contribution(point, others, 3),
        1e-9);
  }

  @Property(seed = "1", tries = 20)
  void inMoreObjectivesTheLeastPairwiseContributionGoes(
      @ForAll long seed, @ForAll @IntRange(min = 3, max = 6) int objectives) {
    checkEvictions(
        IndicatorArchive.of(3).create(12, 1, objectives),
        12,
        offers(objectives, 80, seed),
        (point, others) ->
            others.stream()
                .mapToDouble(other -> contribution(point, List.<double[]>of(other), 4))
                .min()
                .orElseThrow(),
        1e-9);
  }

  @Property(seed = "1", tries = 10)
  void withManyDirectionsTheEstimateIsCloseToTheContribution(@ForAll long seed) {
    checkEvictions(
        new DirectionArchive(8, 1, 3, 1, 5000),
        8,
        offers(3, 60, seed),
        (point, others) -> contribution(point, others, 2),
        0.003);
  }

  @ParameterizedTest
  @ValueSource(strings = {"indicator", "directions"})
  void holdsUpInManyObjectivesWhereCrowdingFails(String archive) {
    String job =
        "{seeds: 3, algorithms: {name: swarm, archive: %s}, problems: {name: dtlz2, objectives:"
            + " 8}}";
    assertThat(Fixtures.medianScore(job.formatted(archive), "hv"))
        .isGreaterThan(2 * Fixtures.medianScore(job.formatted("crowding"), "hv"));
  }
}
