package io.swarmgrid.algorithm.operator;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.swarmgrid.Fixtures;
import io.swarmgrid.api.RandomStream;
import io.swarmgrid.catalog.Entry;
import java.util.Arrays;
import java.util.OptionalDouble;
import java.util.Random;
import java.util.function.DoubleSupplier;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.apache.commons.statistics.inference.KolmogorovSmirnovTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.moeaframework.core.PRNG;
import org.moeaframework.core.operator.real.PM;
import org.moeaframework.core.operator.real.SBX;
import org.moeaframework.core.variable.RealVariable;

class OperatorsTest {
  private static final Box BOX = new Box(new double[] {-1}, new double[] {3});

  private final RandomStream random = new RandomStream(1);

  private static void assertSameDistribution(DoubleSupplier ours, DoubleSupplier theirs) {
    PRNG.setSeed(1);
    double[] a = DoubleStream.generate(ours).limit(20_000).toArray();
    double[] b = DoubleStream.generate(theirs).limit(20_000).toArray();
    assertThat(KolmogorovSmirnovTest.withDefaults().test(a, b).getPValue()).isGreaterThan(0.01);
  }

  @ParameterizedTest
  @ValueSource(doubles = {-0.95, 1, 2.9})
  void polynomialMutationStepsAsMoeaFrameworksDoes(double start) {
    Mutation mutation = new Entry<>("", "", "", Mutation::polynomial).create();
    assertSameDistribution(
        () -> {
          double[] x = {start};
          mutation.apply(x, BOX, random);
          return x[0];
        },
        () -> {
          RealVariable variable = new RealVariable(-1, 3).withValue(start);
          new PM(1, 20).mutate(variable);
          return variable.getValue();
        });
  }

  @ParameterizedTest
  @CsvSource({"-0.99, 0.5", "0.9, 1.1", "2.95, -0.5"})
  void crossoverSpreadsAsMoeaFrameworksDoes(double one, double other) {
    SimulatedBinaryCrossover crossover = new SimulatedBinaryCrossover(1, 5);
    assertSameDistribution(
        () -> {
          double[] a = {one};
          while (a[0] == one || a[0] == other) {
            a[0] = one;
            crossover.apply(a, new double[] {other}, BOX, random);
          }
          return a[0];
        },
        () -> {
          var parents =
              new org.moeaframework.core.Solution[] {
                new org.moeaframework.core.Solution(1, 0), new org.moeaframework.core.Solution(1, 0)
              };
          parents[0].setVariable(0, new RealVariable(-1, 3).withValue(one));
          parents[1].setVariable(0, new RealVariable(-1, 3).withValue(other));
          return DoubleStream.generate(
                  () -> RealVariable.getReal(new SBX(1, 5).evolve(parents)[0])[0])
              .filter(child -> child != one && child != other)
              .findFirst()
              .orElseThrow();
        });
  }

  @ParameterizedTest
  @ValueSource(doubles = {0, 0.05, 0.5, 1})
  void everyVariableMutatesWithTheGivenChance(double chance) {
    Mutation counting =
        new Mutation(OptionalDouble.of(chance), (value, lower, upper, stream) -> value + 1);
    double[] hits = new double[8];
    Box wide = new Box(new double[8], Fixtures.filled(8, 1e9));
    IntStream.range(0, 40_000).forEach(i -> counting.apply(hits, wide, random));
    assertThat(hits)
        .containsExactly(
            Fixtures.filled(8, 40_000 * chance),
            within(4 * Math.sqrt(40_000 * chance * (1 - chance))));
  }

  private static double product(Covariance covariance, double[] a, double[] b) {
    double[][] white = {a.clone(), b.clone()};
    Arrays.stream(white).forEach(covariance::whiten);
    return IntStream.range(0, a.length).mapToDouble(i -> white[0][i] * white[1][i]).sum();
  }

  /** The product is a' C^-1 b, which Sherman and Morrison's formula gives after an update. */
  @Test
  void aCovarianceTakesUpdatesOfRankOne() {
    Random random = new Random(1);
    Covariance covariance = new Covariance(5);
    for (int update = 0; update < 10; update++) {
      double[] v = random.doubles(5, -1, 1).toArray();
      double[] w = random.doubles(5, -1, 1).toArray();
      double expected =
          (product(covariance, w, w)
                  - Math.pow(product(covariance, v, w), 2) / (0.81 + product(covariance, v, v)))
              / 0.81;
      covariance.update(covariance, 0.9, v);
      assertThat(product(covariance, w, w)).isCloseTo(expected, within(1e-9));
    }
  }
}
