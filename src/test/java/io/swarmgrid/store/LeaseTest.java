package io.swarmgrid.store;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.swarmgrid.Remote;
import io.swarmgrid.runner.SparkSessions;
import java.io.FileNotFoundException;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

@Timeout(60)
class LeaseTest {
  private static final Duration BEAT = Duration.ofMillis(100);

  @TempDir Path folder;
  private Storage storage;

  @BeforeEach
  void open() {
    Remote.use((call, path) -> {});
    storage = Storage.at(Remote.uri(folder), SparkSessions.hadoop());
  }

  @AfterEach
  void reset() {
    Remote.reset();
  }

  @Test
  void refusesARivalOutlastsADeadOneAndFencesAPausedOne() throws IOException {
    try (Lease live = Lease.acquire(storage, BEAT)) {
      assertThatThrownBy(() -> Lease.acquire(storage, BEAT))
          .hasMessageContaining("another swarmgrid is writing");
      live.check();
    }
    try (Lease paused = Lease.acquire(storage, Duration.ofHours(1));
        Lease successor = Lease.acquire(storage, BEAT)) {
      assertThatThrownBy(paused::check).isInstanceOf(StoreException.class);
      successor.check();
    }
    assertThat(storage.list("_leases")).isEmpty();
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 2, 1000})
  void aFileThatSeemsMissingWhileItIsReadIsNoSignThatItsHolderHasFinished(int times)
      throws IOException {
    try (Lease live = Lease.acquire(storage, BEAT)) {
      AtomicInteger left = new AtomicInteger(times);
      Remote.use(
          (call, path) -> {
            if (call.equals("read") && left.getAndDecrement() > 0) {
              throw new FileNotFoundException(path + " has a new generation");
            }
          });
      assertThatThrownBy(() -> Lease.acquire(storage, BEAT))
          .hasMessageContaining("another swarmgrid is writing");
      live.check();
    }
  }

  @Test
  void aHolderThatIsPausedInTheMiddleOfABeatDoesNotReviveItsLease() throws Exception {
    CountDownLatch paused = new CountDownLatch(1);
    CountDownLatch resume = new CountDownLatch(1);
    try (Lease first = Lease.acquire(storage, BEAT)) {
      Remote.use(
          (call, path) -> {
            if (call.equals("create") && paused.getCount() > 0) {
              paused.countDown();
              resume.await();
            }
          });
      paused.await();
      try (Lease second = Lease.acquire(storage, BEAT)) {
        resume.countDown();
        assertThatThrownBy(first::confirm).hasMessageContaining("taken over");
        assertThatThrownBy(first::check).hasMessageContaining("taken over");
        second.check();
      }
    }
  }

  @Test
  void aWriterThatLosesTheFolderAfterItsLastCheckChangesNothing() throws IOException {
    storage.write("runs/old.parquet", "kept");
    storage.write("_staging/s/new.parquet", "");
    Transaction transaction =
        new Transaction()
            .remove(List.of("runs/old.parquet"))
            .add(Table.RUNS, "_staging/s/new.parquet");
    WriteLock takenOverOnceChecked =
        new WriteLock() {
          @Override
          public void check() throws IOException {
            storage.delete(Staging.FOLDER);
          }

          @Override
          public void close() {}
        };
    assertThatThrownBy(
            () -> transaction.commit(storage, "_staging/s/journal", takenOverOnceChecked))
        .isInstanceOf(IOException.class);
    assertThat(storage.list("").keySet()).containsExactly("runs");
    assertThat(storage.list("runs").keySet()).containsExactly("runs/old.parquet");
  }
}
