package io.swarmgrid.report.table;

import io.swarmgrid.analysis.NamedRow;
import io.swarmgrid.analysis.RowList;
import io.swarmgrid.indicator.Indicators;
import io.swarmgrid.job.plan.TablePlan;
import io.swarmgrid.report.table.ReportTable.Column;
import io.swarmgrid.report.table.ReportTable.Line;
import io.swarmgrid.report.table.ReportTable.Value;
import io.swarmgrid.text.Numbers;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.StringJoiner;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collectors;

/** Arranges cells into tables: as the job plans them, and one for each indicator it leaves out. */
public final class TableLayout {
  /** With more algorithms than this, and fewer problems, the algorithms go down the side. */
  private static final int MAX_ACROSS = 6;

  /** Makes the entry of a cell, given a formatter for it and its rivals. */
  interface Entry extends BiFunction<CellFormatter, NamedRow, Value> {}

  private final List<TablePlan> plans;
  private final RowList cells;
  private final ProblemAlterations alterations;

  public TableLayout(List<TablePlan> planned, RowList cells, ProblemAlterations alterations) {
    this.alterations = alterations;
    this.cells = cells;
    plans = new ArrayList<>(planned);
    cells
        .groups("experiment", "indicator")
        .filter(own -> !own.all(cell -> planned.stream().anyMatch(plan -> shows(plan, cell))))
        .forEach(
            own -> plans.add(defaultPlan(own.get(0).text("experiment"), indicator(own.get(0)))));
  }

  private static TablePlan defaultPlan(String experiment, String indicator) {
    String title = experiment + ": " + Indicators.CATALOG.get(indicator).title();
    return new TablePlan(
        title, List.of(experiment), List.of(), List.of(), List.of(indicator), List.of(), true);
  }

  private static boolean shows(TablePlan plan, NamedRow cell) {
    return admits(plan.experiments(), cell.text("experiment"))
        && admits(plan.problems(), cell.text("problem"))
        && admits(plan.objectives(), (int) cell.count("objectives"))
        && admits(plan.indicators(), cell.text("indicator"))
        && admits(plan.algorithms(), cell.text("algorithm"));
  }

  private static String indicator(NamedRow cell) {
    return cell.text("indicator");
  }

  private static <T> boolean admits(List<T> filter, T value) {
    return filter.isEmpty() || filter.contains(value);
  }

  /** Returns the tables of measured values. */
  public List<ReportTable> measured() {
    List<ReportTable> tables = new ArrayList<>();
    for (TablePlan plan : plans) {
      RowList shown = select(plan, cell -> true);
      if (!shown.isEmpty()) {
        String note = note(plan, shown);
        tables.add(table(plan.title(), note, shown, plan.medians(), CellFormatter::measured));
      }
    }
    return tables;
  }

  /** Returns the tables that set each published value, once, beside ours. */
  public List<ReportTable> published() {
    List<ReportTable> tables = new ArrayList<>();
    Set<NamedRow> placed = new HashSet<>();
    for (TablePlan plan : plans) {
      RowList shown = select(plan, cell -> cell.has("printed") && placed.add(cell));
      if (!shown.isEmpty()) {
        String sources = String.join(", ", shown.distinct("source"));
        String note =
            "Our mean or verdict, over the published value%s. ≠ marks a gap beyond the published rounding, 1%% and three standard errors. ? is inconclusive: our runs vary too much to tell, or some gave no value."
                .formatted(sources.isEmpty() ? "" : " from " + sources);
        String title = plan.title() + ", beside the published values";
        tables.add(table(title, note, shown, false, CellFormatter::besidePublished));
      }
    }
    return tables;
  }

  /** Indicators and algorithms come in the plan's order where it gives one. */
  private RowList select(TablePlan plan, Predicate<NamedRow> wanted) {
    Comparator<NamedRow> order =
        Comparator.<NamedRow>comparingInt(cell -> plan.indicators().indexOf(indicator(cell)))
            .thenComparingInt(cell -> plan.algorithms().indexOf(cell.text("algorithm")));
    return new RowList(cells.where(cell -> shows(plan, cell)).where(wanted).stream().sorted(order));
  }

  private ReportTable table(
      String title, String note, RowList shown, boolean medians, Entry entry) {
    String fullNote = (alterations.of(shown) + " " + note).strip();
    return arrange(title, fullNote, shown, medians, TableLayout::indicator, entry);
  }

  private static String note(TablePlan plan, RowList shown) {
    List<String> indicators = shown.distinct("indicator");
    StringJoiner note = new StringJoiner(" ");
    if (!indicators.stream().allMatch(Indicators::isEffort)) {
      note.add(
          plan.medians()
              ? "Median and quartiles over the seeds."
              : "Mean and standard deviation over the seeds.");
    }
    for (String name : indicators) {
      if (Indicators.isEffort(name)) {
        note.add(name + " is all evaluations spent, for each run that reached the target.");
      }
    }
    if (shown.distinct("algorithm").size() > 1) {
      note.add("The best is bold.");
    }
    if (shown.any(cell -> cell.has("p_value"))) {
      note.add(
          "+, = and − mean better than, tied with and worse than %s by the rank-sum test at 0.05 after Holm's correction; p is before it."
              .formatted(String.join(" or ", shown.distinct("baseline"))));
    }
    if (shown.any(cell -> cell.has("p_value") && !cell.has("verdict"))) {
      note.add("A p without a sign has too few seeds behind it for any verdict.");
    }
    if (shown.any(CellFormatter::isEquivalent)) {
      note.add(
          "≈ marks a difference that is within the job's margin, by two one-sided tests at 0.05.");
    }
    if (!shown.all(CellFormatter::isComplete)) {
      note.add(
          "Failed and missing runs are not in the value shown, but count as the worst in tests,"
              + " ranks and the choice of the best.");
    }
    if (shown.any(cell -> cell.count("objectives") > 2)) {
      note.add("In brackets: the number of objectives.");
    }
    for (String size : shown.having("cut_to").distinct("cut_to")) {
      String points = Numbers.count(Long.parseLong(size), "point");
      note.add("Fronts of more than " + points + " are cut to that size.");
    }
    if (shown.any(cell -> cell.count("estimated") > 0)) {
      note.add("Some hypervolumes are estimates, whose standard errors are stored.");
    }
    List<String> partial =
        shown.where(cell -> cell.text("reference_origin").contains("only part")).instances();
    if (!partial.isEmpty()) {
      note.add(
          "The reference front of "
              + String.join(", ", partial)
              + " is the textbook curve, which is only part of the true front.");
    }
    return note.toString();
  }

  static ReportTable arrange(
      String title,
      String note,
      RowList shown,
      boolean medians,
      Function<NamedRow, String> indicatorOf,
      Entry entry) {
    Map<NamedRow, Value> values = new HashMap<>();
    for (RowList rivals :
        shown.groups("experiment", "indicator", "problem", "objectives").toList()) {
      CellFormatter formatter = new CellFormatter(rivals, medians);
      rivals.forEach(cell -> values.put(cell, entry.apply(formatter, cell)));
    }
    int algorithms = shown.distinct("algorithm").size();
    boolean transposed = algorithms > MAX_ACROSS && algorithms > shown.instances().size();
    boolean ambiguous =
        shown.groups("indicator", "problem", "objectives", "algorithm").count() < shown.size();
    Function<NamedRow, Column> columnOf =
        cell -> {
          String indicator = indicatorOf.apply(cell);
          String group = (ambiguous ? cell.text("experiment") + ": " : "") + indicator;
          return transposed
              ? new Column(group, cell.instance(), indicator, cell.instance())
              : new Column(group, cell.text("algorithm"), indicator, "");
        };
    Function<NamedRow, String> labelOf =
        cell -> transposed ? cell.text("algorithm") : cell.instance();
    List<Column> columns =
        shown
            .groups(cell -> columnOf.apply(cell).group())
            .flatMap(List::stream)
            .map(columnOf)
            .distinct()
            .toList();
    List<Line> lines = new ArrayList<>();
    for (RowList own : shown.groups(labelOf).toList()) {
      String label = labelOf.apply(own.get(0));
      Map<Column, Value> byColumn = new HashMap<>();
      own.forEach(cell -> byColumn.put(columnOf.apply(cell), values.get(cell)));
      List<Value> entries =
          columns.stream().map(column -> byColumn.getOrDefault(column, Value.BLANK)).toList();
      lines.add(new Line(label, transposed ? "" : label, entries));
    }
    return new ReportTable(title, note, transposed ? "algorithm" : "problem", columns, lines);
  }

  /** Returns, for each experiment, every algorithm's mean rank over its wins, ties and losses. */
  public static List<ReportTable> standings(RowList standings) {
    return standings
        .groups("experiment")
        .filter(own -> own.distinct("algorithm").size() > 1)
        .map(TableLayout::standingsTable)
        .toList();
  }

  private static ReportTable standingsTable(RowList rows) {
    List<RowList> byIndicator = rows.groups("indicator").toList();
    List<Column> columns =
        rows.distinct("indicator").stream().map(name -> new Column("", name, name, "")).toList();
    List<Line> lines = new ArrayList<>();
    for (String algorithm : rows.distinct("algorithm")) {
      List<Value> values = byIndicator.stream().map(rivals -> standing(rivals, algorithm)).toList();
      lines.add(new Line(algorithm, "", values));
    }
    String friedman =
        byIndicator.stream()
            .map(rivals -> rivals.get(0))
            .filter(row -> row.has("friedman_p"))
            .map(row -> indicator(row) + " " + CellFormatter.format(row.number("friedman_p"), 2))
            .collect(Collectors.joining(", "));
    String note =
        "Mean rank over the problems (1 is best), its 95% bootstrap interval, which is too narrow"
            + " with few problems, and wins / ties / losses against the baseline."
            + (friedman.isEmpty() ? "" : " Friedman's p: " + friedman + ".");
    String title = rows.get(0).text("experiment") + ": standings";
    return new ReportTable(title, note, "algorithm", columns, lines);
  }

  private static Value standing(RowList rivals, String algorithm) {
    for (NamedRow row : rivals.where("algorithm", algorithm)) {
      double rank = row.number("mean_rank");
      boolean best =
          Double.isFinite(rank) && !rivals.any(other -> other.number("mean_rank") < rank);
      String record =
          row.has("wins")
              ? row.count("wins") + " / " + row.count("ties") + " / " + row.count("losses")
              : "baseline";
      List<String> details = new ArrayList<>();
      if (row.has("rank_low")) {
        details.add(CellFormatter.interval(row, "rank_low", "rank_high", 3));
      }
      details.add(record);
      if (row.count("untested") > 0) {
        details.add(row.count("untested") + " untested");
      }
      List<String> columns =
          List.of("mean_rank", "wins", "ties", "losses", "untested", "rank_low", "rank_high");
      return new Value(
          CellFormatter.format(rank, 3), "", best, details, CellFormatter.data(row, columns));
    }
    return Value.BLANK;
  }
}
