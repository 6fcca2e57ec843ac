package io.swarmgrid.problem;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.swarmgrid.Fixtures;
import io.swarmgrid.api.Problem;
import io.swarmgrid.api.RandomStream;
import io.swarmgrid.job.ReferenceFront;
import io.swarmgrid.job.Senses;
import io.swarmgrid.numeric.Points;
import io.swarmgrid.run.Execution;
import java.util.List;
import java.util.Random;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.moeaframework.core.variable.BinaryVariable;
import org.moeaframework.problem.ZDT.ZDT5;

class DiscreteProblemsTest {
  @Test
  void zdt5AgreesWithMoeaFramework() {
    Problem ours = Fixtures.problem("zdt5");
    ZDT5 theirs = new ZDT5();
    Random random = new Random(1);
    for (int trial = 0; trial <= 200; trial++) {
      var solution = theirs.newSolution();
      DoubleStream.Builder x = DoubleStream.builder();
      for (int v = 0; v < solution.getNumberOfVariables(); v++) {
        BinaryVariable bits = (BinaryVariable) solution.getVariable(v);
        for (int i = 0; i < bits.getNumberOfBits(); i++) {
          bits.set(i, random.nextInt(200) < trial);
          x.add(bits.get(i) ? 1 : 0);
        }
      }
      theirs.evaluate(solution);
      assertThat(Fixtures.evaluate(ours, x.build().toArray()))
          .containsExactly(solution.getObjectiveValues(), within(1e-12));
    }
  }

  @Test
  void zdt5sFrontFollowsItsGroups() {
    ReferenceFront three =
        Fixtures.spec("{algorithms: nsga2, problems: {name: zdt5, groups: 3}}")
            .problem()
            .reference();
    assertThat(three.points()).hasNumberOfRows(31);
    assertThat(List.of(three.points()))
        .allSatisfy(f -> assertThat(f[0] * f[1]).isCloseTo(3, within(1e-12)));
    assertThat(three.id())
        .isNotEqualTo(
            Fixtures.spec("{algorithms: nsga2, problems: zdt5}").problem().reference().id());
  }

  @Test
  void aKnapsackSumsItsItemsAndHoldsHalfOfThem() {
    Problem knapsack = Fixtures.problem("knapsack", "items", 12, "objectives", 3);
    double[] empty = Fixtures.evaluate(knapsack, new double[12]);
    double[] sum = empty.clone();
    for (int item = 0; item < 12; item++) {
      double[] x = new double[12];
      x[item] = 1;
      double[] alone = Fixtures.evaluate(knapsack, x);
      for (int i = 0; i < 6; i++) {
        assertThat(alone[i] - empty[i]).isBetween(10.0, 100.0);
        sum[i] += alone[i] - empty[i];
      }
    }
    assertThat(Fixtures.evaluate(knapsack, Fixtures.filled(12, 1)))
        .isEqualTo(sum)
        .endsWith(-empty[3], -empty[4], -empty[5]);
    assertThat(
            Fixtures.evaluate(
                Fixtures.problem("knapsack", "items", 12, "objectives", 3, "instance", 2),
                new double[12]))
        .isNotEqualTo(empty);
  }

  @Test
  void aTourIsAsLongAsItsLegsFromAnyStartAndEitherWay() {
    Problem tsp = Fixtures.problem("tsp", "cities", 5, "instance", 7);
    double[] places = DoubleStream.generate(new RandomStream(7)::nextDouble).limit(20).toArray();
    int[] tour = {3, 0, 4, 1, 2};
    double[] lengths = new double[2];
    for (int map = 0; map < 2; map++) {
      for (int leg = 0; leg < 5; leg++) {
        int from = 10 * map + 2 * tour[leg];
        int to = 10 * map + 2 * tour[(leg + 1) % 5];
        lengths[map] += Math.hypot(places[from] - places[to], places[from + 1] - places[to + 1]);
      }
    }
    assertThat(Fixtures.evaluate(tsp, Fixtures.point("3 0 4 1 2")))
        .containsExactly(lengths, within(1e-12))
        .isEqualTo(Fixtures.evaluate(tsp, Fixtures.point("1 4 0 3 2")));
  }

  @Test
  void nsga2FindsTheWholeFrontOfASmallKnapsack() {
    Problem knapsack = Fixtures.problem("knapsack", "items", 14);
    double[][] feasible =
        IntStream.range(0, 1 << 14)
            .mapToObj(
                bits ->
                    Fixtures.evaluate(
                        knapsack,
                        IntStream.range(0, 14).mapToDouble(i -> (bits >> i) & 1).toArray()))
            .filter(out -> out[2] <= 0 && out[3] <= 0)
            .map(out -> new double[] {-out[0], -out[1]})
            .toArray(double[][]::new);
    assertThat(
            Senses.of(knapsack)
                .flip(
                    Execution.of(Fixtures.algorithm("nsga2"), knapsack, 8000, new RandomStream(1))
                        .feasibleFront()))
        .isDeepEqualTo(Points.nondominated(feasible));
  }
}
