package io.swarmgrid.runner;

import io.swarmgrid.store.Iterators;
import java.util.List;
import org.apache.spark.HashPartitioner;
import org.apache.spark.Partitioner;
import org.apache.spark.api.java.JavaPairRDD;
import org.apache.spark.api.java.JavaRDD;
import scala.Tuple2;

/**
 * Items dealt into the partitions of a {@link BatchPlan}.
 *
 * <p>Which item lands in which batch, and in what order, depends on the items alone. If Spark loses
 * an executor and computes a partition again, no item can move to a batch that has not run yet from
 * one that is committed.
 *
 * @param items keyed by rank, with the run's id beside each; the last partition is the overflow
 */
record Batches<T>(BatchPlan plan, long count, JavaPairRDD<Long, Tuple2<String, T>> items) {
  private static final int FEW_TASKS = 8;

  /** Deals items, whose costs are multiplied by a correction. */
  static <T> Batches<T> of(
      JavaPairRDD<String, T> unordered, RowFunction<T> work, double correction, int cores) {
    JavaPairRDD<String, T> sorted =
        unordered.repartitionAndSortWithinPartitions(
            new HashPartitioner(Math.min(unordered.getNumPartitions(), 1000)));
    List<long[]> countsByPartition =
        sorted
            .mapPartitions(
                items -> {
                  long[] counts = new long[BatchPlan.CLASSES];
                  items.forEachRemaining(
                      item -> counts[BatchPlan.classOf(correction * work.cost(item._2()))]++);
                  return List.of(counts).iterator();
                })
            .collect();
    long[] counts = new long[BatchPlan.CLASSES];
    long[][] firstRanks = new long[countsByPartition.size()][BatchPlan.CLASSES];
    long rank = 0;
    for (int c = 0; c < counts.length; c++) {
      for (int partition = 0; partition < firstRanks.length; partition++) {
        firstRanks[partition][c] = rank;
        rank += countsByPartition.get(partition)[c];
        counts[c] += countsByPartition.get(partition)[c];
      }
    }
    BatchPlan plan = BatchPlan.of(counts, cores);
    JavaRDD<Tuple2<Long, Tuple2<String, T>>> ranked =
        sorted.mapPartitionsWithIndex(
            (partition, items) -> {
              long[] next = firstRanks[partition].clone();
              return Iterators.map(
                  items,
                  item ->
                      new Tuple2<>(
                          next[BatchPlan.classOf(correction * work.cost(item._2()))]++, item));
            },
            false);
    return new Batches<>(
        plan,
        rank,
        JavaPairRDD.fromJavaRDD(ranked).repartitionAndSortWithinPartitions(new ByPlan(plan)));
  }

  /** Returns the evaluations of all items, and their expected seconds. */
  double[] totals(RowFunction<T> work) {
    return items
        .map(
            item ->
                new double[] {(double) work.evaluations(item._2()._2()), work.cost(item._2()._2())})
        .coalesce(Math.min(items.getNumPartitions(), FEW_TASKS))
        .fold(new double[2], (a, b) -> new double[] {a[0] + b[0], a[1] + b[1]});
  }

  /** Returns the items that remain when so many of each batch are done. */
  JavaPairRDD<String, T> after(long[] done) {
    BatchPlan dealt = plan;
    return items
        .filter(
            item ->
                item._1()
                    >= dealt.starts()[dealt.batchOf(item._1())] + done[dealt.batchOf(item._1())])
        .mapToPair(Tuple2::_2);
  }

  private static final class ByPlan extends Partitioner {
    private static final long serialVersionUID = 1L;

    private final BatchPlan plan;

    ByPlan(BatchPlan plan) {
      this.plan = plan;
    }

    @Override
    public int numPartitions() {
      return plan.batches() + 1;
    }

    @Override
    public int getPartition(Object rank) {
      return plan.batchOf((Long) rank);
    }
  }
}
