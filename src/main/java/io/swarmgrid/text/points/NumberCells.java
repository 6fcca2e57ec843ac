package io.swarmgrid.text.points;

import io.swarmgrid.text.Numbers;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/**
 * Reads a table's numbers, with either decimal mark. In 2,000 and 2.000 the mark may also group
 * thousands, so the table's other numbers must settle what it is.
 */
final class NumberCells {
  private static final Pattern GROUPED = Pattern.compile("[-+]?[1-9]\\d{0,2}[.,]\\d{3}");

  private final TextTable table;
  private final boolean wholeNumbers;
  private boolean decimalComma;
  private boolean decimalPoint;
  private boolean warned;

  /** Takes the columns that will be read. */
  NumberCells(TextTable table, IntStream columns) {
    this.table = table;
    table.sample().forEach(cells -> cells.stream().filter(Cells::isNumber).forEach(this::learn));
    wholeNumbers = columns.mapToObj(table::column).flatMap(List::stream).anyMatch(Cells::isWhole);
  }

  /** Notes a cell's decimal mark. Returns true instead if the mark may group thousands. */
  private boolean learn(String cell) {
    if (GROUPED.matcher(cell).matches()) {
      return true;
    }
    decimalComma |= cell.indexOf(',') >= 0;
    decimalPoint |= cell.indexOf('.') >= 0;
    return false;
  }

  /** Returns the value of a cell; NaN if it has none. */
  double of(int line, String cell) {
    double value = Cells.value(cell);
    if (!Double.isFinite(value) || !learn(cell)) {
      return value;
    }
    boolean comma = cell.indexOf(',') >= 0;
    // Semicolons are the separator of those who write decimal commas.
    boolean semicolons = table.delimiter == Delimiter.SEMICOLON;
    boolean unsettled = !decimalComma && !decimalPoint && (comma || semicolons);
    boolean likelyGrouped =
        table.delimiter == Delimiter.COMMA || (wholeNumbers && (!semicolons || cell.endsWith("0")));
    if ((comma ? decimalPoint : decimalComma) || (unsettled && comma && likelyGrouped)) {
      throw table.error(
          line,
          "'%s' may mean %s or %s. Save the table without thousands separators, and with a decimal point."
              .formatted(cell, cell.replaceAll("[.,]", ""), Numbers.exact(value)));
    } else if (unsettled && !warned) {
      warned = true;
      table.warn(
          line,
          "'%s' is read as %s. If it means %s, save the table without thousands separators."
              .formatted(cell, Numbers.exact(value), cell.replaceAll("[.,]", "")));
    }
    return value;
  }

  /** Returns whether every number with a point can be taken as it stands. */
  boolean trustPoints() {
    return !decimalComma && (decimalPoint || table.delimiter != Delimiter.SEMICOLON);
  }
}
