package io.swarmgrid.spark;

import static org.apache.spark.sql.types.DataTypes.DoubleType;
import static org.apache.spark.sql.types.DataTypes.LongType;
import static org.apache.spark.sql.types.DataTypes.StringType;

import io.swarmgrid.analysis.UserQuery;
import io.swarmgrid.analysis.Views;
import io.swarmgrid.design.BestDesigns;
import io.swarmgrid.design.Limit;
import io.swarmgrid.report.Report;
import io.swarmgrid.runner.SparkScope;
import io.swarmgrid.runner.SparkSessions;
import io.swarmgrid.store.Storage;
import io.swarmgrid.store.Store;
import io.swarmgrid.store.StoreWriter;
import io.swarmgrid.study.StudyResults;
import io.swarmgrid.text.Spelling;
import io.swarmgrid.text.TextFile;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.RowFactory;
import org.apache.spark.sql.SparkSession;
import org.apache.spark.sql.types.StructType;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * A results folder, in the caller's Spark session. It leaves that session's settings, views,
 * functions and other jobs as they are. Any thread may use it, and each call sees the folder as it
 * is then. Every failure is a {@link StudyException}.
 */
public final class Study {
  private static final Logger LOG = LoggerFactory.getLogger(Study.class);
  private static final List<String> FILTERS =
      List.of("experiment", "algorithm", "problem", "objectives");

  private final SparkSession spark;
  private final Storage folder;
  private final List<String> warningsOfRun;
  private final List<String> failuresOfRun;

  Study(
      SparkSession spark, Storage folder, List<String> warningsOfRun, List<String> failuresOfRun) {
    this.spark = spark;
    this.folder = folder;
    this.warningsOfRun = warningsOfRun;
    this.failuresOfRun = failuresOfRun;
  }

  /** Runs a job into {@code results/NAME}. */
  public static Study run(SparkSession spark, String job) {
    return run(spark, job, null);
  }

  /**
   * Executes those runs of a job that a folder lacks, and logs the {@link #warnings}. A run that
   * fails is one of these, and no exception. {@link StudyRun} does the same in the background.
   *
   * @param job the path or URI of a job file
   */
  public static Study run(SparkSession spark, String job, @Nullable String folder) {
    Study study = StudyRun.start(spark, job, folder).study();
    study.warnings().forEach(LOG::warn);
    return study;
  }

  /** Opens a results folder, into which a job may still be running. */
  public static Study open(SparkSession spark, String folder) {
    return StudyException.explaining(
        spark,
        () ->
            new Study(
                spark,
                Host.store(Storage.at(folder, Host.hadoop(spark))).storage(),
                List.of(),
                List.of()));
  }

  /** Returns the folder's absolute path, or its URI. */
  public String folder() {
    return folder.describe("");
  }

  /** Returns a view or a stored table. */
  public Dataset<Row> view(String name) {
    return StudyException.explaining(
        spark,
        () -> {
          ViewTable table =
              ViewTable.of(spark, folder, Spelling.choose("view", name, Views.names()));
          return spark.baseRelationToDataFrame(
              new ViewRelation(spark.sqlContext(), table, table.schema()));
        });
  }

  /** Runs a query of the folder's views and tables. It cannot name any of the session's own. */
  public Dataset<Row> sql(String query) {
    return StudyException.explaining(
        spark,
        () -> UserQuery.in(spark, Host.views(spark, folder), new TextFile("the query", query)));
  }

  /** Returns the designs that no run has beaten, as the command {@code designs} prints them. */
  public Dataset<Row> designs() {
    return designs(Map.of(), List.of());
  }

  /**
   * Returns the best designs among some.
   *
   * @param filters the wanted experiment, algorithm, problem or objectives, under those keys
   * @param limits what a design must meet, such as {@code mass<=12}
   */
  public Dataset<Row> designs(Map<String, String> filters, List<String> limits) {
    return StudyException.explaining(
        spark,
        () -> {
          Map<String, String> columns = new LinkedHashMap<>();
          filters.forEach(
              (key, text) -> columns.put(Spelling.choose("filter", key, FILTERS), text));
          List<Limit> read = limits.stream().map(Limit::new).toList();
          return table(BestDesigns.of(Host.views(spark, folder), columns, read));
        });
  }

  private Dataset<Row> table(BestDesigns best) {
    List<Object[]> rows =
        best.designs().stream().map(design -> best.row(design).toArray()).toList();
    List<String> header = best.header();
    StructType schema = new StructType();
    for (int c : IntStream.range(0, header.size()).toArray()) {
      boolean isText = rows.stream().anyMatch(row -> row[c] instanceof String);
      // An imported design may have any number there.
      boolean isWhole =
          best.isWhole(c)
              && rows.stream().noneMatch(row -> row[c] instanceof Double x && x != x.longValue());
      schema = schema.add(header.get(c), isText ? StringType : isWhole ? LongType : DoubleType);
      for (Object[] row : rows) {
        if (row[c] instanceof Double x && (isText || isWhole)) {
          row[c] = isText ? x.toString() : (Object) x.longValue();
        }
      }
    }
    return spark.createDataFrame(rows.stream().map(RowFactory::create).toList(), schema);
  }

  /** Returns what a reader must know before trusting the results, such as that runs have failed. */
  public List<String> warnings() {
    return StudyException.explaining(
        spark,
        () -> {
          try (SparkScope scope = SparkScope.guestOf(spark, "warnings")) {
            StudyResults results = StudyResults.of(scope.spark(), Host.store(folder));
            List<String> all = new ArrayList<>(warningsOfRun);
            all.addAll(results.comparison().caveats());
            all.addAll(failuresOfRun);
            results.failures().ifPresent(all::add);
            return all.stream().distinct().toList();
          }
        });
  }

  /** Returns only those warnings that say which runs have failed, and why. */
  public List<String> failures() {
    return StudyException.explaining(
        spark,
        () -> {
          Views views = Views.forReport(SparkSessions.beside(spark), Host.store(folder));
          return Stream.concat(failuresOfRun.stream(), StudyResults.failures(views).stream())
              .toList();
        });
  }

  /** Writes the report, logs what that leaves out, and returns where its page is. */
  public String report() {
    return StudyException.explaining(
        spark,
        () -> {
          try (StoreWriter writer = StoreWriter.open(Host.store(folder));
              SparkScope scope = SparkScope.guestOf(spark, "report")) {
            StudyResults.of(scope.spark(), writer.store()).writeReport(writer).forEach(LOG::warn);
            return folder.describe(Report.PAGE);
          }
        });
  }

  /** Returns the report's HTML. It is written first, unless it shows the present results. */
  public String page() {
    return StudyException.explaining(
        spark,
        () -> {
          if (!Report.isCurrent(Store.openExisting(folder))) {
            var unused = report();
          }
          return folder.read(Report.PAGE);
        });
  }

  @Override
  public String toString() {
    return "Study(" + folder() + ")";
  }
}
