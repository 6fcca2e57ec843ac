package io.swarmgrid.numeric;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Random;
import java.util.stream.DoubleStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

class PortableMathTest {
  @Property(seed = "1", tries = 2000)
  void sinesAgreeWithStrictMath(@ForAll long seed) {
    double x = new Random(seed).nextDouble(-130, 130);
    double reduced = Math.IEEEremainder(x, 2);
    assertThat(PortableMath.sinPi(x))
        .isCloseTo(StrictMath.sin(Math.PI * reduced), within(8e-16))
        .isBetween(-1.0, 1.0);
    assertThat(PortableMath.cosPi(x))
        .isCloseTo(StrictMath.cos(Math.PI * reduced), within(8e-16))
        .isBetween(-1.0, 1.0);
  }

  @Test
  void sinesAreExactAtQuarterTurns() {
    assertThat(DoubleStream.of(-0.5, 0, 0.5, 1, 61).map(x -> PortableMath.sinPi(x) + 0.0))
        .containsExactly(-1.0, 0.0, 1.0, 0.0, 0.0);
    assertThat(DoubleStream.of(0, 0.5, 1).map(x -> PortableMath.cosPi(x) + 0.0))
        .containsExactly(1.0, 0.0, -1.0);
  }

  @Property(seed = "1", tries = 2000)
  void exponentialsAndLogarithmsAgreeWithStrictMath(@ForAll long seed) {
    Random random = new Random(seed);
    double x = random.nextDouble(-700, 700) * Math.pow(random.nextDouble(), 8);
    double y = StrictMath.exp(x);
    assertThat(PortableMath.exp(x)).isCloseTo(y, within(2 * Math.ulp(y)));
    assertThat(PortableMath.log(y))
        .isCloseTo(StrictMath.log(y), within(5e-16 * Math.max(1, Math.abs(x))));
  }

  @Test
  void powersKeepTheirEdges() {
    assertThat(PortableMath.pow(0, 0.02)).isZero();
    assertThat(PortableMath.pow(1, 50)).isOne();
    assertThat(PortableMath.pow(Double.MIN_VALUE, 0.5))
        .isCloseTo(Math.sqrt(Double.MIN_VALUE), withinPercentage(1e-10));
    assertThat(PortableMath.powInt(3, 5)).isEqualTo(243);
    assertThat(PortableMath.exp(Double.NEGATIVE_INFINITY)).isZero();
  }
}
