package io.swarmgrid.text.points;

import io.swarmgrid.text.Numbers;
import io.swarmgrid.text.Spelling;
import io.swarmgrid.text.TextFile;
import java.util.OptionalDouble;

/** Reads a file's numbers, which may have either decimal mark, but not both. */
final class Values {
  static final String CURE = "Write a finite number there, or remove the line.";

  private final TextFile file;
  private int commaLine;
  private int pointLine;

  Values(TextFile file) {
    this.file = file;
  }

  /** Reads the cell of a column, counted from 0; the cure completes an error. */
  double of(int line, int column, String cell, String cure) {
    boolean comma = cell.indexOf(',') >= 0;
    commaLine = commaLine == 0 && comma ? line : commaLine;
    pointLine = pointLine == 0 && cell.indexOf('.') >= 0 ? line : pointLine;
    OptionalDouble value = Numbers.parse(comma ? cell.replace(',', '.') : cell);
    if (value.isEmpty()) {
      throw file.error(
          line,
          "value %s is %s. %s"
              .formatted(column + 1, cell.isEmpty() ? "empty" : Spelling.quote(cell), cure));
    } else if (commaLine > 0 && pointLine > 0) {
      throw file.error(
          line,
          "line %s has a comma in a number and line %s a point, so either may be the decimal mark. Use one of them, and no thousands separators."
              .formatted(commaLine, pointLine));
    }
    return value.getAsDouble();
  }

  /** Returns whether a number with a decimal point has been read. */
  boolean usesPoint() {
    return pointLine > 0;
  }
}
