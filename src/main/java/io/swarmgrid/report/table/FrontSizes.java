package io.swarmgrid.report.table;

import io.swarmgrid.analysis.NamedRow;
import io.swarmgrid.analysis.RowList;
import io.swarmgrid.text.Numbers;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;

/**
 * Finds the problems on which the algorithms' fronts differ so much in size that it decides scores.
 */
public final class FrontSizes {
  private static final double WIDE = 2;

  /**
   * Few points against as many as most algorithms keep is a result, and not a matter of settings.
   */
  private static final int USUAL_SIZE = 100;

  /** One cell of each algorithm, for each such problem of each experiment. */
  private final List<RowList> uneven;

  public FrontSizes(RowList cells) {
    uneven =
        cells
            .where(cell -> cell.count("indicator_order") == 0 && cell.number("front_size") > 0)
            .groups(NamedRow::problemKey)
            .filter(rivals -> scored(largest(rivals)) >= WIDE * scored(smallest(rivals)))
            .toList();
  }

  private static double scored(NamedRow cell) {
    return cell.has("cut_to")
        ? Math.min(cell.number("front_size"), cell.number("cut_to"))
        : cell.number("front_size");
  }

  private static NamedRow largest(RowList rivals) {
    return Collections.max(rivals, Comparator.comparingDouble(FrontSizes::scored));
  }

  private static NamedRow smallest(RowList rivals) {
    return Collections.min(rivals, Comparator.comparingDouble(FrontSizes::scored));
  }

  /** Returns a sentence for each experiment in which an algorithm may be winning by its size. */
  public Stream<String> caveats() {
    return new RowList(uneven.stream().map(FrontSizes::largest))
        .where(cell -> !cell.has("cut_to") && scored(cell) > USUAL_SIZE)
        .groups("experiment")
        .map(this::caveat);
  }

  private String caveat(RowList largest) {
    NamedRow most = largest(largest);
    RowList rivals = uneven.stream().filter(each -> each.contains(most)).findFirst().orElseThrow();
    NamedRow least = smallest(rivals);
    double[] sizes = rivals.stream().mapToDouble(FrontSizes::scored).sorted().toArray();
    return "%s: the fronts differ widely in size on %s. On %s the median is %s points for %s, and %s for %s. More points score better on most indicators; 'scoring: {front-size: %s}' cuts them alike, and reruns nothing."
        .formatted(
            most.text("experiment"),
            Numbers.count(largest.size(), "problem"),
            most.instance(),
            text(most),
            most.text("algorithm"),
            text(least),
            least.text("algorithm"),
            Math.round(sizes[(sizes.length - 1) / 2]));
  }

  private static String text(NamedRow cell) {
    return Numbers.exact(scored(cell));
  }

  /** Returns a table for each experiment that has such problems. */
  public List<ReportTable> tables() {
    return new RowList(uneven.stream().flatMap(List::stream))
        .groups("experiment")
        .map(FrontSizes::table)
        .toList();
  }

  private static ReportTable table(RowList cells) {
    return TableLayout.arrange(
        cells.get(0).text("experiment") + ": front sizes",
        "The median number of points that were scored, where one algorithm has twice those of"
            + " another. More points score better on most indicators.",
        cells,
        true,
        cell -> "",
        (formatter, cell) -> entry(cell));
  }

  private static ReportTable.Value entry(NamedRow cell) {
    double whole = cell.number("front_size");
    List<String> details =
        scored(cell) < whole ? List.of("cut from " + Numbers.exact(whole)) : List.of();
    return new ReportTable.Value(
        text(cell), "", false, details, CellFormatter.data(cell, List.of("front_size", "cut_to")));
  }
}
