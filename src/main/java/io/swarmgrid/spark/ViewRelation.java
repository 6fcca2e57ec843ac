package io.swarmgrid.spark;

import io.swarmgrid.analysis.Views;
import java.io.IOException;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.apache.spark.rdd.RDD;
import org.apache.spark.sql.Column;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.SQLContext;
import org.apache.spark.sql.functions;
import org.apache.spark.sql.sources.BaseRelation;
import org.apache.spark.sql.sources.Filter;
import org.apache.spark.sql.sources.PrunedFilteredScan;
import org.apache.spark.sql.sources.TableScan;
import org.apache.spark.sql.types.StructType;
import org.slf4j.LoggerFactory;

/**
 * The rows of a view, for another session's query. The view is planned in a session of its own each
 * time that such a query is, so it has the folder's newest files, and none of the caller's names or
 * dialect of SQL.
 */
final class ViewRelation extends BaseRelation implements PrunedFilteredScan, TableScan {
  private final SQLContext context;
  private final ViewTable table;
  private final StructType schema;
  private final Filter[] filters;

  /** Takes the columns and the filters that are known already. */
  ViewRelation(SQLContext context, ViewTable table, StructType schema, Filter... filters) {
    this.context = context;
    this.table = table;
    this.schema = schema;
    this.filters = filters;
  }

  @Override
  public SQLContext sqlContext() {
    return context;
  }

  @Override
  public StructType schema() {
    return schema;
  }

  /** Tells Spark that the rows are its own internal ones, whatever their declared type. */
  @Override
  public boolean needConversion() {
    return false;
  }

  @Override
  public RDD<Row> buildScan() {
    return buildScan(schema.fieldNames(), filters);
  }

  /** Spark applies the filters again, so here they only spare work. */
  @Override
  @SuppressWarnings("unchecked")
  public RDD<Row> buildScan(String[] columns, Filter[] wanted) {
    return (RDD<Row>)
        StudyException.<RDD<?>>explaining(context.sparkSession(), () -> rows(columns, wanted));
  }

  private RDD<?> rows(String[] columns, Filter[] wanted) throws IOException {
    Column[] selected = Arrays.stream(columns).map(functions::col).toArray(Column[]::new);
    Map<Column, List<String>> conditions = new LinkedHashMap<>();
    for (Filter filter : wanted) {
      Conditions.of(filter).ifPresent(own -> conditions.put(own, List.of(filter.references())));
    }
    Column all = conditions.keySet().stream().reduce(functions.lit(true), Column::and);
    Views views = Host.views(context.sparkSession(), table.folder());
    views.outdated().forEach(LoggerFactory.getLogger(Study.class)::warn);
    return views.use(
        now -> now.table(table.view(), conditions),
        rows -> rows.where(all).select(selected).queryExecution().toRdd());
  }

  @Override
  public String toString() {
    return table.name();
  }
}
