package io.swarmgrid.runner;

import io.swarmgrid.store.RowWriter;
import io.swarmgrid.store.Staging;
import io.swarmgrid.store.Table;
import java.io.Closeable;
import java.io.IOException;
import java.util.EnumMap;
import java.util.Map;
import java.util.stream.Stream;

/** The staged files of one task: one for each table that it writes to. */
final class BatchFiles implements Closeable {
  private final Staging staging;
  private final Map<Table, RowWriter> writers = new EnumMap<>(Table.class);

  BatchFiles(Staging staging) {
    this.staging = staging;
  }

  Staging staging() {
    return staging;
  }

  void write(Table table, Object[] row) throws IOException {
    RowWriter writer = writers.get(table);
    if (writer == null) {
      writer = staging.newFile(table);
      writers.put(table, writer);
    }
    writer.write(row);
  }

  /** Returns each table's name and then its file, with runs before their scores. */
  String[] names() {
    return writers.entrySet().stream()
        .flatMap(each -> Stream.of(each.getKey().name(), each.getValue().name()))
        .toArray(String[]::new);
  }

  /** Reads what {@link #names} gave. */
  static Map<Table, String> files(String[] names) {
    Map<Table, String> files = new EnumMap<>(Table.class);
    for (int i = 0; i < names.length; i += 2) {
      files.put(Table.valueOf(names[i]), names[i + 1]);
    }
    return files;
  }

  @Override
  public void close() throws IOException {
    for (RowWriter writer : writers.values()) {
      writer.close();
    }
  }
}
