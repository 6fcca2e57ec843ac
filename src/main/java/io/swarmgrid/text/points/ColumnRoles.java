package io.swarmgrid.text.points;

import io.swarmgrid.api.Constraint;
import io.swarmgrid.text.Numbers;
import io.swarmgrid.text.Spelling;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.DoublePredicate;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/**
 * Decides what each column of a table stands for: by its name where that is known, and otherwise by
 * its position among the columns that are left.
 */
final class ColumnRoles {
  private static final Pattern OBJECTIVE = Pattern.compile("(?i)(f|obj|objective)[_ ]?\\d+");

  /** The column of each objective and variable. Either may be empty, if it is not wanted. */
  int[] objectives;

  int[] variables;
  final List<FeasibilityColumn> checks = new ArrayList<>();
  final Set<Integer> byPosition = new HashSet<>();

  private final TextTable table;
  private final Schema schema;
  private final List<String> headings;

  /** The columns that have no role yet, and may be given one by position. */
  private final Set<Integer> free = new LinkedHashSet<>();

  /** Takes the number of objectives that is expected if the schema names none; 0 for any. */
  ColumnRoles(TextTable table, Schema schema, int expected) {
    this.table = table;
    this.schema = schema;
    headings = table.headings();
    int m = schema.objectives().size();
    int n = schema.variables().size();
    int[] named = byName();
    objectives = Arrays.copyOf(named, m);
    variables = Arrays.copyOfRange(named, m, m + n);
    if (table.moea.isPresent() || table.width() == 0) {
      table.moea.ifPresent(this::byMoeaHeader);
      return;
    }
    Set<Integer> taken = new HashSet<>(table.keys);
    Arrays.stream(named).forEach(taken::add);
    IntStream.range(0, table.width()).filter(c -> !taken.contains(c)).forEach(free::add);
    int needed = m > 0 ? missing(objectives).length : Math.max(2, expected);
    if (schema.rows().areDesigns()) {
      objectives = new int[0];
      excludeLabelsAndChecks(missing(variables).length);
      findDesigns();
    } else {
      excludeLabelsAndChecks(table.picked.isEmpty() ? needed : 0);
      for (int c = 0; c < schema.constraints().size(); c++) {
        Constraint constraint = schema.constraints().get(c);
        int column = named[m + n + c];
        if (column >= 0 && Cells.numbers(table.column(column)) > 0) {
          checks.add(FeasibilityColumn.of(column, value -> constraint.excess(value) <= 0));
        }
      }
      findSolutions(expected);
    }
  }

  /** Returns the columns that are read as numbers. */
  IntStream numeric() {
    IntStream constraints =
        checks.stream().filter(FeasibilityColumn::numeric).mapToInt(FeasibilityColumn::column);
    return IntStream.concat(
        IntStream.concat(Arrays.stream(objectives), Arrays.stream(variables)), constraints);
  }

  /** A picked column is never a constraint, and only picked columns may be objectives. */
  private int[] byName() {
    List<String> names = schema.names();
    int[] named = NameMatch.columns(names, headings);
    int m = schema.objectives().size();
    int pickable = table.picked.size() > m ? m + schema.variables().size() : m;
    for (int i = 0; i < named.length; i++) {
      boolean wanted =
          schema.rows().areDesigns() ? i >= m && i < m + schema.variables().size() : i < m;
      if (named[i] == NameMatch.SEVERAL && wanted && table.picked.isEmpty()) {
        String cure = table.cure("Pick by number with --objectives-in.", "Keep one.");
        throw table.error(
            table.headingLine(),
            "more than one column is headed " + Spelling.quote(names.get(i)) + ". " + cure);
      }
      boolean overruled =
          table.picked.contains(named[i])
              ? i >= pickable || (i < m && areNumbered(schema.objectives(), "f"))
              : i < m && !table.picked.isEmpty();
      named[i] = overruled ? NameMatch.NONE : Math.max(named[i], NameMatch.NONE);
    }
    return named;
  }

  static boolean areNumbered(List<String> names, String stem) {
    return names.equals(Schema.numbered(stem, names.size()));
  }

  private void byMoeaHeader(MoeaHeader header) {
    int width = table.width() == 0 ? header.objectives() : table.width();
    int m = schema.objectives().size();
    // A front without variables is often that of a problem of another size.
    boolean anySize =
        header.lacksAllButObjectives(width) || header.variables() == 0 || !wantsVariables();
    if (!header.widths().contains(width)) {
      throw table.error(
          "this line has %s, but the header gives %s. Correct the header or remove the line%s."
              .formatted(Numbers.count(width, "value"), header.sizes(), orPick()));
    } else if (m > 0
        && (header.objectives() != m || !(anySize || header.variables() == variables.length))) {
      throw table.error(
          "the header gives %s, but %s. Is it the same problem?"
              .formatted(header.sizes(), sizes()));
    }
    int constraints = width == header.objectives() ? 0 : header.constraints().size();
    int first = width - header.objectives() - constraints;
    objectives = IntStream.range(first, first + header.objectives()).toArray();
    // Permutations, subsets and strings of bits are no real variables, and are passed over.
    boolean reals =
        IntStream.range(0, first)
            .mapToObj(table::column)
            .flatMap(List::stream)
            .allMatch(cell -> Numbers.parse(cell).isPresent() && !cell.matches("0[01]+"));
    variables = IntStream.range(0, reals && wantsVariables() ? first : 0).toArray();
    for (int c = 0; c < constraints; c++) {
      // MOEA Framework writes NaN for a constraint that was never set, and takes that to hold.
      DoublePredicate holds = header.constraints().get(c).or(Double::isNaN);
      checks.add(FeasibilityColumn.of(first + header.objectives() + c, holds));
    }
  }

  /** Excludes the empty, label and feasibility columns, as long as enough others remain. */
  private void excludeLabelsAndChecks(int needed) {
    free.removeIf(
        c -> !table.picked.contains(c) && table.column(c).stream().allMatch(String::isEmpty));
    if (!table.isHeaded()) {
      return;
    }
    List<Integer> others = free.stream().filter(c -> !table.picked.contains(c)).toList();
    List<Integer> labels = others.stream().filter(c -> LabelColumns.labelsRows(table, c)).toList();
    if (free.size() - labels.size() >= needed) {
      labels.forEach(free::remove);
    }
    for (int c : others) {
      Optional<FeasibilityColumn> check = FeasibilityColumn.of(c, headings.get(c), table.column(c));
      // A violation may be an objective too.
      if (check.isPresent()
          && !schema.rows().areDesigns()
          && (free.size() > needed || Cells.numbers(table.column(c)) == 0)) {
        checks.add(check.get());
        free.remove(c);
      }
    }
  }

  private void findDesigns() {
    if (missing(variables).length > 0 && (isOptuna() || free.size() != missing(variables).length)) {
      throw mismatch(schema.variables().get(missing(variables)[0]), "variable");
    }
    fill(variables, schema.variables(), List.copyOf(free));
  }

  /** Optuna sorts its parameters by name, so their positions mean nothing. */
  private boolean isOptuna() {
    return headings.stream().anyMatch(heading -> heading.startsWith("params_"));
  }

  private void findSolutions(int expected) {
    boolean named = !schema.objectives().isEmpty();
    int count = named ? missing(objectives).length : expected;
    List<Integer> rest =
        table.picked.isEmpty()
            ? List.copyOf(free)
            : table.picked.stream().filter(free::contains).toList();
    List<Integer> marked =
        rest.stream().filter(c -> headings.get(c).startsWith("values_")).toList();
    if (marked.isEmpty()) {
      marked = rest.stream().filter(c -> OBJECTIVE.matcher(headings.get(c)).matches()).toList();
      marked = marked.size() == count ? marked : List.of();
    }
    List<Integer> own = marked.isEmpty() || !table.picked.isEmpty() ? rest : marked;
    if (!named) {
      objectives = own.stream().mapToInt(Integer::intValue).toArray();
      return;
    }
    requireSameSizes();
    int unnamed = wantsVariables() && !isOptuna() ? missing(variables).length : 0;
    if (count > 0 && own.size() != count) {
      if (unnamed == 0 || rest.size() != count + unnamed) {
        throw mismatch(schema.objectives().get(missing(objectives)[0]), "objective");
      }
      own = areVariablesFirst(rest) ? rest.subList(unnamed, rest.size()) : rest.subList(0, count);
    }
    fill(objectives, schema.objectives(), own.subList(0, count));
    List<Integer> left = rest.stream().filter(free::contains).toList();
    if (unnamed > 0 && left.size() == unnamed) {
      fill(variables, schema.variables(), left);
    }
    variables = wantsVariables() && missing(variables).length == 0 ? variables : new int[0];
  }

  private boolean wantsVariables() {
    return schema.rows() != Schema.Rows.OBJECTIVES;
  }

  /**
   * A table with f1 to f3 has all the names of a problem with two objectives, but is not for it.
   */
  private void requireSameSizes() {
    var families = NameMatch.families(headings);
    for (String stem : wantsVariables() ? List.of("f", "x") : List.of("f")) {
      List<String> names = stem.equals("f") ? schema.objectives() : schema.variables();
      int own = families.getOrDefault(stem, new TreeMap<>()).size();
      boolean more = stem.equals("f") ? own > names.size() : own > 0 && own != names.size();
      if (table.picked.isEmpty() && areNumbered(names, stem) && more) {
        throw table.error(
            table.headingLine(),
            "%s headed like %s1, but %s. If it is the same problem, %s."
                .formatted(
                    own == 1 ? "1 column is" : own + " columns are",
                    stem,
                    sizes(),
                    table.cure("pick the objectives with --objectives-in", "remove the rest")));
      }
    }
  }

  private boolean areVariablesFirst(List<Integer> rest) {
    int anchor = Arrays.stream(objectives).max().orElseThrow();
    if (schema.rows() != Schema.Rows.SOLUTIONS) {
      return schema.rows() == Schema.Rows.VARIABLES_FIRST;
    } else if (anchor < 0) {
      throw table.error(
          "this line holds objectives and variables, in an unknown order. Add --columns fx or"
              + " --columns xf.");
    }
    // The objectives stand together, so one that is named shows where they are.
    return rest.stream().filter(c -> c < anchor).count() >= missing(variables).length;
  }

  private static int[] missing(int[] columns) {
    return IntStream.range(0, columns.length).filter(i -> columns[i] < 0).toArray();
  }

  /** Assigns columns by position to the names that have none yet. */
  private void fill(int[] columns, List<String> names, List<Integer> from) {
    int[] open = missing(columns);
    boolean inPickedOrder = !table.picked.isEmpty() && areNumbered(names, "f");
    List<String> offered =
        from.stream().limit(open.length).map(c -> inPickedOrder ? "" : headings.get(c)).toList();
    int[] places = NameMatch.inOrder(Arrays.stream(open).mapToObj(names::get).toList(), offered);
    for (int i = 0; i < open.length; i++) {
      columns[open[i]] = from.get(places[i]);
      free.remove(columns[open[i]]);
      byPosition.add(columns[open[i]]);
    }
  }

  private String orPick() {
    return table.cure(", or pick the objectives with --objectives-in", "");
  }

  private String sizes() {
    String ofVariables = Numbers.count(schema.variables().size(), "variable");
    String ofObjectives = Numbers.count(schema.objectives().size(), "objective");
    String ofSolutions = ofObjectives + (wantsVariables() ? " and " + ofVariables : "");
    return schema.owner() + " has " + (schema.rows().areDesigns() ? ofVariables : ofSolutions);
  }

  private RuntimeException mismatch(String name, String kind) {
    if (!table.picked.isEmpty()) {
      return table.error(
          "--objectives-in picks %s, but %s. Pick one for each objective."
              .formatted(Numbers.count(table.picked.size(), "column"), sizes()));
    }
    return table.isHeaded()
        ? table.error(
            table.headingLine(),
            "no column is headed %s, and %s. Give each %s a column under its name%s."
                .formatted(Spelling.quote(name), sizes(), kind, orPick()))
        : table.error(
            "this line has %s, but %s. Give one value for each %s, or head the columns with their names%s."
                .formatted(Numbers.count(free.size(), "value"), sizes(), kind, orPick()));
  }
}
