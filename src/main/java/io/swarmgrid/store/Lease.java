package io.swarmgrid.store;

import io.swarmgrid.process.Daemons;
import java.io.FileNotFoundException;
import java.io.IOException;
import java.time.Duration;
import java.util.HashSet;
import java.util.Set;
import java.util.UUID;
import java.util.concurrent.Executors;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;

/**
 * A lock for file systems that have none.
 *
 * <p>A writer creates a token once and never writes it again, so a lease that was taken away cannot
 * come back. Beside it, the writer keeps adding heartbeats: empty files with ever new names. A
 * newcomer removes the token of a writer that stays silent; no clocks are compared.
 *
 * <p>A holder beats and then looks for its token. A newcomer removes the token and then looks for a
 * beat. So one of the two sees the other, and a holder that finds its token is safe for a while.
 */
final class Lease implements WriteLock {
  static final Duration HEARTBEAT_INTERVAL = Duration.ofSeconds(3);

  private static final String FOLDER = "_leases";
  private static final String WAITING = ".waiting.";
  private static final String HOLDING = ".holding.";
  private static final int BEATS_OF_SILENCE = 5;
  private static final int BEATS_OF_SAFETY = 3;

  private final Storage storage;
  private final Duration interval;
  private final String token = FOLDER + "/" + UUID.randomUUID();
  private final ScheduledExecutorService heartbeats =
      Executors.newSingleThreadScheduledExecutor(Daemons.named("lease"));
  private volatile String state = WAITING;
  private volatile boolean lost;

  /**
   * When the last beat began, by both clocks: one stops while a machine sleeps, the other may be
   * set.
   */
  private volatile long safeSinceNanos;

  private volatile long safeSinceMillis;
  private long beats;
  private @Nullable String lastBeat;

  /**
   * What can be seen of another writer.
   *
   * @param files its token and beats, if they are listed
   * @param content of its token, which is how a writer of release 0.1.0 beats; null if it did not
   *     read
   */
  private record PeerState(Set<String> files, @Nullable String content) {
    boolean isAbsent() {
      return files.isEmpty() && content == null;
    }

    boolean isWaiting() {
      return files.stream().anyMatch(file -> file.contains(WAITING))
          && files.stream().noneMatch(file -> file.contains(HOLDING));
    }
  }

  private Lease(Storage storage, Duration interval) {
    this.storage = storage;
    this.interval = interval;
  }

  static Lease acquire(Storage storage, Duration interval) throws IOException {
    Lease lease = new Lease(storage, interval);
    try {
      storage.write(lease.token, "");
      lease.renew();
      var unused =
          lease.heartbeats.scheduleWithFixedDelay(
              lease::beat, interval.toMillis(), interval.toMillis(), TimeUnit.MILLISECONDS);
      for (String other :
          storage.list(FOLDER).keySet().stream().map(Lease::tokenOf).distinct().toList()) {
        if (!other.equals(lease.token)) {
          lease.awaitExpiry(other);
        }
      }
      lease.state = HOLDING;
      lease.renew();
      return lease;
    } catch (IOException | RuntimeException e) {
      try (lease) {
        throw e;
      }
    }
  }

  private static String tokenOf(String file) {
    return file.replaceFirst("\\.(waiting|holding)\\.\\d+$", "");
  }

  /** Of two writers that start together, the one with the lesser name goes on. */
  private void awaitExpiry(String other) throws IOException {
    PeerState last = observe(other);
    for (int silent = 0, unread = 0; silent < BEATS_OF_SILENCE; silent++) {
      pause(1);
      PeerState now = observe(other);
      // A file may seem to be missing while it is written, so once is not enough to believe it.
      if (now.isAbsent() && last.isAbsent()) {
        return;
      } else if (now.content == null && (now.isAbsent() || now.files.contains(other))) {
        if (++unread > BEATS_OF_SILENCE) {
          throw WriteLock.busy(storage);
        }
        silent = -1;
      } else if (now.content != null && !now.equals(last)) {
        if (!now.isWaiting() || other.compareTo(token) < 0) {
          throw WriteLock.busy(storage);
        }
        silent = -1;
      }
      last = now;
    }
    storage.delete(other);
    Set<String> left = observe(other).files;
    if (!last.files.containsAll(left)) {
      pause(BEATS_OF_SILENCE); // It woke just now, and may have found its token still there.
    }
    Parallel.forEach(left, storage::delete);
  }

  private PeerState observe(String other) throws IOException {
    Set<String> files = new HashSet<>(storage.list(FOLDER).keySet());
    files.removeIf(file -> !tokenOf(file).equals(other));
    try {
      return new PeerState(files, storage.read(other));
    } catch (FileNotFoundException e) {
      return new PeerState(files, null);
    }
  }

  private void pause(int count) throws IOException {
    try {
      Thread.sleep(count * interval.toMillis());
    } catch (InterruptedException e) {
      throw Parallel.interrupted();
    }
  }

  private void beat() {
    try {
      renew();
    } catch (IOException | RuntimeException e) {
      // The next beat tries again. Until one succeeds, every commit must renew the lease itself.
    }
  }

  private synchronized void renew() throws IOException {
    refuseIfLost();
    long nanos = System.nanoTime();
    long millis = System.currentTimeMillis();
    String previous = lastBeat;
    lastBeat = token + state + ++beats;
    storage.write(lastBeat, "");
    if (previous != null) {
      storage.delete(previous);
    }
    requireToken();
    safeSinceNanos = nanos;
    safeSinceMillis = millis;
  }

  private void requireToken() throws IOException {
    if (!lost && !storage.exists(token)) {
      lost = true;
    }
    refuseIfLost();
  }

  private void refuseIfLost() {
    if (lost) {
      throw new StoreException(
          "another swarmgrid has taken over "
              + storage.describe("")
              + ", since this one was silent for too long. What was stored is whole: wait for the"
              + " other to end, and give the same command again.");
    }
  }

  @Override
  public void check() throws IOException {
    requireToken();
    confirm();
  }

  @Override
  public void confirm() throws IOException {
    refuseIfLost();
    if (!isSafe()) {
      synchronized (this) {
        if (!isSafe()) {
          renew();
        }
      }
    }
  }

  private boolean isSafe() {
    Duration safety = interval.multipliedBy(BEATS_OF_SAFETY);
    return System.nanoTime() - safeSinceNanos < safety.toNanos()
        && System.currentTimeMillis() - safeSinceMillis < safety.toMillis();
  }

  @Override
  public synchronized void close() throws IOException {
    lost = true;
    heartbeats.shutdown();
    Parallel.forEach(observe(token).files, storage::delete);
  }
}
