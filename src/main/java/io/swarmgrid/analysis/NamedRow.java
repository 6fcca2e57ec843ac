package io.swarmgrid.analysis;

import io.swarmgrid.job.ProblemSpec;
import io.swarmgrid.store.Rows;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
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

  /** Returns whether a value is not null. */
  public boolean has(String column) {
    return get(column) != null;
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

  /** Returns the experiment and the problem, which together are unique in a job. */
  public List<String> problemKey() {
    return List.of(text("experiment"), instance());
  }
}
