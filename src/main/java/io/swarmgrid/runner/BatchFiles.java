package io.swarmgrid.runner;

import io.swarmgrid.store.RowWriter;
import io.swarmgrid.store.Staging;
import io.swarmgrid.store.Table;
import java.io.Closeable;
import java.io.IOException;
import java.util.EnumMap;
import java.util.Map;
import java.util.TreeMap;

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

  /** Returns each table's file, with runs before their scores. */
  Map<Table, String> names() {
    Map<Table, String> names = new TreeMap<>();
    writers.forEach((table, writer) -> names.put(table, writer.name()));
    return names;
  }

  @Override
  public void close() throws IOException {
    for (RowWriter writer : writers.values()) {
      writer.close();
    }
  }
}
