package io.swarmgrid.runner;

import io.swarmgrid.job.Job;
import io.swarmgrid.job.RunSpec;
import io.swarmgrid.run.Execution;
import io.swarmgrid.run.RunResult;
import io.swarmgrid.store.JournalFiles;
import io.swarmgrid.store.Staging;
import io.swarmgrid.store.Store;
import java.io.IOException;
import java.io.Serializable;
import java.util.Set;
import org.apache.spark.TaskContext;
import org.apache.spark.api.java.JavaSparkContext;
import org.jspecify.annotations.Nullable;

/**
 * What the driver knows of where a job's runs are executed.
 *
 * @param slots null if no run has more than one worker
 * @param journalled the runs that had a journal when the job started
 * @param hasCompany whether several processes may execute runs at once
 */
record TaskSetup(@Nullable CoreSemaphore slots, Set<String> journalled, boolean hasCompany)
    implements Serializable {

  static TaskSetup of(JavaSparkContext spark, Job job, Store store, Progress progress)
      throws IOException {
    CoreSemaphore slots = CoreSemaphore.checked(spark, job, progress);
    return new TaskSetup(
        job.mostWorkers() == 1 ? null : slots,
        job.problems().allMatch(problem -> problem.options().isDirect())
            ? Set.of()
            : JournalFiles.runsIn(store.storage()),
        !spark.isLocal() && job.cells() > 1);
  }

  /** Executes a run in a task. It is expected to take so many seconds. */
  RunResult execute(
      String runId, RunSpec run, double seconds, Staging staging, ProgressAccumulators accumulators)
      throws IOException {
    TaskContext task = TaskContext.get();
    // A task that is tried again finds what its lost executor has journalled.
    boolean mayHaveJournal =
        journalled.contains(runId) || task.attemptNumber() > 0 || task.stageAttemptNumber() > 0;
    TaskEnvironment environment =
        new TaskEnvironment(
            new JournalFiles(staging, runId, run.problem().objectives(), mayHaveJournal),
            accumulators,
            run.budget(),
            seconds,
            hasCompany);
    RunResult result =
        slots == null
            ? Execution.of(run, environment)
            : slots.holding(
                run.problem().options().workers(), () -> Execution.of(run, environment));
    environment.end(run.budget(), result.evaluations());
    return result;
  }
}
