package io.swarmgrid.run.evaluation;

import io.swarmgrid.process.Daemons;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.ScheduledFuture;
import java.util.concurrent.ScheduledThreadPoolExecutor;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.ReentrantLock;
import org.jspecify.annotations.Nullable;

/**
 * Stores a run's evaluations every few seconds, once they prove worth it: they are slow, or one has
 * failed. Until then the latest wait in memory, and those of a cheap run are never written.
 */
final class Journal {
  private static final long INTERVAL_SECONDS = 4;
  private static final double EXPENSIVE_MILLIS = 1;

  /** So much of the first evaluation may be the evaluator's start. */
  private static final double START_MILLIS = 1000;

  private static final int MAX_BUFFERED = 4096;
  private static final long MAX_BUFFERED_NUMBERS = 1 << 20;
  private static final int MAX_FAILED_WRITES = 3;

  private static final ScheduledThreadPoolExecutor CLOCK =
      new ScheduledThreadPoolExecutor(1, Daemons.named("journal"));
  private static final ExecutorService WRITERS =
      Executors.newCachedThreadPool(Daemons.named("journal"));

  static {
    CLOCK.setRemoveOnCancelPolicy(true);
  }

  private final JournalStore store;
  private final ScheduledFuture<?> ticks;

  /** Held while writing, which workers must not wait for. It is taken before this object's own. */
  private final ReentrantLock writing = new ReentrantLock();

  private final List<JournalEntry> buffered = new ArrayList<>();
  private boolean active;
  private volatile boolean closed;
  private int failedWrites;
  private @Nullable Exception lastFailure;

  /** An active journal stores every evaluation, however cheap. */
  Journal(JournalStore store, boolean active) {
    this.store = store;
    closed = store == JournalStore.NONE;
    this.active = active && !closed;
    ticks =
        CLOCK.scheduleWithFixedDelay(
            () -> WRITERS.execute(this::tick),
            INTERVAL_SECONDS,
            INTERVAL_SECONDS,
            TimeUnit.SECONDS);
  }

  synchronized boolean isActive() {
    return active;
  }

  /** Has all evaluations stored, however cheap, from those that are still in memory on. */
  synchronized void activate() {
    active |= !closed;
  }

  /** Takes evaluations, and throws if the last few writes have all failed. */
  synchronized void add(List<JournalEntry> evaluations) {
    if (closed) {
      return;
    }
    for (JournalEntry each : evaluations) {
      buffered.add(each);
      active |= each.failed();
      if (!active
          && (buffered.size() >= MAX_BUFFERED
              || (long) buffered.size() * (each.x().length + each.outcome().values().length)
                  >= MAX_BUFFERED_NUMBERS)
          && !activateIfExpensive()) {
        dropBuffered();
      }
    }
    if (lastFailure != null && failedWrites >= MAX_FAILED_WRITES) {
      throw new JournalException(lastFailure);
    }
  }

  /** Drops the evaluations in memory, unless they are worth storing. */
  synchronized void dropBuffered() {
    if (!active) {
      buffered.clear();
    }
  }

  private synchronized boolean activateIfExpensive() {
    if (!active && !buffered.isEmpty()) {
      double millis =
          buffered.stream().mapToDouble(JournalEntry::millis).sum()
              - Math.min(buffered.get(0).millis(), START_MILLIS);
      active = millis >= EXPENSIVE_MILLIS * buffered.size();
    }
    return active;
  }

  private void tick() {
    if (writing.tryLock()) {
      try {
        if (!closed) {
          write();
        }
      } catch (IOException | RuntimeException e) {
        synchronized (this) {
          failedWrites++;
          lastFailure = e;
        }
      } finally {
        writing.unlock();
      }
    }
  }

  /** Evaluations stay in the buffer until they are stored, so a write that fails loses none. */
  private void write() throws IOException {
    List<JournalEntry> due;
    synchronized (this) {
      due = activateIfExpensive() ? List.copyOf(buffered) : List.of();
    }
    if (!due.isEmpty()) {
      store.append(due);
      synchronized (this) {
        buffered.subList(0, due.size()).clear();
        failedWrites = 0;
      }
    }
  }

  /** Stores the rest. Any thread may call this, and more than once. */
  void close() {

    ticks.cancel(false);
    writing.lock();
    try {
      if (!closed) {
        closed = true;
        write();
        store.finish();
      }
    } catch (IOException | RuntimeException e) {
      throw new JournalException(e);
    } finally {
      writing.unlock();
    }
  }

  /** Takes back what this execution has stored, which must not be replayed, and stores no more. */
  void discard() {

    writing.lock();
    try {
      closed = true;
      synchronized (this) {
        active = false;
      }
      store.discard();
    } catch (IOException | RuntimeException e) {
      throw new JournalException(e);
    } finally {
      writing.unlock();
    }
  }
}
