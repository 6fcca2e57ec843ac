package io.swarmgrid.runner;

import io.swarmgrid.process.Daemons;
import io.swarmgrid.store.Parallel;
import io.swarmgrid.store.Staging;
import io.swarmgrid.store.StoreWriter;
import io.swarmgrid.text.InputException;
import io.swarmgrid.text.Spelling;
import java.io.IOException;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletionService;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorCompletionService;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Future;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.BiConsumer;
import java.util.function.ObjLongConsumer;
import org.apache.spark.SparkContext;
import org.apache.spark.api.java.JavaPairRDD;
import org.apache.spark.api.java.JavaRDD;
import org.apache.spark.api.java.JavaSparkContext;
import scala.Function1;
import scala.Function2;
import scala.Tuple2;
import scala.collection.Iterator;
import scala.runtime.BoxedUnit;

/**
 * Does a set of items in batches, and commits each batch's file as its task ends.
 *
 * <p>Spark reports each partition's result once, however many attempts it made, and only that
 * attempt's file is committed. What tasks leave undone at their cut-off is batched again.
 */
public final class BatchScheduler {
  /** Seconds after which a task takes no further item. */
  private static final String CUT_OFF = "spark.swarmgrid.cutOffSeconds";

  private static final int MAX_COMMITS_AT_ONCE = 256;

  private final JavaSparkContext spark;
  private final StoreWriter writer;
  private final Shared<Staging> staging;
  private final PluginJars jars;
  private final Progress progress;
  private final double cutOff;

  /**
   * What one pass over the items did.
   *
   * @param busy the share of the cores' time, from the first batch to the last, spent in batches
   */
  public record Outcome(long items, double seconds, double busy) {}

  BatchScheduler(JavaSparkContext spark, StoreWriter writer, PluginJars jars, Progress progress) {
    this.spark = spark;
    this.writer = writer;
    this.jars = jars;
    this.progress = progress;
    staging = Shared.of(spark, writer.staging());
    String seconds = spark.getConf().get(CUT_OFF, "15").strip();
    if (!seconds.matches("(\\d+\\.?\\d*|\\.\\d+)([eE][+-]?\\d+)?s?|Infinity")) {
      throw new InputException(
          CUT_OFF + " is " + Spelling.quote(seconds) + ". Give a number of seconds, such as 15.");
    }
    cutOff = Double.parseDouble(seconds.replaceFirst("s$", ""));
  }

  /** Does every item, and commits the rows. */
  <T> Outcome run(String name, JavaPairRDD<String, T> items, RowFunction<T> work)
      throws IOException {
    int cores = Cores.of(spark).tasks();
    Batches<T> batches = Batches.of(items, work, 1, cores);
    long count = batches.count();
    if (count == 0) {
      return new Outcome(0, 0, 0);
    }
    ProgressAccumulators accumulators = ProgressAccumulators.of(spark.sc());
    if (!work.isSlow()) {
      try (Progress.Meter meter = progress.start(name, count)) {
        TimeEstimate estimate = new TimeEstimate(batches.plan().seconds(), cores);
        long start = System.nanoTime();
        return rounds(
            batches,
            work,
            accumulators,
            (result, done) ->
                meter.update(
                    done, done == count ? 1 : estimate.after(result, secondsSince(start))));
      }
    }
    double[] totals = batches.totals(work);
    try (Progress.Meter meter = progress.startEvaluating(name, (long) totals[0])) {
      ProgressListener listener = new ProgressListener(accumulators, progress, meter, totals[1]);
      spark.sc().addSparkListener(listener);
      try {
        return rounds(batches, work, accumulators, (result, done) -> listener.commit(result));
      } finally {
        spark.sc().removeSparkListener(listener);
      }
    }
  }

  static double secondsSince(long nanos) {
    return (System.nanoTime() - nanos) / 1e9;
  }

  /** The listener hears of each committed batch, and how many items are done with it. */
  private <T> Outcome rounds(
      Batches<T> first,
      RowFunction<T> work,
      ProgressAccumulators accumulators,
      ObjLongConsumer<BatchResult> listener)
      throws IOException {
    int cores = Cores.of(spark).tasks();
    long start = System.nanoTime();
    Totals totals = new Totals();
    for (Batches<T> batches = first; ; ) {
      int count = batches.plan().batches();
      long[] done = new long[count + 1];
      commitEach(
          batches
              .items()
              .mapPartitionsWithIndex(
                  new BatchTask<>(work, jars, staging, accumulators, count, cutOff), false),
          cores,
          (batch, result) -> {
            done[batch] = result.done;
            totals.add(result);
            listener.accept(result, totals.done);
          });
      if (totals.done == first.count()) {
        double seconds = secondsSince(start);
        return new Outcome(totals.done, seconds, totals.seconds / (seconds * cores));
      }
      batches = Batches.of(batches.after(done), work, totals.correction(cutOff), cores);
    }
  }

  /**
   * The scheduler's thread must not wait for a file system, so it only queues the results. They are
   * committed side by side, by as many threads as there are tasks to keep up with.
   */
  private void commitEach(
      JavaRDD<BatchResult> results, int cores, BiConsumer<Integer, BatchResult> committed)
      throws IOException {
    ExecutorService threads = Parallel.threads(Math.min(cores, MAX_COMMITS_AT_ONCE));
    CompletionService<Tuple2<Integer, BatchResult>> commits =
        new ExecutorCompletionService<>(threads);
    AtomicInteger open = new AtomicInteger();
    Function2<Object, BatchResult, BoxedUnit> enqueue =
        (batch, result) -> {
          open.incrementAndGet();
          var unused =
              commits.submit(
                  () -> {
                    if (!result.files.isEmpty()) {
                      writer.append(result.files);
                    }
                    return new Tuple2<>((Integer) batch, result);
                  });
          return BoxedUnit.UNIT;
        };
    Function1<Iterator<BatchResult>, BatchResult> only =
        (Function1<Iterator<BatchResult>, BatchResult> & Serializable) Iterator::next;
    SparkContext context = spark.sc();
    // The session may be someone else's, whose own jobs must not be cancelled with this one.
    String tag = "swarmgrid-" + results.id();
    FutureTask<Void> job =
        new FutureTask<>(
            () -> {
              context.addJobTag(tag);
              context.setInterruptOnCancel(true);
              context.runJob(results.rdd(), only, enqueue, results.classTag());
            },
            null);
    Daemons.named("stage").newThread(job).start();
    try {
      for (int left = results.getNumPartitions();
          left > 0 && !(job.isDone() && open.get() == 0); ) {
        Future<Tuple2<Integer, BatchResult>> next = commits.poll(100, TimeUnit.MILLISECONDS);
        if (next != null) {
          left--;
          open.decrementAndGet();
          Tuple2<Integer, BatchResult> batch = Parallel.valueOf(next);
          if (batch._2().done > 0) {
            committed.accept(batch._1(), batch._2());
          }
        }
      }
      job.get();
    } catch (ExecutionException | InterruptedException e) {
      throw new IOException("a Spark job failed", e);
    } finally {
      if (!job.isDone()) {
        context.cancelJobsWithTag(tag);
      }
      Parallel.finish(threads);
    }
  }

  /** What has been committed so far. */
  private static final class Totals {
    private final List<BatchResult> round = new ArrayList<>();
    private long done;
    private double expected;
    private double seconds;

    void add(BatchResult result) {
      round.add(result);
      done += result.done;
      expected += result.expected;
      seconds += result.seconds;
    }

    /** Returns how many times longer than expected the batches took that were cut off. */
    double correction(double cutOff) {
      double correction =
          round.stream()
              .filter(result -> result.seconds >= cutOff)
              .mapToDouble(result -> result.seconds / result.expected)
              .average()
              .orElse(seconds / expected);
      round.clear();
      return correction;
    }
  }
}
