package io.swarmgrid.study;

import io.swarmgrid.analysis.Views;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.apache.spark.sql.types.StructType;

/** A view or stored table that a query may name. */
public record ViewDescription(String name, String summary, StructType schema) {
  /**
   * Describes the views, and then the tables. A view's summary is the comment that heads its SQL.
   */
  public static List<ViewDescription> all(Views views) throws IOException {
    List<ViewDescription> all = new ArrayList<>();
    for (String name : Views.NAMES) {
      String summary =
          Views.source(name).lines().findFirst().orElseThrow().substring("-- ".length());
      all.add(new ViewDescription(name, summary, views.query("SELECT * FROM " + name).schema()));
    }
    Views.TABLES.forEach(
        table -> all.add(new ViewDescription(table.view(), "A stored table.", table.schema())));
    return all;
  }
}
