package io.swarmgrid.text.points;

import io.swarmgrid.text.Numbers;
import io.swarmgrid.text.TextFile;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Judges a first row of 0, 1, ..., which is how pandas heads unnamed columns, and also the first
 * point of many a benchmark's front.
 */
final class NumberedHeading {
  private NumberedHeading() {}

  /** Returns whether the row is a heading. Where that cannot be told, it warns or refuses. */
  static boolean isIn(TextFile file, TextTable table, Reading reading, List<String> warnings) {
    if (!table.headings.isEmpty()
        || table.width < 2
        || table.sample.size() < 2
        || !IntStream.range(0, table.width)
            .allMatch(c -> table.sample.get(0).get(c).equals(Integer.toString(c)))) {
      return false;
    } else if (reading.objectivesIn().contains("0")) {
      return true;
    }
    List<List<String>> rest = table.sample.subList(1, table.sample.size());
    List<String> cells =
        Stream.concat(rest.stream().flatMap(List::stream), table.lastRow().stream())
            .filter(Cells::isNumber)
            .toList();
    boolean wholeCells = cells.stream().anyMatch(cell -> cell.matches("-?\\d+"));
    if (wholeCells && !cells.stream().allMatch(cell -> cell.matches("-?\\d+"))) {
      return false; // This writer drops ".0", which pandas does not.
    }
    long dominated = rest.stream().filter(row -> isDominated(row, table.width)).count();
    String asHeading = reading.cure("add --header yes", "remove it");
    String asPoint = reading.cure("add --header no", "write its first value as 0.0");
    if (dominated > 0 && cells.stream().anyMatch(cell -> cell.matches("-?\\d+[.,]0"))) {
      warnings.add(
          file.warning(
              table.first + 1,
              "this line is read as pandas' column numbers. If it is a point, " + asPoint + "."));
      return true;
    } else if (dominated == rest.size() || (dominated > 0 && !wholeCells)) {
      throw file.error(
          table.first + 1,
          "this line may be pandas' column numbers, or a point that dominates others. If it is a"
              + " heading, "
              + asHeading
              + "; if a point, "
              + asPoint
              + ".");
    }
    warnings.add(
        file.warning(
            table.first + 1,
            "this line is read as a point. If it is pandas' column numbers, " + asHeading + "."));
    return false;
  }

  private static boolean isDominated(List<String> row, int width) {
    return row.size() >= width
        && IntStream.range(0, width)
            .allMatch(c -> Numbers.parse(row.get(c).replace(',', '.')).orElse(-1) >= c);
  }
}
