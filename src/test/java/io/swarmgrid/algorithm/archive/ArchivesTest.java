package io.swarmgrid.algorithm.archive;

import static io.swarmgrid.Fixtures.solution;
import static org.assertj.core.api.Assertions.assertThat;

import io.swarmgrid.Fixtures;
import io.swarmgrid.Moea;
import io.swarmgrid.algorithm.operator.Normalizer;
import io.swarmgrid.api.Archive;
import io.swarmgrid.api.Solution;
import io.swarmgrid.numeric.Points;
import io.swarmgrid.store.Iterators;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;

class ArchivesTest {
  /**
   * The archive as its definition reads: a list in order of arrival, sorted anew for every
   * question.
   */
  private static final class Naive {
    final List<Solution> members = new ArrayList<>();

    boolean add(Solution candidate, int capacity, boolean evictCrowded) {
      if (members.stream()
          .anyMatch(
              member ->
                  member.dominates(candidate)
                      || (member.violation() == candidate.violation()
                          && Arrays.equals(member.f(), candidate.f())))) {
        return false;
      }
      members.removeIf(candidate::dominates);
      members.add(candidate);
      if (members.size() > capacity) {
        Solution victim = candidate;
        for (int i = members.size() - 1; i >= 0 && evictCrowded; i--) {
          victim = crowding(members.get(i)) < crowding(victim) ? members.get(i) : victim;
        }
        members.remove(victim);
      }
      return members.contains(candidate);
    }

    double crowding(Solution member) {
      double sum = 0;
      for (int m = 0; m < member.f().length; m++) {
        int objective = m;
        List<Solution> sorted =
            members.stream()
                .sorted(Comparator.comparingDouble(each -> each.f()[objective]))
                .toList();
        int at = sorted.indexOf(member);
        double range = sorted.get(sorted.size() - 1).f()[m] - sorted.get(0).f()[m];
        if (range > 0) {
          sum +=
              at == 0 || at == sorted.size() - 1
                  ? Double.POSITIVE_INFINITY
                  : (sorted.get(at + 1).f()[m] - sorted.get(at - 1).f()[m]) * (1 / range);
        }
      }
      return sum;
    }
  }

  /** Points near a plane that sinks, so that some stay, some dominate and, if rounded, many tie. */
  private static Solution offer(Random random, int objectives, int step, boolean rounded) {
    double[] f = random.doubles(objectives).toArray();
    double scale = (20 - step / 20.0 + random.nextDouble()) / Arrays.stream(f).sum();
    Arrays.setAll(f, m -> rounded ? Math.rint(f[m] * scale) - 3 : f[m] * scale);
    return solution(step < 20 ? random.nextInt(1, 3) : random.nextInt(10) / 9, f);
  }

  private static List<String> contents(Iterable<Solution> archive) {
    return Iterators.list(archive).stream()
        .map(member -> Arrays.toString(member.f()) + member.x()[0] + " " + member.violation())
        .sorted()
        .toList();
  }

  @Property(seed = "1")
  void keepsWhatANaiveArchiveKeeps(
      @ForAll long seed,
      @ForAll @IntRange(min = 2, max = 6) int objectives,
      @ForAll @IntRange(min = 1, max = 20) int capacity,
      @ForAll boolean rounded,
      @ForAll boolean evictCrowded) {
    Random random = new Random(seed);
    LeaderArchive archive =
        evictCrowded
            ? new CrowdingArchive(capacity, 1, objectives)
            : new FirstComeArchive(capacity, 1, objectives);
    Naive naive = new Naive();
    for (int step = 0; step < 120; step++) {
      Solution candidate = offer(random, objectives, step, rounded);
      assertThat(archive.dominates(candidate))
          .isEqualTo(naive.members.stream().anyMatch(member -> member.dominates(candidate)));
      assertThat(archive.add(candidate)).isEqualTo(naive.add(candidate, capacity, evictCrowded));
      assertThat(contents(archive)).isEqualTo(contents(naive.members));
    }
    for (int i = 0; i < archive.size(); i++) {
      double[] f = archive.get(i).f();
      assertThat(archive.crowding(i))
          .isEqualTo(
              naive.crowding(
                  naive.members.stream()
                      .filter(member -> Arrays.equals(member.f(), f))
                      .findFirst()
                      .orElseThrow()));
    }
  }

  @Property(seed = "1", tries = 60)
  void anEpsilonArchiveKeepsWhatMoeaFrameworksKeeps(
      @ForAll long seed, @ForAll @IntRange(min = 2, max = 5) int objectives) {
    Random random = new Random(seed);
    Archive ours = new EpsilonArchive(0.7, objectives, new Normalizer(objectives));
    var theirs = new org.moeaframework.core.population.EpsilonBoxDominanceArchive(0.7);
    for (int step = 0; step < 400; step++) {
      double[] f = offer(random, objectives, step / 10, false).f();
      ours.add(solution(0, f));
      theirs.add(Moea.population(new double[][] {f}).get(0));
    }
    assertThat(contents(ours))
        .isEqualTo(contents(Arrays.stream(Moea.points(theirs)).map(f -> solution(0, f)).toList()));
  }

  @Property(seed = "1", tries = 4)
  void aLargeEpsilonArchiveKeepsItsNondominatedCellsInOrder(
      @ForAll long seed, @ForAll @IntRange(min = 3, max = 6) int objectives) {
    double[][] points = Fixtures.sphere(3000, objectives, seed);
    Archive archive = new EpsilonArchive(1.0 / 32, objectives, new Normalizer(objectives));
    Arrays.stream(points).forEach(f -> archive.add(solution(0, f)));
    UnaryOperator<double[]> cell =
        f -> Arrays.stream(f).map(value -> Math.floor(32 * value)).toArray();
    List<double[]> kept =
        IntStream.range(0, archive.size()).mapToObj(i -> cell.apply(archive.get(i).f())).toList();
    assertThat(kept).isSortedAccordingTo(Comparator.comparingDouble(each -> each[0]));
    assertThat(kept.stream().sorted(Arrays::compare).toArray(double[][]::new))
        .isDeepEqualTo(
            Points.nondominated(Arrays.stream(points).map(cell).toArray(double[][]::new)));
  }

  @Test
  void aConstantObjectiveAddsNothingToCrowding() {
    LeaderArchive archive = new CrowdingArchive(5, 1, 3);
    Stream.of(solution(0, 0, 1, 5), solution(0, .5, .5, 5), solution(0, 1, 0, 5))
        .forEach(archive::add);
    assertThat(archive.crowding(1)).isEqualTo(2);
    assertThat(IntStream.range(0, 3).mapToDouble(i -> archive.cuboid(i, new Normalizer(3))))
        .containsExactly(1.0, 2.0, 1.0);
  }

  @Test
  void feasibleBeatsInfeasibleAndNanNeverEnters() {
    for (Archive archive :
        List.of(
            new CrowdingArchive(5, 1, 2),
            new FirstComeArchive(5, 1, 2),
            new EpsilonArchive(0.1, 2, new Normalizer(2)))) {
      Stream.of(
              solution(0, Double.NaN, 0),
              solution(2, -1, -1),
              solution(0, 1, 1),
              solution(0.1, 0, 0),
              solution(0, 0, Double.NaN))
          .forEach(archive::add);
      assertThat(contents(archive)).isEqualTo(contents(List.of(solution(0, 1, 1))));
    }
  }
}
