package io.swarmgrid.store;

import java.io.IOException;
import java.io.Serializable;
import java.util.Iterator;
import java.util.UUID;

/** Where one writer's tasks put their files until the driver commits them. */
public record Staging(Storage storage, String folder) implements Serializable {
  static final String FOLDER = "_staging";

  /** Returns a name that nothing else has. */
  public String newName(String suffix) {
    return folder + "/part-" + UUID.randomUUID() + suffix;
  }

  /** Starts a new file of a table's rows. */
  public RowWriter newFile(Table table) throws IOException {
    return new RowWriter(storage, newName(".parquet"), table.schema());
  }

  /** Writes rows to a new file, and returns its name. */
  public String write(Table table, Iterator<Object[]> rows) throws IOException {
    try (RowWriter writer = newFile(table)) {
      while (rows.hasNext()) {
        writer.write(rows.next());
      }
      return writer.name();
    }
  }
}
