package io.swarmgrid.spark;

import java.util.Arrays;
import org.apache.spark.sql.SQLContext;
import org.apache.spark.sql.connector.read.Scan;
import org.apache.spark.sql.connector.read.SupportsPushDownFilters;
import org.apache.spark.sql.connector.read.SupportsPushDownRequiredColumns;
import org.apache.spark.sql.connector.read.V1Scan;
import org.apache.spark.sql.sources.BaseRelation;
import org.apache.spark.sql.sources.Filter;
import org.apache.spark.sql.sources.TableScan;
import org.apache.spark.sql.types.StructField;
import org.apache.spark.sql.types.StructType;

/** The columns and rows of a view that a query through the catalog needs. */
record ViewScan(ViewTable table, StructType readSchema, Filter[] filters) implements V1Scan {
  @Override
  @SuppressWarnings({"unchecked", "TypeParameterUnusedInFormals"}) // Spark's signature.
  public <T extends BaseRelation & TableScan> T toV1TableScan(SQLContext context) {
    return (T) new ViewRelation(context, table, readSchema, filters);
  }

  /** Hears from Spark which columns and rows a query needs. */
  static final class Builder implements SupportsPushDownFilters, SupportsPushDownRequiredColumns {
    private final ViewTable table;
    private StructType columns;
    private Filter[] pushed = {};

    Builder(ViewTable table) {
      this.table = table;
      columns = table.schema();
    }

    /** Leaves all the filters for Spark to apply again. */
    @Override
    public Filter[] pushFilters(Filter[] filters) {
      pushed =
          Arrays.stream(filters)
              .filter(filter -> Conditions.of(filter).isPresent())
              .toArray(Filter[]::new);
      return filters;
    }

    @Override
    public Filter[] pushedFilters() {
      return pushed;
    }

    /** Spark may ask for only some fields of a nested column, which is read whole all the same. */
    @Override
    public void pruneColumns(StructType required) {
      columns =
          new StructType(
              Arrays.stream(required.fieldNames())
                  .map(name -> table.schema().apply(name))
                  .toArray(StructField[]::new));
    }

    @Override
    public Scan build() {
      return new ViewScan(table, columns, pushed);
    }
  }
}
