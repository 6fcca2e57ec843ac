package io.swarmgrid.analysis;

import io.swarmgrid.store.Iterators;
import io.swarmgrid.store.Rows;
import io.swarmgrid.store.Table;
import io.swarmgrid.text.InputException;
import io.swarmgrid.text.Spelling;
import io.swarmgrid.text.TextFile;
import java.io.IOException;
import java.util.Iterator;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.spark.SparkThrowable;
import org.apache.spark.sql.AnalysisException;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.SparkSession;
import org.apache.spark.sql.catalyst.parser.ParseException;

/** Runs a query that a user wrote. It can read the results, and never change them. */
public final class UserQuery {
  private static final Pattern FIRST_WORD =
      Pattern.compile("(?s)(?:\\s++|--[^\\n]*+|/\\*.*?\\*/)*+(\\w*)");
  private static final Pattern LAST_SEMICOLON = Pattern.compile(";(?:[\\s;]++|--[^\\n']*+)*+\\z");
  private static final Set<String> DESCRIPTIONS = Set.of("describe", "desc", "explain", "show");
  private static final Set<String> CHANGES =
      Set.of(
          "insert",
          "create",
          "drop",
          "alter",
          "delete",
          "update",
          "merge",
          "truncate",
          "load",
          "set",
          "add",
          "cache");

  private UserQuery() {}

  /** Hands over the column names and the rows, which arrive one partition at a time. */
  public static void run(
      SparkSession spark,
      Views views,
      TextFile text,
      BiConsumer<List<String>, Iterator<List<?>>> reader)
      throws IOException {
    String sql = LAST_SEMICOLON.matcher(text.text()).replaceFirst("");
    Matcher first = FIRST_WORD.matcher(sql);
    String word = first.lookingAt() ? first.group(1).toLowerCase(Locale.ROOT) : "";
    if (CHANGES.contains(word)) {
      throw text.error(
          1, "sql only reads results. Write a SELECT, and redirect its output to keep it.");
    }
    try {
      if (!DESCRIPTIONS.contains(word)) {
        spark.sessionState().sqlParser().parseQuery(sql);
      } else if (word.equals("show")) {
        views.query("SELECT 1 -- " + String.join(" ", Views.NAMES));
      }
      Dataset<Row> result = views.query(sql);
      Iterator<Row> rows = result.toLocalIterator();
      reader.accept(
          List.of(result.columns()),
          Iterators.map(
              rows,
              row ->
                  IntStream.range(0, row.size()).mapToObj(i -> Rows.plain(row.get(i))).toList()));
    } catch (ParseException e) {
      throw wrong(text, e);
    } catch (Exception e) {
      for (Throwable cause = e; cause != null; cause = cause.getCause()) {
        // In the SQL standard, states that start with 2 are errors in the data that a query makes.
        if (cause instanceof AnalysisException
            || (cause instanceof SparkThrowable error
                && String.valueOf(error.getSqlState()).startsWith("2"))) {
          throw wrong(text, cause);
        }
      }
      throw e;
    }
  }

  private static InputException wrong(TextFile text, Throwable error) {
    String whole = String.valueOf(error.getMessage());
    String message =
        whole
            .strip()
            .lines()
            .findFirst()
            .orElse("")
            .replaceAll("^\\[[\\w.]+] | SQLSTATE: .*|; line \\d.*|\\(line \\d.*", "");
    Matcher line = Pattern.compile("line (\\d+),? pos").matcher(whole);
    Matcher table = Pattern.compile("The table or view `([^`]*)`").matcher(message);
    if (table.find()) {
      message =
          Spelling.unknown(
              "view",
              table.group(1),
              Stream.concat(Views.NAMES.stream(), Views.TABLES.stream().map(Table::view)).toList());
    }
    return text.error(
        line.find() ? Integer.parseInt(line.group(1)) : 1,
        message + " 'swarmgrid sql DIR' lists the views and columns.");
  }
}
