package io.swarmgrid.text.points;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/** A file seen as rows of cells: its separator, its headings, and where its data start. */
final class TextTable {
  /** So many rows show what a file's columns hold. */
  private static final int SAMPLE = 1000;

  private static final int LONGEST_QUOTED_LINES = 200;

  /** Stands for a line that belongs to the row above. It is blank, but ends no set. */
  private static final String CONTINUED = "\u2007";

  final Separator separator;

  /** The index of the first line of data; the number of lines if there is none. */
  final int first;

  /** The headings as they stand in the file; empty if it has none. */
  final List<String> headings;

  /** Whether the headings are quoted, as R writes them. */
  final boolean quotedHeadings;

  /** The first rows of data. */
  final List<List<String>> sample;

  final int width;

  private final List<String> lines;

  private TextTable(List<String> raw, List<String> lines, Separator separator, int first) {
    this.lines = lines;
    this.separator = separator;
    this.first = first;
    sample =
        IntStream.range(first, lines.size())
            .mapToObj(this::cells)
            .filter(cells -> Cells.width(cells) > 0)
            .limit(SAMPLE)
            .toList();
    List<String> row = sample.isEmpty() ? List.of() : sample.get(0);
    int above = first - 1;
    while (above >= 0 && Cells.width(separator.cells(raw.get(above))) == 0) {
      above--;
    }
    List<String> found = above < 0 ? List.of() : headingsIn(raw, above, row);
    // A row of units may stand between the headings and the data.
    List<String> higher =
        above < 1 || found.isEmpty() || separator == Separator.BLANKS
            ? List.of()
            : separator.cells(lines.get(above - 1));
    headings =
        Cells.width(higher) >= Cells.width(row)
                && !row.isEmpty()
                && Cells.width(higher) <= row.size()
            ? higher.subList(0, Cells.width(higher))
            : found;
    quotedHeadings = above >= 0 && raw.get(above).startsWith("\"");
    width = Math.max(Cells.width(row), headings.size());
  }

  /**
   * Finds the rows of a file. With {@code numberedHeading}, its first row of numbers is a heading.
   */
  static TextTable of(LineList raw, boolean numberedHeading) {
    List<String> lines = raw.withoutComments();
    Optional<TextTable> table = hasRowOfNumbers(lines) ? Optional.empty() : withWords(raw);
    TextTable found = table.orElseGet(() -> ofNumbers(raw, lines));
    return numberedHeading && found.headings.isEmpty() && found.first < raw.size()
        ? new TextTable(raw, found.lines, found.separator, found.first + 1)
        : found;
  }

  /** The first line does not count, since it may be a heading of numbers. */
  private static boolean hasRowOfNumbers(List<String> lines) {
    return lines.stream()
        .map(Cells::words)
        .filter(words -> !words.isEmpty())
        .skip(1)
        .anyMatch(words -> words.stream().allMatch(Cells::isNumeric));
  }

  private static TextTable ofNumbers(List<String> raw, List<String> lines) {
    int first = 0;
    while (first < lines.size()
        && (Cells.words(lines.get(first)).isEmpty()
            || Cells.isHeading(lines.get(first))
            || isNumberedHeading(lines, first))) {
      first++;
    }
    Separator separator =
        lines.stream()
            .skip(first)
            .filter(line -> line.matches(".*\\d.*") && !Cells.isHeading(line))
            .findFirst()
            .map(Separator::ofNumbers)
            .orElse(Separator.BLANKS);
    return new TextTable(raw, lines, separator, first);
  }

  private static boolean isNumberedHeading(List<String> lines, int index) {
    return index + 1 < lines.size()
        && Cells.isNumberedHeading(lines.get(index), lines.get(index + 1));
  }

  /** In a table with words in every row, the data start where numbers stand as in the last rows. */
  private static Optional<TextTable> withWords(List<String> raw) {
    List<String> lines = joined(raw);
    List<String> filled = lines.stream().filter(line -> !Cells.words(line).isEmpty()).toList();
    List<String> last =
        filled.subList(Math.max(Math.min(1, filled.size()), filled.size() - SAMPLE), filled.size());
    Separator separator = Separator.ofTable(last);
    List<String> model = List.of();
    for (String line : last) {
      List<String> cells = separator.cells(line);
      model = numbers(cells) >= numbers(model) ? cells : model;
    }
    for (int first = 0; numbers(model) >= 2 && first < lines.size(); first++) {
      if (fits(separator.cells(lines.get(first)), model) && !isNumberedHeading(lines, first)) {
        return Optional.of(new TextTable(raw, lines, separator, first));
      }
    }
    return Optional.empty();
  }

  private static long numbers(List<String> cells) {
    return cells.stream().filter(Cells::isNumber).count();
  }

  /**
   * A heading has words where the data have numbers. One bad cell does not make a row a heading.
   */
  private static boolean fits(List<String> cells, List<String> model) {
    if (cells.size() < Cells.width(model)
        || cells.stream().filter(cell -> !cell.isEmpty()).count() < 2) {
      return false;
    }
    List<String> own =
        IntStream.range(0, Cells.width(model))
            .filter(c -> Cells.isNumber(model.get(c)))
            .mapToObj(cells::get)
            .toList();
    return own.stream().allMatch(Cells::isNumeric) || 2 * numbers(own) >= own.size();
  }

  /**
   * Puts a quoted cell that spans lines on its first, and leaves the others blank. Among words, a
   * comment must have its line to itself.
   */
  static List<String> joined(List<String> raw) {
    List<String> lines = new ArrayList<>(raw);
    for (int i = 0; i < lines.size(); i++) {
      int end = i;
      long quotes = quotes(raw.get(i));
      while (quotes % 2 == 1
          && raw.get(i).matches("(.*[,;\\t])?\".*")
          && end + 1 < raw.size()
          && end - i < LONGEST_QUOTED_LINES) {
        quotes += quotes(raw.get(++end));
      }
      if (Cells.withoutComment(raw.get(i)).isBlank()) {
        lines.set(i, "");
      } else if (end > i && quotes % 2 == 0) {
        lines.set(i, String.join(" ", raw.subList(i, end + 1)));
        Collections.fill(lines.subList(i + 1, end + 1), CONTINUED);
        i = end;
      }
    }
    return lines;
  }

  private static long quotes(String line) {
    return line.chars().filter(c -> c == '"').count();
  }

  /** The line above the data heads them if it is as wide. NumPy writes it as a comment. */
  private List<String> headingsIn(List<String> raw, int above, List<String> row) {
    String line = raw.get(above);
    boolean comment = lines.get(above).isBlank();
    for (String text :
        List.of(lines.get(above), line.replaceFirst("^#\\h+", ""), line.replaceFirst("^#", ""))) {
      List<String> all = separator.cells(text);
      List<String> cells = all.subList(0, Cells.width(all));
      boolean asWide = cells.size() >= Cells.width(row) && cells.size() <= row.size();
      boolean oneShort =
          !comment
              && above == first - 1
              && cells.size() > 1
              && cells.size() + 1 == Cells.width(row);
      // A title such as "Front of run 3" may have as many words as there are columns.
      boolean isProse =
          (comment || separator == Separator.BLANKS)
              && cells.stream().anyMatch(Cells::isNumber)
              && !cells.stream().allMatch(Cells::isWhole);
      if (!cells.isEmpty() && (asWide || oneShort) && !line.startsWith("//") && !isProse) {
        return cells;
      }
    }
    return List.of();
  }

  int size() {
    return lines.size();
  }

  /** Returns the cells of a line, by its index. */
  List<String> cells(int index) {
    return continues(index) ? List.of() : separator.cells(lines.get(index));
  }

  /** Returns the cells of the last row of data. */
  List<String> lastRow() {
    int last = size() - 1;
    while (last > first && Cells.width(cells(last)) == 0) {
      last--;
    }
    return cells(last);
  }

  /** Returns whether a row may span lines, as in a table with words. */
  boolean hasJoinedLines() {
    return !(lines instanceof LineList);
  }

  /** Returns whether a line is only the rest of a quoted cell. */
  boolean continues(int index) {
    return lines.get(index).equals(CONTINUED);
  }

  /** Returns whether a line repeats one of those above the data. */
  boolean repeatsHeading(int index) {
    int above = first - 1;
    while (above >= 0 && Cells.words(lines.get(above)).isEmpty()) {
      above--;
    }
    return above >= 0 && Cells.words(lines.get(above)).equals(Cells.words(lines.get(index)));
  }

  /** Returns the sample's cells in a column. */
  List<String> column(int column) {
    return sample.stream()
        .filter(cells -> headings.isEmpty() || Collections.indexOfSubList(cells, headings) != 0)
        .map(cells -> column < cells.size() ? cells.get(column) : "")
        .toList();
  }
}
