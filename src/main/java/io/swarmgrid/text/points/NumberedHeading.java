package io.swarmgrid.text.points;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Judges a first row of 0, 1, ..., which is how pandas heads unnamed columns, and also the first
 * point of many a benchmark's front.
 */
final class NumberedHeading {
  private NumberedHeading() {}

  /** Returns whether the row is a heading. Where that cannot be told, it warns or refuses. */
  static boolean isIn(TextTable table, List<String> lastRow, boolean designs) {
    List<String> first = table.sample().get(0);
    List<List<String>> rest = new ArrayList<>(table.sample().subList(1, table.sample().size()));
    if (rest.isEmpty() || !TableHeader.isNumbering(first.subList(0, Cells.width(first)))) {
      return false;
    } else if (table.options.objectivesIn().contains("0")) {
      return true;
    }
    rest.add(lastRow);
    if (IntStream.range(0, first.size())
        .anyMatch(c -> has(rest, c, c + 1, "-?\\d+") && has(rest, c, c + 1, ".*\\d[.,eE].*"))) {
      return false; // This writer drops ".0", which pandas does not.
    }
    long dominated = rest.stream().filter(row -> designs || isDominated(row)).count();
    String asHeading = table.cure("add --header yes", "put names in its place");
    String asPoint = table.cure("add --header no", "write its first value as 0.0");
    if (dominated > 0 && has(rest, 0, first.size(), "-?\\d+[.,]0")) {
      table.warn("this line is read as pandas' column numbers. If it is a point, " + asPoint + ".");
      return true;
    } else if (!designs
        && (dominated == rest.size() || (dominated > 0 && !has(rest, 0, first.size(), "-?\\d+")))) {
      throw table.error(
          "this line may be pandas' column numbers, or a point that dominates others. If it is a heading, %s; if a point, %s."
              .formatted(asHeading, asPoint));
    }
    table.warn("this line is read as a point. If it is pandas' column numbers, " + asHeading + ".");
    return false;
  }

  private static boolean has(List<List<String>> rows, int from, int to, String pattern) {
    return rows.stream()
        .flatMap(row -> row.stream().limit(to).skip(from))
        .anyMatch(cell -> cell.matches(pattern));
  }

  private static boolean isDominated(List<String> row) {
    return IntStream.range(0, Cells.width(row)).allMatch(c -> Cells.value(row.get(c)) >= c);
  }
}
