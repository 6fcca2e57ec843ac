package io.swarmgrid.runner;

import io.swarmgrid.job.Grid;
import io.swarmgrid.job.ImportedRun;
import io.swarmgrid.job.Job;
import io.swarmgrid.job.References;
import io.swarmgrid.run.Scorer;
import io.swarmgrid.store.Imports;
import io.swarmgrid.store.JournalFiles;
import io.swarmgrid.store.Store;
import io.swarmgrid.store.StoreWriter;
import io.swarmgrid.store.Succession;
import io.swarmgrid.store.Table;
import io.swarmgrid.store.Transaction;
import java.io.IOException;
import java.util.List;
import org.apache.spark.api.java.JavaPairRDD;
import org.apache.spark.sql.SparkSession;

/** Brings a results folder up to date with a job, doing only what is missing. */
public final class Runner {
  private static final BatchScheduler.Outcome NOTHING = new BatchScheduler.Outcome(0, 0, 0);

  private final SparkSession spark;
  private final StoreWriter writer;
  private final Progress progress;
  private final Compaction compaction;

  /**
   * What a call did.
   *
   * @param fresh the runs that were executed for the first time
   * @param repeated the runs that had failed or lacked a trace, and were executed again
   * @param reruns what became of those that had succeeded before
   */
  public record Outcome(
      BatchScheduler.Outcome fresh,
      BatchScheduler.Outcome repeated,
      Reruns.Outcome reruns,
      BatchScheduler.Outcome scored) {
    /** Returns how many runs were executed. */
    public long executed() {
      return fresh.items() + repeated.items();
    }
  }

  public Runner(SparkSession spark, StoreWriter writer, Progress progress) {
    this.spark = spark;
    this.writer = writer;
    this.progress = progress;
    compaction = new Compaction(spark, writer);
  }

  /** Makes a job the folder's current one, executes its missing runs, and scores them. */
  public Outcome run(Job read) throws IOException {
    Job job = withContinuations(read);
    Store store = writer.store();
    List<ImportedRun> imports = Imports.read(spark, store, job);
    GridOnSpark cells = new GridOnSpark(spark, store, new Grid(job, imports));
    BatchScheduler scheduler =
        new BatchScheduler(
            cells.context, writer, PluginJars.of(cells.context, job.jars()), progress);
    Reruns.Outcome leftOver = Reruns.mergeIntoRuns(spark, writer);

    boolean anyStored = store.has(Table.RUNS) || store.has(Table.SCORES);
    PendingRuns pending = PendingRuns.of(cells);
    RunFunction work = RunFunction.of(cells, pending.scorer(), progress);
    JobPlan plan = anyStored ? JobPlan.of(cells, pending, progress) : JobPlan.ofNew(job);
    JobTables.write(writer, cells, imports, new Transaction());
    BatchScheduler.Outcome fresh =
        plan.fresh() == 0 ? NOTHING : scheduler.run("Running", pending.fresh(), work);
    BatchScheduler.Outcome repeated =
        plan.reruns() == 0 ? NOTHING : scheduler.run("Running again", pending.reruns(), work);
    Reruns.Outcome reruns = leftOver.plus(Reruns.mergeIntoRuns(spark, writer));
    compaction.compact(Table.RUNS);
    compaction.compact(Table.WARNINGS);
    compaction.compact(Table.ENDINGS);
    if (work.isSlow()) {
      JournalFiles.deleteCovered(store.storage());
    }
    return new Outcome(fresh, repeated, reruns, score(cells, !anyStored));
  }

  /** Commits a transaction that imports runs, joins them to a job's tables, and scores them. */
  public void addImports(Job job, List<ImportedRun> imports, Transaction transaction)
      throws IOException {
    GridOnSpark cells =
        new GridOnSpark(spark, writer.store(), new Grid(withContinuations(job), imports));
    SupersededResults.runs(cells, PendingRuns.of(cells)).forEach(progress::warn);
    SupersededResults.scores(cells).forEach(progress::warn);
    JobTables.write(writer, cells, imports, transaction);
    compaction.compact(Table.RUNS);
    score(cells, false);
  }

  private Job withContinuations(Job job) throws IOException {
    Succession.Plan plan = Succession.record(writer, job);
    plan.warnings().forEach(progress::warn);
    return plan.job();
  }

  /** Scores what is left: everything, if the reference is a union, and else what is not new. */
  private BatchScheduler.Outcome score(GridOnSpark cells, boolean allNew) throws IOException {
    Job job = cells.grid.job();
    References references = FrontUnions.of(cells);
    BatchScheduler.Outcome scored = NOTHING;
    if (!allNew || job.usesUnions()) {
      Shared<Scorer> scorer = Shared.of(cells.context, new Scorer(cells.grid, references));
      JavaPairRDD<String, PendingScores> pending = PendingScores.of(cells, scorer);
      // Finding that no score is missing is much cheaper than reading every front.
      if (pending.count() > 0) {
        JavaPairRDD<String, Scorer.Fronts> fronts = cells.storedFronts();
        int partitions = Math.max(pending.getNumPartitions(), fronts.getNumPartitions());
        scored =
            new BatchScheduler(cells.context, writer, PluginJars.NONE, progress)
                .run("Scoring", pending.join(fronts, partitions), new ScoreFunction(scorer));
      }
    }
    JobTables.writeReferences(writer, job, references);
    compaction.compact(Table.SCORES);
    return scored;
  }
}
