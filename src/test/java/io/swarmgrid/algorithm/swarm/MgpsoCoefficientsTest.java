package io.swarmgrid.algorithm.swarm;

import static org.assertj.core.api.Assertions.assertThat;

import io.swarmgrid.api.RandomStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import org.junit.jupiter.api.Test;

class MgpsoCoefficientsTest {
  /** With lambda = 1 and c1 = c2 the condition is Poli's: c1 + c2 < 24 (1 - w^2) / (7 - 5 w). */
  @Property(seed = "1")
  void reducesToTheConditionOfThePlainSwarm(@ForAll @DoubleRange(max = 0.99) double w) {
    double c = 12 * (1 - w * w) / (7 - 5 * w);
    assertThat(MgpsoCoefficients.stable(w, 0.999 * c, 0.999 * c, 50, 1)).isTrue();
    assertThat(MgpsoCoefficients.stable(w, 1.001 * c, 1.001 * c, 0, 1)).isFalse();
  }

  @Test
  void wideRangesGiveOnlyStableCoefficientsAndReachBeyondTheirStableCorner() {
    Range wide = new Range(0, 2);
    MgpsoCoefficients ranges = new MgpsoCoefficients(new Range(0, 1), wide, wide, wide);
    RandomStream random = new RandomStream(1);
    assertThat(Stream.generate(() -> ranges.draw(random)).limit(300).toList())
        .allMatch(
            drawn ->
                MgpsoCoefficients.stable(
                    drawn.w(), drawn.c1(), drawn.c2(), drawn.c3(), drawn.lambda(random)))
        .anyMatch(drawn -> drawn.w() > 0.9)
        .anyMatch(drawn -> drawn.c1() > 1.9);
  }
}
