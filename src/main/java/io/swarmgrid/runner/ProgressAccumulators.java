package io.swarmgrid.runner;

import java.io.Serializable;
import org.apache.spark.SparkContext;
import org.apache.spark.util.CollectionAccumulator;
import org.apache.spark.util.DoubleAccumulator;

/**
 * What a task tells the driver while it lasts. Executors send their tasks' accumulators with each
 * heartbeat, and {@link ProgressListener} reads them.
 *
 * @param paid the expected seconds of the evaluations that were made
 * @param replayed those of the evaluations that came from the journal, or that a run did without
 */
record ProgressAccumulators(
    DoubleAccumulator evaluations,
    DoubleAccumulator paid,
    DoubleAccumulator replayed,
    CollectionAccumulator<String> alerts)
    implements Serializable {

  static ProgressAccumulators of(SparkContext spark) {
    return new ProgressAccumulators(
        spark.doubleAccumulator(),
        spark.doubleAccumulator(),
        spark.doubleAccumulator(),
        spark.collectionAccumulator());
  }

  synchronized void add(long count, double seconds, boolean fromJournal) {
    evaluations.add((double) count);
    (fromJournal ? replayed : paid).add(seconds);
  }

  /** Returns this task's three sums, in their order. */
  synchronized double[] sums() {
    return new double[] {evaluations.sum(), paid.sum(), replayed.sum()};
  }
}
