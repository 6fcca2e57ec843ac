package io.swarmgrid.text.points;

import io.swarmgrid.text.PrintedNumber;
import java.util.List;
import java.util.regex.Pattern;

/** Tells what a cell holds. */
final class Cells {
  private static final Pattern DECIMAL_COMMA = Pattern.compile("[-+−]?\\d*+,\\d++([eEdD].*)?");

  /** What pandas and spreadsheets write, beside the words that {@link PrintedNumber} knows. */
  private static final Pattern MISSING = Pattern.compile("(?i)|#?n/a|<na>");

  private static final Pattern SPREADSHEET_ERROR = Pattern.compile("#(N/A|[A-Z/0]+[!?]).*");
  private static final Pattern WHOLE = Pattern.compile("\\d{1,18}");

  private Cells() {}

  /** Returns the value of a cell with either decimal mark; NaN if it has none. */
  static double value(String cell) {
    return PrintedNumber.parse(hasDecimalComma(cell) ? cell.replace(',', '.') : cell)
        .orElse(Double.NaN);
  }

  static boolean hasDecimalComma(String cell) {
    return cell.indexOf(',') >= 0 && DECIMAL_COMMA.matcher(cell).matches();
  }

  static boolean isNumber(String cell) {
    return Double.isFinite(value(cell));
  }

  static boolean isWhole(String cell) {
    return WHOLE.matcher(cell).matches();
  }

  static boolean isMissing(String cell) {
    return MISSING.matcher(cell).matches() || Double.isNaN(PrintedNumber.parse(cell).orElse(0));
  }

  /** Returns whether a cell is text, and not a number that is missing, infinite or in error. */
  static boolean isWord(String cell) {
    return Double.isNaN(value(cell)) && !isMissing(cell) && !startsWithError(cell);
  }

  static boolean startsWithError(String text) {
    return SPREADSHEET_ERROR.matcher(text).matches();
  }

  static long numbers(List<String> cells) {
    return cells.stream().filter(Cells::isNumber).count();
  }

  /** Returns a row's cell, which is empty if the row is too short. */
  static String at(List<String> cells, int column) {
    return column < cells.size() ? cells.get(column) : "";
  }

  /** Returns the number of cells up to the last that is not empty. */
  static int width(List<String> cells) {
    int width = cells.size();
    while (width > 0 && cells.get(width - 1).isEmpty()) {
      width--;
    }
    return width;
  }
}
