package io.swarmgrid.numeric;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.swarmgrid.Fixtures;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashSet;
import java.util.Random;
import java.util.Set;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PointsTest {
  @Property(seed = "1")
  void theFilterKeepsExactlyTheNondominatedPoints(
      @ForAll long seed, @ForAll @IntRange(min = 2, max = 5) int objectives) {
    double[][] points = Fixtures.coarse(40, objectives, 6, new Random(seed));
    Set<String> expected = new HashSet<>();
    for (double[] point : points) {
      if (Arrays.stream(points)
          .noneMatch(other -> Fixtures.solution(0, other).dominates(Fixtures.solution(0, point)))) {
        expected.add(Arrays.toString(point));
      }
    }
    assertThat(Arrays.stream(Points.nondominated(points)).map(Arrays::toString))
        .containsExactlyInAnyOrderElementsOf(expected);
  }

  @Property(seed = "1")
  void indicesSortStably(@ForAll long seed, @ForAll @IntRange(max = 300) int count) {
    double[] keys = new Random(seed).ints(count, 0, 20).asDoubleStream().toArray();
    assertThat(IndexSort.order(keys))
        .isEqualTo(
            IntStream.range(0, count)
                .boxed()
                .sorted(Comparator.comparingDouble(i -> keys[i]))
                .mapToInt(i -> i)
                .toArray());
    double[] bunched =
        Arrays.stream(keys).map(key -> Math.pow(key - 3, seed % 2 == 0 ? 1 : 15)).toArray();
    int[] dealt = new int[count];
    IndexSort.order(bunched, count, dealt, new int[count], new int[count + 1]);
    assertThat(dealt).isEqualTo(IndexSort.order(keys));
  }

  @ParameterizedTest
  @CsvSource({
    "2, 100, 100",
    "3, 100, 91",
    "5, 100, 85",
    "10, 100, 65",
    "15, 100, 30",
    "10, 275, 275"
  })
  void aLatticeHasTheBinomialNumberOfPoints(int dimensions, int limit, int expected) {
    double[][] lattice = Simplex.lattice(dimensions, limit);
    assertThat(lattice).hasDimensions(expected, dimensions);
    assertThat(Arrays.asList(lattice))
        .allSatisfy(point -> assertThat(Arrays.stream(point).sum()).isCloseTo(1, within(1e-12)));
  }
}
