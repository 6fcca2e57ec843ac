package io.swarmgrid.runner;

import io.swarmgrid.job.Grid;
import io.swarmgrid.job.References;
import io.swarmgrid.job.RunSpec;
import io.swarmgrid.run.CostModel;
import io.swarmgrid.run.Scorer;
import io.swarmgrid.store.Iterators;
import io.swarmgrid.store.Rows;
import io.swarmgrid.store.Table;
import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.apache.spark.api.java.JavaPairRDD;
import scala.Tuple3;

/**
 * The runs of a grid that are not stored, have failed, or lack a point of the trace.
 *
 * @param scorer what their scores were costed by
 */
record PendingRuns(JavaPairRDD<String, PendingRun> byId, Shared<Scorer> scorer) {
  /** Stands first among a failed run's checkpoints. */
  private static final long FAILED = -1;

  static PendingRuns of(GridOnSpark cells) throws IOException {
    Shared<Grid> grid = cells.shared;
    Shared<Scorer> scorer = Shared.of(cells.context, new Scorer(cells.grid, References.DECLARED));
    JavaPairRDD<String, long[]> checkpoints =
        cells
            .stored(
                Table.RUNS, "true", "if(status = 'ok', trace.evaluations, array(" + FAILED + "L))")
            .mapValues(row -> Rows.longs(row.get(0)));
    return new PendingRuns(
        cells
            .cellsByRun(false)
            .cogroup(checkpoints, cells.storedScores(), cells.partitions())
            .flatMapValues(
                group -> pending(grid.value(), scorer.value(), group).stream().iterator()),
        scorer);
  }

  /** Takes one run's cells, the checkpoints of its row if it has one, and its scores. */
  private static Optional<PendingRun> pending(
      Grid grid, Scorer scorer, Tuple3<Iterable<Long>, Iterable<long[]>, Iterable<String>> group) {
    long[] cells = GridOnSpark.sorted(group._1());
    List<long[]> stored = Iterators.list(group._2());
    if (cells.length == 0) {
      return Optional.empty();
    }
    RunSpec run = grid.sharedRun(cells);
    if (stored.isEmpty()) {
      double cost = CostModel.ofRun(run) + CostModel.ofScores(scorer.missing(cells, List.of()));
      // Scores outlive a run whose file was damaged. They go as a replaced row's do.
      return Optional.of(
          new PendingRun(cells, group._3().iterator().hasNext() ? new long[0] : null, cost));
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

  /** Returns those that failed before, or lack a point of the trace. */
  JavaPairRDD<String, PendingRun> reruns() {
    return byId.filter(run -> run._2().replaces != null);
  }
}
