package io.swarmgrid.runner;

import io.swarmgrid.job.Grid;
import io.swarmgrid.job.ReferenceFront;
import io.swarmgrid.job.RunSpec;
import io.swarmgrid.run.Costs;
import io.swarmgrid.run.RunResult;
import io.swarmgrid.run.Scorer;
import io.swarmgrid.store.Iterators;
import io.swarmgrid.store.Rows;
import io.swarmgrid.store.RunRows;
import io.swarmgrid.store.Store;
import io.swarmgrid.store.Table;
import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.apache.spark.api.java.JavaPairRDD;
import org.apache.spark.broadcast.Broadcast;
import org.apache.spark.sql.SparkSession;
import scala.Tuple2;

/**
 * Executes runs. A new run is scored at once, while its front is at hand, so that results can be
 * queried as they arrive and need not be read back.
 */
record RunWork(Broadcast<Grid> grid, Broadcast<Scorer> scorer, Broadcast<Surroundings> surroundings)
    implements Work<PendingRun> {
  /** Stands first among a failed run's checkpoints. */
  private static final long FAILED = -1;

  /** Returns the runs that are not stored, have failed, or lack a point of the trace. */
  JavaPairRDD<String, PendingRun> pending(GridOnSpark cells, SparkSession spark, Store store)
      throws IOException {
    return cells
        .cellsByRun(false)
        .cogroup(stored(spark, store), ScoreWork.storedKeys(spark, store), cells.partitions())
        .flatMapValues(
            group ->
                pending(
                        GridOnSpark.sorted(group._1()),
                        Iterators.list(group._2()),
                        Iterators.list(group._3()))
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

  private Optional<PendingRun> pending(long[] cells, List<long[]> stored, List<String> scores) {
    if (cells.length == 0) {
      return Optional.empty();
    }
    RunSpec run = grid.value().sharedRun(cells);
    if (stored.isEmpty()) {
      double cost = Costs.ofRun(run) + Costs.ofScores(scorer.value().missing(cells, List.of()));
      // Scores outlive a run whose file was damaged. They go as a replaced row's do.
      return Optional.of(new PendingRun(cells, scores.isEmpty() ? null : new long[0], cost));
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
  public boolean isSlow() {
    return grid.value()
        .job()
        .problems()
        .anyMatch(problem -> !problem.recipe().builtIn() || !problem.handling().isDirect());
  }

  @Override
  public long evaluations(PendingRun item) {
    return grid.value().cell(item.cells[0]).experiment().evaluations();
  }

  @Override
  public double perform(String runId, PendingRun item, BatchFiles out, Pulse pulse)
      throws IOException {
    RunSpec run = grid.value().sharedRun(item.cells);
    if (item.replaces != null) {
      run = run.tracing(Arrays.stream(item.replaces).boxed().toList());
    }
    RunResult result = surroundings.value().execute(runId, run, item.cost, out.staging(), pulse);
    out.write(
        item.replaces == null ? Table.RUNS : Table.RERUNS, RunRows.executed(runId, run, result));
    for (String warning : result.warnings()) {
      out.write(Table.WARNINGS, Rows.of(runId, warning));
    }
    if (item.replaces == null && result.error() == null) {
      Map<Scorer.Key, Grid.Cell> missing = scorer.value().missing(item.cells, List.of());
      // A union of all runs is not known yet.
      missing.values().removeIf(cell -> cell.problem().reference() instanceof ReferenceFront.Union);
      ScoreWork.write(runId, scorer.value(), missing, Scorer.Fronts.of(result), out);
    }
    return (double) result.evaluations() / run.budget();
  }
}
