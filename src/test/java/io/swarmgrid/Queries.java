package io.swarmgrid;

import io.swarmgrid.analysis.QuerySettings;
import io.swarmgrid.analysis.UserQuery;
import io.swarmgrid.analysis.Views;
import io.swarmgrid.text.Csv;
import io.swarmgrid.text.TextFile;
import java.io.IOException;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.List;

/** A folder's views on the shared Spark, which are defined once for several queries. */
public record Queries(Views views) {
  /** Opens a folder, and computes some of its views at once. */
  public static Queries of(Path results, String... cached) throws IOException {
    Views views =
        new Views(SharedSpark.session(), SharedSpark.store(results), QuerySettings.ONE_TASK);
    for (String name : cached) {
      views.cache(name);
    }
    return new Queries(views);
  }

  public static List<String> sql(Path results, String query) throws IOException {
    return of(results).sql(query);
  }

  /** Returns the CSV lines of a query's result, without the header. */
  public List<String> sql(String query) {
    StringWriter text = new StringWriter();
    Csv csv = new Csv(text);
    try {
      UserQuery.run(
          views,
          new TextFile("the query", query),
          (header, rows) -> rows.forEachRemaining(csv::row));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return text.toString().lines().toList();
  }
}
