package io.swarmgrid.runner;

import io.swarmgrid.job.Grid;
import io.swarmgrid.job.ImportedRun;
import io.swarmgrid.job.Job;
import io.swarmgrid.job.References;
import io.swarmgrid.run.Scorer;
import io.swarmgrid.store.Imports;
import io.swarmgrid.store.JournalFiles;
import io.swarmgrid.store.Staging;
import io.swarmgrid.store.Store;
import io.swarmgrid.store.StoreWriter;
import io.swarmgrid.store.Table;
import io.swarmgrid.store.Transaction;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.apache.spark.api.java.JavaPairRDD;
import org.apache.spark.api.java.JavaSparkContext;
import org.apache.spark.broadcast.Broadcast;
import org.apache.spark.sql.SparkSession;

/** Brings a results folder up to date with a job, doing only what is missing. */
public final class Runner {
  private final SparkSession spark;
  private final JavaSparkContext context;
  private final StoreWriter writer;
  private final Broadcast<Staging> staging;
  private final Progress progress;
  private final BatchScheduler scheduler;
  private final Compaction compaction;

  /**
   * What a call did.
   *
   * @param fresh the runs that were executed for the first time
   * @param again the runs that had failed or lacked a trace, and were executed again
   * @param reruns what became of those that had succeeded before
   */
  public record Outcome(
      BatchScheduler.Outcome fresh,
      BatchScheduler.Outcome again,
      Reruns.Outcome reruns,
      BatchScheduler.Outcome scored) {
    /** Returns how many runs were executed. */
    public long executed() {
      return fresh.items() + again.items();
    }
  }

  /** How many of a job's different runs are to be executed: for the first time, and again. */
  public record Missing(long fresh, long again) {}

  public Runner(SparkSession spark, StoreWriter writer, Progress progress) {
    this.spark = spark;
    this.writer = writer;
    this.progress = progress;
    context = SparkSessions.context(spark);
    staging = context.broadcast(writer.staging());
    scheduler = new BatchScheduler(context, writer, staging, progress);
    compaction = new Compaction(spark, writer, staging);
  }

  /** Counts what {@link #run} would execute, and changes nothing. */
  public static Missing missing(SparkSession spark, Store store, Job job, Progress progress)
      throws IOException {
    GridOnSpark cells = new GridOnSpark(SparkSessions.context(spark), new Grid(job, List.of()));
    CoreSemaphore.checked(cells.spark, job, progress);
    PendingRuns pending = PendingRuns.of(cells, spark, store);
    SupersededResults.of(cells, pending, spark, store).forEach(progress::warn);
    return pending.count();
  }

  /** Makes a job the folder's current one, executes its missing runs, and scores them. */
  public Outcome run(Job job) throws IOException {
    Store store = writer.store();
    List<ImportedRun> imports = Imports.read(spark, store, job);
    GridOnSpark cells = new GridOnSpark(context, new Grid(job, imports));
    job.jars().stream()
        .filter(jar -> !isShipped(jar))
        .forEach(jar -> context.addJar(Path.of(jar).toUri().toString()));
    Reruns.Outcome leftOver = Reruns.settle(spark, writer);

    boolean anyStored = !store.files(Table.RUNS).isEmpty() || !store.files(Table.SCORES).isEmpty();
    PendingRuns pending = PendingRuns.of(cells, spark, store);
    RunFunction work =
        new RunFunction(
            cells.shared,
            pending.scorer(),
            context.broadcast(TaskSetup.of(context, job, store, progress)));
    Missing missing = anyStored ? pending.count() : new Missing(job.cells(), 0);
    if (anyStored) {
      SupersededResults.of(cells, pending, spark, store).forEach(progress::warn);
    }
    JobTables.describe(writer, staging, cells, imports, new Transaction());
    BatchScheduler.Outcome fresh =
        missing.fresh() == 0
            ? BatchScheduler.Outcome.NOTHING
            : scheduler.run("Running", pending.fresh(), work);
    BatchScheduler.Outcome again =
        missing.again() == 0
            ? BatchScheduler.Outcome.NOTHING
            : scheduler.run("Running again", pending.again(), work);
    Reruns.Outcome reruns = leftOver.plus(Reruns.settle(spark, writer));
    compaction.compact(Table.RUNS);
    compaction.compact(Table.WARNINGS);
    if (work.isSlow()) {
      JournalFiles.deleteCovered(store.storage());
    }
    return new Outcome(fresh, again, reruns, score(cells, !anyStored));
  }

  /** Makes a change that imports runs, joins them to a job's tables, and scores them. */
  public void adopt(Job job, List<ImportedRun> imports, Transaction transaction)
      throws IOException {
    GridOnSpark cells = new GridOnSpark(context, new Grid(job, imports));
    SupersededResults.of(cells, PendingRuns.of(cells, spark, writer.store()), spark, writer.store())
        .forEach(progress::warn);
    JobTables.describe(writer, staging, cells, imports, transaction);
    compaction.compact(Table.RUNS);
    score(cells, false);
  }

  private boolean isShipped(String jar) {
    return context.jars().stream()
        .anyMatch(shipped -> shipped.endsWith("/" + Path.of(jar).getFileName()));
  }

  /** Scores what is left: everything, if the reference is a union, and else what is not new. */
  private BatchScheduler.Outcome score(GridOnSpark cells, boolean allNew) throws IOException {
    Store store = writer.store();
    Job job = cells.grid.job();
    References references = FrontUnions.of(cells, spark, store);
    BatchScheduler.Outcome scored = BatchScheduler.Outcome.NOTHING;
    if (!allNew || job.usesUnions()) {
      ScoreFunction work = new ScoreFunction(context.broadcast(new Scorer(cells.grid, references)));
      JavaPairRDD<String, PendingScores> lacking = work.lacking(cells, spark, store);
      // Finding that nothing is lacking is much cheaper than reading every front.
      if (lacking.count() > 0) {
        scored =
            scheduler.run(
                "Scoring",
                ScoreFunction.withFronts(lacking, StoredFronts.read(spark, store)),
                work);
      }
    }
    JobTables.storeReferences(writer, job, references);
    compaction.compact(Table.SCORES);
    return scored;
  }
}
