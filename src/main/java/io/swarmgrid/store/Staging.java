package io.swarmgrid.store;

import java.io.IOException;
import java.io.Serializable;
import java.util.Collections;
import java.util.Iterator;
import java.util.List;
import java.util.UUID;
import org.apache.spark.api.java.JavaRDD;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;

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

  /**
   * Writes each partition that has rows to a new file, and returns their names. Spark's own writer
   * would follow a site's committer and its dialect of Parquet.
   */
  public List<String> write(Table table, JavaRDD<Object[]> rows) {
    return rows.mapPartitions(
            each ->
                each.hasNext()
                    ? List.of(write(table, each)).iterator()
                    : Collections.<String>emptyIterator())
        .collect();
  }

  public List<String> write(Table table, Dataset<Row> rows) {
    return write(table, rows.selectExpr(table.schema().fieldNames()).javaRDD().map(Rows::storable));
  }
}
