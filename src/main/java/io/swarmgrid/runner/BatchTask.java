package io.swarmgrid.runner;

import io.swarmgrid.store.Staging;
import java.io.IOException;
import java.util.Iterator;
import java.util.List;
import org.apache.spark.TaskContext;
import org.apache.spark.TaskKilledException;
import org.apache.spark.api.java.function.Function2;
import scala.Tuple2;

/** Works through one batch on an executor, into staged files. */
record BatchTask<T>(
    RowFunction<T> work,
    PluginJars jars,
    Shared<Staging> staging,
    ProgressAccumulators accumulators,
    int batches,
    double cutOff)
    implements Function2<
        Integer, Iterator<Tuple2<Long, Tuple2<String, T>>>, Iterator<BatchResult>> {

  /** Stops early once it has worked for the cut-off, which bounds what a crash can lose. */
  @Override
  public Iterator<BatchResult> call(Integer batch, Iterator<Tuple2<Long, Tuple2<String, T>>> items)
      throws IOException {
    BatchResult result = new BatchResult();
    if (batch < batches) {
      long start = System.nanoTime();
      Thread thread = Thread.currentThread();
      ClassLoader executors = thread.getContextClassLoader();
      thread.setContextClassLoader(jars.loader());
      try (BatchFiles out = new BatchFiles(staging.value())) {
        while (items.hasNext()
            && (result.done == 0 || BatchScheduler.secondsSince(start) < cutOff)) {
          Tuple2<String, T> item = items.next()._2();
          double needed = work.perform(item._1(), item._2(), out, accumulators);
          if (TaskContext.get().isInterrupted()) {
            throw new TaskKilledException();
          }
          result.done++;
          double cost = work.cost(item._2());
          result.expected += cost;
          result.spared += (1 - needed) * cost;
        }
        result.files = out.names();
      } finally {
        thread.setContextClassLoader(executors);
      }
      result.task = TaskContext.get().taskAttemptId();
      result.accumulators = accumulators.sums();
      result.seconds = BatchScheduler.secondsSince(start);
    }
    return List.of(result).iterator();
  }
}
