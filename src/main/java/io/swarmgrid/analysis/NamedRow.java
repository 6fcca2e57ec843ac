package io.swarmgrid.analysis;

import io.swarmgrid.job.ProblemSpec;
import io.swarmgrid.store.Rows;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.apache.spark.sql.Row;
import org.jspecify.annotations.Nullable;

/** A collected row, read by column name. */
public final class NamedRow {
  private final Row row;

  public NamedRow(Row row) {
    this.row = row;
  }

  /** Returns a value as it is. */
  public @Nullable Object get(String column) {
    return row.get(row.fieldIndex(column));
  }

  /** Returns a text; empty for null. */
  public String text(String column) {
    return Objects.toString(get(column), "");
  }

  /** Returns a number; NaN for null. */
  public double number(String column) {
    return get(column) instanceof Number number ? number.doubleValue() : Double.NaN;
  }

  /** Returns a whole number; 0 for null. */
  public long count(String column) {
    return get(column) instanceof Number number ? number.longValue() : 0;
  }

  /** Returns a switch; false for null. */
  public boolean flag(String column) {
    return get(column) instanceof Boolean flag && flag;
  }

  public <T> List<T> list(String column) {
    return Rows.list(get(column));
  }

  /** Returns a map of texts; empty for null. */
  public Map<String, String> texts(String column) {
    Map<String, String> texts = new HashMap<>();
    if (Rows.plain(get(column)) instanceof Map<?, ?> map) {
      map.forEach((key, value) -> texts.put(String.valueOf(key), String.valueOf(value)));
    }
    return texts;
  }

  public double[][] points(String column) {
    return Rows.points(get(column));
  }

  /** Returns the problem's label, with its number of objectives where that is not two. */
  public String instance() {
    return ProblemSpec.title(text("problem"), count("objectives"));
  }

  /** Returns what tells one experiment's problem from every other. */
  public List<String> problemKey() {
    return List.of(text("experiment"), instance());
  }

  /** Groups rows, keeping their order. */
  public static <K> Map<K, List<NamedRow>> group(List<NamedRow> rows, Function<NamedRow, K> key) {
    return rows.stream()
        .collect(Collectors.groupingBy(key, LinkedHashMap::new, Collectors.toList()));
  }

  /** Groups rows by a column, keeping their order. */
  public static Map<String, List<NamedRow>> group(List<NamedRow> rows, String column) {
    return group(rows, row -> row.text(column));
  }

  /** Returns the different texts of a column, in order. */
  public static List<String> distinct(List<NamedRow> rows, String column) {
    return rows.stream().map(row -> row.text(column)).distinct().toList();
  }

  /** Returns the rows that have a text in a column. */
  public static List<NamedRow> where(List<NamedRow> rows, String column, String text) {
    return rows.stream().filter(row -> row.text(column).equals(text)).toList();
  }
}
