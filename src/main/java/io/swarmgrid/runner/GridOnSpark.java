package io.swarmgrid.runner;

import io.swarmgrid.job.Grid;
import io.swarmgrid.run.Scorer;
import io.swarmgrid.store.Iterators;
import io.swarmgrid.store.Rows;
import io.swarmgrid.store.Store;
import io.swarmgrid.store.Table;
import java.io.IOException;
import java.util.List;
import org.apache.commons.lang3.ArrayUtils;
import org.apache.spark.api.java.JavaPairRDD;
import org.apache.spark.api.java.JavaRDD;
import org.apache.spark.api.java.JavaSparkContext;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.SparkSession;

/**
 * A grid and the stored tables that it is compared with, as RDDs keyed by run id. The driver sends
 * ranges of cell numbers, and executors make the cells.
 */
final class GridOnSpark {
  private static final int CELLS_PER_PARTITION = 100_000;

  final JavaSparkContext context;
  final Store store;
  final Grid grid;
  final Shared<Grid> shared;
  private final SparkSession spark;

  GridOnSpark(SparkSession spark, Store store, Grid grid) {
    this.spark = spark;
    this.store = store;
    this.grid = grid;
    context = SparkSessions.context(spark);
    shared = Shared.of(context, grid);
  }

  /** Returns how many partitions suit an RDD with an element for each cell. */
  int partitions() {
    long cores = Math.min(Cores.of(context).tasks(), 1 + grid.size() / 100);
    return (int) Math.max(cores, (grid.size() + CELLS_PER_PARTITION - 1) / CELLS_PER_PARTITION);
  }

  /** Returns the numbers of all cells, in so many partitions. */
  JavaRDD<Long> numbers(int partitions) {
    return context
        .sc()
        .range(0, grid.size(), 1, partitions)
        .toJavaRDD()
        .map(number -> (Long) number);
  }

  /** Returns each cell's number under the id of its run; imported runs too, if asked. */
  JavaPairRDD<String, Long> cellsByRun(boolean imported) {
    Shared<Grid> cells = shared;
    long end = imported ? grid.size() : grid.job().cells();
    return numbers(partitions())
        .filter(number -> number < end)
        .keyBy(number -> cells.value().cell(number).runId());
  }

  /** Returns cell numbers in ascending order, whatever order a shuffle gave them. */
  static long[] sorted(Iterable<Long> cells) {
    return Iterators.list(cells).stream().mapToLong(Long::longValue).sorted().toArray();
  }

  /** Returns some columns, which may be expressions, of a table's rows that meet a condition. */
  JavaPairRDD<String, Row> stored(Table table, String condition, String... columns)
      throws IOException {
    if (!store.has(table)) {
      return JavaPairRDD.fromJavaRDD(context.emptyRDD()); // This spares planning a query.
    }
    return store
        .read(spark, table)
        .where(condition)
        .selectExpr(ArrayUtils.add(columns, "run_id"))
        .javaRDD()
        .keyBy(row -> row.getString(columns.length));
  }

  /** Returns the {@link Scorer.Key#text} of each stored score. */
  JavaPairRDD<String, String> storedScores() throws IOException {
    return stored(Table.SCORES, "true", "scoring", "indicator", "evaluations")
        .mapValues(
            row -> new Scorer.Key(row.getString(0), row.getString(1), (Long) row.get(2)).text());
  }

  /** Returns the fronts of the successful runs, without their variables. */
  JavaPairRDD<String, Scorer.Fronts> storedFronts() throws IOException {
    return stored(
            Table.RUNS,
            "status = 'ok'",
            "if(reached, evaluations, null)",
            "trace.evaluations",
            "trace.front",
            "if(front_size > 0, front.f, null)")
        .mapValues(
            row -> {
              List<Object> fronts = Rows.list(row.get(2));
              fronts.add(row.get(3));
              return new Scorer.Fronts(
                  (Long) row.get(0),
                  Rows.longs(row.get(1)),
                  fronts.stream().map(Rows::points).toArray(double[][][]::new));
            });
  }
}
