package io.swarmgrid.text.points;

import io.swarmgrid.api.Constraint;
import io.swarmgrid.api.Variable;
import io.swarmgrid.text.Numbers;
import io.swarmgrid.text.Spelling;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Takes designs with their values from the rows of a table, and counts the rows that it leaves out.
 */
public final class EvaluationReader {
  /** A cell such as 3 kg, $3 or (3) is a number that cannot be read, and not a failure. */
  private static final Pattern NUMERAL = Pattern.compile("\\P{L}*\\p{Nd}.*");

  /**
   * The objectives, then the constraints' excesses, of a design. An output that it lacks is NaN.
   */
  public record Row(double[] x, double[] values, double[] outputs) {}

  private final TextTable table;
  private final Schema schema;
  private final int objectives;
  private final int variables;
  private final int constraints;

  /** The names of the variables, objectives, constraints and outputs, and the column of each. */
  private final List<String> names;

  private final int[] columns;
  private final List<FeasibilityColumn> checks = new ArrayList<>();
  private final Set<Integer> byPosition = new HashSet<>();

  /** The column in which Optuna lists the constraints' excesses; -1 if it is not used. */
  private int listed = -1;

  /** Refuses a table that lacks a column. */
  public EvaluationReader(TextTable table, Schema schema, List<String> outputs) {
    this.table = table;
    this.schema = schema;
    objectives = schema.objectives().size();
    variables = schema.variables().size();
    constraints = schema.constraints().size();
    names =
        Stream.of(
                schema.variables(),
                schema.objectives(),
                schema.constraints().stream().map(Constraint::name).toList(),
                outputs)
            .flatMap(List::stream)
            .toList();
    // A constraint may have the name of an objective or an output, and then shares its column.
    List<String> distinct = names.stream().distinct().toList();
    int[] found = NameMatch.columns(distinct, table.headings());
    Map<String, Integer> byName = new HashMap<>();
    IntStream.range(0, found.length).forEach(i -> byName.put(distinct.get(i), found[i]));
    columns = names.stream().mapToInt(name -> byName.getOrDefault(name, NameMatch.NONE)).toArray();
    for (int i = 0; i < columns.length; i++) {
      if (columns[i] == NameMatch.SEVERAL) {
        throw table.error(
            table.headingLine(),
            "more than one column is headed " + Spelling.quote(names.get(i)) + ". Keep one.");
      }
    }
    if (table.width() > 0) {
      assignTheRest();
    }
  }

  private void assignTheRest() {
    Set<Integer> taken = Arrays.stream(columns).boxed().collect(Collectors.toSet());
    List<Integer> free = new ArrayList<>();
    for (int c = 0; c < table.width(); c++) {
      String heading = table.headings().get(c);
      Optional<FeasibilityColumn> check = FeasibilityColumn.of(c, heading, table.column(c));
      if (taken.contains(c) || table.keys.contains(c)) {
        continue;
      }
      if (check.isPresent()) {
        checks.add(check.get());
        listed =
            constraints > 0
                    && missing(variables + objectives, constraints).length == constraints
                    && table.column(c).stream()
                        .anyMatch(cell -> FeasibilityColumn.values(cell).length == constraints)
                    && NameMatch.fold(heading).endsWith("constraints")
                ? c
                : listed;
      } else if (!table.isHeaded()
          || !(LabelColumns.labelsRows(table, c) || heading.equals("interface"))) {
        free.add(c);
      }
    }
    // Optuna numbers its objectives unless it was given names, and sorts all else by name.
    boolean optuna = table.headings().stream().anyMatch(heading -> heading.startsWith("params_"));
    if (optuna) {
      fill(
          missing(variables, objectives),
          free.stream()
              .filter(c -> table.headings().get(c).matches("values_\\d+"))
              .sorted(Comparator.comparing(c -> table.headings().get(c).length()))
              .toList());
    } else {
      fill(missing(0, variables + objectives + (listed < 0 ? constraints : 0)), free);
      fill(missing(0, table.isHeaded() ? 0 : names.size()), free);
    }
    boolean feasibilityKnown = checks.stream().anyMatch(FeasibilityColumn::isOfFeasibility);
    int[] lacking = missing(0, variables + objectives + (feasibilityKnown ? 0 : constraints));
    if (lacking.length > 0) {
      int i = lacking[0];
      throw table.error(
          table.headingLine(),
          "no column is headed %s. Give each variable, objective and constraint a column under its name%s."
              .formatted(
                  Spelling.quote(names.get(i)),
                  i < variables + objectives
                      ? ""
                      : ", or say in a column 'feasible' which rows meet the constraints"));
    }
  }

  private int[] missing(int from, int count) {
    return IntStream.range(from, from + count).filter(i -> columns[i] < 0).toArray();
  }

  /** Names take columns in order only if there are just as many. */
  private void fill(int[] open, List<Integer> free) {
    if (open.length == free.size()) {
      int[] places =
          NameMatch.inOrder(
              Arrays.stream(open).mapToObj(names::get).toList(),
              free.stream().map(table.headings()::get).toList());
      for (int k = 0; k < open.length; k++) {
        columns[open[k]] = free.get(places[k]);
      }
      byPosition.addAll(free);
    }
  }

  /**
   * Returns the rows that are of use.
   *
   * @param legalize makes a design exact, or says why it is not legal, to follow "2 rows". A value
   *     that is missing, or is no word of its variable, is NaN.
   */
  public List<Row> read(Function<double[], Optional<String>> legalize) {
    List<Row> rows = new ArrayList<>();
    if (table.width() == 0) {
      return rows;
    }
    int[] indices =
        table.sets().stream().flatMapToInt(set -> Arrays.stream(set.rows())).sorted().toArray();
    TableNotices.Tally tally = summary().tally(indices.length);
    NumberCells numbers = new NumberCells(table, Arrays.stream(columns).filter(c -> c >= 0));
    PlainRows plainRows = new PlainRows(table);
    boolean numbersOnly =
        checks.isEmpty()
            && schema.declared().stream().noneMatch(each -> each.type() == Variable.Type.WORDS);
    for (int index : indices) {
      int line = table.lines.number(index);
      double[] plain = numbersOnly && numbers.trustPoints() ? plainRows.read(index) : null;
      List<String> cells = plain == null ? table.cells(index) : List.of();
      if (Cells.width(cells) > table.width()) {
        throw table.error(
            line,
            "this line has %s, and the table has %s. Give one for each."
                .formatted(
                    Numbers.count(Cells.width(cells), "value"),
                    Numbers.count(table.width(), "column")));
      }
      double[] all = new double[columns.length];
      Arrays.setAll(
          all,
          i ->
              columns[i] < 0
                  ? Double.NaN
                  : plain != null
                      ? plain[columns[i]]
                      : value(i, Cells.at(cells, columns[i]), line, numbers));
      Row row =
          new Row(
              Arrays.copyOf(all, variables),
              values(all, cells),
              Arrays.copyOfRange(all, variables + objectives + constraints, all.length));
      whyLeftOut(row, cells)
          .or(() -> legalize.apply(row.x))
          .ifPresentOrElse(
              reason -> tally.leaveOut(table.name(), line, reason), () -> rows.add(row));
    }
    return rows;
  }

  private ColumnSummary summary() {
    ColumnSummary summary = new ColumnSummary(table, byPosition);
    int[] ends = {
      0, variables, variables + objectives, variables + objectives + constraints, names.size()
    };
    List<String> roles = List.of("Variables", "Objectives", "Constraints", "Outputs");
    for (int role = 0; role < roles.size(); role++) {
      int[] found =
          IntStream.range(ends[role], ends[role + 1]).filter(i -> columns[i] >= 0).toArray();
      summary.values(
          roles.get(role),
          Arrays.stream(found).map(i -> columns[i]).toArray(),
          Arrays.stream(found).mapToObj(names::get).toList(),
          "");
    }
    summary.others(checks, List.of());
    return summary;
  }

  private double value(int place, String cell, int line, NumberCells numbers) {
    Variable variable = place < schema.declared().size() ? schema.declared().get(place) : null;
    int word = variable == null ? -1 : PointReader.indexIn(PointReader.wordsOf(variable), cell);
    if (word >= 0 || (variable != null && variable.type() == Variable.Type.WORDS)) {
      return word >= 0 ? word : Double.NaN;
    }
    double value = numbers.of(line, cell);
    if (Double.isNaN(value) && NUMERAL.matcher(cell).matches() && !Cells.isMissing(cell)) {
      throw table.error(
          line,
          "%s is %s. Write a number alone there, or nothing."
              .formatted(names.get(place), Spelling.quote(cell)));
    }
    return value;
  }

  /**
   * A constraint without a column holds, since the row is left out unless it is said to be
   * feasible.
   */
  private double[] values(double[] all, List<String> cells) {
    double[] values = Arrays.copyOfRange(all, variables, variables + objectives + constraints);
    double[] excesses =
        listed < 0 ? new double[0] : FeasibilityColumn.values(Cells.at(cells, listed));
    for (int c = 0; c < constraints; c++) {
      values[objectives + c] =
          listed >= 0
              ? (excesses.length == constraints ? excesses[c] : Double.NaN)
              : columns[variables + objectives + c] < 0
                  ? 0
                  : schema.constraints().get(c).excess(values[objectives + c]);
    }
    return values;
  }

  /** As in a run, a design that breaks a constraint needs no other value. */
  private Optional<String> whyLeftOut(Row row, List<String> cells) {
    boolean broken =
        Arrays.stream(row.values, objectives, row.values.length).anyMatch(excess -> excess > 0);
    for (FeasibilityColumn check : checks) {
      if (!check.accepts().test(Cells.at(cells, check.column()))
          && !(broken && check.isOfFeasibility())) {
        return Optional.of(check.verdict() + " by " + table.describe(check.column()));
      }
    }
    return broken || Arrays.stream(row.values).allMatch(Double::isFinite)
        ? Optional.empty()
        : Optional.of("failed or without a value");
  }
}
