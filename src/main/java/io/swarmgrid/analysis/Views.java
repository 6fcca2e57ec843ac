package io.swarmgrid.analysis;

import io.swarmgrid.store.Parallel;
import io.swarmgrid.store.Store;
import io.swarmgrid.store.StudyMetadata;
import io.swarmgrid.store.Table;
import io.swarmgrid.text.Resources;
import java.io.FileNotFoundException;
import java.io.IOException;
import java.util.Arrays;
import java.util.Iterator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.FutureTask;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.apache.commons.lang3.exception.ExceptionUtils;
import org.apache.spark.sql.Column;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.SparkSession;
import org.apache.spark.sql.types.StructType;
import org.jspecify.annotations.Nullable;

/**
 * The tables of a results folder and the views over them. Each view is a {@code .sql} resource, and
 * is defined only when a query names it, since analysing them all takes seconds.
 */
public final class Views {
  /** The views, each after those that it reads. */
  public static final List<String> NAMES =
      List.of(
          "cells",
          "results",
          "fronts",
          "traces",
          "snapshots",
          "designs",
          "evaluations",
          "fronts_so_far",
          "samples",
          "summary",
          "comparisons",
          "equivalence",
          "ranks",
          "standings",
          "rank_intervals",
          "friedman",
          "unfairness_curve",
          "convergence",
          "targets",
          "anytime",
          "front_sets",
          "attainment",
          "attainment_differences",
          "replication",
          "failures",
          "stops",
          "paid_evaluations");

  /** The tables that queries may name. */
  public static final List<Table> TABLES =
      Arrays.stream(Table.values()).filter(table -> table != Table.RERUNS).toList();

  /** The views in which each row belongs to one run of the grid, and has that run's labels. */
  private static final Set<String> BY_RUN =
      Set.of("results", "fronts", "traces", "snapshots", "designs", "evaluations", "fronts_so_far");

  private static final int MAX_TRIES = 3;
  private static final String LOST_CACHE = "Checkpoint block";
  private static final Pattern TABLE_NAME = Pattern.compile("(?i)\\b(?:from|join) +(\\w+)");

  private final SparkSession spark;
  private final Store store;
  private final QuerySettings settings;
  private final Map<String, FutureTask<?>> defined = new ConcurrentHashMap<>();
  private final Set<String> cached = ConcurrentHashMap.newKeySet();
  private @Nullable RunSelection selection;
  private String state = "";

  /** Returns views for the report's queries, planned to suit the folder's size. */
  public static Views forReport(SparkSession spark, Store store) throws IOException {
    return new Views(spark, store, QuerySettings.suiting(store));
  }

  public Views(SparkSession session, Store store, QuerySettings settings) {
    spark = settings.session(session);
    this.store = store;
    this.settings = settings;
    Functions.register(spark);
  }

  /** Returns the names of the views, and then those of the tables. */
  public static List<String> names() {
    return Stream.concat(NAMES.stream(), TABLES.stream().map(Table::view)).toList();
  }

  /** Returns the text of a view, or of one of the report's queries. */
  public static String source(String name) {
    return Resources.text("/io/swarmgrid/sql/" + name + ".sql");
  }

  /** Returns what the folder says of its current job. */
  public StudyMetadata study() throws IOException {
    return StudyMetadata.of(spark, store);
  }

  /** Returns whether a table has any files. */
  public boolean has(Table table) throws IOException {
    return !store.files(table).isEmpty();
  }

  /**
   * Returns a sentence for each correction that was made after these results, and may bear on them.
   */
  public List<String> outdated() throws IOException {
    return CorrectionCheck.of(this, store);
  }

  /** Returns the session that has the views. */
  public SparkSession spark() {
    return spark;
  }

  /** Returns one of the {@link #names}. */
  public Dataset<Row> table(String name) throws IOException {
    define(name);
    return spark.table(name);
  }

  /**
   * Returns a view or table for which only those runs are read, as far as possible, that meet some
   * conditions. Other rows may remain. This must be the last use of these views.
   *
   * @param conditions each with the names of its columns
   */
  public Dataset<Row> table(String name, Map<Column, List<String>> conditions) throws IOException {
    List<String> labels = List.of(Table.GRID.schema().fieldNames());
    Optional<Column> onLabels =
        conditions.entrySet().stream()
            .filter(condition -> labels.containsAll(condition.getValue()))
            .map(Map.Entry::getKey)
            .reduce(Column::and);
    if (BY_RUN.contains(name) && onLabels.isPresent()) {
      defined.clear();
      selection = new RunSelection(table(Table.GRID.view()).where(onLabels.get()));
    }
    return table(name);
  }

  /** Runs a query. */
  public Dataset<Row> query(String sql) throws IOException {
    for (String word : Pattern.compile("\\W+").split(sql.toLowerCase(Locale.ROOT), -1)) {
      define(word);
    }
    return spark.sql(sql);
  }

  /** Runs one of the queries in the jar, and returns its rows. */
  public RowList collect(String name) throws IOException {
    return retrying(now -> new RowList(stored(name).collectAsList().stream().map(NamedRow::new)));
  }

  /** Returns a query in the jar. Only a name after FROM or JOIN is a table, and not a column. */
  public Dataset<Row> stored(String name) throws IOException {
    String sql = source(name);
    for (Matcher named = TABLE_NAME.matcher(sql); named.find(); ) {
      define(named.group(1));
    }
    return spark.sql(sql);
  }

  /** A query whose first row has arrived, if it has any. */
  public record Started(StructType schema, Iterator<Row> rows) {}

  /** Starts a query, whose rows then arrive one partition at a time. */
  public Started start(Parallel.Call<Views, Dataset<Row>> query) throws IOException {
    return use(
        query,
        result -> {
          Iterator<Row> rows = result.toLocalIterator();
          var unused = rows.hasNext();
          return new Started(result.schema(), rows);
        });
  }

  /**
   * Hands a query to some work, for a reader without the folder's lock. If files were replaced
   * while the query listed them, it may have found neither the old nor the new, and is made again.
   */
  public <T> T use(Parallel.Call<Views, Dataset<Row>> query, Function<Dataset<Row>, T> work)
      throws IOException {
    return retrying(
        now -> {
          Set<String> before = store.committedFiles();
          Dataset<Row> result = query.apply(this);
          if (!store.committedFiles().containsAll(before)) {
            throw new FileNotFoundException("a running job kept replacing the files. Ask again.");
          }
          return work.apply(result);
        });
  }

  /**
   * Starts some work anew if a writer replaces one of its files meanwhile, or an executor loses a
   * cached view. Spark cannot recompute that, since its plan was cut off to keep later plans small.
   */
  private <T> T retrying(Parallel.Call<Views, T> work) throws IOException {
    for (int tries = 1; ; tries++) {
      try {
        return work.apply(this);
      } catch (Exception e) {
        if (tries == MAX_TRIES
            || ExceptionUtils.getThrowableList(e).stream().noneMatch(Views::isLoss)) {
          throw e;
        }
        // Whatever lost one cached view may lose the next, so the queries now do without.
        if (ExceptionUtils.getStackTrace(e).contains(LOST_CACHE)) {
          cached.clear();
        }
        defined.clear();
      }
    }
  }

  private static boolean isLoss(Throwable cause) {
    String message = String.valueOf(cause.getMessage());
    return cause instanceof FileNotFoundException
        || message.startsWith("[PATH_NOT_FOUND]")
        || message.contains(LOST_CACHE);
  }

  /** Has a view computed once, when it is next named, for all later queries to read. */
  public void cache(String name) {
    cached.add(name);
    defined.remove(name);
  }

  /** Makes later queries see the folder as it is now. Returns whether that is new to them. */
  public boolean refresh() throws IOException {
    String now = store.state();
    if (now.equals(state)) {
      return false;
    }
    store.checkFiles();
    defined.clear();
    state = now;
    return true;
  }

  /** A thread waits only for those views that it needs, if another is defining them. */
  private void define(String name) throws IOException {
    if (!names().contains(name)) {
      return;
    }
    FutureTask<?> definition =
        defined.computeIfAbsent(
            name,
            unused ->
                new FutureTask<>(
                    () -> {
                      rows(name).createOrReplaceTempView(name);
                      return name;
                    }));
    definition.run();
    try {
      var unused = Parallel.valueOf(definition);
    } catch (Throwable e) {
      defined.remove(name, definition);
      throw e;
    }
  }

  private Dataset<Row> rows(String name) throws IOException {
    Dataset<Row> rows;
    if (NAMES.contains(name)) {
      rows = stored(name);
    } else {
      Table table = Table.valueOf(name.toUpperCase(Locale.ROOT));
      rows = store.read(spark, table);
      rows = settings.table(selection == null ? rows : selection.narrow(table, rows));
    }
    rows = Comments.addTo(name, rows);
    return cached.contains(name) ? settings.table(rows.localCheckpoint()) : rows;
  }
}
