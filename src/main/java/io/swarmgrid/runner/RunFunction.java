package io.swarmgrid.runner;

import io.swarmgrid.job.Grid;
import io.swarmgrid.job.ReferenceFront;
import io.swarmgrid.job.RunSpec;
import io.swarmgrid.run.RunResult;
import io.swarmgrid.run.Scorer;
import io.swarmgrid.store.Rows;
import io.swarmgrid.store.RunRows;
import io.swarmgrid.store.Table;
import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.apache.spark.broadcast.Broadcast;

/**
 * Executes runs. A new run is scored at once, while its front is at hand, so that results can be
 * queried as they arrive and need not be read back.
 */
record RunFunction(Broadcast<Grid> grid, Broadcast<Scorer> scorer, Broadcast<TaskSetup> setup)
    implements RowFunction<PendingRun> {
  @Override
  public double cost(PendingRun item) {
    return item.cost;
  }

  @Override
  public boolean isSlow() {
    return grid.value()
        .job()
        .problems()
        .anyMatch(problem -> !problem.component().builtIn() || !problem.options().isDirect());
  }

  @Override
  public long evaluations(PendingRun item) {
    return grid.value().cell(item.cells[0]).experiment().evaluations();
  }

  @Override
  public double perform(
      String runId, PendingRun item, BatchFiles out, ProgressAccumulators accumulators)
      throws IOException {
    RunSpec run = grid.value().sharedRun(item.cells);
    if (item.replaces != null) {
      run = run.tracing(Arrays.stream(item.replaces).boxed().toList());
    }
    RunResult result = setup.value().execute(runId, run, item.cost, out.staging(), accumulators);
    out.write(
        item.replaces == null ? Table.RUNS : Table.RERUNS, RunRows.executed(runId, run, result));
    for (String warning : result.warnings()) {
      out.write(Table.WARNINGS, Rows.of(runId, warning));
    }
    if (item.replaces == null && result.error() == null) {
      Map<Scorer.Key, Grid.Cell> missing = scorer.value().missing(item.cells, List.of());
      // A union of all runs is not known yet.
      missing.values().removeIf(cell -> cell.problem().reference() instanceof ReferenceFront.Union);
      ScoreFunction.write(runId, scorer.value(), missing, Scorer.Fronts.of(result), out);
    }
    return (double) result.evaluations() / run.budget();
  }
}
