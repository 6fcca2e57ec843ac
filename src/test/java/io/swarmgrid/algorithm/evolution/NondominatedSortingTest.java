package io.swarmgrid.algorithm.evolution;

import static org.assertj.core.api.Assertions.assertThat;

import io.swarmgrid.Fixtures;
import io.swarmgrid.api.Solution;
import java.util.Arrays;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;

class NondominatedSortingTest {
  @Property(seed = "1")
  void peelsTheFrontsThatPairwiseComparisonDoes(
      @ForAll long seed,
      @ForAll @IntRange(min = 2, max = 5) int objectives,
      @ForAll @IntRange(min = 1, max = 140) int count,
      @ForAll boolean constrained) {
    Random random = new Random(seed);
    Solution[] pool =
        Arrays.stream(Fixtures.coarse(count, objectives, 8, random))
            .map(f -> Fixtures.solution(constrained ? random.nextInt(3) : 0, f))
            .toArray(Solution[]::new);
    NondominatedSorting sorter = new NondominatedSorting(150, objectives);
    sorter.sort(pool, count, count);
    for (int i = 0; i < count; i++) {
      Solution member = pool[i];
      int worstDominator =
          IntStream.range(0, count)
              .filter(j -> pool[j].dominates(member))
              .map(j -> sorter.rank[j])
              .max()
              .orElse(-1);
      assertThat(sorter.rank[i]).isEqualTo(worstDominator + 1);
    }
  }
}
