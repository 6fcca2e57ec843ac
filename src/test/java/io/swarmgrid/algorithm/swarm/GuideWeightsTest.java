package io.swarmgrid.algorithm.swarm;

import static org.assertj.core.api.Assertions.assertThat;

import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;

class GuideWeightsTest {
  /** With lambda = 1 and c1 = c2 the condition is Poli's: c1 + c2 < 24 (1 - w^2) / (7 - 5 w). */
  @Property(seed = "1")
  void reducesToTheConditionOfThePlainSwarm(@ForAll @DoubleRange(max = 0.99) double w) {
    double c = 12 * (1 - w * w) / (7 - 5 * w);
    assertThat(GuideWeights.stable(w, 0.999 * c, 0.999 * c, 50, 1)).isTrue();
    assertThat(GuideWeights.stable(w, 1.001 * c, 1.001 * c, 0, 1)).isFalse();
  }
}
