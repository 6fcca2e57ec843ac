package io.swarmgrid.runner;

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
import org.apache.spark.SparkContext;
import org.apache.spark.api.java.JavaPairRDD;
import org.apache.spark.api.java.JavaRDD;
import org.apache.spark.api.java.JavaSparkContext;
import org.apache.spark.broadcast.Broadcast;
import scala.Tuple2;
import scala.reflect.ClassTag$;
import scala.runtime.AbstractFunction1;
import scala.runtime.AbstractFunction2;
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

  private static final int MOST_COMMITS_AT_ONCE = 256;

  private final JavaSparkContext spark;
  private final StoreWriter writer;
  private final Broadcast<Staging> staging;
  private final Progress progress;
  private final double cutOff;

  /**
   * What one pass over the items did.
   *
   * @param busy the share of the cores' time, from the first batch to the last, spent in batches
   */
  public record Outcome(long items, double seconds, double busy) {
    static final Outcome NOTHING = new Outcome(0, 0, 0);
  }

  BatchScheduler(
      JavaSparkContext spark, StoreWriter writer, Broadcast<Staging> staging, Progress progress) {
    this.spark = spark;
    this.writer = writer;
    this.staging = staging;
    this.progress = progress;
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
    Batches<T> batches = Batches.of(items, work, 1, SparkSessions.cores(spark));
    if (batches.count() == 0) {
      return Outcome.NOTHING;
    }
    ProgressAccumulators accumulators = ProgressAccumulators.of(spark.sc());
    if (!work.isSlow()) {
      try (Progress.Meter meter = progress.start(name, batches.count())) {
        long count = batches.count();
        TimeEstimate estimate =
            new TimeEstimate(batches.plan().seconds(), SparkSessions.cores(spark));
        long start = System.nanoTime();
        return rounds(
            batches,
            work,
            accumulators,
            (result, tally) ->
                meter.update(
                    tally.done,
                    tally.done == count
                        ? 1
                        : estimate.after(result, (System.nanoTime() - start) / 1e9)));
      }
    }
    double[] totals = batches.totals(work);
    try (Progress.Meter meter = progress.startEvaluating(name, (long) totals[0])) {
      ProgressListener listener = new ProgressListener(accumulators, progress, meter, totals[1]);
      spark.sc().addSparkListener(listener);
      try {
        return rounds(batches, work, accumulators, (result, tally) -> listener.commit(result));
      } finally {
        spark.sc().removeSparkListener(listener);
      }
    }
  }

  private <T> Outcome rounds(
      Batches<T> first,
      RowFunction<T> work,
      ProgressAccumulators accumulators,
      BiConsumer<BatchResult, Tally> listener)
      throws IOException {
    int cores = SparkSessions.cores(spark);
    long start = System.nanoTime();
    Tally tally = new Tally();
    for (Batches<T> batches = first; ; ) {
      long[] done = new long[batches.plan().batches() + 1];
      JavaRDD<BatchResult> results =
          batches
              .items()
              .mapPartitionsWithIndex(
                  new BatchTask<>(work, staging, accumulators, batches.plan().batches(), cutOff),
                  false);
      commitEach(
          results,
          cores,
          (batch, result) -> {
            done[batch] = tally.add(result);
            listener.accept(result, tally);
          });
      if (tally.done == first.count()) {
        double seconds = (System.nanoTime() - start) / 1e9;
        return new Outcome(tally.done, seconds, tally.seconds / (seconds * cores));
      }
      batches = Batches.of(batches.after(done), work, tally.correction(cutOff), cores);
    }
  }

  /**
   * The scheduler's thread must not wait for a file system, so it only queues the results. They are
   * committed side by side, by as many threads as there are tasks to keep up with.
   */
  private void commitEach(
      JavaRDD<BatchResult> results, int cores, BiConsumer<Integer, BatchResult> committed)
      throws IOException {
    ExecutorService threads = Parallel.threads(Math.min(cores, MOST_COMMITS_AT_ONCE));
    CompletionService<Tuple2<Integer, BatchResult>> commits =
        new ExecutorCompletionService<>(threads);
    AtomicInteger open = new AtomicInteger();
    Enqueue enqueue =
        new Enqueue(
            (batch, result) -> {
              open.incrementAndGet();
              var unused =
                  commits.submit(
                      () -> {
                        if (result.files.length > 0) {
                          writer.append(BatchFiles.files(result.files));
                        }
                        return new Tuple2<>(batch, result);
                      });
            });
    SparkContext context = spark.sc();
    // The session may be someone else's, whose own jobs must not be cancelled with this one.
    String tag = "swarmgrid-" + results.id();
    FutureTask<Void> job =
        new FutureTask<>(
            () -> {
              context.addJobTag(tag);
              context.runJob(
                  results.rdd(), new First(), enqueue, ClassTag$.MODULE$.apply(BatchResult.class));
            },
            null);
    Thread thread = new Thread(job, "swarmgrid-stage");
    thread.setDaemon(true);
    thread.start();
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
  private static final class Tally {

    private final List<BatchResult> round = new ArrayList<>();
    private long done;
    private double expected;

    private double seconds;

    long add(BatchResult result) {
      round.add(result);
      done += result.done;
      expected += result.expected;

      seconds += result.seconds;

      return result.done;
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

  private static final class First
      extends AbstractFunction1<scala.collection.Iterator<BatchResult>, BatchResult>
      implements Serializable {
    private static final long serialVersionUID = 1L;

    @Override
    public BatchResult apply(scala.collection.Iterator<BatchResult> results) {
      return results.next();
    }
  }

  private static final class Enqueue extends AbstractFunction2<Object, BatchResult, BoxedUnit> {
    private final BiConsumer<Integer, BatchResult> queue;

    Enqueue(BiConsumer<Integer, BatchResult> queue) {
      this.queue = queue;
    }

    @Override
    public BoxedUnit apply(Object partition, BatchResult result) {
      queue.accept((Integer) partition, result);
      return BoxedUnit.UNIT;
    }
  }
}
