package io.swarmgrid.analysis;

import io.swarmgrid.text.InputException;
import io.swarmgrid.text.Spelling;
import java.util.List;
import java.util.Map;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;

/** Picks rows by the labels that a user typed. */
public final class Filters {
  private Filters() {}

  /**
   * Keeps the rows that have the given text in each given column, and refuses a text that none has.
   */
  public static Dataset<Row> apply(Dataset<Row> all, Map<String, String> filters) {
    Dataset<Row> runs = all;
    for (Map.Entry<String, String> filter : filters.entrySet()) {
      List<String> known =
          runs.select(runs.col(filter.getKey()).cast("string")).distinct().collectAsList().stream()
              .map(row -> row.getString(0))
              .sorted()
              .toList();
      String value =
          Spelling.match(filter.getValue(), known)
              .orElseThrow(
                  () ->
                      new InputException(
                          Spelling.unknown(filter.getKey(), filter.getValue(), known)));
      runs = runs.where(runs.col(filter.getKey()).cast("string").equalTo(value));
    }
    return runs;
  }
}
