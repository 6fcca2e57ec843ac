package io.swarmgrid.analysis;

import io.swarmgrid.store.Iterators;
import io.swarmgrid.store.Parallel;
import io.swarmgrid.store.ParquetExport;
import io.swarmgrid.store.Rows;
import io.swarmgrid.text.InputException;
import io.swarmgrid.text.Spelling;
import io.swarmgrid.text.TextFile;
import java.io.IOException;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.apache.spark.SparkThrowable;
import org.apache.spark.sql.AnalysisException;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.SparkSession;
import org.apache.spark.sql.catalyst.parser.ParseException;
import org.apache.spark.sql.catalyst.plans.logical.LogicalPlan;

/** Runs a query that a user wrote. It can read the results, and never change them. */
public final class UserQuery {

  private static final Pattern LAST_SEMICOLON = Pattern.compile(";(?:[\\s;]++|--[^\\n']*+)*+\\z");

  private UserQuery() {}

  /** Hands over the column names and the rows, which arrive one partition at a time. */
  public static void run(
      Views views, TextFile text, BiConsumer<List<String>, Iterator<List<?>>> reader)
      throws IOException {
    var unused =
        using(
            views,
            text,
            sql -> {
              Views.Started result = views.start(now -> now.query(sql));
              reader.accept(
                  List.of(result.schema().fieldNames()),
                  Iterators.map(
                      result.rows(),
                      row ->
                          IntStream.range(0, row.size())
                              .mapToObj(i -> Rows.plain(row.get(i)))
                              .toList()));
              return result;
            });
  }

  /** Writes the rows to a file, and counts them. */
  public static long export(Views views, TextFile text, ParquetExport file) throws IOException {
    return using(
        views,
        text,
        sql -> {
          Views.Started result = views.start(now -> ParquetExport.writable(now.query(sql)));
          return file.write(result.schema(), result.rows());
        });
  }

  /** Returns the rows as a table of another session. */
  public static Dataset<Row> in(SparkSession other, Views views, TextFile text) throws IOException {
    return using(
        views,
        text,
        sql ->
            views.use(
                now -> now.query(sql),
                rows -> other.createDataFrame(rows.javaRDD(), rows.schema())));
  }

  /** Checks a query, hands its SQL to some work, and tells its mistakes from other failures. */
  private static <T> T using(Views views, TextFile text, Parallel.Call<String, T> work)
      throws IOException {
    String sql = LAST_SEMICOLON.matcher(text.text()).replaceFirst("");
    try {
      LogicalPlan plan = views.spark().sessionState().sqlParser().parsePlan(sql);
      Optional<ReadOnlyCheck.Violation> violation = ReadOnlyCheck.firstViolation(plan);
      if (violation.isPresent()) {
        throw text.error(
            violation.get().line(), "sql only reads results, and " + violation.get().reason());
      } else if (plan.nodeName().startsWith("Show")) {
        // Views are defined when a query names them, and SHOW must find them all.
        views.query("SELECT 1 -- " + String.join(" ", Views.names()));
      }
      return work.apply(sql);
    } catch (ParseException e) {
      throw inputError(text, e);
    } catch (Exception e) {
      for (Throwable cause = e; cause != null; cause = cause.getCause()) {
        // In the SQL standard, states that start with 2 are errors in the data that a query makes.
        if (cause instanceof AnalysisException
            || (cause instanceof SparkThrowable error
                && String.valueOf(error.getSqlState()).startsWith("2"))) {
          throw inputError(text, cause);
        }
      }
      throw e;
    }
  }

  private static InputException inputError(TextFile text, Throwable error) {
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
      message = Spelling.unknown("view", table.group(1), Views.names());
    }
    return text.error(
        line.find() ? Integer.parseInt(line.group(1)) : 1,
        message + " 'swarmgrid sql DIR' lists the views and columns.");
  }
}
