package io.swarmgrid.runner;

import io.swarmgrid.job.Grid;
import io.swarmgrid.job.References;
import io.swarmgrid.job.RunSpec;
import io.swarmgrid.run.CostModel;
import io.swarmgrid.run.Scorer;
import io.swarmgrid.store.Iterators;
import io.swarmgrid.store.Rows;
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

/**
 * The runs of a grid that are not stored, have failed, or lack a point of the trace.
 *
 * @param scorer what their scores were costed by
 */
record PendingRuns(JavaPairRDD<String, PendingRun> byId, Broadcast<Scorer> scorer) {
  /** Stands first among a failed run's checkpoints. */
  private static final long FAILED = -1;

  static PendingRuns of(GridOnSpark cells, SparkSession spark, Store store) throws IOException {
    Broadcast<Grid> grid = cells.shared;
    Broadcast<Scorer> scorer = cells.spark.broadcast(new Scorer(cells.grid, References.DECLARED));
    return new PendingRuns(
        cells
            .cellsByRun(false)
            .cogroup(
                stored(spark, store), ScoreFunction.storedKeys(spark, store), cells.partitions())
            .flatMapValues(
                group ->
                    pending(
                            grid.value(),
                            scorer.value(),
                            GridOnSpark.sorted(group._1()),
                            Iterators.list(group._2()),
                            Iterators.list(group._3()))
                        .stream()
                        .iterator()),
        scorer);
  }

  private static JavaPairRDD<String, long[]> stored(SparkSession spark, Store store)
      throws IOException {
    if (store.files(Table.RUNS).isEmpty()) {
      return JavaPairRDD.fromJavaRDD(SparkSessions.context(spark).emptyRDD());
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

  private static Optional<PendingRun> pending(
      Grid grid, Scorer scorer, long[] cells, List<long[]> stored, List<String> scores) {
    if (cells.length == 0) {
      return Optional.empty();
    }
    RunSpec run = grid.sharedRun(cells);
    if (stored.isEmpty()) {
      double cost = CostModel.ofRun(run) + CostModel.ofScores(scorer.missing(cells, List.of()));
      // Scores outlive a run whose file was damaged. They go as a replaced row's do.
      return Optional.of(new PendingRun(cells, scores.isEmpty() ? null : new long[0], cost));
    }
    long[] has = stored.get(0);
    boolean failed = has.length > 0 && has[0] == FAILED;
    return failed
            || run.checkpoints().stream().anyMatch(count -> Arrays.binarySearch(has, count) < 0)
        ? Optional.of(new PendingRun(cells, failed ? new long[0] : has, CostModel.ofRun(run)))
        : Optional.empty();
  }

  /** Returns those that have never been executed. */
  JavaPairRDD<String, PendingRun> fresh() {
    return byId.filter(run -> run._2().replaces == null);
  }

  JavaPairRDD<String, PendingRun> again() {
    return byId.filter(run -> run._2().replaces != null);
  }

  Runner.Missing count() {
    long[] counts =
        byId.map(run -> run._2().replaces == null ? new long[] {1, 0} : new long[] {0, 1})
            .fold(new long[2], (a, b) -> new long[] {a[0] + b[0], a[1] + b[1]});
    return new Runner.Missing(counts[0], counts[1]);
  }
}
