package io.swarmgrid.problem.domain;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.swarmgrid.api.RandomStream;
import io.swarmgrid.api.Variable;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class RealEncodingTest {
  private static Map<List<Double>, Long> draws(Variable variable, DoubleUnaryOperator bin) {
    RealEncoding genes = new RealEncoding(Domain.of(List.of(variable)));
    RandomStream random = new RandomStream(1);
    return Stream.generate(
            () -> {
              double[] x = new double[variable.size()];
              genes.draw(x, random);
              return Arrays.stream(x).map(bin).boxed().toList();
            })
        .limit(60_000)
        .collect(Collectors.groupingBy(x -> x, Collectors.counting()));
  }

  @Test
  void everyValueIsDrawnEquallyOftenTheEndsToo() {
    for (Variable variable :
        List.of(
            Variable.integer("n", -2, 3),
            Variable.numbers("n", 1, 2, 3, 50, 51, 1e9),
            Variable.words("n", "a", "b", "c", "d", "e", "f"),
            Variable.permutation("n", 3))) {
      // Four standard deviations of a binomial count.
      assertThat(draws(variable, x -> x).values())
          .hasSize(6)
          .allSatisfy(count -> assertThat(count).isBetween(9635L, 10_365L));
    }
  }

  @Test
  void aLogScaleGivesEachDecadeAnEqualShare() {
    assertThat(
            draws(Variable.real("n", 1e-7, 0.1).onLogScale(), x -> Math.floor(Math.log10(x)))
                .values())
        .hasSize(6)
        .allSatisfy(count -> assertThat(count).isBetween(9635L, 10_365L));
    assertThat(
            draws(Variable.integer("n", 1, 1000).onLogScale(), x -> x).get(List.of(1.0)) / 60_000.0)
        .isCloseTo(Math.log(3) / Math.log(2001), within(0.006));
  }

  @Test
  void legalPointsSurviveCodingAndTheCornersAreLegal() {
    Domain domain =
        Domain.of(
            List.of(
                Variable.integer("n", 999_999_999_999_990L, 1_000_000_000_000_000L),
                Variable.permutation("p", 30),
                Variable.integer("k", 1, 100_000).onLogScale(),
                Variable.numbers("g", -1, 0, 0.25),
                Variable.integer("fixed", 4, 4)));
    RealEncoding genes = new RealEncoding(domain);
    RandomStream random = new RandomStream(2);
    double[] x = new double[domain.size()];
    double[] back = x.clone();
    for (int trial = 0; trial < 500; trial++) {
      genes.draw(x, random);
      if (trial < 2) {
        genes.decode(trial == 0 ? genes.lower() : genes.upper(), x);
      }
      assertThat(domain.objection(x)).isEmpty();
      genes.encode(x, back);
      genes.decode(back, back);
      assertThat(back).isEqualTo(x);
    }
  }
}
