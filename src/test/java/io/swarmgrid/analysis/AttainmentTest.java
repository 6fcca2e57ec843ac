package io.swarmgrid.analysis;

import static org.assertj.core.api.Assertions.assertThat;

import io.swarmgrid.api.RandomStream;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** The sweeps against the definition, on a small grid, where points often tie. */
class AttainmentTest {
  private static final int SIDE = 7;

  private static List<double[][]> fronts(RandomStream random) {
    return Stream.generate(
            () ->
                Stream.generate(() -> new double[] {coordinate(random), coordinate(random)})
                    .limit(random.nextInt(6))
                    .toArray(double[][]::new))
        .limit(1 + random.nextInt(6))
        .toList();
  }

  /** Zero comes with either sign. */
  private static double coordinate(RandomStream random) {
    return (random.nextInt(2) == 0 ? -1.0 : 1.0) * random.nextInt(SIDE / 2 + 1);
  }

  private static long attaining(List<double[][]> fronts, double x, double y) {
    return fronts.stream()
        .filter(front -> Arrays.stream(front).anyMatch(f -> f[0] <= x && f[1] <= y))
        .count();
  }

  @Test
  void surfacesAndRegionsAgreeWithCountingRunsAtEveryGoal() {
    RandomStream random = new RandomStream(3);
    for (int trial = 0; trial < 300; trial++) {
      List<double[][]> ours = fronts(random);
      List<double[][]> theirs = fronts(random);
      List<double[][]> surfaces = Attainment.surfaces(ours);
      List<Attainment.Region> regions = new ArrayList<>();
      Attainment.differences(ours, theirs, regions::add);
      for (double[][] surface : surfaces) {
        for (int i = 1; i < surface.length; i++) {
          assertThat(surface[i][0] > surface[i - 1][0] && surface[i][1] < surface[i - 1][1])
              .isTrue();
        }
      }
      for (int goal = 0; goal < 81; goal++) {
        int x = goal / 9 - 4;
        int y = goal % 9 - 4;
        long a = attaining(ours, x, y);
        long b = attaining(theirs, x, y);
        assertThat(attaining(surfaces.subList(0, (int) a), x, y)).isEqualTo(a);
        assertThat(attaining(surfaces, x, y)).isEqualTo(a);
        assertThat(
                regions.stream()
                    .filter(r -> r.left() <= x && x < r.right() && r.bottom() <= y && y < r.top())
                    .map(r -> r.ours() + " " + r.theirs())
                    .toList())
            .isEqualTo(a * theirs.size() == b * ours.size() ? List.of() : List.of(a + " " + b));
      }
    }
  }
}
