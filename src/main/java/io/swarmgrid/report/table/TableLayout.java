package io.swarmgrid.report.table;

import io.swarmgrid.analysis.NamedRow;
import io.swarmgrid.indicator.Indicators;
import io.swarmgrid.job.plan.TablePlan;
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
  private static final int MOST_ACROSS = 6;

  private final List<TablePlan> plans;
  private final List<NamedRow> cells;
  private final ProblemAlterations alterations;

  public TableLayout(
      List<TablePlan> planned, List<NamedRow> cells, ProblemAlterations alterations) {
    this.alterations = alterations;
    this.cells = cells;
    plans = new ArrayList<>(planned);
    NamedRow.group(cells, cell -> List.of(cell.text("experiment"), cell.text("indicator")))
        .forEach(
            (key, own) -> {
              if (!own.stream()
                  .allMatch(cell -> planned.stream().anyMatch(plan -> shows(plan, cell)))) {
                String title = key.get(0) + ": " + Indicators.CATALOG.get(key.get(1)).title();
                plans.add(
                    new TablePlan(
                        title,
                        List.of(key.get(0)),
                        List.of(),
                        List.of(),
                        List.of(key.get(1)),
                        List.of(),
                        true));
              }
            });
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
      List<NamedRow> shown = select(plan, cell -> true);
      if (!shown.isEmpty()) {
        tables.add(
            arrange(
                plan.title(),
                withAlterations(note(plan, shown), shown),
                shown,
                plan.medians(),
                TableLayout::indicator,
                CellFormatter::measured));
      }
    }
    return tables;
  }

  /** Returns the tables that set each published value, once, beside ours. */
  public List<ReportTable> published() {
    List<ReportTable> tables = new ArrayList<>();
    Set<NamedRow> placed = new HashSet<>();
    for (TablePlan plan : plans) {
      List<NamedRow> shown = select(plan, cell -> cell.get("printed") != null && placed.add(cell));
      if (!shown.isEmpty()) {
        String sources = String.join(", ", NamedRow.distinct(shown, "source"));
        String note =
            "Our mean or verdict, over the published value%s. ≠ marks a gap beyond the published rounding, 1%% and three standard errors. ? is inconclusive: our runs vary too much to tell, or some gave no value."
                .formatted(sources.isEmpty() ? "" : " from " + sources);
        tables.add(
            arrange(
                plan.title() + ", beside the published values",
                withAlterations(note, shown),
                shown,
                false,
                TableLayout::indicator,
                CellFormatter::besidePublished));
      }
    }
    return tables;
  }

  /** Indicators and algorithms come in the plan's order where it gives one. */
  private List<NamedRow> select(TablePlan plan, Predicate<NamedRow> wanted) {
    return cells.stream()
        .filter(cell -> shows(plan, cell) && wanted.test(cell))
        .sorted(
            Comparator.<NamedRow>comparingInt(
                    cell -> plan.indicators().indexOf(cell.text("indicator")))
                .thenComparingInt(cell -> plan.algorithms().indexOf(cell.text("algorithm"))))
        .toList();
  }

  private String withAlterations(String note, List<NamedRow> shown) {
    return (alterations.of(shown) + " " + note).strip();
  }

  private static String note(TablePlan plan, List<NamedRow> shown) {
    List<String> indicators = NamedRow.distinct(shown, "indicator");
    StringJoiner note = new StringJoiner(" ");
    if (!indicators.stream().allMatch(Indicators::isEffort)) {
      note.add(
          plan.medians()
              ? "Median and quartiles over the seeds."
              : "Mean and standard deviation over the seeds.");
    }
    indicators.stream()
        .filter(Indicators::isEffort)
        .forEach(
            name ->
                note.add(
                    name + " is all evaluations spent, for each run that reached the target."));
    if (NamedRow.distinct(shown, "algorithm").size() > 1) {
      note.add("The best is bold.");
    }
    if (shown.stream().anyMatch(cell -> cell.get("p_value") != null)) {
      note.add(
          "+, = and − mean better than, tied with and worse than %s by the rank-sum test at 0.05 after Holm's correction; p is before it."
              .formatted(String.join(" or ", NamedRow.distinct(shown, "baseline"))));
    }
    if (shown.stream()
        .anyMatch(cell -> cell.get("p_value") != null && cell.get("verdict") == null)) {
      note.add("A p without a sign has too few seeds behind it for any verdict.");
    }
    if (shown.stream().anyMatch(CellFormatter::isEquivalent)) {
      note.add(
          "≈ marks a difference that is within the job's margin, by two one-sided tests at 0.05.");
    }
    if (!shown.stream().allMatch(CellFormatter::isComplete)) {
      note.add(
          "Failed and missing runs are not in the value shown, but count as the worst in tests,"
              + " ranks and the choice of the best.");
    }
    if (shown.stream().anyMatch(cell -> cell.count("objectives") > 2)) {
      note.add("In brackets: the number of objectives.");
    }
    shown.stream()
        .filter(cell -> cell.get("cut_to") != null)
        .map(cell -> cell.count("cut_to"))
        .distinct()
        .forEach(
            size ->
                note.add(
                    "Fronts of more than "
                        + Numbers.count(size, "point")
                        + " are cut to that size."));
    if (shown.stream().anyMatch(cell -> cell.count("estimated") > 0)) {
      note.add("Some hypervolumes are estimates, whose standard errors are stored.");
    }
    List<String> partial =
        shown.stream()
            .filter(cell -> cell.text("reference_origin").contains("only part"))
            .map(NamedRow::instance)
            .distinct()
            .toList();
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
      List<NamedRow> shown,
      boolean medians,
      Function<NamedRow, String> indicatorOf,
      BiFunction<CellFormatter, NamedRow, ReportTable.Value> entry) {
    Map<NamedRow, ReportTable.Value> values = new HashMap<>();
    for (List<NamedRow> rivals :
        NamedRow.group(
                shown,
                cell -> List.of(cell.text("experiment"), cell.text("indicator"), cell.instance()))
            .values()) {
      CellFormatter formatter = new CellFormatter(rivals, medians);
      rivals.forEach(cell -> values.put(cell, entry.apply(formatter, cell)));
    }
    int algorithms = NamedRow.distinct(shown, "algorithm").size();
    boolean transposed =
        algorithms > MOST_ACROSS && algorithms > NamedRow.group(shown, NamedRow::instance).size();
    boolean ambiguous =
        NamedRow.group(
                    shown,
                    cell ->
                        List.of(cell.text("indicator"), cell.instance(), cell.text("algorithm")))
                .size()
            < shown.size();
    Function<NamedRow, ReportTable.Column> columnOf =
        cell -> {
          String indicator = indicatorOf.apply(cell);
          String group = (ambiguous ? cell.text("experiment") + ": " : "") + indicator;
          return transposed
              ? new ReportTable.Column(group, cell.instance(), indicator, cell.instance())
              : new ReportTable.Column(group, cell.text("algorithm"), indicator, "");
        };
    List<ReportTable.Column> columns =
        NamedRow.group(shown, cell -> columnOf.apply(cell).group()).values().stream()
            .flatMap(List::stream)
            .map(columnOf)
            .distinct()
            .toList();
    List<ReportTable.Line> lines = new ArrayList<>();
    NamedRow.group(shown, cell -> transposed ? cell.text("algorithm") : cell.instance())
        .forEach(
            (label, own) -> {
              Map<ReportTable.Column, ReportTable.Value> byColumn = new HashMap<>();
              own.forEach(cell -> byColumn.put(columnOf.apply(cell), values.get(cell)));
              lines.add(
                  new ReportTable.Line(
                      label,
                      transposed ? "" : label,
                      columns.stream()
                          .map(column -> byColumn.getOrDefault(column, ReportTable.Value.BLANK))
                          .toList()));
            });
    return new ReportTable(title, note, transposed ? "algorithm" : "problem", columns, lines);
  }

  /** Returns, for each experiment, every algorithm's mean rank over its wins, ties and losses. */
  public static List<ReportTable> standings(List<NamedRow> standings) {
    List<ReportTable> tables = new ArrayList<>();
    NamedRow.group(standings, "experiment")
        .forEach(
            (experiment, own) -> {
              Map<String, List<NamedRow>> byIndicator = NamedRow.group(own, "indicator");
              List<ReportTable.Line> lines = new ArrayList<>();
              for (String algorithm : NamedRow.distinct(own, "algorithm")) {
                lines.add(
                    new ReportTable.Line(
                        algorithm,
                        "",
                        byIndicator.values().stream()
                            .map(rivals -> standing(rivals, algorithm))
                            .toList()));
              }
              String friedman =
                  byIndicator.values().stream()
                      .map(rivals -> rivals.get(0))
                      .filter(row -> row.get("friedman_p") != null)
                      .map(
                          row ->
                              row.text("indicator")
                                  + " "
                                  + CellFormatter.format(row.number("friedman_p"), 2))
                      .collect(Collectors.joining(", "));
              String note =
                  "Mean rank over the problems (1 is best), its 95% bootstrap interval, which is"
                      + " too narrow with few problems, and wins / ties / losses against the"
                      + " baseline."
                      + (friedman.isEmpty() ? "" : " Friedman's p: " + friedman + ".");
              List<ReportTable.Column> columns =
                  byIndicator.keySet().stream()
                      .map(name -> new ReportTable.Column("", name, name, ""))
                      .toList();
              if (lines.size() > 1) {
                tables.add(
                    new ReportTable(experiment + ": standings", note, "algorithm", columns, lines));
              }
            });
    return tables;
  }

  private static ReportTable.Value standing(List<NamedRow> rivals, String algorithm) {
    for (NamedRow row : NamedRow.where(rivals, "algorithm", algorithm)) {
      double rank = row.number("mean_rank");
      boolean best =
          Double.isFinite(rank)
              && rivals.stream().noneMatch(rival -> rival.number("mean_rank") < rank);
      String record =
          row.get("wins") == null
              ? "baseline"
              : row.count("wins") + " / " + row.count("ties") + " / " + row.count("losses");
      List<String> details = new ArrayList<>();
      if (row.get("rank_low") != null) {
        details.add(
            CellFormatter.format(row.number("rank_low"), 3)
                + " to "
                + CellFormatter.format(row.number("rank_high"), 3));
      }
      details.add(record);
      if (row.count("untested") > 0) {
        details.add(row.count("untested") + " untested");
      }
      return new ReportTable.Value(
          CellFormatter.format(rank, 3),
          "",
          best,
          details,
          CellFormatter.data(
              row,
              List.of("mean_rank", "wins", "ties", "losses", "untested", "rank_low", "rank_high")));
    }
    return ReportTable.Value.BLANK;
  }
}
