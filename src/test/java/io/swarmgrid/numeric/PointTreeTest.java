package io.swarmgrid.numeric;

import static org.assertj.core.api.Assertions.assertThat;

import io.swarmgrid.Fixtures;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;

class PointTreeTest {
  private static double distance(Metric metric, double[] origin, double[] target) {
    double[] offsets =
        IntStream.range(0, origin.length).mapToDouble(m -> target[m] - origin[m]).toArray();
    return switch (metric) {
      case SQUARED_EUCLIDEAN -> Arrays.stream(offsets).reduce(0, (sum, d) -> sum + d * d);
      case MANHATTAN -> Arrays.stream(offsets).reduce(0, (sum, d) -> sum + Math.abs(d));
      case SQUARED_EXCESS ->
          Arrays.stream(offsets).reduce(0, (sum, d) -> d > 0 ? sum + d * d : sum);
      case GREATEST_EXCESS -> Arrays.stream(offsets).max().orElseThrow();
    };
  }

  private static double[][] points(int count, int dimensions, long seed) {
    return seed % 2 == 0
        ? Fixtures.sphere(count, dimensions, seed)
        : Fixtures.coarse(count, dimensions, 7, new Random(seed));
  }

  @Property(seed = "1", tries = 60)
  void findsToTheBitWhatComparingEveryPairFinds(
      @ForAll long seed,
      @ForAll Metric metric,
      @ForAll @IntRange(min = 1, max = 5) int dimensions,
      @ForAll @IntRange(min = 2, max = 200) int count) {
    double[][] targets = points(count, dimensions, seed);
    PointTree tree = new PointTree(targets, metric);
    for (double[] origin : points(20, dimensions, seed + 2)) {
      assertThat(tree.nearest(origin, Double.NEGATIVE_INFINITY))
          .isEqualTo(
              Arrays.stream(targets)
                  .mapToDouble(target -> distance(metric, origin, target))
                  .min()
                  .orElseThrow());
    }
    assertThat(tree.nearestOthers(Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY))
        .isEqualTo(
            Arrays.stream(targets)
                .mapToDouble(
                    own ->
                        Arrays.stream(targets)
                            .filter(other -> other != own)
                            .mapToDouble(other -> distance(metric, own, other))
                            .min()
                            .orElseThrow())
                .toArray());
  }

  @Property(seed = "1", tries = 6)
  void aLargeSetLosesJustItsDominatedAndRepeatedPoints(
      @ForAll long seed, @ForAll @IntRange(min = 3, max = 5) int dimensions) {
    double[][] front = Fixtures.sphere(900, dimensions, seed);
    List<double[]> all = new ArrayList<>(List.of(front));
    for (int i = 0; i < front.length; i++) {
      double[] copy = front[i].clone();
      copy[i % dimensions] += i % 2 == 0 ? 0 : Math.ulp(copy[i % dimensions]);
      all.add(copy);
    }
    Arrays.sort(front, Arrays::compare);
    assertThat(Points.nondominated(all, point -> point))
        .usingElementComparator((a, b) -> a == b ? 0 : 1)
        .containsExactly(front);
  }
}
