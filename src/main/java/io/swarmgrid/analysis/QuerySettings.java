package io.swarmgrid.analysis;

import io.swarmgrid.runner.SparkSessions;
import io.swarmgrid.store.Store;
import io.swarmgrid.store.Table;
import java.io.IOException;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.SparkSession;

/** How Spark executes the queries over a folder. The rows are the same either way. */
public enum QuerySettings {
  /** As Spark's settings say. */
  CONFIGURED,

  /**
   * Each stage is one task with interpreted expressions, and few joins need a shuffle or broadcast.
   * On small tables, setting those up and generating code take far longer than the query.
   */
  ONE_TASK;

  /** Bytes of scores and grid. On two cores, one task is still the quicker at twice this. */
  private static final long SMALL_TABLES = 1 << 20;

  private static final long SMALL_RUNS = 128 << 20;

  /** Chooses for the queries in the jar, whose work is in proportion to the tables. */
  public static QuerySettings suiting(Store store) throws IOException {
    return bytes(store, Table.SCORES) + bytes(store, Table.GRID) <= SMALL_TABLES
            && bytes(store, Table.RUNS) <= SMALL_RUNS
        ? ONE_TASK
        : CONFIGURED;
  }

  private static long bytes(Store store, Table table) throws IOException {
    return store.files(table).values().stream().mapToLong(Long::longValue).sum();
  }

  /** Returns the session to query in. The given one keeps its settings. */
  SparkSession session(SparkSession spark) {
    if (this == CONFIGURED) {
      return spark;
    }
    SparkSession own = SparkSessions.beside(spark);
    own.conf().set("spark.sql.shuffle.partitions", 1);
    own.conf().set("spark.sql.maxSinglePartitionBytes", Long.MAX_VALUE);
    own.conf().set("spark.sql.autoBroadcastJoinThreshold", -1);
    own.conf().set("spark.sql.adaptive.enabled", false);
    own.conf().set("spark.sql.codegen.wholeStage", false);
    own.conf().set("spark.sql.codegen.factoryMode", "NO_CODEGEN");
    return own;
  }

  /** Returns a table to query. Joins and groups need no shuffle of a single partition. */
  Dataset<Row> table(Dataset<Row> stored) {
    return this == CONFIGURED ? stored : stored.coalesce(1);
  }
}
