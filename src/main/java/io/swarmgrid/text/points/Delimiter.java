package io.swarmgrid.text.points;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;

/** What stands between a table's cells. */
enum Delimiter {
  TAB('\t'),
  SEMICOLON(';'),
  BAR('|'),
  COMMA(','),
  BLANKS(' ');

  private static final Pattern QUOTED = Pattern.compile("\"[^\"]*\"");

  final char character;

  Delimiter(char character) {
    this.character = character;
  }

  /** Lets some lines vote, each with the numbers in it. A tie goes to the later line. */
  static Delimiter of(List<String> lines) {
    Map<Delimiter, Long> votes = new EnumMap<>(Delimiter.class);
    Delimiter best = BLANKS;
    for (String line : lines) {
      Delimiter own = ofLine(line);
      List<String> cells = own.cells(line);
      if (cells.size() > 1
          && votes.merge(own, 1 + 2 * Cells.numbers(cells), Long::sum)
              >= votes.getOrDefault(best, 0L)) {
        best = own;
      }
    }
    boolean tabsAlign =
        best == TAB
            && lines.stream().anyMatch(line -> line.strip().contains("\t\t"))
            && lines.stream().map(line -> BLANKS.cells(line).size()).distinct().count() == 1;
    return tabsAlign ? BLANKS : best;
  }

  /** Dates and names hold blanks too, so those separate only where nothing else does. */
  static Delimiter ofLine(String line) {
    String bare = QUOTED.matcher(line.strip()).replaceAll("0");
    Delimiter best = BLANKS;
    long most = -1;
    for (Delimiter delimiter : List.of(TAB, SEMICOLON, BAR, COMMA)) {
      List<String> cells = delimiter.cells(bare);
      if (cells.size() > 1 && Cells.numbers(cells) > most) {
        best = delimiter;
        most = Cells.numbers(cells);
      }
    }
    List<String> words = BLANKS.cells(bare);
    boolean decimalCommas =
        best == COMMA
            && words.size() > 1
            && words.stream().allMatch(word -> !word.contains(",") || Cells.isNumber(word));
    return decimalCommas ? BLANKS : best;
  }

  /**
   * Returns a line's cells, trimmed and without their quotes. FastCSV cannot serve here: it does
   * not take a run of blanks as one delimiter, and lines are split by several delimiters to detect
   * the right one.
   */
  List<String> cells(String line) {
    List<String> cells = new ArrayList<>();
    boolean quoted = false;
    int start = 0;
    for (int i = 0; i <= line.length(); i++) {
      if (i == line.length() || (!quoted && separates(line.charAt(i)))) {
        if (this != BLANKS || i > start) {
          cells.add(unquoted(trim(line.substring(start, i))));
        }
        start = i + 1;
      } else if (line.charAt(i) == '"'
          && (quoted || line.charAt(Math.max(0, i - 1)) == '"' || isBlank(line, start, i))) {
        quoted = !quoted;
      }
    }
    return cells;
  }

  private static boolean isBlank(String line, int from, int to) {
    int at = to;
    while (at > from && BLANKS.separates(line.charAt(at - 1))) {
      at--;
    }
    return at == from;
  }

  private boolean separates(char c) {
    return c == character
        || (this == BLANKS && (c == '\t' || Character.getType(c) == Character.SPACE_SEPARATOR));
  }

  private static String unquoted(String cell) {
    boolean quoted = cell.length() >= 2 && cell.startsWith("\"") && cell.endsWith("\"");
    return quoted ? trim(cell.substring(1, cell.length() - 1).replace("\"\"", "\"")) : cell;
  }

  private static String trim(String text) {
    return text.replace('\u00A0', ' ').strip();
  }
}
