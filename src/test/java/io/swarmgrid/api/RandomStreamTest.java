package io.swarmgrid.api;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.apache.commons.statistics.distribution.NormalDistribution;
import org.apache.commons.statistics.distribution.UniformContinuousDistribution;
import org.apache.commons.statistics.inference.ChiSquareTest;
import org.apache.commons.statistics.inference.KolmogorovSmirnovTest;
import org.junit.jupiter.api.Test;

class RandomStreamTest {
  private final RandomStream random = new RandomStream(1);

  @Test
  void uniformAndNormalDrawsHaveTheirDistributions() {
    KolmogorovSmirnovTest test = KolmogorovSmirnovTest.withDefaults();
    assertThat(
            test.test(
                    DoubleStream.generate(() -> random.uniform(-2, 3)).limit(20_000).toArray(),
                    UniformContinuousDistribution.of(-2, 3)::cumulativeProbability)
                .getPValue())
        .isGreaterThan(0.01);
    assertThat(
            test.test(
                    DoubleStream.generate(random::nextGaussian).limit(20_000).toArray(),
                    NormalDistribution.of(0, 1)::cumulativeProbability)
                .getPValue())
        .isGreaterThan(0.01);
  }

  @Test
  void wholeDrawsAreEquallyLikely() {
    long[] counts = new long[7];
    IntStream.range(0, 70_000).forEach(i -> counts[random.nextInt(7)]++);
    assertThat(ChiSquareTest.withDefaults().test(counts).getPValue()).isGreaterThan(0.01);
  }
}
