package io.swarmgrid.runner;

import io.swarmgrid.job.Grid;
import io.swarmgrid.job.ImportedRun;
import io.swarmgrid.job.Job;
import io.swarmgrid.job.References;
import io.swarmgrid.run.Scorer;
import io.swarmgrid.store.Change;
import io.swarmgrid.store.Imports;
import io.swarmgrid.store.Iterators;
import io.swarmgrid.store.JobRows;
import io.swarmgrid.store.JournalFiles;
import io.swarmgrid.store.Staging;
import io.swarmgrid.store.Store;
import io.swarmgrid.store.StoreWriter;
import io.swarmgrid.store.Table;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.apache.spark.api.java.JavaPairRDD;
import org.apache.spark.api.java.JavaSparkContext;
import org.apache.spark.broadcast.Broadcast;
import org.apache.spark.sql.SparkSession;

/** Brings a results folder up to date with a job, doing only what is missing. */
public final class Runner {
  private static final int CELLS_PER_GRID_FILE = 2_000_000;

  private final SparkSession spark;
  private final JavaSparkContext context;
  private final StoreWriter writer;
  private final Broadcast<Staging> staging;
  private final Progress progress;
  private final Stage stage;
  private final Upkeep upkeep;

  /**
   * What a call did.
   *
   * @param fresh the runs that were executed for the first time
   * @param again the runs that had failed or lacked a trace, and were executed again
   * @param reruns what became of those that had succeeded before
   */
  public record Outcome(
      Stage.Outcome fresh, Stage.Outcome again, Reruns.Outcome reruns, Stage.Outcome scored) {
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
    context = Sparks.context(spark);
    staging = context.broadcast(writer.staging());
    stage = new Stage(context, writer, staging, progress);
    upkeep = new Upkeep(spark, writer, staging);
  }

  /** Counts what {@link #run} would execute, and changes nothing. */
  public static Missing missing(SparkSession spark, Store store, Job job, Progress progress)
      throws IOException {
    GridOnSpark cells = new GridOnSpark(Sparks.context(spark), new Grid(job, List.of()));
    JavaPairRDD<String, PendingRun> pending =
        runWork(cells, store, progress).pending(cells, spark, store);
    SetAside.of(cells, pending, spark, store).forEach(progress::warn);
    return count(pending);
  }

  private static RunWork runWork(GridOnSpark cells, Store store, Progress progress)
      throws IOException {
    return new RunWork(
        cells.shared,
        cells.spark.broadcast(new Scorer(cells.grid, References.DECLARED)),
        cells.spark.broadcast(Surroundings.of(cells.spark, cells.grid.job(), store, progress)));
  }

  private static Missing count(JavaPairRDD<String, PendingRun> pending) {
    long[] counts =
        pending
            .map(run -> run._2().replaces == null ? new long[] {1, 0} : new long[] {0, 1})
            .fold(new long[2], (a, b) -> new long[] {a[0] + b[0], a[1] + b[1]});
    return new Missing(counts[0], counts[1]);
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
    RunWork work = runWork(cells, store, progress);
    JavaPairRDD<String, PendingRun> pending = work.pending(cells, spark, store);
    Missing missing = anyStored ? count(pending) : new Missing(job.cells(), 0);
    if (anyStored) {
      SetAside.of(cells, pending, spark, store).forEach(progress::warn);
    }
    describe(cells, imports, new Change());
    Stage.Outcome fresh =
        missing.fresh() == 0
            ? Stage.Outcome.NOTHING
            : stage.run("Running", pending.filter(run -> run._2().replaces == null), work);
    Stage.Outcome again =
        missing.again() == 0
            ? Stage.Outcome.NOTHING
            : stage.run("Running again", pending.filter(run -> run._2().replaces != null), work);
    Reruns.Outcome reruns = leftOver.plus(Reruns.settle(spark, writer));
    upkeep.compact(Table.RUNS);
    upkeep.compact(Table.WARNINGS);
    if (work.isSlow()) {
      JournalFiles.tidy(store.storage());
    }
    return new Outcome(fresh, again, reruns, score(cells, !anyStored));
  }

  /** Makes a change that imports runs, joins them to a job's tables, and scores them. */
  public void adopt(Job job, List<ImportedRun> imports, Change change) throws IOException {
    GridOnSpark cells = new GridOnSpark(context, new Grid(job, imports));
    SetAside.of(
            cells,
            runWork(cells, writer.store(), Progress.SILENT).pending(cells, spark, writer.store()),
            spark,
            writer.store())
        .forEach(progress::warn);
    describe(cells, imports, change);
    upkeep.compact(Table.RUNS);
    score(cells, false);
  }

  private boolean isShipped(String jar) {
    return context.jars().stream()
        .anyMatch(shipped -> shipped.endsWith("/" + Path.of(jar).getFileName()));
  }

  /** Replaces the tables of the current job, all at once. */
  private void describe(GridOnSpark cells, List<ImportedRun> imports, Change change)
      throws IOException {
    Job job = cells.grid.job();
    Broadcast<Grid> grid = cells.shared;
    Broadcast<Staging> shared = staging;
    change.remove(writer.store().files(Table.GRID).keySet());
    cells
        .numbers(1 + (int) (cells.grid.size() / CELLS_PER_GRID_FILE))
        .mapPartitions(
            numbers ->
                List.of(
                        shared
                            .value()
                            .write(
                                Table.GRID,
                                Iterators.map(
                                    numbers, number -> JobRows.cell(grid.value().cell(number)))))
                    .iterator())
        .collect()
        .forEach(file -> change.add(Table.GRID, file));
    writer.replace(change, Table.INSTANCES, JobRows.instances(job, References.DECLARED));
    writer.replace(change, Table.NAMES, JobRows.names(job));
    writer.replace(change, Table.IMPORTS, imports.stream().map(Imports::row).toList());
    writer.replace(change, Table.PUBLISHED, JobRows.published(job));
    writer.replace(change, Table.MARGINS, JobRows.margins(job));
    writer.replace(change, Table.STUDY, JobRows.study(job));
    writer.text(change, Store.JOB_ORIGIN, job.origin());
    writer.text(change, Store.CORRECTIONS, job.experiments().get(0).corrections().tags());
    writer.commit(writer.text(change, Store.JOB, job.text()));
  }

  /** Scores what is left: everything, if the reference is a union, and else what is not new. */
  private Stage.Outcome score(GridOnSpark cells, boolean allNew) throws IOException {
    Store store = writer.store();
    Job job = cells.grid.job();
    References references = Unions.of(cells, spark, store);
    Stage.Outcome scored = Stage.Outcome.NOTHING;
    if (!allNew || job.usesUnions()) {
      ScoreWork work = new ScoreWork(context.broadcast(new Scorer(cells.grid, references)));
      JavaPairRDD<String, PendingScores> lacking = work.lacking(cells, spark, store);
      // Finding that nothing is lacking is much cheaper than reading every front.
      if (lacking.count() > 0) {
        scored =
            stage.run(
                "Scoring", ScoreWork.withFronts(lacking, StoredFronts.read(spark, store)), work);
      }
    }
    Change change =
        writer.replace(
            new Change(), Table.REFERENCE_FRONTS, JobRows.referenceFronts(job, references));
    writer.commit(
        references.unions().isEmpty()
            ? change
            : writer.replace(change, Table.INSTANCES, JobRows.instances(job, references)));
    upkeep.compact(Table.SCORES);
    return scored;
  }
}
