package io.swarmgrid.store;

import java.io.FileNotFoundException;
import java.io.IOException;
import java.time.Duration;
import java.util.UUID;
import java.util.concurrent.Executors;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;

/**
 * A lock for file systems that have none. Each writer keeps changing a file of its own. A newcomer
 * watches the others' files, and removes those that stay still; no clocks are compared. A writer
 * that was only paused finds its file gone before its next commit, and stops.
 */
final class Lease implements WriteLock {
  static final Duration USUAL_BEAT = Duration.ofSeconds(3);

  private static final String FOLDER = "_leases";
  private static final String WAITING = "waiting ";
  private static final int BEATS_OF_SILENCE = 5;

  private final Storage storage;
  private final String file = FOLDER + "/" + UUID.randomUUID();
  private final ScheduledExecutorService heart =
      Executors.newSingleThreadScheduledExecutor(
          work -> {
            Thread thread = new Thread(work, "swarmgrid-lease");
            thread.setDaemon(true);
            return thread;
          });
  private volatile String state = WAITING;
  private long beats;

  private Lease(Storage storage) {
    this.storage = storage;
  }

  static Lease acquire(Storage storage, Duration beat) throws IOException {
    Lease lease = new Lease(storage);
    storage.write(lease.file, WAITING);
    var unused =
        lease.heart.scheduleWithFixedDelay(
            lease::beat, beat.toMillis(), beat.toMillis(), TimeUnit.MILLISECONDS);
    try {
      for (String other : storage.list(FOLDER).keySet()) {
        if (!other.equals(lease.file)) {
          lease.outwait(other, beat);
        }
      }
    } catch (IOException | RuntimeException e) {
      lease.close();
      throw e;
    }
    lease.state = "holding ";
    return lease;
  }

  /** Of two writers that start together, the one with the lesser name goes on. */
  private void outwait(String other, Duration beat) throws IOException {
    try {
      String last = storage.read(other);
      for (int silent = 0; silent < BEATS_OF_SILENCE; silent++) {
        Thread.sleep(beat.toMillis());
        String now = storage.read(other);
        if (!now.equals(last) && !now.isEmpty()) {
          if (!now.startsWith(WAITING) || other.compareTo(file) < 0) {
            throw WriteLock.busy(storage);
          }
          last = now;
          silent = -1;
        }
      }
      storage.delete(other);
    } catch (FileNotFoundException e) {
      // The other writer has finished.
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new IOException("interrupted while waiting for another writer", e);
    }
  }

  private synchronized void beat() {
    try {
      if (storage.exists(file)) {
        storage.write(file, state + ++beats);
      }
    } catch (IOException e) {
      // The next beat tries again. If the lease is lost meanwhile, check says so.
    }
  }

  @Override
  public synchronized void check() throws IOException {
    if (!storage.exists(file)) {
      throw WriteLock.busy(storage);
    }
  }

  @Override
  public synchronized void close() throws IOException {
    heart.shutdown();
    storage.delete(file);
  }
}
