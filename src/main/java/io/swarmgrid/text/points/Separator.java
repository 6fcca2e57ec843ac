package io.swarmgrid.text.points;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;

/** What stands between a file's cells. */
enum Separator {
  TAB('\t'),
  SEMICOLON(';'),
  BAR('|'),
  COMMA(','),
  BLANKS(' ');

  private static final Pattern BLANK_BETWEEN_CELLS = Pattern.compile("[^,\\h]\\h+[^,\\h]");

  final char mark;

  Separator(char mark) {
    this.mark = mark;
  }

  /** Judges by a row of numbers. */
  static Separator ofNumbers(String line) {
    String row = line.strip().replaceAll("[\\h,;|]+$", "");
    String bare = row.replaceAll("\"[^\"]*\"", "0");
    if (row.contains(";")) {
      return SEMICOLON;
    } else if (row.contains("|")) {
      return BAR;
    } else if (bare.contains(",") && !BLANK_BETWEEN_CELLS.matcher(bare).find()) {
      return COMMA; // In "0,5 1,5" the blanks separate; in "0.5, 1.5" and "1,2" the commas do.
    } else if (bare.contains(",") && bare.contains(".") && !row.contains("\t")) {
      return COMMA; // The blank is inside a cell, which will be named.
    } else if (row.contains("\t") && !row.contains("\t\t")) {
      return TAB;
    }
    // One value alone shows no separator, unless missing ones follow it.
    return Cells.words(row).size() == 1 ? ofTable(List.of(line)) : BLANKS;
  }

  /** Judges by rows that hold words too: the right separator sets the most numbers free. */
  static Separator ofTable(List<String> lines) {
    Separator best = BLANKS;
    long most = 0;
    for (Separator separator : values()) {
      long numbers =
          lines.stream()
              .map(separator::cells)
              .filter(cells -> cells.size() > 1)
              .flatMap(List::stream)
              .filter(Cells::isNumber)
              .count();
      // Dates and names hold blanks too, so those separate only where nothing else does.
      if (numbers > most && (separator != BLANKS || most <= lines.size())) {
        most = numbers;
        best = separator;
      }
    }
    return best;
  }

  /** Returns a line's cells, trimmed and without their quotes. */
  List<String> cells(String line) {
    List<String> cells = new ArrayList<>();
    boolean quoted = false;
    int start = 0;
    for (int i = 0; i <= line.length(); i++) {
      if (i == line.length() || (!quoted && separates(line.charAt(i)))) {
        if (this != BLANKS || i > start) {
          cells.add(unquoted(Cells.trim(line.substring(start, i))));
        }
        start = i + 1;
      } else if (line.charAt(i) == '"'
          && (quoted
              || Cells.trim(line.substring(start, i)).isEmpty()
              || line.charAt(i - 1) == '"')) {
        quoted = !quoted;
      }
    }
    return cells;
  }

  private boolean separates(char c) {
    return c == mark
        || (this == BLANKS && (c == '\t' || Character.getType(c) == Character.SPACE_SEPARATOR));
  }

  private static String unquoted(String cell) {
    boolean quoted = cell.length() >= 2 && cell.startsWith("\"") && cell.endsWith("\"");
    return quoted ? Cells.trim(cell.substring(1, cell.length() - 1).replace("\"\"", "\"")) : cell;
  }
}
