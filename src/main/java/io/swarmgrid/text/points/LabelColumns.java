package io.swarmgrid.text.points;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** Finds the columns that label rows or sets, and hold no values. */
final class LabelColumns {
  private static final Pattern SET_NUMBERS =
      Pattern.compile("(?i)run([_ -]?(id|no|number))?|seed|set|rep(licate|etition)?");
  private static final Pattern SET_NAMES = Pattern.compile("(?i)algorithm|problem");
  private static final Pattern ROW_NAMES =
      Pattern.compile("(?i)|#|(eval|trial|row)?[_ ]?(id|index|idx)|row|unnamed: \\d+|\\.\\.\\.1");

  /** These may be objectives too, and are row numbers only if they count up by one. */
  private static final Pattern ROW_NUMBERS =
      Pattern.compile("(?i)(no|nr|num|number|trial|point|solution|design)\\.?( ?#)?");

  /** Words, lists, dates and times. A cell such as "3 kg" is a bad number, and must be named. */
  private static final Pattern TEXT = Pattern.compile("[\\p{L}\\[({].*|\\d+[-:/]\\d+[-:/].*");

  private LabelColumns() {}

  /**
   * Returns the columns that tell sets apart, with those that the user gives. Runs of different
   * seeds or algorithms are never pooled unasked.
   */
  static List<Integer> keys(TextTable table, List<Integer> given, List<String> names) {
    List<Integer> found = new ArrayList<>(given);
    for (int c = 0; c < table.width(); c++) {
      String heading = table.headings().get(c);
      boolean isKey =
          SET_NAMES.matcher(heading).matches()
              ? Cells.numbers(table.column(c)) == 0
              : given.isEmpty()
                  && SET_NUMBERS.matcher(heading).matches()
                  && areNames(table.column(c));
      if (isKey
          && names.stream().noneMatch(heading::equalsIgnoreCase)
          && !table.picked.contains(c)
          && !given.contains(c)) {
        found.add(c);
      }
    }
    return found.size() > given.size() && table.width() - found.size() >= 2
        ? found.stream().sorted().toList()
        : given;
  }

  /** Returns whether a column holds row numbers or text. */
  static boolean labelsRows(TextTable table, int column) {
    List<String> cells = table.column(column);
    String heading = table.headings().get(column);
    return cells.stream()
            .filter(cell -> !cell.isEmpty())
            .allMatch(
                cell -> !table.isValue(cell) && Cells.isWord(cell) && TEXT.matcher(cell).matches())
        || (ROW_NAMES.matcher(heading).matches() && areNames(cells))
        || (ROW_NUMBERS.matcher(heading).matches() && countsUp(cells));
  }

  /** Returns whether some cells are nothing but whole numbers and words. */
  private static boolean areNames(List<String> cells) {
    return cells.stream().allMatch(cell -> cell.matches("\\d+(\\.0)?") || !Cells.isNumber(cell));
  }

  /** The count may start again, as it does where tables were joined. */
  private static boolean countsUp(List<String> cells) {
    return cells.stream().allMatch(Cells::isWhole)
        && cells.get(0).matches("[01]")
        && IntStream.range(1, cells.size())
            .allMatch(
                i ->
                    (i > 1 && cells.get(i).equals(cells.get(0)))
                        || Long.parseLong(cells.get(i)) == Long.parseLong(cells.get(i - 1)) + 1);
  }
}
