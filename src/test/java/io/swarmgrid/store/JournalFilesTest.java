package io.swarmgrid.store;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.swarmgrid.Duck;
import io.swarmgrid.problem.Outcome;
import io.swarmgrid.run.evaluation.JournalEntry;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.apache.hadoop.conf.Configuration;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class JournalFilesTest {
  @TempDir Path folder;

  private static JournalEntry made(long number, double f, String error) {
    return new JournalEntry(
        number,
        new double[] {(double) number},
        new Outcome(new double[] {f, Double.NaN}, error),
        number,
        0.5);
  }

  private static List<String> texts(JournalFiles journal) throws IOException {
    return journal.read().stream()
        .map(
            each ->
                each.number()
                    + Arrays.toString(each.x())
                    + Arrays.toString(each.outcome().values())
                    + each.outcome().error())
        .toList();
  }

  private long onDisk() throws IOException {
    try (Stream<Path> files = Files.list(folder.resolve("evaluated/run"))) {
      return files.count();
    }
  }

  @Test
  void manyWritesAreReadAsFewFilesAndNoneThatAQueryMayHaveChosenIsDeletedEarly()
      throws IOException {
    Store store = Store.open(Storage.at(folder.toString(), new Configuration()));
    try (StoreWriter writer = StoreWriter.open(store)) {
      JournalFiles first = new JournalFiles(writer.staging(), "run", 2, false);
      for (int number = 1; number <= 75; number++) {
        first.append(List.of(made(number, 1, number == 75 ? "no licence" : null)));
      }
      // 75 = 64 + 8 + 3, and 9 merges of 8 and one of 64 were made on the way.
      assertThat(store.files(Table.EVALUATED)).hasSize(5);
      assertThat(onDisk()).isEqualTo(85);

      JournalFiles second = new JournalFiles(writer.staging(), "run", 2, true);
      assertThat(texts(second))
          .hasSize(75)
          .contains("3[3.0][1.0, NaN]null", "75[75.0][1.0, NaN]no licence");
      second.append(List.of(made(75, 2, null)));
      second.append(List.of(made(76, 2, null)));
      second.finish();
      JournalFiles.deleteCovered(store.storage());
      assertThat(onDisk()).isEqualTo(6);
      assertThat(texts(new JournalFiles(writer.staging(), "run", 2, true)))
          .hasSize(76)
          .contains("75[75.0][2.0, NaN]null");
      assertThat(
              Duck.query(
                  folder,
                  "SELECT attempt, count(*) FROM {evaluated/run} GROUP BY ALL ORDER BY ALL"))
          .containsExactly("1,75", "2,2");
    }
  }

  @Test
  void aDamagedSegmentIsNamedAndRepairLosesOnlyThat() throws IOException {
    Store store = Store.open(Storage.at(folder.toString(), new Configuration()));
    try (StoreWriter writer = StoreWriter.open(store)) {
      JournalFiles journal = new JournalFiles(writer.staging(), "run", 2, true);
      journal.append(List.of(made(1, 1, null)));
      journal.append(List.of(made(2, 1, null)));
      Files.writeString(folder.resolve(store.files(Table.EVALUATED).firstKey()), "cut short");
      assertThatThrownBy(journal::read).hasMessageContainingAll(".1-1.parquet", "repair");
      assertThat(Repair.of(writer)).hasSize(1);
      assertThat(journal.read()).extracting(JournalEntry::number).containsExactly(2L);
    }
  }
}
