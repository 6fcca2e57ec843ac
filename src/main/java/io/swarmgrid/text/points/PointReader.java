package io.swarmgrid.text.points;

import io.swarmgrid.api.Variable;
import io.swarmgrid.text.Numbers;
import io.swarmgrid.text.Spelling;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;

/** Takes points from the rows of a table, as a schema wants them. */
public final class PointReader {
  private static final double[] NOTHING = new double[0];
  private static final List<String> TRUTH = List.of("false", "true");

  private final TextTable table;
  private final Schema schema;
  private final ColumnRoles roles;
  private final ColumnSummary summary;
  private final NumberCells numbers;
  private final PlainRows plainRows;
  private final boolean numbersOnly;
  private final int leastCells;

  /** Refuses a table whose columns do not fit the schema. */
  public PointReader(TextTable table, Schema schema) {
    this(table, schema, 0);
  }

  /** Takes how many objectives are expected, where the schema names none. */
  public PointReader(TextTable table, Schema schema, int expected) {
    this.table = table;
    this.schema = schema;
    roles = new ColumnRoles(table, schema, expected);
    summary = new ColumnSummary(table, schema, roles);
    numbers = new NumberCells(table, roles.numeric());
    plainRows = new PlainRows(table);
    numbersOnly =
        roles.checks.isEmpty()
            && schema.declared().stream().noneMatch(each -> each.type() == Variable.Type.WORDS);
    int[] needed = schema.rows().areDesigns() ? roles.variables : roles.objectives;
    leastCells =
        table.moea.isPresent() || !table.keys.isEmpty()
            ? table.width()
            : Arrays.stream(needed).max().orElse(0) + 1;
  }

  /** Returns the words that stand for a variable's values 0, 1 and so on. */
  static List<String> wordsOf(Variable variable) {
    return variable.type() == Variable.Type.BINARY ? TRUTH : variable.listedWords();
  }

  public TextTable table() {
    return table;
  }

  /** Returns the number of objectives in a row; 0 if there is no row. */
  public int objectives() {
    return table.width() == 0 ? 0 : roles.objectives.length;
  }

  /** Returns whether the rows give variables too. */
  public boolean hasVariables() {
    return table.width() > 0 && roles.variables.length > 0;
  }

  /** Returns the headings of the objectives; none if the table has none. */
  public List<String> headings() {
    return table.isHeaded() && table.width() > 0
        ? Arrays.stream(roles.objectives).mapToObj(table.headings()::get).toList()
        : List.of();
  }

  /** Returns the points of all sets together. */
  public List<Point> readAll() {
    return table.sets().stream().flatMap(set -> read(set).stream()).toList();
  }

  /** Returns the points of a set, and counts its rows in the table's notices. */
  public List<Point> read(RowSet set) {
    TableNotices.Tally tally = summary.tally(set.rows().length);
    List<Point> points = new ArrayList<>(set.rows().length);
    for (int index : set.rows()) {
      int line = table.lines.number(index);
      double[] plain = numbersOnly && numbers.trustPoints() ? plainRows.read(index) : null;
      if (plain != null) {
        points.add(new Point(line, at(plain, roles.objectives), at(plain, roles.variables)));
        continue;
      }
      List<String> cells = table.cells(index);
      requireWidth(line, cells);
      Optional<String> reason = whyLeftOut(line, cells);
      if (reason.isPresent()) {
        tally.leaveOut(table.name(), line, reason.get());
      } else {
        points.add(new Point(line, objectives(line, cells), variables(line, cells)));
      }
    }
    return withAllVariablesOrNone(points);
  }

  private static double[] at(double[] cells, int[] columns) {
    double[] picked = columns.length == 0 ? NOTHING : new double[columns.length];
    for (int i = 0; i < picked.length; i++) {
      picked[i] = cells[columns[i]];
    }
    return picked;
  }

  /** A cell that is no number is the likelier cause of a wrong width, and is named first. */
  private void requireWidth(int line, List<String> cells) {
    int width = Cells.width(cells);
    if (width > table.width() || cells.size() < leastCells) {
      Arrays.stream(roles.objectives).filter(c -> c < width).forEach(c -> number(line, cells, c));
      String count = Numbers.count(width, "value");
      throw table.error(
          line,
          table.isHeaded()
              ? "this line has %s under %s. Give one for each."
                  .formatted(count, Numbers.count(table.width(), "heading"))
              : "this line has %s, but line %s has %s. Every point needs the same number."
                  .formatted(count, table.line(), table.width()));
    }
  }

  private Optional<String> whyLeftOut(int line, List<String> cells) {
    for (FeasibilityColumn check : roles.checks) {
      String cell = Cells.at(cells, check.column());
      if (check.numeric() && (Cells.isWord(cell) || Cells.isNumber(cell))) {
        number(line, cells, check.column()); // Refuses what cannot be read whole.
      }
      if (!check.accepts().test(cell)) {
        return Optional.of(check.verdict() + " by " + table.describe(check.column()));
      }
    }
    boolean missing =
        table.isHeaded()
            && roles.objectives.length > 0
            && Arrays.stream(roles.objectives).allMatch(c -> Cells.isMissing(cells.get(c)));
    return missing ? Optional.of("without objectives") : Optional.empty();
  }

  private double[] objectives(int line, List<String> cells) {
    return Arrays.stream(roles.objectives).mapToDouble(c -> number(line, cells, c)).toArray();
  }

  private double number(int line, List<String> cells, int column) {
    String cell = cells.get(column);
    double value = numbers.of(line, cell);
    if (!Double.isFinite(value)) {
      boolean mayBeAnotherColumn = line == table.line() && table.picked.isEmpty();
      String edit = "remove the line";
      String cure =
          mayBeAnotherColumn ? table.cure("pick the objectives with --objectives-in", edit) : edit;
      String found = cell.isEmpty() ? "empty" : Spelling.quote(cell);
      throw table.error(
          line,
          "value %s is %s. Write a finite number there, or %s.".formatted(column + 1, found, cure));
    }
    return value;
  }

  /** A point can do without its variables, but a design cannot. */
  private double[] variables(int line, List<String> cells) {
    double[] x = new double[roles.variables.length];
    for (int place = 0; place < x.length; place++) {
      String cell = Cells.at(cells, roles.variables[place]);
      Variable variable = schema.declared().isEmpty() ? null : schema.declared().get(place);
      List<String> words = variable == null ? List.of() : wordsOf(variable);
      boolean listed = variable != null && variable.type() == Variable.Type.WORDS;
      int word = indexIn(words, cell);
      x[place] =
          word >= 0
              ? word
              : listed && schema.rows() == Schema.Rows.DESIGNS
                  ? Double.NaN
                  : numbers.of(line, cell);
      if (!Double.isFinite(x[place]) && schema.rows().areDesigns()) {
        String name = schema.variables().get(place);
        throw table.error(
            line,
            listed
                ? Spelling.unknown(name, cell, words)
                : name + " is " + Spelling.quote(cell) + ". Give a number.");
      } else if (!Double.isFinite(x[place])) {
        return NOTHING;
      }
    }
    return x;
  }

  /** Our own CSV has an apostrophe before a word that a spreadsheet would run. */
  static int indexIn(List<String> words, String cell) {
    String word = words.contains(cell) || !cell.startsWith("'") ? cell : cell.substring(1);
    List<String> alike = words.stream().filter(word::equalsIgnoreCase).toList();
    return words.indexOf(alike.size() == 1 ? alike.get(0) : word);
  }

  private List<Point> withAllVariablesOrNone(List<Point> points) {
    for (Point point : points) {
      if (point.variables().length < roles.variables.length) {
        table.warn(
            point.line(),
            "a variable here is missing or has no legal value, so this run is kept without"
                + " variables.");
        return points.stream()
            .map(each -> new Point(each.line(), each.objectives(), NOTHING))
            .toList();
      }
    }
    return points;
  }
}
