package io.swarmgrid.runner;

import io.swarmgrid.store.Staging;
import java.io.IOException;
import java.util.Iterator;
import java.util.List;
import org.apache.spark.TaskContext;
import org.apache.spark.TaskKilledException;
import org.apache.spark.api.java.function.Function2;
import org.apache.spark.broadcast.Broadcast;
import scala.Tuple2;

/** Works through one batch on an executor, into staged files. */
record BatchTask<T>(
    Work<T> work, Broadcast<Staging> staging, Pulse pulse, int batches, double cutOff)
    implements Function2<Integer, Iterator<Tuple2<Long, Tuple2<String, T>>>, Iterator<Receipt>> {

  /** Stops early once it has worked for the cut-off, which bounds what a crash can lose. */
  @Override
  public Iterator<Receipt> call(Integer batch, Iterator<Tuple2<Long, Tuple2<String, T>>> items)
      throws IOException {
    Receipt receipt = new Receipt();
    if (batch < batches) {
      long start = System.nanoTime();
      try (BatchFiles out = new BatchFiles(staging.value())) {
        while (items.hasNext()
            && (receipt.done == 0 || (System.nanoTime() - start) / 1e9 < cutOff)) {
          Tuple2<String, T> item = items.next()._2();
          double needed = work.perform(item._1(), item._2(), out, pulse);
          if (TaskContext.get().isInterrupted()) {
            throw new TaskKilledException();
          }
          receipt.done++;
          double cost = work.cost(item._2());
          receipt.expected += cost;
          receipt.spared += (1 - needed) * cost;
        }
        receipt.files = out.names();
      }
      receipt.task = TaskContext.get().taskAttemptId();
      receipt.pulse = pulse.sums();
      receipt.seconds = (System.nanoTime() - start) / 1e9;
    }
    return List.of(receipt).iterator();
  }
}
