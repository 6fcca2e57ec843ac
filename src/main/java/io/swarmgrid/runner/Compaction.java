package io.swarmgrid.runner;

import io.swarmgrid.store.ParquetFiles;
import io.swarmgrid.store.Staging;
import io.swarmgrid.store.Store;
import io.swarmgrid.store.StoreWriter;
import io.swarmgrid.store.Table;
import io.swarmgrid.store.Transaction;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.SparkSession;

/** Merges small files. */
record Compaction(SparkSession spark, StoreWriter writer) {
  private static final long TARGET_BYTES = 128 << 20;
  private static final int SMALL_FILES_ALLOWED = 8;
  private static final long TINY_BYTES = 128 << 10;
  private static final int TINY_FILES_MERGED = 100;

  /** Merges a table's small files, once there are more than a few. */
  void compact(Table table) throws IOException {
    Map<String, Long> files = writer.store().files(table);
    if (rewriteTiny(table, files)) {
      files = writer.store().files(table);
    }
    files.values().removeIf(size -> size >= TARGET_BYTES / 2);
    if (files.size() <= SMALL_FILES_ALLOWED) {
      return;
    }
    List<Map<String, Long>> groups = new ArrayList<>();
    long room = 0;
    for (Map.Entry<String, Long> file : files.entrySet()) {
      if (file.getValue() > room) {
        groups.add(new TreeMap<>());
        room = TARGET_BYTES;
      }
      groups.get(groups.size() - 1).put(file.getKey(), file.getValue());
      room -= file.getValue();
    }
    // A few groups at a time, so that the disk never needs room for a second copy of the table.
    int cores = Cores.of(SparkSessions.context(spark)).tasks();
    for (int from = 0; from < groups.size(); from += cores) {
      merge(table, new ArrayList<>(groups.subList(from, Math.min(from + cores, groups.size()))));
    }
  }

  /**
   * Merging keeps each file's rows a row group of their own, and a reader makes a call for each. So
   * the many tiny files of a large cluster are decoded and written anew. Returns whether any were.
   */
  private boolean rewriteTiny(Table table, Map<String, Long> files) throws IOException {
    Map<String, Long> tiny = new TreeMap<>(files);
    boolean others = tiny.values().removeIf(size -> size >= TINY_BYTES);
    if (tiny.size() <= TINY_FILES_MERGED) {
      return false;
    }
    long bytes = tiny.values().stream().mapToLong(Long::longValue).sum();
    Store store = writer.store();
    Dataset<Row> rows = others ? store.read(spark, table, tiny.keySet()) : store.read(spark, table);
    List<String> staged =
        writer.staging().write(table, rows.repartition(1 + (int) (bytes / TARGET_BYTES)));
    writer.commit(new Transaction().remove(tiny.keySet()).addAll(table, staged));
    return true;
  }

  private void merge(Table table, List<Map<String, Long>> groups) throws IOException {
    Staging staging = writer.staging();
    List<List<String>> merged =
        SparkSessions.context(spark)
            .parallelize(groups, groups.size())
            .map(group -> ParquetFiles.merge(staging, group))
            .collect();
    Transaction transaction = new Transaction();
    for (List<String> files : merged) {
      transaction.add(table, files.get(0)).remove(files.subList(1, files.size()));
    }
    writer.commit(transaction);
  }
}
