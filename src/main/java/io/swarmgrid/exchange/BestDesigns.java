package io.swarmgrid.exchange;

import io.swarmgrid.analysis.Fields;
import io.swarmgrid.analysis.Views;
import io.swarmgrid.job.Senses;
import io.swarmgrid.numeric.Points;
import io.swarmgrid.store.Rows;
import io.swarmgrid.text.InputException;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.apache.spark.sql.Row;
import org.jspecify.annotations.Nullable;

/** The designs of one problem that no run has beaten, as a table for people. */
public record BestDesigns(List<String> header, List<List<?>> rows) {
  private static final int MOST_HELD = 200_000;

  /** A point, and the run that found it. */
  private record Found(double[] f, double[] x, String algorithm, long seed) {}

  /** Takes the runs that have the given text in each given column. */
  public static BestDesigns of(Views views, Map<String, String> filters) throws IOException {
    // The order decides which run is named for a design that several found.
    Iterator<Row> rows =
        views
            .start(
                now -> Filters.apply(now.stored("best"), filters).orderBy("algorithm", "seed", "x"))
            .rows();
    if (!rows.hasNext()) {
      throw new InputException(
          "no feasible design is stored yet. Run the job, or wait for its first evaluations.");
    }
    Fields first = new Fields(rows.next());
    Senses senses = Senses.of(first.<Boolean>list("maximized"));
    List<Found> found = new ArrayList<>(List.of(found(first)));
    for (long count = 1; rows.hasNext(); count++) {
      Fields row = new Fields(rows.next());
      requireSameProblem(first, row);
      found.add(found(row));
      if (count % MOST_HELD == 0) {
        found = new ArrayList<>(Points.nondominated(found, point -> senses.flip(point.f)));
      }
    }
    DesignColumns columns = DesignColumns.of(first, (int) first.count("variables"));
    List<List<?>> table = new ArrayList<>();
    for (Found point : Points.nondominated(found, each -> senses.flip(each.f))) {
      List<@Nullable Object> cells = columns.cells(point.f, point.x);
      cells.add(point.algorithm + ", seed " + point.seed);
      table.add(cells);
    }
    return new BestDesigns(
        Stream.concat(columns.header().stream(), Stream.of("found by")).toList(), table);
  }

  private static Found found(Fields row) {
    return new Found(
        Rows.doubles(row.get("f")),
        Rows.doubles(row.get("x")),
        row.text("algorithm"),
        row.count("seed"));
  }

  /** Two experiments may give one label to different problems. */
  private static void requireSameProblem(Fields first, Fields row) {
    if (!row.instance().equals(first.instance())) {
      throw new InputException(
          "the folder has designs of %s and of %s. Pick one problem with --problem, and --objectives if it scales."
              .formatted(first.instance(), row.instance()));
    } else if (!row.text("experiment").equals(first.text("experiment"))) {
      throw new InputException(
          "several experiments have a problem called "
              + first.instance()
              + ". Pick one with --experiment.");
    }
  }
}
