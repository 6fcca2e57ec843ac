package io.swarmgrid.runner;

import io.swarmgrid.store.Store;
import io.swarmgrid.store.StoreWriter;
import io.swarmgrid.store.Table;
import io.swarmgrid.store.Transaction;
import io.swarmgrid.text.Numbers;
import java.io.IOException;
import java.util.HashSet;
import java.util.Optional;
import java.util.Set;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.SparkSession;

/**
 * Puts runs that were executed again in their old rows' place. A failure never displaces a success.
 * Where the result is not the same, as with a noisy evaluator, the old row is kept apart and its
 * scores go with it.
 */
public final class Reruns {
  private static final String[] BY_ID = {"run_id"};

  /** What a run's scores follow from. */
  private static final String[] SCORED = {
    "run_id",
    "struct(evaluations, reached, front) AS result",
    "transform(trace, t -> struct(t.evaluations, t.front)) AS steps"
  };

  private final SparkSession spark;
  private final StoreWriter writer;
  private final Store store;
  private final Transaction transaction = new Transaction();

  /**
   * What became of runs that had succeeded before.
   *
   * @param failed how many failed this time
   * @param changed how many gave another result
   */
  public record Outcome(long failed, long changed) {
    Outcome plus(Outcome other) {
      return new Outcome(failed + other.failed, changed + other.changed);
    }

    /** Says if some gave another result. */
    public Optional<String> warning() {
      return ifAny(
          changed,
          " gave another result when executed again for a new trace, so the problem or the"
              + " algorithm does not repeat itself. The new results are scored, and the old ones"
              + " are in the table 'superseded'.");
    }

    /** Says if some failed. */
    public Optional<String> error() {
      return ifAny(
          failed, " failed when executed again for a new trace. Their stored results are kept.");
    }

    private static Optional<String> ifAny(long runs, String what) {
      return runs == 0 ? Optional.empty() : Optional.of(Numbers.count(runs, "run") + what);
    }
  }

  private Reruns(SparkSession spark, StoreWriter writer) {
    this.spark = spark;
    this.writer = writer;
    store = writer.store();
  }

  /** Moves all waiting reruns into {@code runs}, in one transaction. */
  static Outcome mergeIntoRuns(SparkSession spark, StoreWriter writer) throws IOException {
    Set<String> files = writer.store().files(Table.RERUNS).keySet();
    return files.isEmpty() ? new Outcome(0, 0) : new Reruns(spark, writer).mergeIntoRuns(files);
  }

  private Outcome mergeIntoRuns(Set<String> rerunFiles) throws IOException {
    Dataset<Row> reruns = store.read(spark, Table.RERUNS);
    Dataset<Row> old = takeFilesWith(reruns, Table.RUNS);
    Dataset<Row> succeeded = old.where("status = 'ok'");
    Dataset<Row> failed = among(reruns.where("status <> 'ok'"), succeeded);
    Dataset<Row> newer = without(reruns, failed);
    Dataset<Row> same =
        succeeded
            .selectExpr(SCORED)
            .toDF("run_id", "old_result", "old_steps")
            .join(newer.selectExpr(SCORED), BY_ID)
            .where("old_result <=> result AND size(array_except(old_steps, steps)) = 0")
            .select("run_id");
    Dataset<Row> different = without(newer.select("run_id"), same).cache();
    try {
      Dataset<Row> superseded = among(succeeded, different);
      Outcome outcome = new Outcome(failed.count(), superseded.count());

      add(Table.RUNS, without(old, newer).unionByName(newer));
      if (outcome.changed > 0) {
        add(Table.SUPERSEDED, superseded);
      }
      Dataset<Row> scores = takeFilesWith(different, Table.SCORES);
      add(Table.SCORES, without(scores, different));
      writer.commit(transaction.remove(rerunFiles));
      store.storage().delete(Table.RERUNS.folder());
      return outcome;
    } finally {
      different.unpersist();
    }
  }

  /** Returns the rows of a table's files that hold some runs, and removes those files. */
  private Dataset<Row> takeFilesWith(Dataset<Row> runs, Table table) throws IOException {
    Set<String> touched = new HashSet<>();
    if (store.has(table)) {
      among(store.read(spark, table).selectExpr("run_id", "_metadata.file_name AS file"), runs)
          .select("file")
          .distinct()
          .collectAsList()
          .forEach(row -> touched.add(table.folder() + "/" + row.getString(0)));
    }
    transaction.remove(touched);
    return store.read(spark, table, touched);
  }

  private void add(Table table, Dataset<Row> rows) {
    transaction.addAll(table, writer.staging().write(table, rows));
  }

  private static Dataset<Row> among(Dataset<Row> rows, Dataset<Row> runs) {
    return rows.join(runs.select("run_id"), BY_ID, "left_semi");
  }

  private static Dataset<Row> without(Dataset<Row> rows, Dataset<Row> runs) {
    return rows.join(runs.select("run_id"), BY_ID, "left_anti");
  }
}
