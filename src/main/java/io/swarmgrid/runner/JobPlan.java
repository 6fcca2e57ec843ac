package io.swarmgrid.runner;

import io.swarmgrid.job.Grid;
import io.swarmgrid.job.Job;
import io.swarmgrid.store.Imports;
import io.swarmgrid.store.Store;
import java.io.IOException;
import java.util.List;
import org.apache.spark.sql.SparkSession;

/**
 * What running a job into a folder would execute. Runs that several cells share count once.
 *
 * @param grid the job's cells, and those of the runs that were imported into the folder
 * @param fresh the runs that have never been executed
 * @param reruns the runs that failed before, or lack a point of the trace
 */
public record JobPlan(Grid grid, long fresh, long reruns) {
  /** Returns the plan for a folder without runs, which needs no Spark. */
  public static JobPlan ofNew(Job job) {
    return new JobPlan(new Grid(job, List.of()), job.distinctRuns(), 0);
  }

  /** Compares a job with a folder, warns as running it would, and changes nothing. */
  public static JobPlan of(SparkSession spark, Store store, Job job, Progress progress)
      throws IOException {
    GridOnSpark cells =
        new GridOnSpark(spark, store, new Grid(job, Imports.read(spark, store, job)));
    CoreSemaphore.checked(cells.context, job, progress);
    return of(cells, PendingRuns.of(cells), progress);
  }

  static JobPlan of(GridOnSpark cells, PendingRuns pending, Progress progress) throws IOException {
    long[] counts =
        pending
            .byId()
            .map(run -> run._2().replaces == null ? new long[] {1, 0} : new long[] {0, 1})
            .fold(new long[2], (a, b) -> new long[] {a[0] + b[0], a[1] + b[1]});
    if (counts[0] > 0) {
      SupersededResults.runs(cells, pending).forEach(progress::warn);
    }
    SupersededResults.scores(cells).forEach(progress::warn);
    return new JobPlan(cells.grid, counts[0], counts[1]);
  }

  /** Returns how many runs would be executed. */
  public long pending() {
    return fresh + reruns;
  }
}
