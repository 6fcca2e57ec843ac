package io.swarmgrid.runner;

import io.swarmgrid.job.Grid;
import io.swarmgrid.store.Iterators;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.apache.spark.api.java.JavaPairRDD;
import org.apache.spark.api.java.JavaRDD;
import org.apache.spark.api.java.JavaSparkContext;
import org.apache.spark.broadcast.Broadcast;
import scala.Tuple2;

/** A grid as an RDD. The driver sends ranges of cell numbers, and executors make the cells. */
final class GridOnSpark {
  private static final int CELLS_PER_PARTITION = 100_000;

  final JavaSparkContext spark;
  final Grid grid;
  final Broadcast<Grid> shared;

  GridOnSpark(JavaSparkContext spark, Grid grid) {
    this.spark = spark;
    this.grid = grid;
    shared = spark.broadcast(grid);
  }

  /** Returns how many partitions suit an RDD with an element for each cell. */
  int partitions() {
    long cores = Math.min(SparkSessions.cores(spark), 1 + grid.size() / 100);
    return (int) Math.max(cores, (grid.size() + CELLS_PER_PARTITION - 1) / CELLS_PER_PARTITION);
  }

  /** Returns the numbers of all cells, in so many partitions. */
  JavaRDD<Long> numbers(int partitions) {
    long size = grid.size();
    return spark
        .parallelize(IntStream.range(0, partitions).boxed().toList(), partitions)
        .flatMap(
            part ->
                LongStream.range(size * part / partitions, size * (part + 1) / partitions)
                    .iterator());
  }

  /** Returns each cell's number under the id of its run; imported runs too, if asked. */
  JavaPairRDD<String, Long> cellsByRun(boolean imported) {
    Broadcast<Grid> cells = shared;
    long end = imported ? grid.size() : grid.job().cells();
    return numbers(partitions())
        .filter(number -> number < end)
        .mapToPair(number -> new Tuple2<>(cells.value().cell(number).runId(), number));
  }

  /** Returns cell numbers in ascending order, whatever order a shuffle gave them. */
  static long[] sorted(Iterable<Long> cells) {
    return Iterators.list(cells).stream().mapToLong(Long::longValue).sorted().toArray();
  }
}
