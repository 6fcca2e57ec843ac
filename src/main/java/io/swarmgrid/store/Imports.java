package io.swarmgrid.store;

import io.swarmgrid.identity.Canonical;
import io.swarmgrid.job.ImportedRun;
import io.swarmgrid.job.Job;
import io.swarmgrid.job.ProblemSpec;
import io.swarmgrid.problem.Problems;
import java.io.IOException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.SparkSession;

/** The rows of {@link Table#IMPORTS}. */
public final class Imports {
  private Imports() {}

  /** Returns an imported run's row. */
  public static Object[] row(ImportedRun run) {
    return Rows.of(
        run.runId(),
        run.label(),
        run.problem(),
        run.objectives(),
        run.seed(),
        run.problemIdentity(),
        run.traceAt());
  }

  /**
   * Reads the table. Where a row lacks its problem's identity, it gets that of the job's problem
   * with its label, if that has the name, parameters and size that are stored with the front.
   */
  public static List<ImportedRun> read(SparkSession spark, Store store, Job job)
      throws IOException {
    if (!store.has(Table.IMPORTS)) {
      return List.of();
    }
    List<Row> rows = store.read(spark, Table.IMPORTS).collectAsList();
    Map<String, String> stored =
        rows.stream().anyMatch(row -> row.isNullAt(5)) ? storedProblems(spark, store) : Map.of();
    Map<List<String>, String> identities = new HashMap<>();
    job.problems()
        .forEach(
            problem ->
                identities.putIfAbsent(
                    List.of(problem.label(), describe(problem)), problem.identity()));
    return rows.stream()
        .map(
            row ->
                new ImportedRun(
                    row.getString(0),
                    row.getString(1),
                    row.getString(2),
                    row.getInt(3),
                    row.getLong(4),
                    row.isNullAt(5)
                        ? identities.get(
                            List.of(row.getString(2), stored.getOrDefault(row.getString(0), "")))
                        : row.getString(5),
                    Rows.list(row.get(6))))
        .toList();
  }

  /** Returns, by the id of each stored imported run, its problem as {@link #describe} gives it. */
  public static Map<String, String> storedProblems(SparkSession spark, Store store)
      throws IOException {
    Map<String, String> problems = new HashMap<>();
    store
        .read(spark, Table.RUNS)
        .where("algorithm = '" + RunRows.IMPORTED + "'")
        .selectExpr(
            "run_id",
            "problem",
            "from_json(problem_parameters, 'map<string,string>')",
            "objectives",
            "variables")
        .collectAsList()
        .forEach(
            row ->
                problems.put(
                    row.getString(0),
                    describeStored(
                        row.getString(1), row.getJavaMap(2), row.getInt(3), row.getInt(4))));
    return problems;
  }

  /**
   * A built-in problem may have gained parameters since a row was stored, and is still the same at
   * their defaults. An external one may borrow its name, but has no parameters.
   */
  static String describeStored(
      String name, Map<String, String> stored, int objectives, int variables) {
    SortedMap<String, String> values = new TreeMap<>();
    if (!stored.isEmpty() && Problems.CATALOG.names().contains(name)) {
      values.putAll(Problems.CATALOG.get(name).configure(Map.of()).values());
    }
    values.putAll(stored);
    return describe(name, values, objectives, variables);
  }

  /** Returns what a row of {@link Table#RUNS} records of a problem. */
  public static String describe(ProblemSpec problem) {
    return describe(
        problem.component().name(),
        problem.component().values(),
        problem.objectives(),
        problem.variables());
  }

  private static String describe(
      String name, SortedMap<String, String> values, int objectives, int variables) {
    return name + " " + Canonical.object(values) + " " + objectives + " " + variables;
  }
}
