package io.swarmgrid.bench;

import io.swarmgrid.Fixtures;
import io.swarmgrid.report.table.CellFormatter;
import java.util.Arrays;
import java.util.Collections;
import java.util.DoubleSummaryStatistics;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** A Markdown table that is printed a row at a time. */
final class Printout {
  private Printout() {}

  static void table(String title, String... header) {
    System.out.println("\n" + title + "\n");
    row((Object[]) header);
    row(Collections.nCopies(header.length, "---").toArray());
  }

  static void row(Object... cells) {
    System.out.println(
        Arrays.stream(cells)
            .map(
                cell ->
                    cell instanceof Double value
                        ? CellFormatter.format(value, 3)
                        : String.valueOf(cell))
            .collect(Collectors.joining(" | ", "| ", " |")));
  }

  /** Returns the median of some ratios, with their least and greatest. */
  static String spread(double[] ratios) {
    DoubleSummaryStatistics all = Arrays.stream(ratios).summaryStatistics();
    return "%s (%s to %s)"
        .formatted(
            CellFormatter.format(median(ratios), 3),
            CellFormatter.format(all.getMin(), 3),
            CellFormatter.format(all.getMax(), 3));
  }

  static double median(double[] values) {
    return Fixtures.median(Arrays.stream(values));
  }

  static double[] ratios(double[] over, double[] under) {
    return IntStream.range(0, over.length).mapToDouble(i -> over[i] / under[i]).toArray();
  }
}
