package io.swarmgrid.store;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.swarmgrid.Cli;
import io.swarmgrid.Duck;
import io.swarmgrid.Remote;
import io.swarmgrid.runner.SparkSessions;
import java.io.EOFException;
import java.io.IOException;
import java.net.SocketTimeoutException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A results folder behind a network that is slow, or fails. */
class RemoteStoreTest {
  private static final String JOB =
      "{seeds: 8, evaluations: 100, algorithms: smpso, problems: zdt1, scoring: {indicators: hv}}";

  @TempDir Path folder;

  @AfterEach
  void reset() {
    Remote.reset();
  }

  @Test
  void batchesAreCommittedSideBySideAndATimeOutIsNeverTakenForDamage() throws Exception {
    Path results = folder.resolve("results");
    // Each of the first four commits waits for the other three.
    CountDownLatch together = new CountDownLatch(4);
    Remote.use(
        (call, path) -> {
          if (call.equals("rename") && path.contains("/runs/")) {
            together.countDown();
            assertThat(together.await(30, TimeUnit.SECONDS)).isTrue();
          }
        });
    Cli.of(
            "run",
            Cli.job(results, JOB),
            "--out",
            Remote.uri(results),
            "--no-report",
            "--master",
            "local[4]")
        .succeeded();
    List<String> stored = Duck.bits(results);

    for (IOException failure :
        List.of(
            new SocketTimeoutException("Read timed out"), new EOFException("Connection closed"))) {
      Remote.use(
          (call, path) -> {
            if (call.equals("read") && path.endsWith(".parquet")) {
              throw failure;
            }
          });
      assertThat(Cli.of("repair", Remote.uri(results)).exited(1).err())
          .contains("could not be read just now", failure.getMessage());
    }
    Remote.use(
        (call, path) -> {
          if (call.equals("read") && Thread.currentThread().getName().startsWith("Executor")) {
            throw new SocketTimeoutException("Read timed out");
          }
        });
    assertThat(Cli.of("sql", Remote.uri(results), "SELECT sum(seed) FROM runs").exited(1).err())
        .contains("could not be read just now (Read timed out)")
        .doesNotContain("repair");
    assertThat(results.resolve("damaged")).doesNotExist();
    assertThat(Duck.bits(results)).isEqualTo(stored);
  }

  @Test
  void aTimeOutInTheMiddleOfALargeFileIsNoDamageButAFlippedBitIs() throws IOException {
    Remote.use((call, path) -> {});
    Storage storage = Storage.at(Remote.uri(folder), SparkSessions.hadoop());
    Random random = new Random(1);
    String name =
        new Staging(storage, "s")
            .write(
                Table.SCORES,
                Stream.generate(
                        () -> Rows.of("r", "s", "hv", 1L, random.nextDouble(), random.nextDouble()))
                    .limit(100_000)
                    .iterator());
    assertThat(storage.size(name)).isGreaterThan(StoredFile.SMALL);
    AtomicInteger reads = new AtomicInteger();
    Remote.use((call, path) -> reads.addAndGet(call.equals("read") ? 1 : 0));
    assertThat(CorruptionCheck.examine(storage, name).whole()).isTrue();
    for (int healthy = 0; healthy < reads.get(); healthy++) {
      AtomicInteger left = new AtomicInteger(healthy);
      Remote.use(
          (call, path) -> {
            if (call.equals("read") && left.getAndDecrement() <= 0) {
              throw new IllegalStateException("the connection pool is shut down");
            }
          });
      assertThatThrownBy(() -> CorruptionCheck.examine(storage, name))
          .hasMessageContaining("could not be read just now");
    }
    Remote.use((call, path) -> {});
    byte[] bytes = Files.readAllBytes(folder.resolve(name));
    bytes[bytes.length / 2] ^= 1;
    Files.write(folder.resolve(name), bytes);
    assertThat(CorruptionCheck.examine(storage, name).whole()).isFalse();
  }
}
