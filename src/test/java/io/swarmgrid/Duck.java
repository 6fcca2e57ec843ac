package io.swarmgrid;

import java.nio.file.Path;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.ArrayList;
import java.util.List;
import java.util.StringJoiner;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** DuckDB as a plain Parquet reader, which knows nothing of journals or staging. */
public final class Duck {
  private Duck() {}

  /** Returns each row's values joined by commas. A table is written as {@code {runs}}. */
  public static List<String> query(Path results, String sql) {
    String folder = results.toString().replace("'", "''").replaceAll("[\\[*?]", "[$0]");
    String resolved =
        Pattern.compile("\\{([\\w/]+)}")
            .matcher(sql)
            .replaceAll(
                table ->
                    Matcher.quoteReplacement(
                        "read_parquet('" + folder + "/" + table.group(1) + "/*.parquet')"));
    try (Connection connection = DriverManager.getConnection("jdbc:duckdb:");
        Statement statement = connection.createStatement();
        ResultSet rows = statement.executeQuery(resolved)) {
      List<String> lines = new ArrayList<>();
      while (rows.next()) {
        StringJoiner line = new StringJoiner(",");
        for (int column = 1; column <= rows.getMetaData().getColumnCount(); column++) {
          line.add(rows.getString(column));
        }
        lines.add(line.toString());
      }
      return lines;
    } catch (SQLException e) {
      throw new AssertionError(sql, e);
    }
  }

  /** Returns all that a job decides about its runs and scores, to the last bit. */
  public static List<String> bits(Path results) {
    return query(
        results,
        """
        SELECT run_id, md5(concat_ws(' ', status, evaluations, front, trace, series)) FROM {runs}
        UNION ALL SELECT run_id, concat_ws(' ', scoring, indicator, evaluations, value, std_error) FROM {scores}
        ORDER BY ALL
        """);
  }

  /** Returns the current job's scores, to the last bit. */
  public static List<String> results(Path results) {
    return query(
        results,
        """
        SELECT g.algorithm, g.problem, seed, run_id, indicator, evaluations, value FROM {job/grid} g
        JOIN {job/instances} USING (experiment, problem, objectives) JOIN {scores} USING (run_id, scoring)
        ORDER BY ALL
        """);
  }
}
