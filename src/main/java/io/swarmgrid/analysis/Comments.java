package io.swarmgrid.analysis;

import static org.apache.spark.sql.functions.col;

import io.swarmgrid.store.Table;
import io.swarmgrid.text.Resources;
import java.io.IOException;
import java.io.StringReader;
import java.io.UncheckedIOException;
import java.util.Arrays;
import java.util.List;
import java.util.Properties;
import org.apache.spark.sql.Column;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.types.MetadataBuilder;

/** What each view, table and column means, as {@code DESCRIBE} shows it. */
public final class Comments {
  private static final Properties TEXTS = new Properties();

  static {
    try {
      TEXTS.load(new StringReader(Resources.text("/io/swarmgrid/sql/columns.properties")));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private Comments() {}

  /** Returns the comment of a view, which heads its SQL, or of a stored table. */
  public static String of(String name) {
    return Views.NAMES.contains(name)
        ? Views.source(name).lines().findFirst().orElseThrow().substring("-- ".length())
        : TEXTS.getProperty("table." + name, "");
  }

  /** Returns the names of the columns of all views and tables. */
  public static List<String> columns() {
    return TEXTS.stringPropertyNames().stream()
        .filter(key -> !key.startsWith("table."))
        .map(key -> key.substring(key.indexOf('.') + 1))
        .toList();
  }

  /**
   * Gives each column of a view or table its comment. That also gives the columns ids of their own,
   * without which Spark 3.5 cannot join views of one source.
   */
  static Dataset<Row> addTo(String name, Dataset<Row> rows) {
    String like = name.equals(Table.SUPERSEDED.view()) ? Table.RUNS.view() : name;
    return rows.select(
        Arrays.stream(rows.columns())
            .map(column -> commented(like, column))
            .toArray(Column[]::new));
  }

  private static Column commented(String view, String column) {
    String text = TEXTS.getProperty(view + "." + column, TEXTS.getProperty(column, ""));
    return col(column).as(column, new MetadataBuilder().putString("comment", text).build());
  }
}
