package io.swarmgrid.report;

import io.swarmgrid.analysis.NamedRow;
import io.swarmgrid.analysis.RowList;
import io.swarmgrid.analysis.Views;
import io.swarmgrid.report.figure.FairnessFigures;
import io.swarmgrid.report.figure.Figure;
import io.swarmgrid.report.table.CellFormatter;
import io.swarmgrid.text.Numbers;
import java.io.IOException;
import java.util.List;
import java.util.StringJoiner;

/**
 * The part of a report that belongs to the FCPSO paper: sweeps of unfairness, and the theory.
 *
 * @param curves the rows of {@code report/curves}
 * @param hasTheory whether the job has one of that paper's swarms
 */
record FairnessReport(RowList curves, boolean hasTheory) {
  static FairnessReport of(Views views, RowList cells, RowList algorithms) throws IOException {
    return new FairnessReport(
        cells.any(cell -> cell.has("scheme")) ? views.collect("report/curves") : RowList.EMPTY,
        algorithms.any(row -> row.text("algorithm").matches("em-smpso|fcpso")));
  }

  List<Figure> sweepFigures() {
    return FairnessFigures.curves(curves);
  }

  List<Figure> theoryFigures() {
    return hasTheory ? FairnessFigures.theory() : List.of();
  }

  /** The theory's figures are always written as files, but only a sweep puts them on the page. */
  boolean hides(String section) {
    return section.equals(FairnessFigures.THEORY) && curves.isEmpty();
  }

  /** Returns a sentence for each problem on which an experiment sweeps unfairness. */
  List<String> findings(String experiment) {
    RowList own = curves.where("experiment", experiment);
    return own.groups(NamedRow::instance).map(FairnessReport::finding).toList();
  }

  /** Equal unfairness means different swarms in different schemes, so each has its own clause. */
  private static String finding(RowList points) {
    StringJoiner text = new StringJoiner(" ");
    text.add("On " + points.get(0).instance() + ", hypervolume as a share of the baseline's.");
    points
        .groups(point -> point.text(point.text("scheme").equals("ranges") ? "scheme" : "curve"))
        .forEach(curve -> text.add(name(curve, points) + ": " + describe(curve)));
    return text.toString();
  }

  private static String name(RowList curve, RowList all) {
    String scheme = curve.get(0).text("scheme");
    boolean alone = all.where("scheme", scheme).size() == curve.size();
    return scheme.equals("ranges")
        ? "Given ranges"
        : "Scheme " + scheme + (alone ? "" : ", as in " + curve.get(0).text("algorithm"));
  }

  private static String describe(RowList curve) {
    NamedRow worst = curve.sortedBy("ratio").get(0);
    RowList good = curve.where(point -> point.number("ratio") >= 0.99).sortedBy("mu");
    String lowest =
        "lowest at mu = %s (%s); "
            .formatted(mu(worst), CellFormatter.format(worst.number("ratio"), 3));
    if (good.isEmpty()) {
      return lowest + "no setting reaches 0.99.";
    }
    String settings = Numbers.count(curve.size(), "setting");
    return "%s%s of %s reach 0.99, at mu from %s to %s."
        .formatted(lowest, good.size(), settings, mu(good.get(0)), mu(good.get(good.size() - 1)));
  }

  private static String mu(NamedRow point) {
    return Numbers.rounded(point.number("mu"), 3);
  }
}
