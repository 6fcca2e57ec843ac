package io.swarmgrid.analysis;

import io.swarmgrid.store.Parallel;
import io.swarmgrid.store.Store;
import io.swarmgrid.store.StudyMetadata;
import io.swarmgrid.store.Table;
import io.swarmgrid.text.Resources;
import java.io.FileNotFoundException;
import java.io.IOException;
import java.util.Arrays;
import java.util.HashSet;
import java.util.Iterator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.SparkSession;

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
          "failures");

  /** The tables that queries may name. */
  public static final List<Table> TABLES =
      Arrays.stream(Table.values()).filter(table -> table != Table.RERUNS).toList();

  private static final int MAX_TRIES = 3;
  private static final Pattern TABLE_NAME = Pattern.compile("(?i)\\b(?:from|join) +(\\w+)");

  private final SparkSession spark;
  private final Store store;
  private final QuerySettings settings;
  private final Set<String> defined = new HashSet<>();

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

  /** Runs a query. */
  public Dataset<Row> query(String sql) throws IOException {
    for (String word : Pattern.compile("\\W+").split(sql.toLowerCase(Locale.ROOT), -1)) {
      define(word);
    }
    return spark.sql(sql);
  }

  /** Runs one of the queries in the jar, and returns its rows. */
  public RowList collect(String name) throws IOException {
    return new RowList(stored(name).collectAsList().stream().map(NamedRow::new));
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
  public record Started(List<String> columns, Iterator<Row> rows) {}

  /** Starts a query, and starts it anew if a writer replaces one of its files meanwhile. */
  public Started start(Parallel.Call<Views, Dataset<Row>> query) throws IOException {
    for (int tries = 1; ; tries++) {
      try {
        Dataset<Row> result = query.apply(this);
        Iterator<Row> rows = result.toLocalIterator();
        var unused = rows.hasNext();
        return new Started(List.of(result.columns()), rows);
      } catch (Exception e) {
        if (tries == MAX_TRIES || !lostAFile(e)) {
          throw e;
        }
        synchronized (this) {
          defined.clear();
        }
      }
    }
  }

  private static boolean lostAFile(Throwable failure) {
    return failure instanceof FileNotFoundException
        || String.valueOf(failure.getMessage()).startsWith("[PATH_NOT_FOUND]")
        || (failure.getCause() != null && lostAFile(failure.getCause()));
  }

  /** Returns whether a query failed because an executor no longer gave a {@link #cache}d view. */
  public static boolean lostACachedView(Throwable failure) {
    return String.valueOf(failure.getMessage()).contains("Checkpoint block")
        || (failure.getCause() != null && lostACachedView(failure.getCause()));
  }

  /** Computes a view once, for several queries to read. */
  public void cache(String name) throws IOException {
    define(name);
    settings
        .table(withFreshColumnIds(spark.table(name)).localCheckpoint())
        .createOrReplaceTempView(name);
  }

  /**
   * Renaming gives the columns ids of their own, without which Spark 3.5 cannot join views of one
   * source.
   */
  private static Dataset<Row> withFreshColumnIds(Dataset<Row> view) {
    return view.toDF(view.columns());
  }

  private synchronized void define(String name) throws IOException {
    Optional<Table> table =
        TABLES.stream().filter(candidate -> candidate.view().equals(name)).findFirst();
    if ((table.isPresent() || NAMES.contains(name)) && defined.add(name)) {
      (table.isPresent()
              ? settings.table(store.read(spark, table.get()))
              : withFreshColumnIds(stored(name)))
          .createOrReplaceTempView(name);
    }
  }
}
