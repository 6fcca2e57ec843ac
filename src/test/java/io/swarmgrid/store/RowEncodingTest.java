package io.swarmgrid.store;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Collections;
import org.apache.hadoop.conf.Configuration;
import org.apache.parquet.hadoop.ParquetFileReader;
import org.apache.parquet.schema.MessageType;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class RowEncodingTest {
  private static MessageType schema(Storage storage, String file) throws IOException {
    try (ParquetFileReader reader = StoredFile.open(storage, file).reader()) {
      return reader.getFileMetaData().getSchema();
    }
  }

  /** Only files of the very same Parquet schema can be merged. */
  @ParameterizedTest
  @EnumSource(names = {"RUNS", "SCORES", "GRID"})
  void newFilesAreLaidOutAsThoseOfFormatOne(Table table, @TempDir Path folder) throws IOException {
    Storage old = Storage.at("src/test/resources/format-1", new Configuration());
    Storage fresh = Storage.at(folder.toString(), new Configuration());
    String written = new Staging(fresh, "staged").write(table, Collections.emptyIterator());
    assertThat(schema(fresh, written))
        .isEqualTo(schema(old, Store.open(old).files(table).firstKey()));
  }
}
