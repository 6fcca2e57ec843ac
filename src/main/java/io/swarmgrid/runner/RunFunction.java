package io.swarmgrid.runner;

import io.swarmgrid.job.Grid;
import io.swarmgrid.job.Job;
import io.swarmgrid.job.ReferenceFront;
import io.swarmgrid.job.RunSpec;
import io.swarmgrid.run.Ending;
import io.swarmgrid.run.Execution;
import io.swarmgrid.run.RunResult;
import io.swarmgrid.run.Scorer;
import io.swarmgrid.run.evaluation.JournalStore;
import io.swarmgrid.store.JournalFiles;
import io.swarmgrid.store.KeptFolders;
import io.swarmgrid.store.Rows;
import io.swarmgrid.store.RunRows;
import io.swarmgrid.store.Table;
import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;
import org.apache.spark.TaskContext;
import org.jspecify.annotations.Nullable;

/**
 * Executes runs. A new run is scored at once, while its front is at hand, so that results can be
 * queried as they arrive and need not be read back.
 *
 * @param journalled the runs that had a journal when the job started
 * @param cores null if no run has more than one worker
 * @param distributed whether several processes may execute runs at once
 */
record RunFunction(
    Shared<Grid> grid,
    Shared<Scorer> scorer,
    Shared<Set<String>> journalled,
    @Nullable CoreSemaphore cores,
    boolean distributed)
    implements RowFunction<PendingRun> {

  static RunFunction of(GridOnSpark cells, Shared<Scorer> scorer, Progress progress)
      throws IOException {
    Job job = cells.grid.job();
    CoreSemaphore cores = CoreSemaphore.checked(cells.context, job, progress);
    Set<String> journalled =
        job.problems().allMatch(problem -> problem.options().isDirect())
            ? Set.of()
            : JournalFiles.runsIn(cells.store.storage());
    return new RunFunction(
        cells.shared,
        scorer,
        Shared.of(cells.context, journalled),
        job.maxWorkers() == 1 ? null : cores,
        !cells.context.isLocal() && job.cells() > 1);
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
    RunSpec shared = grid.value().sharedRun(item.cells);
    RunSpec run =
        item.replaces == null
            ? shared
            : shared.tracing(Arrays.stream(item.replaces).boxed().toList());
    JournalStore store =
        new JournalFiles(out.staging(), runId, run.problem().objectives(), mayHaveJournal(runId));
    TaskEnvironment environment =
        new TaskEnvironment(
            store,
            new KeptFolders(out.staging().storage(), runId),
            accumulators,
            run.budget(),
            item.cost,
            distributed);
    Supplier<RunResult> execution = () -> Execution.of(run, environment);
    RunResult result =
        cores == null
            ? execution.get()
            : cores.holding(run.problem().options().workers(), execution);
    environment.end(result.evaluations());

    out.write(
        item.replaces == null ? Table.RUNS : Table.RERUNS, RunRows.executed(runId, run, result));
    Ending ending = result.ending();
    if (ending != null) {
      out.write(Table.ENDINGS, Rows.of(runId, result.evaluations(), ending.word()));
    }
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

  /** A task that is tried again finds what its lost executor has journalled. */
  private boolean mayHaveJournal(String runId) {
    TaskContext task = TaskContext.get();
    return journalled.value().contains(runId)
        || task.attemptNumber() > 0
        || task.stageAttemptNumber() > 0;
  }
}
