package io.swarmgrid.report;

import io.swarmgrid.analysis.NamedRow;
import io.swarmgrid.analysis.Views;
import io.swarmgrid.indicator.Indicators;
import io.swarmgrid.report.table.CellFormatter;
import io.swarmgrid.text.AlignedColumns;
import io.swarmgrid.text.Numbers;
import java.io.IOException;
import java.io.PrintWriter;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The short comparison that {@code run} prints. */
public final class Comparison {
  private static final int MOST_PROBLEMS = 12;
  private static final int MOST_ALGORITHMS = 6;

  private final List<NamedRow> cells;
  private final List<NamedRow> experiments;
  private final List<NamedRow> instances;
  private final List<String> caveats;

  private Comparison(Views views) throws IOException {
    cells = views.collect("report/cells");
    experiments = views.collect("report/experiments");
    instances = views.collect("report/instances");
    caveats = Caveats.of(views, cells, experiments, instances);
  }

  /** Aggregates the results. The views then keep what the report needs again. */
  public static Comparison of(Views views) throws IOException {
    views.cache("samples");
    views.cache("comparisons");
    return new Comparison(views);
  }

  List<NamedRow> cells() {
    return cells;
  }

  List<NamedRow> experiments() {
    return experiments;
  }

  List<NamedRow> instances() {
    return instances;
  }

  /** Returns what a reader must know before trusting the results. */
  public List<String> caveats() {
    return caveats;
  }

  /** Returns whether any run of the job has failed. */
  public boolean hasFailures() {
    return experiments.stream().anyMatch(experiment -> experiment.count("failed") > 0);
  }

  /** Prints each experiment's medians of its first indicator, if few, and its wins and losses. */
  public void print(PrintWriter out) {
    NamedRow.group(cells, "experiment")
        .forEach(
            (name, own) -> {
              List<String> algorithms = NamedRow.distinct(own, "algorithm");
              List<NamedRow> first = NamedRow.where(own, "indicator", own.get(0).text("indicator"));
              Map<String, List<NamedRow>> problems = NamedRow.group(first, NamedRow::instance);
              out.printf(
                  "%n%s: %s on %s%n",
                  name,
                  Numbers.count(algorithms.size(), "algorithm"),
                  Numbers.count(problems.size(), "problem"));
              if (problems.size() <= MOST_PROBLEMS && algorithms.size() <= MOST_ALGORITHMS) {
                printMedians(out, algorithms, problems, first.get(0));
              }
              printVerdicts(out, own, algorithms);
            });
  }

  private static void printMedians(
      PrintWriter out,
      List<String> algorithms,
      Map<String, List<NamedRow>> problems,
      NamedRow any) {
    List<List<String>> rows = new ArrayList<>();
    problems.forEach(
        (problem, rivals) -> {
          CellFormatter formatter = new CellFormatter(rivals, true);
          List<String> row = new ArrayList<>(List.of(problem));
          for (String algorithm : algorithms) {
            row.add(
                NamedRow.where(rivals, "algorithm", algorithm).stream()
                    .map(
                        cell ->
                            formatter.brief(cell)
                                + " "
                                + formatter
                                    .measured(cell)
                                    .mark()
                                    .replace('−', '-')
                                    .replace('≈', '~'))
                    .findFirst()
                    .orElse(""));
          }
          rows.add(row);
        });
    String what =
        Indicators.isEffort(any.text("indicator"))
            ? "expected evaluations"
            : "median " + any.text("indicator");
    AlignedColumns.print(
        out, "  ", Stream.concat(Stream.of(what), algorithms.stream()).toList(), rows);
  }

  private static void printVerdicts(
      PrintWriter out, List<NamedRow> cells, List<String> algorithms) {
    String baseline = cells.get(0).text("baseline");
    List<String> challengers =
        algorithms.stream().filter(label -> !label.equals(baseline)).toList();
    if (challengers.isEmpty()) {
      return;
    }
    List<String> indicators = NamedRow.distinct(cells, "indicator");
    List<List<String>> rows = new ArrayList<>();
    if (challengers.size() > MOST_ALGORITHMS) {
      rows.add(record("all " + challengers.size() + " others", cells, indicators));
    } else {
      challengers.forEach(
          label -> rows.add(record(label, NamedRow.where(cells, "algorithm", label), indicators)));
    }
    out.println(
        "  better (+) / tied (=) / worse (-) than " + baseline + ", by the rank-sum test at 0.05:");
    AlignedColumns.print(
        out, "    ", Stream.concat(Stream.of(""), indicators.stream()).toList(), rows);
    List<NamedRow> judged = cells.stream().filter(cell -> cell.get("equivalence") != null).toList();
    if (!judged.isEmpty()) {
      List<NamedRow> within = judged.stream().filter(CellFormatter::isEquivalent).toList();
      long significant =
          within.stream().filter(cell -> cell.text("verdict").matches("better|worse")).count();
      out.printf(
          "  within the margin (~): %s of %s%s%n",
          within.size(),
          Numbers.count(judged.size(), "comparison"),
          significant == 0 ? "" : ", " + significant + " of them significant");
    }
  }

  private static List<String> record(String label, List<NamedRow> cells, List<String> indicators) {
    List<String> row = new ArrayList<>(List.of(label));
    for (String indicator : indicators) {
      List<NamedRow> own = NamedRow.where(cells, "indicator", indicator);
      long untested =
          own.stream()
              .filter(
                  cell ->
                      cell.get("verdict") == null
                          && !cell.text("algorithm").equals(cell.text("baseline")))
              .count();
      String counts =
          Stream.of("better", "tie", "worse")
              .map(verdict -> Integer.toString(NamedRow.where(own, "verdict", verdict).size()))
              .collect(Collectors.joining("/"));
      row.add(
          counts.equals("0/0/0")
              ? "no verdict"
              : counts + (untested == 0 ? "" : " (" + untested + " untested)"));
    }
    return row;
  }
}
