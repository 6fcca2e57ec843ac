package io.swarmgrid.indicator;

import static org.assertj.core.api.Assertions.assertThat;

import io.swarmgrid.Fixtures;
import java.util.Arrays;
import java.util.Collections;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

class SubsetSelectionTest {
  @Test
  void aLineIsCutIntoEqualParts() {
    double[][] line =
        IntStream.rangeClosed(0, 64)
            .mapToObj(i -> new double[] {64 - i, i})
            .toArray(double[][]::new);
    assertThat(SubsetSelection.of(line, 5))
        .isDeepEqualTo(Fixtures.points("0 64; 16 48; 32 32; 48 16; 64 0"));
    assertThat(SubsetSelection.of(line, 65)).isSameAs(line);
  }

  @Test
  void anOutlierThatIsAllButDominatedIsPassedOver() {
    double[][] front = Fixtures.points("0 1 1; 1 0 1; 1 1 0; 0.99 0.01 900; 0.5 0.5 0.5");
    assertThat(SubsetSelection.of(front, 4))
        .isDeepEqualTo(Fixtures.points("0 1 1; 0.5 0.5 0.5; 1 0 1; 1 1 0"));
  }

  @Property(tries = 50, seed = "15")
  void theCutHasTheSizeAndDoesNotDependOnTheOrder(@ForAll long seed) {
    Random random = new Random(seed);
    double[][] front = Fixtures.sphere(40, 2 + random.nextInt(6), seed);
    int size = 1 + random.nextInt(39);
    double[][] cut = SubsetSelection.of(front, size);
    Collections.shuffle(Arrays.asList(front), random);
    assertThat(cut).hasNumberOfRows(size).isDeepEqualTo(SubsetSelection.of(front, size));
  }
}
