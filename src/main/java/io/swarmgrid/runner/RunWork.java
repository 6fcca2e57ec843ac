package io.swarmgrid.runner;

import io.swarmgrid.job.Grid;
import io.swarmgrid.job.RunSpec;
import io.swarmgrid.job.run.Costs;
import io.swarmgrid.job.run.Execution;
import io.swarmgrid.store.Iterators;
import io.swarmgrid.store.RowWriter;
import io.swarmgrid.store.Rows;
import io.swarmgrid.store.RunRows;
import io.swarmgrid.store.Store;
import io.swarmgrid.store.Table;
import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.apache.spark.api.java.JavaPairRDD;
import org.apache.spark.broadcast.Broadcast;
import org.apache.spark.sql.SparkSession;
import scala.Tuple2;

/** Executes runs. */
record RunWork(Broadcast<Grid> grid) implements Work<PendingRun> {
  /** Stands first among a failed run's checkpoints. */
  private static final long FAILED = -1;

  /** Returns the runs that are not stored, have failed, or lack a point of the trace. */
  static JavaPairRDD<String, PendingRun> pending(GridOnSpark cells, SparkSession spark, Store store)
      throws IOException {
    Broadcast<Grid> grid = cells.shared;
    return cells
        .cellsByRun(false)
        .cogroup(stored(spark, store), cells.partitions())
        .flatMapValues(
            group ->
                pending(grid.value(), GridOnSpark.sorted(group._1()), Iterators.list(group._2()))
                    .stream()
                    .iterator());
  }

  private static JavaPairRDD<String, long[]> stored(SparkSession spark, Store store)
      throws IOException {
    if (store.files(Table.RUNS).isEmpty()) {
      return JavaPairRDD.fromJavaRDD(Sparks.context(spark).emptyRDD());
    }
    return store
        .read(spark, Table.RUNS)
        .selectExpr("run_id", "if(status = 'ok', trace.evaluations, array(" + FAILED + "L))")
        .javaRDD()
        .mapToPair(
            row ->
                new Tuple2<>(
                    row.getString(0),
                    Rows.<Long>list(row.get(1)).stream().mapToLong(Long::longValue).toArray()));
  }

  private static Optional<PendingRun> pending(Grid grid, long[] cells, List<long[]> stored) {
    if (cells.length == 0) {
      return Optional.empty();
    }
    RunSpec run = grid.sharedRun(cells);
    if (stored.isEmpty()) {
      return Optional.of(new PendingRun(cells, null, Costs.ofRun(run)));
    }
    long[] has = stored.get(0);
    boolean failed = has.length > 0 && has[0] == FAILED;
    return failed
            || run.checkpoints().stream().anyMatch(count -> Arrays.binarySearch(has, count) < 0)
        ? Optional.of(new PendingRun(cells, failed ? new long[0] : has, Costs.ofRun(run)))
        : Optional.empty();
  }

  @Override
  public double cost(PendingRun item) {
    return item.cost;
  }

  @Override
  public void perform(String runId, PendingRun item, RowWriter out) throws IOException {
    RunSpec run = grid.value().sharedRun(item.cells);
    if (item.replaces != null) {
      run = run.tracing(Arrays.stream(item.replaces).boxed().toList());
    }
    out.write(RunRows.executed(runId, run, Execution.of(run)));
  }
}
