package io.swarmgrid.problem.domain;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.swarmgrid.Fixtures;
import io.swarmgrid.api.Variable;
import io.swarmgrid.numeric.Points;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

class RestrictionsTest {
  private static final double ANY = Double.POSITIVE_INFINITY;

  private static LinearConstraint sum(double least, double most, double... weights) {
    return new LinearConstraint(
        "sum", IntStream.range(0, weights.length).toArray(), weights, least, most);
  }

  private static Restrictions of(List<Variable> variables, LinearConstraint... sums) {
    return new Restrictions(Domain.of(variables), List.of(), List.of(sums));
  }

  /** The projection on the simplex is max(x - t, 0), for the t that makes the sum 1. */
  @Property(tries = 200, seed = "1")
  void sharesAreProjectedOnTheSimplex(@ForAll long seed) {
    Random random = new Random(seed);
    int n = 2 + random.nextInt(20);
    double[] x = random.doubles(n).toArray();
    double[] sorted = Arrays.stream(x).sorted().toArray();
    double shift = -ANY;
    for (int kept = 1; kept <= n; kept++) {
      shift = Math.max(shift, (Arrays.stream(sorted, n - kept, n).sum() - 1) / kept);
    }
    double t = shift;
    double[] expected = Arrays.stream(x).map(value -> Math.max(value - t, 0)).toArray();
    assertThat(of(Variable.real("p", 0, 1).times(n), sum(1, 1, Fixtures.filled(n, 1))).apply(x))
        .containsExactly(expected, within(1e-12));
  }

  /** The constraints are drawn around a point, in any units, and may be nearly parallel. */
  @Property(tries = 300, seed = "2")
  void anyPolytopeIsReachedNearlyNoFartherThanAKnownPointOfIt(@ForAll long seed) {
    Random random = new Random(seed);
    int n = 3 + random.nextInt(12);
    double[] units = random.ints(n, -6, 7).mapToDouble(power -> Math.pow(10, power)).toArray();
    List<Variable> variables =
        IntStream.range(0, n)
            .mapToObj(i -> Variable.real("v" + i, -units[i], 2 * units[i]))
            .toList();
    double[] inside = Arrays.stream(units).map(unit -> unit * random.nextDouble(-1, 2)).toArray();
    double spread = random.nextBoolean() ? 0.01 : 10;
    LinearConstraint[] sums = new LinearConstraint[1 + random.nextInt(n)];
    for (int j = 0; j < sums.length; j++) {
      double[] weights =
          Arrays.stream(units).map(unit -> (1 + spread * random.nextGaussian()) / unit).toArray();
      double value = Points.dot(weights, inside);
      sums[j] =
          switch (random.nextInt(3)) {
            case 0 -> sum(value, value, weights);
            case 1 -> sum(-ANY, value + spread * 0.01, weights);
            default -> sum(value - spread * 0.01, value + spread, weights);
          };
    }
    double[] x = Arrays.stream(units).map(unit -> unit * random.nextDouble(-1, 2)).toArray();
    double[] design = new Projection(Domain.of(variables), List.of(sums)).of(x, new boolean[n]);
    assertThat(design).isNotNull();
    assertThat(Domain.of(variables).objection(design)).isEmpty();
    for (LinearConstraint sum : sums) {
      assertThat(Points.dot(sum.weights(), design))
          .isBetween(sum.least() - 1e-9, sum.most() + 1e-9);
    }
    ToDoubleFunction<double[]> distance =
        point ->
            IntStream.range(0, n).mapToDouble(i -> Math.pow((point[i] - x[i]) / units[i], 2)).sum();
    assertThat(distance.applyAsDouble(design))
        .isLessThanOrEqualTo(1.05 * distance.applyAsDouble(inside));
  }

  @Test
  void anInequalityHoldsToTheLastBitAndLeavesItsInsideAlone() {
    Restrictions restrictions = of(Variable.real("p", 0, 1).times(3), sum(-ANY, 1, 1, 1, 1));
    Random random = new Random(3);
    for (int draw = 0; draw < 500; draw++) {
      double[] x = random.doubles(3).toArray();
      double[] design = restrictions.apply(x.clone());
      assertThat(design[0] + design[1] + design[2]).isLessThanOrEqualTo(1);
      assertThat(Arrays.equals(design, x)).isEqualTo(x[0] + x[1] + x[2] <= 1);
      assertThat(restrictions.apply(design.clone())).isEqualTo(design);
    }
  }

  @Test
  void everyDiscreteDesignIsReachedAndCounted() {
    List<Variable> variables =
        List.of(
            Variable.integer("a", 0, 12),
            Variable.integer("b", -2, 9),
            Variable.numbers("c", 0.1, 0.2, 0.7),
            Variable.binary("d"));
    Restrictions restrictions = of(variables, sum(20, 20, 3, 5, 10, 2));
    Set<List<Double>> legal = new HashSet<>();
    Set<List<Double>> reached = new HashSet<>();
    for (int k = 0; k < 13 * 12 * 6; k++) {
      int tenths = new int[] {1, 2, 7}[k / 156 % 3];
      double[] x = {k % 13, k / 13 % 12 - 2, tenths / 10.0, k < 468 ? 0 : 1};
      if (3 * x[0] + 5 * x[1] + tenths + 2 * x[3] == 20) {
        legal.add(Arrays.stream(x).boxed().toList());
      }
      reached.add(Arrays.stream(restrictions.apply(x)).boxed().toList());
    }
    assertThat(reached).isEqualTo(legal);
    assertThat(restrictions.count()).isEqualTo(legal.size());
  }

  @Test
  void tooManyBitsLoseJustTheSurplus() {
    Restrictions restrictions =
        of(Variable.binary("b").times(40), sum(-ANY, 3, Fixtures.filled(40, 1)));
    double[] x = IntStream.range(0, 40).mapToDouble(i -> i % 2).toArray();
    double[] design = restrictions.apply(x.clone());
    assertThat(Points.dot(design, x)).isEqualTo(3);
    assertThat(Arrays.stream(design).sum()).isEqualTo(3);
  }

  @Test
  void aVariableThatDoesNotApplyHasItsLeastValueAlsoInASum() {
    Domain domain =
        Domain.of(
            List.of(
                Variable.integer("stages", 1, 3),
                Variable.binary("fan"),
                Variable.integer("a", 1, 4),
                Variable.integer("b", 1, 4),
                Variable.permutation("route", 3)));
    List<Condition> conditions =
        List.of(
            new Condition(1, 0, new double[] {2, 3}),
            new Condition(3, 1, new double[] {0}),
            new Condition(4, 0, new double[] {3}));
    assertThat(new Restrictions(domain, conditions, List.of()).count())
        .isEqualTo(4 + (16 + 4) + (16 + 4) * 6);
    Restrictions summed = new Restrictions(domain, conditions, List.of(sum(5, 5, 0, 0, 1, 1)));
    double[] x = {1, 1, 2, 3, 2, 0, 1};
    assertThat(summed.apply(x)).containsExactly(1, 0, 4, 1, 0, 1, 2);
    assertThat(x).containsExactly(1, 1, 4, 3, 2, 0, 1);
  }
}
