package io.swarmgrid.runner;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;

class BatchPlanTest {
  @Property(seed = "1", tries = 50)
  void fillsTheCoresToTheEndWhateverTheCosts(
      @ForAll long seed, @ForAll @IntRange(min = 1, max = 64) int cores) {
    double[] costs =
        new Random(seed)
            .doubles(200L * cores, -2, 1)
            .map(exponent -> Math.pow(10, exponent))
            .toArray();
    Schedule schedule = Schedule.simulate(costs, costs, cores, 0);
    assertThat(schedule.busy()).isGreaterThan(0.98);
  }

  @Test
  void cheapRunsAreBatchedAndDearOnesGoAloneAndFirst() {
    long[] counts = new long[BatchPlan.CLASSES];
    counts[BatchPlan.classOf(1e-4)] = 1_000_000;
    counts[BatchPlan.classOf(60)] = 3;
    BatchPlan plan = BatchPlan.of(counts, 2);
    assertThat(plan.starts()).startsWith(0, 1, 2, 3).endsWith(1_000_003);
    assertThat(plan.batches()).isLessThan(100);
  }

  @Test
  void whatIsTooMuchForOneRoundIsLeftForTheNext() {
    long[] counts = new long[BatchPlan.CLASSES];
    counts[BatchPlan.classOf(60)] = 100_000_000;
    BatchPlan plan = BatchPlan.of(counts, 1000);
    assertThat(plan.batches()).isEqualTo(50_000);
    assertThat(plan.batchOf(99_999_999)).isEqualTo(plan.batches());
  }
}
