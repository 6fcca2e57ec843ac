package io.swarmgrid.report.table;

import io.swarmgrid.analysis.NamedRow;
import io.swarmgrid.text.Numbers;
import java.util.ArrayList;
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
  private final List<List<NamedRow>> uneven;

  public FrontSizes(List<NamedRow> cells) {
    List<NamedRow> sized =
        cells.stream()
            .filter(cell -> cell.count("indicator_order") == 0 && cell.number("front_size") > 0)
            .toList();
    uneven =
        NamedRow.group(sized, cell -> List.of(cell.text("experiment"), cell.instance()))
            .values()
            .stream()
            .filter(rivals -> scored(largest(rivals)) >= WIDE * scored(smallest(rivals)))
            .toList();
  }

  private static double scored(NamedRow cell) {
    return cell.get("cut_to") == null
        ? cell.number("front_size")
        : Math.min(cell.number("front_size"), cell.number("cut_to"));
  }

  private static NamedRow largest(List<NamedRow> rivals) {
    return Collections.max(rivals, Comparator.comparingDouble(FrontSizes::scored));
  }

  private static NamedRow smallest(List<NamedRow> rivals) {
    return Collections.min(rivals, Comparator.comparingDouble(FrontSizes::scored));
  }

  /** Returns a sentence for each experiment in which an algorithm may be winning by its size. */
  public Stream<String> caveats() {
    return NamedRow.group(
            uneven.stream()
                .map(FrontSizes::largest)
                .filter(cell -> cell.get("cut_to") == null && scored(cell) > USUAL_SIZE)
                .toList(),
            "experiment")
        .values()
        .stream()
        .map(this::caveat);
  }

  private String caveat(List<NamedRow> largest) {
    NamedRow most = largest(largest);
    List<NamedRow> rivals =
        uneven.stream().filter(each -> each.contains(most)).findFirst().orElseThrow();
    NamedRow least = smallest(rivals);
    long usual =
        Math.round(
            rivals.stream()
                .mapToDouble(FrontSizes::scored)
                .sorted()
                .toArray()[(rivals.size() - 1) / 2]);
    return "%s: the fronts differ widely in size on %s. On %s the median is %s points for %s, and %s for %s. More points score better on most indicators; 'scoring: {front-size: %s}' cuts them alike, and reruns nothing."
        .formatted(
            most.text("experiment"),
            Numbers.count(largest.size(), "problem"),
            most.instance(),
            text(most),
            most.text("algorithm"),
            text(least),
            least.text("algorithm"),
            usual);
  }

  private static String text(NamedRow cell) {
    return Numbers.exact(scored(cell));
  }

  /** Returns a table for each experiment that has such problems. */
  public List<ReportTable> tables() {
    List<ReportTable> tables = new ArrayList<>();
    NamedRow.group(uneven.stream().flatMap(List::stream).toList(), "experiment")
        .forEach(
            (experiment, own) ->
                tables.add(
                    TableLayout.arrange(
                        experiment + ": front sizes",
                        "The median number of points that were scored, where one algorithm has"
                            + " twice those of another. More points score better on most"
                            + " indicators.",
                        own,
                        true,
                        cell -> "",
                        (formatter, cell) ->
                            new ReportTable.Value(
                                text(cell),
                                "",
                                false,
                                scored(cell) < cell.number("front_size")
                                    ? List.of(
                                        "cut from " + Numbers.exact(cell.number("front_size")))
                                    : List.of(),
                                CellFormatter.data(cell, List.of("front_size", "cut_to"))))));
    return tables;
  }
}
