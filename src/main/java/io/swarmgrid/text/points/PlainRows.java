package io.swarmgrid.text.points;

import org.jspecify.annotations.Nullable;
import tools.jackson.core.io.NumberInput;

/**
 * Reads, many times faster, the rows that most large files are made of: a decimal number in every
 * cell, and nothing else. Any other row is left to {@link PointReader}.
 */
final class PlainRows {
  private static final int MAX_LINE_LENGTH = 4096;

  /** In characters, with the e. A longer exponent is left to {@link PointReader}. */
  private static final int MAX_EXPONENT_LENGTH = 5;

  private final LineList lines;
  private final char character;
  private final double[] cells;
  private final char[] line = new char[MAX_LINE_LENGTH];

  PlainRows(TextTable table) {
    lines = table.lines;
    character = table.delimiter.character;
    cells = new double[table.width()];
  }

  /** Returns the values in a line, which the next call overwrites; null unless it is plain. */
  double @Nullable [] read(int index) {
    int length = lines.length(index);
    if (length > MAX_LINE_LENGTH) {
      return null;
    }
    lines.copy(index, line);
    int at = 0;
    for (int cell = 0; cell < cells.length; cell++) {
      int start = afterBlanks(at, length);
      int end = afterNumber(start, length);
      at = afterBlanks(end, length);
      boolean ends =
          cell + 1 == cells.length
              ? at == length
              : at < length && (character == ' ' ? at > end : line[at++] == character);
      if (!ends || end == start || !parse(start, end, cell)) {
        return null;
      }
    }
    return cells;
  }

  private int afterBlanks(int from, int length) {
    int at = from;
    while (at < length && (line[at] == ' ' || (line[at] == '\t' && character == ' '))) {
      at++;
    }
    return at;
  }

  private int afterNumber(int from, int length) {
    int at = from;
    for (int limit = length; at < limit; at++) {
      char c = line[at];
      if (c < '0' || c > '9') {
        if (c == 'e' || c == 'E') {
          limit = Math.min(limit, at + MAX_EXPONENT_LENGTH);
        } else if (c != '.' && c != '-' && c != '+') {
          break;
        }
      }
    }
    return at;
  }

  private boolean parse(int start, int end, int cell) {
    try {
      cells[cell] = NumberInput.parseDouble(line, start, end - start, true);
      return Double.isFinite(cells[cell]);
    } catch (NumberFormatException e) {
      return false;
    }
  }
}
