package io.swarmgrid.analysis;

import static org.apache.spark.sql.functions.col;

import io.swarmgrid.store.Table;
import java.util.List;
import java.util.Objects;
import org.apache.spark.sql.Column;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;

/**
 * Some of a job's runs, for reading less of the large tables. A query chooses runs by their labels,
 * which only the grid has, so Spark cannot skip any part of the other tables by itself.
 *
 * @param grid the rows of the grid that are wanted
 */
record RunSelection(Dataset<Row> grid) {
  /** Beyond so many values, a list of them skips too little to be worth making. */
  private static final int MAX_VALUES = 1000;

  private static final String ID = "run_id";

  /** Returns at least those rows of a table that the runs have, and others may remain. */
  Dataset<Row> narrow(Table table, Dataset<Row> rows) {
    return switch (table) {
      // Parquet keeps no dictionary of ids that each occur once, but does of what was run.
      case RUNS ->
          like(rows, rows.join(grid, ID, "left_semi").select("algorithm", "problem", "objectives"));
      case SCORES, EVALUATED, OUTPUTS -> like(rows, grid.select(ID));
      default -> rows;
    };
  }

  /** Keeps the rows that have, in each column of some examples, a value that occurs there. */
  private static Dataset<Row> like(Dataset<Row> rows, Dataset<Row> examples) {
    List<Row> found = examples.distinct().takeAsList(MAX_VALUES + 1);
    if (found.size() > MAX_VALUES) {
      return rows;
    }
    Dataset<Row> kept = rows;
    for (String name : examples.columns()) {
      List<Object> values = found.stream().map(row -> row.getAs(name)).distinct().toList();
      Column listed = col(name).isin(values.stream().filter(Objects::nonNull).toArray());
      // A dictionary says nothing of nulls, so asking for them always would skip nothing.
      kept = kept.where(values.contains(null) ? listed.or(col(name).isNull()) : listed);
    }
    return kept;
  }
}
