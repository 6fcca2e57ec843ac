package io.swarmgrid.report.figure;

import io.swarmgrid.analysis.RowList;
import io.swarmgrid.text.Csv;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Rows of named columns: what a layer draws, and what a figure's CSV file holds. */
public final class PlotData {
  private final List<String> columns = new ArrayList<>();
  private final List<List<@Nullable Object>> rows = new ArrayList<>();

  /** Takes the columns' names between spaces. */
  PlotData(String columns) {
    this(columns, List.of());
  }

  /** Likewise, followed by a column for each objective. */
  PlotData(String columns, List<String> objectives) {
    this.columns.addAll(List.of(columns.split(" ")));
    this.columns.addAll(objectives);
  }

  /** Copies columns of collected rows. */
  static PlotData of(RowList source, String columns) {
    PlotData data = new PlotData(columns);
    source.forEach(row -> data.add(data.columns.stream().map(row::get).toArray()));
    return data;
  }

  /** Likewise, with a panel for each problem. */
  static PlotData byProblem(RowList source, String columns) {
    return of(source, columns).with("panel", i -> source.get(i).instance());
  }

  /** Adds a column, given its value in each row. */
  PlotData with(String column, IntFunction<Object> valueInRow) {
    columns.add(column);
    for (int i = 0; i < rows.size(); i++) {
      rows.get(i).add(valueInRow.apply(i));
    }
    return this;
  }

  void add(@Nullable Object... values) {
    rows.add(new ArrayList<>(Arrays.asList(values)));
  }

  /** Adds a row for each point: the labels, then its coordinates. */
  void addPoints(double[][] points, @Nullable Object... labels) {
    for (double[] point : points) {
      add(Stream.concat(Arrays.stream(labels), Arrays.stream(point).boxed()).toArray());
    }
  }

  public String csv() {
    return Csv.of(columns, rows);
  }

  /** Returns the data as Lets-Plot takes it, with every number a double and the panels renamed. */
  Map<String, Object> byColumn(Map<Object, String> panels) {
    Map<String, Object> byColumn = new HashMap<>();
    for (int c = 0; c < columns.size(); c++) {
      List<@Nullable Object> values = new ArrayList<>();
      for (List<@Nullable Object> row : rows) {
        Object value = columns.get(c).equals("panel") ? panels.get(row.get(c)) : row.get(c);
        values.add(value instanceof Number number ? Double.valueOf(number.doubleValue()) : value);
      }
      byColumn.put(columns.get(c), values);
    }
    return byColumn;
  }

  boolean isEmpty() {
    return rows.isEmpty();
  }
}
