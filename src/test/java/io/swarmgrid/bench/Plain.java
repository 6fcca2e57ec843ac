package io.swarmgrid.bench;

import io.swarmgrid.job.Grid;
import io.swarmgrid.job.Job;
import io.swarmgrid.job.References;
import io.swarmgrid.job.read.JobReader;
import io.swarmgrid.run.Execution;
import io.swarmgrid.run.RunResult;
import io.swarmgrid.run.Scorer;
import io.swarmgrid.runner.SparkSessions;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Collection;
import java.util.Collections;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.LongStream;
import org.apache.spark.api.java.JavaRDD;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.RowFactory;
import org.apache.spark.sql.SparkSession;
import org.apache.spark.sql.types.StructType;

/** What whole jobs are compared with. Each is a process of its own. */
public final class Plain {
  private Plain() {}

  public static void main(String[] args) throws IOException {
    switch (args[0]) {
      case "pool" -> pool(JobReader.read(Path.of(args[1])));
      case "spark" -> spark(args[1]);
      default -> jmetal(JobReader.read(Path.of(args[1])), Integer.parseInt(args[2]));
    }
  }

  /** A job's runs and scores on a thread pool, storing nothing. */
  private static void pool(Job job) {
    Grid grid = new Grid(job, List.of());
    Scorer scorer = new Scorer(grid, References.DECLARED);
    inPool(
        LongStream.range(0, grid.size())
            .boxed()
            .collect(Collectors.groupingBy(cell -> grid.cell(cell).runId()))
            .values(),
        shared -> {
          long[] cells = shared.stream().mapToLong(cell -> cell).toArray();
          RunResult run = Execution.of(grid.sharedRun(cells));
          Scorer.Fronts fronts = Scorer.Fronts.of(run);
          scorer
              .missing(cells, List.of())
              .forEach((key, cell) -> Timing.sink = scorer.score(key, cell, fronts));
        });
  }

  /** jMetal's SMPSO on a job's problems, without scoring. */
  private static void jmetal(Job job, int seeds) {
    List<Case> cases =
        job.experiments().get(0).problems().stream()
            .map(problem -> Case.of(problem.label(), problem.objectives()))
            .toList();
    inPool(
        cases.stream().flatMap(instance -> Collections.nCopies(seeds, instance).stream()).toList(),
        instance -> Timing.sink = Peers.jmetalSmpso(instance));
  }

  private static <T> void inPool(Collection<T> items, Consumer<T> work) {
    ExecutorService pool = Executors.newFixedThreadPool(Runtime.getRuntime().availableProcessors());
    items.stream()
        .map(item -> CompletableFuture.runAsync(() -> work.accept(item), pool))
        .toList()
        .forEach(CompletableFuture::join);
    pool.shutdown();
  }

  /** The least that a Spark program of our kind does: an RDD into Parquet, and SQL over that. */
  private static void spark(String folder) throws IOException {
    try (SparkSession spark =
        SparkSession.builder()
            .master("local[*]")
            .config("spark.ui.enabled", false)
            .config("spark.driver.host", "127.0.0.1")
            .getOrCreate()) {
      JavaRDD<Row> rows =
          SparkSessions.context(spark)
              .parallelize(List.of(1, 2, 3, 4))
              .map(i -> RowFactory.create(i % 2, (double) i));
      spark
          .createDataFrame(rows, StructType.fromDDL("k int, v double"))
          .write()
          .mode("overwrite")
          .parquet(folder);
      spark.read().parquet(folder).createOrReplaceTempView("t");
      Timing.sink = spark.sql("SELECT k, avg(v) FROM t GROUP BY k ORDER BY k").collectAsList();
    }
  }
}
