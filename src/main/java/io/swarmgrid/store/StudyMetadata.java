package io.swarmgrid.store;

import io.swarmgrid.job.plan.TablePlan;
import io.swarmgrid.text.InputException;
import java.io.IOException;
import java.util.List;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.SparkSession;

/** What a results folder says of its current job. */
public record StudyMetadata(
    String name, String description, String text, String version, List<TablePlan> tables) {
  /** Reads {@link Table#STUDY}. */
  public static StudyMetadata of(SparkSession spark, Store store) throws IOException {
    List<Row> rows = store.read(spark, Table.STUDY).collectAsList();
    if (rows.isEmpty()) {
      throw new InputException(
          store.storage().describe("")
              + " holds no job. Run one into it with 'swarmgrid run JOB --out DIR'.");
    }
    Row row = rows.get(0);
    List<TablePlan> tables =
        Rows.<Row>list(row.get(4)).stream()
            .map(
                t ->
                    new TablePlan(
                        t.getString(0),
                        Rows.list(t.get(1)),
                        Rows.list(t.get(2)),
                        Rows.list(t.get(3)),
                        Rows.list(t.get(4)),
                        Rows.list(t.get(5)),
                        t.getBoolean(6)))
            .toList();
    return new StudyMetadata(
        row.getString(0), row.getString(1), row.getString(2), row.getString(3), tables);
  }
}
