package io.swarmgrid.runner;

import io.swarmgrid.store.ParquetFiles;
import io.swarmgrid.store.Staging;
import io.swarmgrid.store.Store;
import io.swarmgrid.store.StoreWriter;
import io.swarmgrid.store.Table;
import io.swarmgrid.store.Transaction;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.apache.spark.broadcast.Broadcast;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.SparkSession;

/** Merges small files. */
final class Compaction {
  private static final long TARGET_BYTES = 128 << 20;
  private static final int SMALL_FILES_ALLOWED = 8;
  private static final long TINY_BYTES = 128 << 10;
  private static final int TINY_FILES_MERGED = 100;

  private final SparkSession spark;
  private final StoreWriter writer;
  private final Broadcast<Staging> staging;

  Compaction(SparkSession spark, StoreWriter writer, Broadcast<Staging> staging) {
    this.spark = spark;
    this.writer = writer;
    this.staging = staging;
  }

  /** Merges a table's small files, once there are more than a few. */
  void compact(Table table) throws IOException {
    rewriteTiny(table);
    Map<String, Long> small = new TreeMap<>(writer.store().files(table));
    small.values().removeIf(size -> size >= TARGET_BYTES / 2);
    if (small.size() <= SMALL_FILES_ALLOWED) {
      return;
    }
    List<Map<String, Long>> groups = new ArrayList<>();
    long room = 0;
    for (Map.Entry<String, Long> file : small.entrySet()) {
      if (file.getValue() > room) {
        groups.add(new HashMap<>());
        room = TARGET_BYTES;
      }
      groups.get(groups.size() - 1).put(file.getKey(), file.getValue());
      room -= file.getValue();
    }
    // A few groups at a time, so that the disk never needs room for a second copy of the table.
    int cores = SparkSessions.cores(SparkSessions.context(spark));
    for (int from = 0; from < groups.size(); from += cores) {
      merge(table, new ArrayList<>(groups.subList(from, Math.min(from + cores, groups.size()))));
    }
  }

  /**
   * Merging keeps each file's rows a row group of their own, and a reader makes a call for each. So
   * the many tiny files of a large cluster are decoded and written anew.
   */
  private void rewriteTiny(Table table) throws IOException {
    Store store = writer.store();
    Map<String, Long> tiny = new TreeMap<>(store.files(table));
    boolean others = tiny.values().removeIf(size -> size >= TINY_BYTES);
    if (tiny.size() > TINY_FILES_MERGED) {
      long bytes = tiny.values().stream().mapToLong(Long::longValue).sum();
      Dataset<Row> rows =
          others ? store.read(spark, table, tiny.keySet()) : store.read(spark, table);
      Transaction transaction = new Transaction().remove(tiny.keySet());
      writer
          .staging()
          .write(table, rows.repartition(1 + (int) (bytes / TARGET_BYTES)))
          .forEach(file -> transaction.add(table, file));
      writer.commit(transaction);
    }
  }

  private void merge(Table table, List<Map<String, Long>> groups) throws IOException {
    Broadcast<Staging> shared = staging;
    List<String[]> merged =
        SparkSessions.context(spark)
            .parallelize(groups, groups.size())
            .map(
                group ->
                    ParquetFiles.merge(shared.value(), new TreeMap<>(group)).toArray(String[]::new))
            .collect();
    Transaction transaction = new Transaction();
    for (String[] files : merged) {
      transaction.add(table, files[0]).remove(Arrays.asList(files).subList(1, files.length));
    }
    writer.commit(transaction);
  }
}
