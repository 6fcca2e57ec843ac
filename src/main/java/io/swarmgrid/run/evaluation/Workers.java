package io.swarmgrid.run.evaluation;

import io.swarmgrid.api.Problem;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Consumer;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import java.util.stream.Stream;

/**
 * A run's workers. The first is the run's own thread and problem; each other has a thread of its
 * own, which makes its instance when there is first work for it.
 */
final class Workers {
  private static final long CLOSING_SECONDS = 10;

  private final Worker first;
  private final IntFunction<Problem> maker;
  private final int count;
  private final List<ExecutorService> threads = new CopyOnWriteArrayList<>();
  private final Map<Integer, Worker> others = new ConcurrentHashMap<>();

  Workers(Problem own, int count, IntFunction<Problem> maker) {
    first = new Worker(own);
    this.count = count;
    this.maker = maker;
  }

  static Thread daemon(Runnable work) {
    Thread thread = new Thread(work, "swarmgrid-worker");
    thread.setDaemon(true);
    return thread;
  }

  int count() {
    return count;
  }

  /**
   * Sets up to so many workers on a task, and waits for all. If one throws, the others are told to
   * stop, and may end what they have begun.
   */
  void all(int wanted, Consumer<Worker> task, Runnable stop) {
    List<Future<?>> helpers = new ArrayList<>();
    AtomicReference<Throwable> trouble = new AtomicReference<>();
    Consumer<Supplier<Worker>> guarded =
        worker -> {
          try {
            task.accept(worker.get());
          } catch (RuntimeException | Error e) {
            trouble.compareAndSet(null, e);
            stop.run();
          }
        };
    for (int w = 1; w < Math.min(wanted, count); w++) {
      if (threads.size() < w) {
        threads.add(Executors.newSingleThreadExecutor(Workers::daemon));
      }
      int index = w;
      helpers.add(threads.get(w - 1).submit(() -> guarded.accept(() -> other(index))));
    }
    guarded.accept(() -> first);
    try {
      for (Future<?> helper : helpers) {
        helper.get();
      }
    } catch (InterruptedException | ExecutionException e) {
      stop.run();
      helpers.forEach(helper -> helper.cancel(true));
      Thread.currentThread().interrupt();
      throw new IllegalStateException("the run was interrupted", e);
    }
    if (trouble.get() instanceof Error error) {
      throw error;
    } else if (trouble.get() instanceof RuntimeException exception) {
      throw exception;
    }
  }

  /** Only the worker's own thread asks, so no two instances are made. */
  private Worker other(int index) {
    Worker worker = others.get(index);
    if (worker == null) {
      worker = new Worker(maker.apply(index));
      others.put(index, worker);
    }
    return worker;
  }

  /** See {@link Worker#finish}. */
  void finish() {
    first.finish();
    others.values().forEach(Worker::finish);
  }

  /** Stops all evaluators, side by side, from any thread. */
  void abort() {
    List<Thread> stoppers =
        Stream.concat(Stream.of(first), others.values().stream())
            .map(worker -> daemon(worker::abort))
            .toList();
    stoppers.forEach(Thread::start);
    try {
      for (Thread stopper : stoppers) {
        stopper.join();
      }
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
  }

  /** Has each of the others close its instance. The first belongs to the run. */
  void close() {
    for (int w = 1; w <= threads.size(); w++) {
      int index = w;
      threads
          .get(w - 1)
          .execute(() -> Optional.ofNullable(others.get(index)).ifPresent(Worker::close));
      threads.get(w - 1).shutdown();
    }
    try {
      for (ExecutorService thread : threads) {
        var unused = thread.awaitTermination(CLOSING_SECONDS, TimeUnit.SECONDS);
      }
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
  }
}
