package io.swarmgrid.runner;

import io.swarmgrid.store.Change;
import io.swarmgrid.store.Staging;
import io.swarmgrid.store.StoreWriter;
import io.swarmgrid.store.Table;
import java.io.IOException;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.List;
import java.util.Queue;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;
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
public final class Stage {
  /** Seconds after which a task takes no further item. */
  private static final double CUT_OFF = 15;

  private final JavaSparkContext spark;
  private final StoreWriter writer;
  private final Broadcast<Staging> staging;
  private final Progress progress;

  /**
   * What a stage did.
   *
   * @param busy the share of the cores' time, from the first batch to the last, spent in batches
   */
  public record Outcome(long items, double seconds, double busy) {
    static final Outcome NOTHING = new Outcome(0, 0, 0);
  }

  Stage(JavaSparkContext spark, StoreWriter writer, Broadcast<Staging> staging, Progress progress) {
    this.spark = spark;
    this.writer = writer;
    this.staging = staging;
    this.progress = progress;
  }

  /** Does every item, and commits the rows. */
  <T> Outcome run(String name, JavaPairRDD<String, T> items, Work<T> work) throws IOException {
    int cores = Sparks.cores(spark);
    double cutOff = spark.getConf().getDouble("spark.swarmgrid.cutOffSeconds", CUT_OFF);
    Batches<T> batches = Batches.of(items, work, 1, cores);
    if (batches.count() == 0) {
      return Outcome.NOTHING;
    }
    long start = System.nanoTime();
    try (Progress.Meter meter = progress.start(name, batches.count())) {
      Tally tally = new Tally(meter, batches.count(), batches.plan().seconds());
      while (true) {
        long[] done = new long[batches.plan().batches() + 1];
        JavaRDD<Receipt> receipts =
            batches
                .items()
                .mapPartitionsWithIndex(
                    new BatchTask<>(work, staging, batches.plan().batches(), cutOff), false);
        commitEach(receipts, (batch, receipt) -> done[batch] = tally.add(receipt));
        if (tally.done == tally.items) {
          double seconds = (System.nanoTime() - start) / 1e9;
          return new Outcome(tally.items, seconds, tally.seconds / (seconds * cores));
        }
        batches = Batches.of(batches.after(done), work, tally.correction(cutOff), cores);
      }
    }
  }

  /** The scheduler's thread must not wait for a file system, so it only queues the receipts. */
  private void commitEach(JavaRDD<Receipt> receipts, BiConsumer<Integer, Receipt> committed)
      throws IOException {
    BlockingQueue<Tuple2<Integer, Receipt>> queue = new LinkedBlockingQueue<>();
    SparkContext context = spark.sc();
    FutureTask<Void> job =
        new FutureTask<>(
            () ->
                context.runJob(
                    receipts.rdd(),
                    new First(),
                    new Enqueue(queue),
                    ClassTag$.MODULE$.apply(Receipt.class)),
            null);
    Thread thread = new Thread(job, "swarmgrid-stage");
    thread.setDaemon(true);
    thread.start();
    try {
      for (int left = receipts.getNumPartitions();
          left > 0 && !(job.isDone() && queue.isEmpty()); ) {
        Tuple2<Integer, Receipt> next = queue.poll(100, TimeUnit.MILLISECONDS);
        if (next != null) {
          left--;
          String[] files = next._2().files;
          for (int i = 0; i < files.length; i += 2) {
            writer.commit(new Change().add(Table.valueOf(files[i]), files[i + 1]));
          }
          if (next._2().done > 0) {
            committed.accept(next._1(), next._2());
          }
        }
      }
      job.get();
    } catch (ExecutionException | InterruptedException e) {
      throw new IOException("a Spark job failed", e);
    } finally {
      if (!job.isDone()) {
        context.cancelAllJobs();
      }
    }
  }

  /** What has been committed so far. */
  private static final class Tally {
    private final Progress.Meter meter;
    private final long items;
    private final double expectedInAll;
    private final List<Receipt> round = new ArrayList<>();
    private long done;
    private double expected;
    private double seconds;

    Tally(Progress.Meter meter, long items, double expectedInAll) {
      this.meter = meter;
      this.items = items;
      this.expectedInAll = expectedInAll;
    }

    long add(Receipt receipt) {
      round.add(receipt);
      done += receipt.done;
      expected += receipt.expected;
      seconds += receipt.seconds;
      meter.update(done, done == items ? 1 : Math.min(expected / expectedInAll, 0.999));
      return receipt.done;
    }

    /** Returns how many times longer than expected the batches took that were cut off. */
    double correction(double cutOff) {
      double correction =
          round.stream()
              .filter(receipt -> receipt.seconds >= cutOff)
              .mapToDouble(receipt -> receipt.seconds / receipt.expected)
              .average()
              .orElse(seconds / expected);
      round.clear();
      return correction;
    }
  }

  private static final class First
      extends AbstractFunction1<scala.collection.Iterator<Receipt>, Receipt>
      implements Serializable {
    private static final long serialVersionUID = 1L;

    @Override
    public Receipt apply(scala.collection.Iterator<Receipt> receipts) {
      return receipts.next();
    }
  }

  private static final class Enqueue extends AbstractFunction2<Object, Receipt, BoxedUnit> {
    private final Queue<Tuple2<Integer, Receipt>> queue;

    Enqueue(Queue<Tuple2<Integer, Receipt>> queue) {
      this.queue = queue;
    }

    @Override
    public BoxedUnit apply(Object partition, Receipt receipt) {
      queue.add(new Tuple2<>((Integer) partition, receipt));
      return BoxedUnit.UNIT;
    }
  }
}
