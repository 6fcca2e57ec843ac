package io.swarmgrid.store;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatCode;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.swarmgrid.text.InputException;
import java.io.IOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Collectors;
import org.apache.hadoop.conf.Configuration;
import org.apache.hadoop.fs.FSDataOutputStream;
import org.apache.hadoop.fs.RawLocalFileSystem;
import org.apache.hadoop.fs.permission.FsPermission;
import org.apache.hadoop.util.Progressable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class TransactionTest {
  @TempDir Path folder;

  /** The local disk under another scheme, which dies at a chosen change and stays dead. */
  public static final class Dying extends RawLocalFileSystem {
    static final AtomicInteger STEPS_LEFT = new AtomicInteger();

    private static void step() throws IOException {
      if (STEPS_LEFT.getAndDecrement() <= 0) {
        throw new IOException("No space left on device");
      }
    }

    @Override
    public URI getUri() {
      return URI.create("dying:///");
    }

    @Override
    public FSDataOutputStream create(
        org.apache.hadoop.fs.Path file,
        boolean overwrite,
        int buffer,
        short copies,
        long block,
        Progressable progress)
        throws IOException {
      step();
      FSDataOutputStream out = super.create(file, overwrite, buffer, copies, block, progress);
      step(); // The file is there, and empty.
      return out;
    }

    @Override
    public boolean rename(org.apache.hadoop.fs.Path from, org.apache.hadoop.fs.Path to)
        throws IOException {
      step();
      return super.rename(from, to);
    }

    @Override
    public boolean delete(org.apache.hadoop.fs.Path file, boolean recursive) throws IOException {
      step();
      return super.delete(file, recursive);
    }

    @Override
    public void setPermission(org.apache.hadoop.fs.Path file, FsPermission permission) {}
  }

  private static Storage storage(String scheme, Path folder) {
    Configuration configuration = new Configuration();
    configuration.set("fs.dying.impl", Dying.class.getName());
    return Storage.at(scheme + folder, configuration);
  }

  /** Each file holds one letter for each of its rows. */
  private static String rows(Storage storage, Collection<String> files) throws IOException {
    List<String> letters = new ArrayList<>();
    for (String file : files) {
      storage.read(file).chars().forEach(letter -> letters.add(Character.toString(letter)));
    }
    return letters.stream().sorted().collect(Collectors.joining());
  }

  @Test
  void aCrashAtAnyStepOfACommitRepeatsNoRowAndLosesNone() throws IOException {
    boolean crashed = true;
    int steps = 0;
    for (; crashed; steps++) {
      Storage sound = storage("", folder.resolve("at" + steps));
      StoreWriter.open(Store.open(sound)).close();
      Map<String, String> files =
          Map.of(
              "runs/1.parquet",
              "ab",
              "runs/2.parquet",
              "c",
              "runs/3.parquet",
              "d",
              "job.yaml",
              "old",
              "_staging/s/4.parquet",
              "abc",
              "_staging/s/5.parquet",
              "e",
              "_staging/s/job",
              "new");
      for (Map.Entry<String, String> file : files.entrySet()) {
        sound.write(file.getKey(), file.getValue());
      }
      Transaction transaction =
          new Transaction()
              .remove(List.of("runs/1.parquet", "runs/2.parquet"))
              .add(Table.RUNS, "_staging/s/4.parquet")
              .add(Table.RUNS, "_staging/s/5.parquet")
              .move("_staging/s/job", "job.yaml");
      Dying.STEPS_LEFT.set(steps);
      try {
        transaction.commit(
            storage("dying://", folder.resolve("at" + steps)), "_staging/s/journal", () -> {});
        crashed = false;
      } catch (IOException e) {
        assertThat(e).hasMessageContaining("No space");
      }
      assertThat(rows(sound, sound.list("runs").keySet()))
          .as("a plain reader")
          .matches("a?b?c?de?");
      String expected = rows(sound, Store.open(sound).files(Table.RUNS).keySet());
      StoreWriter.open(Store.open(sound)).close();
      assertThat(rows(sound, sound.list("runs").keySet())).isEqualTo(expected);
      assertThat(expected + " " + sound.read("job.yaml")).isIn("abcd old", "abcde new");
      assertThat(sound.list("").keySet())
          .containsExactly("_lock", "job.yaml", "runs", "swarmgrid.properties");
    }
    assertThat(steps).isGreaterThan(10);
  }

  @Test
  void aSecondWriterIsRefusedUntilTheFirstHasClosed() throws IOException {
    Store store = Store.open(storage("", folder));
    try (StoreWriter first = StoreWriter.open(store)) {
      assertThatThrownBy(() -> StoreWriter.open(first.store()))
          .isInstanceOf(StoreException.class)
          .hasMessageContaining("another swarmgrid is writing");
    }
    assertThatCode(() -> StoreWriter.open(store).close()).doesNotThrowAnyException();
  }

  @Test
  void aFolderOfANewerFormatOrOfSomethingElseIsRefusedUntouched() throws IOException {
    Files.writeString(folder.resolve("thesis.tex"), "mine");
    assertThatThrownBy(() -> Store.open(storage("", folder)))
        .isInstanceOf(InputException.class)
        .hasMessageContaining("not Swarmgrid results");
    Files.writeString(folder.resolve("swarmgrid.properties"), "format=2\n");
    assertThatThrownBy(() -> Store.open(storage("", folder)))
        .isInstanceOf(InputException.class)
        .hasMessageContaining("format 2");
    assertThat(folder.toFile().list())
        .containsExactlyInAnyOrder("thesis.tex", "swarmgrid.properties");
  }

  @Test
  void aCrashAtAnyStepOfMakingAFolderLeavesOneThatOpens() throws IOException {
    for (int steps = 0; steps < 12; steps++) {
      Dying.STEPS_LEFT.set(steps);
      try {
        StoreWriter.open(Store.open(storage("dying://", folder.resolve("at" + steps)))).close();
      } catch (IOException e) {
        assertThat(e).hasMessageContaining("No space");
      }
      Storage sound = storage("", folder.resolve("at" + steps));
      StoreWriter.open(Store.open(sound)).close();
      assertThat(Store.openExisting(sound).has(Table.RUNS)).isFalse();
    }
  }
}
