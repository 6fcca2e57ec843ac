package io.swarmgrid.runner;

import io.swarmgrid.store.Change;
import io.swarmgrid.store.ParquetFiles;
import io.swarmgrid.store.Staging;
import io.swarmgrid.store.Store;
import io.swarmgrid.store.StoreWriter;
import io.swarmgrid.store.Table;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import org.apache.spark.broadcast.Broadcast;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.SparkSession;

/** Rewrites stored files: puts reruns in their old rows' place, and merges small files. */
final class Upkeep {
  private static final long TARGET_BYTES = 128 << 20;
  private static final int SMALL_FILES_ALLOWED = 8;

  private final SparkSession spark;
  private final StoreWriter writer;
  private final Broadcast<Staging> staging;

  Upkeep(SparkSession spark, StoreWriter writer, Broadcast<Staging> staging) {
    this.spark = spark;
    this.writer = writer;
    this.staging = staging;
  }

  /**
   * Moves the reruns into {@code runs}. A failure never displaces a success.
   *
   * @return the number of failures that were dropped for that reason
   */
  long settleReruns() throws IOException {
    Store store = writer.store();
    Set<String> rerunFiles = store.files(Table.RERUNS).keySet();
    if (rerunFiles.isEmpty()) {
      return 0;
    }
    Dataset<Row> reruns = store.read(spark, Table.RERUNS);
    Set<String> touched = new HashSet<>();
    store
        .read(spark, Table.RUNS)
        .selectExpr("run_id", "_metadata.file_name AS file")
        .join(reruns.select("run_id"), "run_id")
        .select("file")
        .distinct()
        .collectAsList()
        .forEach(row -> touched.add(Table.RUNS.folder() + "/" + row.getString(0)));
    Dataset<Row> old = store.read(spark, Table.RUNS, touched);
    Dataset<Row> failures = reruns.where("status <> 'ok'").select("run_id");
    Dataset<Row> setbacks = failures.join(old.where("status = 'ok'").select("run_id"), "run_id");
    Dataset<Row> newer = reruns.join(setbacks, new String[] {"run_id"}, "left_anti");
    long dropped = setbacks.count();
    String folder = writer.staging().newName("");
    old.join(newer.select("run_id"), new String[] {"run_id"}, "left_anti")
        .unionByName(newer)
        .write()
        .option("compression", "snappy")
        .parquet(store.storage().uri(folder));
    Change change = new Change().remove(touched).remove(rerunFiles);
    store.storage().list(folder).keySet().stream()
        .filter(name -> name.endsWith(".parquet"))
        .forEach(name -> change.add(Table.RUNS, name));
    writer.commit(change);
    store.storage().delete(Table.RERUNS.folder());
    return dropped;
  }

  /** Merges a table's small files, once there are more than a few. */
  void compact(Table table) throws IOException {
    Map<String, Long> small = new TreeMap<>(writer.store().files(table));
    small.values().removeIf(size -> size >= TARGET_BYTES / 2);
    if (small.size() <= SMALL_FILES_ALLOWED) {
      return;
    }
    List<List<String>> groups = new ArrayList<>();
    long room = 0;
    for (Map.Entry<String, Long> file : small.entrySet()) {
      if (file.getValue() > room) {
        groups.add(new ArrayList<>());
        room = TARGET_BYTES;
      }
      groups.get(groups.size() - 1).add(file.getKey());
      room -= file.getValue();
    }
    // A few groups at a time, so that the disk never needs room for a second copy of the table.
    int cores = Sparks.cores(Sparks.context(spark));
    for (int from = 0; from < groups.size(); from += cores) {
      merge(table, groups.subList(from, Math.min(from + cores, groups.size())));
    }
  }

  private void merge(Table table, List<List<String>> groups) throws IOException {
    Broadcast<Staging> shared = staging;
    List<String> merged =
        Sparks.context(spark)
            .parallelize(
                groups.stream().map(group -> String.join("\n", group)).toList(), groups.size())
            .map(group -> ParquetFiles.merge(shared.value(), group.lines().toList()).orElse(""))
            .collect();
    for (int i = 0; i < groups.size(); i++) {
      if (!merged.get(i).isEmpty()) {
        writer.commit(new Change().remove(groups.get(i)).add(table, merged.get(i)));
      }
    }
  }
}
