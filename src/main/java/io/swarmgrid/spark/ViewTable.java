package io.swarmgrid.spark;

import io.swarmgrid.analysis.Comments;
import io.swarmgrid.store.Storage;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.apache.spark.sql.SparkSession;
import org.apache.spark.sql.connector.catalog.SupportsRead;
import org.apache.spark.sql.connector.catalog.TableCapability;
import org.apache.spark.sql.connector.catalog.TableCatalog;
import org.apache.spark.sql.connector.read.ScanBuilder;
import org.apache.spark.sql.types.StructType;
import org.apache.spark.sql.util.CaseInsensitiveStringMap;

/** A view or stored table of a folder, as a table that any Spark session can read. */
@SuppressWarnings("deprecation") // Spark 3.5 asks for schema(), and the later ones call it.
record ViewTable(Storage folder, String view, StructType schema) implements SupportsRead {
  /** A view has the same columns in every folder, and finding them takes up to a second. */
  private static final Map<String, StructType> SCHEMAS = new ConcurrentHashMap<>();

  static ViewTable of(SparkSession spark, Storage folder, String view) {
    StructType schema =
        SCHEMAS.computeIfAbsent(
            view,
            name ->
                StudyException.explaining(
                    spark, () -> Host.views(spark, folder).table(name).schema().asNullable()));
    return new ViewTable(folder, view, schema);
  }

  @Override
  public String name() {
    return view + " of " + folder.describe("");
  }

  @Override
  public Map<String, String> properties() {
    return Map.of(TableCatalog.PROP_COMMENT, Comments.of(view));
  }

  @Override
  public Set<TableCapability> capabilities() {
    return Set.of(TableCapability.BATCH_READ);
  }

  @Override
  public ScanBuilder newScanBuilder(CaseInsensitiveStringMap options) {
    return new ViewScan.Builder(this);
  }
}
