package io.swarmgrid.runner;

import io.swarmgrid.numeric.IndexSort;
import java.util.Arrays;
import java.util.Collections;
import java.util.PriorityQueue;
import java.util.Queue;
import java.util.stream.LongStream;

/** A simulation of Spark giving each batch of a plan, in order, to the first core that is free. */
public record Schedule(int batches, double seconds, double busy) {
  /**
   * Plans by expected costs, and plays the plan out with actual ones and a fixed cost for each
   * task.
   */
  public static Schedule simulate(double[] expected, double[] actual, int cores, double overhead) {
    long[] counts = new long[BatchPlan.CLASSES];
    double[] classes = Arrays.stream(expected).map(BatchPlan::classOf).toArray();
    Arrays.stream(classes).forEach(costClass -> counts[(int) costClass]++);
    BatchPlan plan = BatchPlan.of(counts, cores);
    int[] ranked = IndexSort.order(classes);
    Queue<Double> free = new PriorityQueue<>(Collections.nCopies(cores, 0.0));
    for (int batch = 0; batch < plan.batches(); batch++) {
      free.add(
          free.remove()
              + overhead
              + LongStream.range(plan.starts()[batch], plan.starts()[batch + 1])
                  .mapToDouble(rank -> actual[ranked[(int) rank]])
                  .sum());
    }
    double seconds = Collections.max(free);
    return new Schedule(plan.batches(), seconds, Arrays.stream(actual).sum() / (seconds * cores));
  }
}
