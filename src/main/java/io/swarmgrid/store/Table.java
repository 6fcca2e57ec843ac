package io.swarmgrid.store;

import io.swarmgrid.fairness.UnfairnessColumns;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.apache.spark.sql.types.StructType;

/**
 * The Parquet tables of a results folder. Columns may be added in later releases, never changed.
 */
public enum Table {
  /**
   * What algorithms said of their own runs. It comes first, so that no run is stored without it.
   */
  WARNINGS("warnings", "run_id string, warning string"),
  /** Why runs ended before their budget. It too comes before the runs. */
  ENDINGS("endings", "run_id string, evaluations bigint, reason string"),

  RUNS("runs", Columns.RUNS),
  /** Rows that gave way to a different result of the same run. */
  SUPERSEDED("superseded", Columns.RUNS),

  /** Runs executed again, which wait here until they can take their old rows' place. */
  RERUNS("_reruns", Columns.RUNS),

  SCORES(
      "scores",
      "run_id string, scoring string, indicator string, evaluations bigint, value double, std_error"
          + " double"),

  /**
   * The journal of expensive runs, in a folder for each. Executors write it; see {@link Segment}.
   */
  EVALUATED(
      "evaluated",
      """
      run_id string, attempt int, evaluation bigint, x array<double>, f array<double>,
      g array<double>, error string, started bigint, millis double
      """),
  /** The outputs of those evaluations that have any, kept in the same way. */
  OUTPUTS("outputs", "run_id string, attempt int, evaluation bigint, outputs array<double>"),

  /** The runs that each cell has had, where they may be paid for; see {@link Lineage}. */
  LINEAGE(
      "lineage",
      """
      job int, experiment string, algorithm string, problem string, objectives int, seed bigint, run_id string,
      evaluator string, repeats int, signature string, plain_id string, inherited bigint, inherited_digest string, inherited_seconds double
      """),
  SIGNATURES(
      "signatures",
      """
      signature string, objective_names array<string>, variable_names array<string>, words array<array<string>>,
      constraint_names array<string>, limits array<array<double>>, output_names array<string>, output_sources array<string>
      """),
  GRID(
      "job/grid",
      """
      experiment string, algorithm string, algorithm_order int, problem string, objectives int,
      seed bigint, run_id string,
      """
          + UnfairnessColumns.SCHEMA),

  INSTANCES(
      "job/instances",
      """
      experiment string, experiment_order int, problem string, problem_order int, objectives int,
      variables int, objective_names array<string>, maximized array<boolean>, baseline string,
      seeds int, budget bigint, stop_rule string, scoring string, normalize boolean,
      reference_offset double, exact boolean, reference_front string, reference_origin string,
      indicators array<struct<name: string, higher_is_better: boolean>>, trace_at array<bigint>,
      trace_indicators array<string>, snapshots_at array<bigint>, reference_point array<double>, known_designs string
      """),

  /**
   * The names of those problems that declare any. A variable's words are null unless it has some.
   */
  NAMES(
      "job/names",
      """
      experiment string, problem string, objectives int, variable_names array<string>,
      words array<array<string>>, constraint_names array<string>, output_names array<string>,
      variable_types array<string>
      """),
  KNOWN_DESIGNS(
      "job/known_designs",
      "known_designs string, x array<double>, f array<double>, g array<double>, outputs"
          + " array<double>"),
  REFERENCE_FRONTS("job/reference_fronts", "reference_front string, sample array<array<double>>"),

  PUBLISHED(
      "job/published",
      """
      experiment string, algorithm string, problem string, objectives int, indicator string,
      printed string, value double, rounding double, source string
      """),

  MARGINS("job/margins", "indicator string, size double, relative boolean"),

  STUDY(
      "job/study",
      """
      name string, description string, text string, version string,
      tables array<struct<title: string, experiments: array<string>, problems: array<string>,
        objectives: array<int>, indicators: array<string>, algorithms: array<string>, medians: boolean>>,
      best_fronts boolean
      """),

  RACES(
      "races",
      "race int, trials int, configuration string, parameters string, loss double, survived"
          + " boolean"),

  IMPORTS(
      "imports",
      "run_id string, label string, problem string, objectives int, seed bigint, problem_identity"
          + " string, trace_at array<bigint>");

  private static final Map<Table, StructType> SCHEMAS = new ConcurrentHashMap<>();

  private final String folder;
  private final String columns;

  Table(String folder, String columns) {
    this.folder = folder;
    this.columns = columns;
  }

  /** Returns the table's folder, relative to the results folder. */
  public String folder() {
    return folder;
  }

  /** Returns whether tasks write it themselves, into a folder for each run. */
  boolean isJournal() {
    return this == EVALUATED || this == OUTPUTS;
  }

  /** Returns the name that a staged file gets in this table. */
  String nameFor(String staged) {
    return folder + staged.substring(staged.lastIndexOf('/'));
  }

  /** Returns the name that a staged file gets in place of one of this table's files. */
  static String nameBeside(String file, String staged) {
    return file.substring(0, file.lastIndexOf('/')) + staged.substring(staged.lastIndexOf('/'));
  }

  /** Returns the name under which SQL finds the table. */
  public String view() {
    return name().toLowerCase(Locale.ROOT);
  }

  public StructType schema() {
    return SCHEMAS.computeIfAbsent(this, table -> StructType.fromDDL(columns));
  }

  private static final class Columns {
    static final String RUNS =
        """
        run_id string, algorithm string, parameters string, problem string,
        problem_parameters string, objectives int, variables int, seed bigint, budget bigint,
        stop_rule string, status string, error string, evaluations bigint, millis double,
        reached boolean, front_size int,
        front array<struct<f: array<double>, x: array<double>, violation: double>>,
        trace array<struct<evaluations: bigint, front: array<array<double>>, series: map<string, double>>>,
        series map<string, double>, version string
        """;
  }
}
