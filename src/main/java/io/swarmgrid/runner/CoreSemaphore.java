package io.swarmgrid.runner;

import io.swarmgrid.job.Job;
import io.swarmgrid.text.Numbers;
import java.io.InterruptedIOException;
import java.io.Serializable;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.Semaphore;
import java.util.function.Supplier;
import org.apache.spark.api.java.JavaSparkContext;

/**
 * Keeps an executor's runs from having more workers than it has cores. Spark gives every task of a
 * stage the same number, so a run with several workers takes those of other tasks, which wait.
 */
record CoreSemaphore(Cores spark) implements Serializable {
  private static final Map<Integer, Semaphore> FREE = new ConcurrentHashMap<>();

  /** Returns those of a Spark, and warns if a job's workers do not fit them. */
  static CoreSemaphore checked(JavaSparkContext spark, Job job, Progress progress) {
    CoreSemaphore semaphore = new CoreSemaphore(Cores.of(spark));
    semaphore.warning(job.maxWorkers(), spark.isLocal()).ifPresent(progress::warn);
    return semaphore;
  }

  /** Returns what the user should know of runs with so many workers. */
  Optional<String> warning(int workers, boolean local) {
    int cores = spark.perExecutor();
    if (workers <= spark.workers(cores)) {
      return Optional.empty();
    }
    return Optional.of(
        cores == 0
            ? "workers are counted against all the processors of an executor's machine. Set spark.executor.cores, to %s or more."
                .formatted(workers)
            : "%s are more than the %s of %s, so such runs go one at a time and their workers share those. %s"
                .formatted(
                    Numbers.count(workers, "worker"),
                    Numbers.count(cores, "core"),
                    local ? "this Spark" : "an executor",
                    local
                        ? "If the evaluator mostly waits, allow more with --master 'local[N]'."
                        : "Raise spark.executor.cores."));
  }

  /** Does some work once cores are free for so many workers, or all are. */
  <T> T holding(int workers, Supplier<T> work) throws InterruptedIOException {
    int cores = spark.perExecutor();
    int all = spark.workers(cores == 0 ? Runtime.getRuntime().availableProcessors() : cores);
    Semaphore free = FREE.computeIfAbsent(all, count -> new Semaphore(count, true));
    int taken = Math.min(workers, all);
    try {
      free.acquire(taken);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new InterruptedIOException("interrupted while waiting for cores");
    }
    try {
      return work.get();
    } finally {
      free.release(taken);
    }
  }
}
