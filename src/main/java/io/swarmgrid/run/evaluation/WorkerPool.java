package io.swarmgrid.run.evaluation;

import io.swarmgrid.problem.Evaluation;
import io.swarmgrid.problem.Evaluator;
import io.swarmgrid.process.Daemons;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.ThreadFactory;
import java.util.concurrent.TimeUnit;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Shares a batch among a run's workers. The first works in the run's own thread; each other has a
 * thread of its own, which makes its evaluator when there is first work for it.
 */
final class WorkerPool implements Evaluator {
  private static final long CLOSING_SECONDS = 10;
  private static final ThreadFactory THREADS = Daemons.named("worker");

  private final Evaluator first;
  private final IntFunction<Evaluator> factory;
  private final int count;
  private final TimeBudget time;
  private final List<ExecutorService> threads = new CopyOnWriteArrayList<>();
  private final Map<Integer, Evaluator> others = new ConcurrentHashMap<>();
  private volatile boolean aborted;

  WorkerPool(Evaluator first, int count, IntFunction<Evaluator> factory, TimeBudget time) {
    this.time = time;
    this.first = first;
    this.count = count;
    this.factory = factory;
  }

  @Override
  public int capacity() {
    return Integer.MAX_VALUE;
  }

  /** If one worker throws, the others are told to stop, and may end what they have begun. */
  @Override
  public void evaluate(List<Evaluation> batch, long tolerated) {
    Backlog backlog = new Backlog(batch, tolerated);
    List<Future<?>> helpers = new ArrayList<>();
    for (int w = 1; w < Math.min(batch.size(), count); w++) {
      if (threads.size() < w) {
        threads.add(Executors.newSingleThreadExecutor(THREADS));
      }
      int index = w;
      helpers.add(threads.get(w - 1).submit(() -> backlog.serve(() -> other(index))));
    }
    backlog.serve(() -> first);
    try {
      for (Future<?> helper : helpers) {
        helper.get();
      }
    } catch (InterruptedException | ExecutionException e) {
      backlog.stop(e);
      helpers.forEach(helper -> helper.cancel(true));
      Thread.currentThread().interrupt();
      throw new IllegalStateException("the run was interrupted", e);
    }
    if (backlog.failure instanceof Error error) {
      throw error;
    } else if (backlog.failure instanceof RuntimeException exception) {
      throw exception;
    } else if (aborted) {
      throw new IllegalStateException("the run was stopped");
    }
  }

  /** What is left of a batch. Whichever worker is free takes the next points. */
  private final class Backlog {
    private final Deque<Evaluation> open;
    private final Evaluation head;
    private long tolerated;
    private @Nullable Throwable failure;

    Backlog(List<Evaluation> batch, long tolerated) {
      open = new ArrayDeque<>(batch);
      head = batch.get(0);
      this.tolerated = tolerated;
    }

    void serve(Supplier<Evaluator> source) {
      try {
        Evaluator worker = source.get();
        for (List<Evaluation> taken = take(worker.capacity());
            !taken.isEmpty();
            taken = take(worker.capacity())) {
          worker.evaluate(taken, Long.MAX_VALUE);
          giveBack(taken);
        }
      } catch (RuntimeException | Error e) {
        stop(e);
      }
    }

    private synchronized List<Evaluation> take(int capacity) {
      int share = (open.size() + count - 1) / count;
      List<Evaluation> taken = new ArrayList<>();
      while (!aborted
          && tolerated >= 0
          && taken.size() < Math.min(capacity, share)
          && (time.isLeft() || head.equals(open.peek()))) {
        taken.add(open.remove());
      }
      return taken;
    }

    private synchronized void giveBack(List<Evaluation> taken) {
      for (int k = taken.size() - 1; k >= 0; k--) {
        if (!taken.get(k).isComplete()) {
          open.addFirst(taken.get(k));
        } else if (taken.get(k).error() != null) {
          tolerated--;
        }
      }
    }

    synchronized void stop(Throwable cause) {
      failure = failure == null ? cause : failure;
      tolerated = -1;
    }
  }

  /** Only the worker's own thread asks, so no two evaluators are made. */
  private Evaluator other(int index) {
    Evaluator worker = others.get(index);
    if (worker == null) {
      worker = factory.apply(index);
      others.put(index, worker);
    }
    return worker;
  }

  @Override
  public void finish() {
    first.finish();
    others.values().forEach(Evaluator::finish);
  }

  /** Each may take a grace period, so they are stopped side by side. */
  @Override
  public void abort() {
    aborted = true;
    List<Thread> stoppers =
        Stream.concat(Stream.of(first), others.values().stream())
            .map(worker -> THREADS.newThread(worker::abort))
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

  /** Each evaluator is closed by the thread that has used it. */
  @Override
  public void close() {
    for (int w = 1; w <= threads.size(); w++) {
      int index = w;
      threads
          .get(w - 1)
          .execute(() -> Optional.ofNullable(others.get(index)).ifPresent(Evaluator::close));
      threads.get(w - 1).shutdown();
    }
    try (first) {
      for (ExecutorService thread : threads) {
        var unused = thread.awaitTermination(CLOSING_SECONDS, TimeUnit.SECONDS);
      }
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
  }
}
