package io.swarmgrid.report;

import io.swarmgrid.analysis.NamedRow;
import io.swarmgrid.analysis.RowList;
import io.swarmgrid.analysis.Views;
import io.swarmgrid.indicator.Indicators;
import io.swarmgrid.report.table.CellFormatter;
import io.swarmgrid.report.table.FrontSizes;
import io.swarmgrid.text.AlignedColumns;
import io.swarmgrid.text.Numbers;
import java.io.IOException;
import java.io.PrintWriter;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * The aggregated results, from which {@code run} prints a short comparison and the report starts.
 *
 * @param cells a row for each algorithm, problem and indicator of each experiment
 * @param caveats what a reader must know before trusting the results
 */
public record Comparison(
    RowList cells,
    RowList experiments,
    RowList instances,
    FrontSizes frontSizes,
    List<String> caveats) {
  private static final int MAX_PROBLEMS = 12;
  private static final int MAX_ALGORITHMS = 6;

  /** Aggregates the results. The views then keep what the report needs again. */
  public static Comparison of(Views views) throws IOException {
    views.cache("samples");
    views.cache("comparisons");
    RowList cells = views.collect("report/cells");
    RowList experiments = views.collect("report/experiments");
    RowList instances = views.collect("report/instances");
    FrontSizes sizes = new FrontSizes(cells);
    List<String> caveats = Caveats.of(views, cells, experiments, instances, sizes);
    return new Comparison(cells, experiments, instances, sizes, caveats);
  }

  /** Returns whether any run of the job has failed. */
  public boolean hasFailures() {
    return experiments.any(experiment -> experiment.count("failed") > 0);
  }

  /** Prints each experiment's medians of its first indicator, if few, and its wins and losses. */
  public void print(PrintWriter out) {
    for (RowList own : cells.groups("experiment").toList()) {
      List<String> algorithms = own.distinct("algorithm");
      RowList first = own.where("indicator", own.get(0).text("indicator"));
      int problems = first.instances().size();
      out.printf(
          "%n%s: %s on %s%n",
          own.get(0).text("experiment"),
          Numbers.count(algorithms.size(), "algorithm"),
          Numbers.count(problems, "problem"));
      if (problems <= MAX_PROBLEMS && algorithms.size() <= MAX_ALGORITHMS) {
        printMedians(out, first, algorithms);
      }
      printVerdicts(out, own, algorithms);
    }
  }

  private static void printMedians(PrintWriter out, RowList cells, List<String> algorithms) {
    List<List<String>> rows = new ArrayList<>();
    for (RowList rivals : cells.groups(NamedRow::instance).toList()) {
      CellFormatter formatter = new CellFormatter(rivals, true);
      List<String> row = new ArrayList<>(List.of(rivals.get(0).instance()));
      for (String algorithm : algorithms) {
        RowList own = rivals.where("algorithm", algorithm);
        row.add(own.isEmpty() ? "" : inAscii(formatter, own.get(0)));
      }
      rows.add(row);
    }
    String indicator = cells.get(0).text("indicator");
    String what = Indicators.isEffort(indicator) ? "expected evaluations" : "median " + indicator;
    AlignedColumns.print(
        out, "  ", Stream.concat(Stream.of(what), algorithms.stream()).toList(), rows);
  }

  private static String inAscii(CellFormatter formatter, NamedRow cell) {
    String mark = formatter.measured(cell).mark();
    return formatter.brief(cell) + " " + mark.replace('−', '-').replace('≈', '~');
  }

  private static void printVerdicts(PrintWriter out, RowList cells, List<String> algorithms) {
    String baseline = cells.get(0).text("baseline");
    List<String> challengers =
        algorithms.stream().filter(label -> !label.equals(baseline)).toList();
    if (challengers.isEmpty()) {
      return;
    }
    List<String> indicators = cells.distinct("indicator");
    List<List<String>> rows = new ArrayList<>();
    if (challengers.size() > MAX_ALGORITHMS) {
      rows.add(tally("all " + challengers.size() + " others", cells, indicators));
    } else {
      challengers.forEach(
          label -> rows.add(tally(label, cells.where("algorithm", label), indicators)));
    }
    out.println(
        "  better (+) / tied (=) / worse (-) than " + baseline + ", by the rank-sum test at 0.05:");
    AlignedColumns.print(
        out, "    ", Stream.concat(Stream.of(""), indicators.stream()).toList(), rows);
    RowList judged = cells.having("equivalence");
    if (!judged.isEmpty()) {
      RowList within = judged.where(CellFormatter::isEquivalent);
      int significant = within.where(cell -> cell.text("verdict").matches("better|worse")).size();
      out.printf(
          "  within the margin (~): %s of %s%s%n",
          within.size(),
          Numbers.count(judged.size(), "comparison"),
          significant == 0 ? "" : ", " + significant + " of them significant");
    }
  }

  private static List<String> tally(String label, RowList cells, List<String> indicators) {
    List<String> row = new ArrayList<>(List.of(label));
    for (String indicator : indicators) {
      RowList own = cells.where("indicator", indicator);
      int untested =
          own.where(cell -> !cell.has("verdict") && !CellFormatter.isBaseline(cell)).size();
      String counts =
          Stream.of("better", "tie", "worse")
              .map(verdict -> Integer.toString(own.where("verdict", verdict).size()))
              .collect(Collectors.joining("/"));
      row.add(
          counts.equals("0/0/0")
              ? "no verdict"
              : counts + (untested == 0 ? "" : " (" + untested + " untested)"));
    }
    return row;
  }
}
