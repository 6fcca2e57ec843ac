package io.swarmgrid.store;

import io.swarmgrid.identity.Canonical;
import io.swarmgrid.job.ImportedRun;
import io.swarmgrid.job.Instance;
import io.swarmgrid.job.Job;
import java.io.IOException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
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
    if (store.files(Table.IMPORTS).isEmpty()) {
      return List.of();
    }
    List<Row> rows = store.read(spark, Table.IMPORTS).collectAsList();
    Map<String, String> stored =
        rows.stream().anyMatch(row -> row.isNullAt(5)) ? storedProblems(spark, store) : Map.of();
    Map<List<String>, String> identities = new HashMap<>();
    job.experiments().stream()
        .flatMap(experiment -> experiment.problems().stream())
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
            "concat_ws(' ', problem, problem_parameters, string(objectives), string(variables))")
        .collectAsList()
        .forEach(row -> problems.put(row.getString(0), row.getString(1)));
    return problems;
  }

  /** Returns what a row of {@link Table#RUNS} records of a problem. */
  public static String describe(Instance problem) {
    return problem.recipe().name()
        + " "
        + Canonical.object(problem.recipe().values())
        + " "
        + problem.objectives()
        + " "
        + problem.variables();
  }
}
