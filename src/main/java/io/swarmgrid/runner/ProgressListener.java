package io.swarmgrid.runner;

import io.swarmgrid.store.Rows;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.apache.spark.scheduler.AccumulableInfo;
import org.apache.spark.scheduler.SparkListener;
import org.apache.spark.scheduler.SparkListenerExecutorMetricsUpdate;
import org.apache.spark.scheduler.SparkListenerTaskEnd;
import scala.Product;

/**
 * Sums the {@link ProgressAccumulators} of a stage's tasks, running and committed, for a meter of
 * evaluations.
 */
final class ProgressListener extends SparkListener {
  private final ProgressAccumulators accumulators;
  private final Progress progress;
  private final Progress.Meter meter;
  private final double expectedInAll;
  private final Map<Long, double[]> running = new HashMap<>();

  /** A heartbeat may arrive after its task's result. */
  private final Set<Long> ended = new HashSet<>();

  private final double[] committed = new double[3];
  private final Set<String> alerts = new HashSet<>();

  ProgressListener(
      ProgressAccumulators accumulators,
      Progress progress,
      Progress.Meter meter,
      double expectedInAll) {
    this.accumulators = accumulators;
    this.progress = progress;
    this.meter = meter;
    this.expectedInAll = expectedInAll;
  }

  /** Reads the event as a product, since its accessors' types differ between Scala's versions. */
  @Override
  public synchronized void onExecutorMetricsUpdate(SparkListenerExecutorMetricsUpdate update) {
    List<Long> ids =
        List.of(
            accumulators.evaluations().id(),
            accumulators.paid().id(),
            accumulators.replayed().id());
    for (Product task : Rows.<Product>list(update.productElement(1))) {
      Long id = (Long) task.productElement(0);
      for (AccumulableInfo value : Rows.<AccumulableInfo>list(task.productElement(3))) {
        Object sent = value.update().isEmpty() || ended.contains(id) ? null : value.update().get();
        if (sent instanceof Double sum && ids.contains(value.id())) {
          running.computeIfAbsent(id, key -> new double[3])[ids.indexOf(value.id())] = sum;
        } else if (sent instanceof List<?> texts && value.id() == accumulators.alerts().id()) {
          texts.forEach(text -> alert(String.valueOf(text)));
        }
      }
    }
    show();
  }

  private void alert(String text) {
    if (alerts.add(text.lines().findFirst().orElse(""))) {
      progress.warn(text.replace('\n', ' '));
    }
  }

  @Override
  public synchronized void onTaskEnd(SparkListenerTaskEnd end) {
    if (!end.taskInfo().successful()) {
      forget(end.taskInfo().taskId());
    }
  }

  private void forget(long task) {
    ended.add(task);
    running.remove(task);
  }

  synchronized void commit(BatchResult result) {
    forget(result.task);
    Arrays.setAll(committed, i -> committed[i] + result.accumulators[i]);
    show();
  }

  /**
   * What is replayed takes no time, so it counts neither as done nor as left for the time to come.
   */
  private void show() {
    double[] sums = committed.clone();
    running.values().forEach(task -> Arrays.setAll(sums, i -> sums[i] + task[i]));
    meter.update(
        (long) sums[0], sums[1] == 0 ? 0 : sums[1] / Math.max(expectedInAll - sums[2], sums[1]));
  }
}
