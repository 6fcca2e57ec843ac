package io.swarmgrid.spark;

import io.swarmgrid.job.Job;
import io.swarmgrid.job.read.JobReader;
import io.swarmgrid.process.Daemons;
import io.swarmgrid.runner.Runner;
import io.swarmgrid.runner.SparkScope;
import io.swarmgrid.store.JobFiles;
import io.swarmgrid.store.Parallel;
import io.swarmgrid.store.Store;
import io.swarmgrid.store.StoreWriter;
import io.swarmgrid.text.TextFile;
import io.swarmgrid.text.YamlParser;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import java.util.UUID;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.concurrent.locks.LockSupport;
import org.apache.spark.SparkStatusTracker;
import org.apache.spark.sql.SparkSession;
import org.jspecify.annotations.Nullable;

/** A job that runs in the background, on the caller's Spark session. */
public final class StudyRun {
  private static final long POLL_MILLIS = 100;

  /** A plug-in that ignores interruption must not keep the folder locked for ever. */
  private static final long MAX_POLLS_FOR_TASKS = 300;

  private final SparkSession spark;
  private final Job job;
  private final String tag = "swarmgrid-" + UUID.randomUUID();
  private final ProgressLog log;
  private final FutureTask<Study> work;
  private volatile long executed;

  /**
   * How far the present stage of a job has come.
   *
   * @param unit what is counted: runs or evaluations
   * @param secondsLeft NaN while there is no estimate
   */
  public record Progress(String stage, String unit, long done, long total, double secondsLeft) {}

  private StudyRun(SparkSession spark, Job job, StoreWriter writer) {
    this.spark = spark;
    this.job = job;
    log = new ProgressLog(job.warnings());
    work = new FutureTask<>(() -> execute(writer));
  }

  /**
   * Checks a job, locks its folder, and starts the runs that are missing there.
   *
   * @param job the path or URI of a job file
   * @param folder null for {@code results/NAME}
   */
  public static StudyRun start(SparkSession spark, String job, @Nullable String folder) {
    return start(spark, job, folder, Store.DEFAULT_PARENT);
  }

  /** Likewise, with another place for the job's folder than {@code results}, if none is named. */
  public static StudyRun start(
      SparkSession spark, String job, @Nullable String folder, String parent) {
    return start(spark, () -> new JobFiles(job, () -> Host.hadoop(spark)).job(), folder, parent);
  }

  /**
   * Likewise, for a job that is in no file.
   *
   * @param name what messages call the job, and its name unless it gives one
   * @param origin where a file with this text would be, for the relative paths in it
   */
  public static StudyRun start(
      SparkSession spark,
      String text,
      String name,
      String origin,
      @Nullable String folder,
      String parent) {
    byte[] bytes = text.getBytes(StandardCharsets.UTF_8);
    return start(
        spark,
        () ->
            JobReader.read(
                TextFile.read(name, new ByteArrayInputStream(bytes), YamlParser.SIZE_LIMIT),
                new JobFiles(origin, () -> Host.hadoop(spark))),
        folder,
        parent);
  }

  private static StudyRun start(
      SparkSession spark, Callable<Job> reader, @Nullable String folder, String parent) {
    return StudyException.explaining(
        spark,
        () -> {
          Job job = reader.call();
          Store store =
              Store.openForJob(
                  folder == null ? Store.folderFor(job.name(), parent) : folder,
                  Host.hadoop(spark));
          Host.checkForRuns(spark);
          StudyRun run = new StudyRun(spark, job, StoreWriter.open(store));
          Daemons.named("study").newThread(run.work).start();
          return run;
        });
  }

  private Study execute(StoreWriter writer) throws IOException {
    try (writer;
        SparkScope scope = SparkScope.guestOf(spark, job.name())) {
      spark.sparkContext().addJobTag(tag);
      try {
        Runner.Outcome outcome = new Runner(scope.spark(), writer, log).run(job);
        executed = outcome.executed();
        outcome.reruns().warning().ifPresent(log::warn);
        return new Study(
            spark,
            writer.store().storage(),
            warnings(),
            outcome.reruns().error().stream().toList());
      } catch (IOException | RuntimeException e) {
        awaitTasks();
        throw e;
      }
    }
  }

  /** Cancelled tasks still end their processes and write their journals, under this lock. */
  private void awaitTasks() {
    SparkStatusTracker tracker = spark.sparkContext().statusTracker();
    for (int polls = 0; polls < MAX_POLLS_FOR_TASKS; polls++) {
      LockSupport.parkNanos(TimeUnit.MILLISECONDS.toNanos(POLL_MILLIS));
      if (Arrays.stream(tracker.getJobIdsForTag(tag))
          .mapToObj(tracker::getJobInfo)
          .filter(scala.Option::isDefined)
          .flatMapToInt(info -> Arrays.stream(info.get().stageIds()))
          .mapToObj(tracker::getStageInfo)
          .noneMatch(stage -> stage.isDefined() && stage.get().numActiveTasks() > 0)) {
        return;
      }
    }
  }

  /** Returns how far the job has come. */
  public Progress progress() {
    return log.latest();
  }

  /** Returns what was doubtful in the job, and what its runs have warned of so far. */
  public List<String> warnings() {
    return log.warnings();
  }

  /** Waits at most so long for the job to end, in whatever way, and returns whether it has. */
  public boolean await(long millis) throws InterruptedException {
    try {
      work.get(millis, TimeUnit.MILLISECONDS);
      return true;
    } catch (ExecutionException e) {
      return true;
    } catch (TimeoutException e) {
      return false;
    }
  }

  /**
   * Stops the job, and waits until the folder is free. The finished runs and the journalled
   * evaluations stay stored. The job's own thread is not interrupted, which would break off a
   * commit.
   */
  public void cancel() {
    log.cancel();
    while (!work.isDone()) {
      spark.sparkContext().cancelJobsWithTag(tag);
      boolean interrupted = Thread.interrupted();
      LockSupport.parkNanos(TimeUnit.MILLISECONDS.toNanos(POLL_MILLIS));
      if (interrupted) {
        Thread.currentThread().interrupt();
      }
    }
  }

  /** Waits for the job to end, and returns its results. Interrupting the wait cancels the job. */
  public Study study() {
    try {
      return StudyException.explaining(spark, () -> Parallel.valueOf(work));
    } catch (StudyException e) {
      if (!Thread.currentThread().isInterrupted() && !log.isCancelled()) {
        throw e;
      }
      cancel();
      throw new StudyException(
          "the job was stopped. The finished runs and the journalled evaluations are stored, and"
              + " running it again does the rest.",
          null);
    }
  }

  /** Returns how many runs were executed, once the job has ended. */
  public long executed() {
    var unused = study();
    return executed;
  }

  /** Returns how many of the job's runs the folder had already, once the job has ended. */
  public long stored() {
    return job.distinctRuns() - executed();
  }
}
