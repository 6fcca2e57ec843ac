package io.swarmgrid.report.figure;

import io.swarmgrid.analysis.RowList;
import io.swarmgrid.text.Csv;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Rows of named columns: what a layer draws, and what a figure's CSV file holds. */
public final class PlotData {
  private final List<String> columns;
  private final List<List<@Nullable Object>> rows = new ArrayList<>();

  PlotData(String... columns) {
    this.columns = List.of(columns);
  }

  /** Copies columns of collected rows. */
  static PlotData of(RowList source, String... columns) {
    PlotData data = new PlotData(columns);
    source.forEach(row -> data.add(Arrays.stream(columns).map(row::get).toArray()));
    return data;
  }

  void add(@Nullable Object... values) {
    rows.add(Arrays.asList(values));
  }

  public String csv() {
    return Csv.of(columns, rows);
  }

  /** Lets-Plot takes every number as a double. */
  Map<String, Object> byColumn() {
    Map<String, Object> byColumn = new HashMap<>();
    for (int c = 0; c < columns.size(); c++) {
      List<@Nullable Object> values = new ArrayList<>();
      for (List<@Nullable Object> row : rows) {
        values.add(
            row.get(c) instanceof Number number
                ? Double.valueOf(number.doubleValue())
                : row.get(c));
      }
      byColumn.put(columns.get(c), values);
    }
    return byColumn;
  }

  boolean isEmpty() {
    return rows.isEmpty();
  }

  /** Returns a copy in which the values of one column are replaced. */
  PlotData renaming(String column, Map<Object, Object> replacements) {
    PlotData copy = new PlotData(columns.toArray(String[]::new));
    int at = columns.indexOf(column);
    for (List<@Nullable Object> row : rows) {
      copy.rows.add(new ArrayList<>(row));
      copy.rows.get(copy.rows.size() - 1).set(at, replacements.get(row.get(at)));
    }
    return copy;
  }
}
