package io.swarmgrid.text.points;

import io.swarmgrid.text.InputException;
import io.swarmgrid.text.Numbers;
import io.swarmgrid.text.TextFile;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.Predicate;
import java.util.stream.IntStream;

/** A small table whose cells may be words. Blank lines and those that start with # are left out. */
public record WordTable(TextFile file, List<Row> rows, boolean decimalCommas) {
  private static final int LIMIT = 16 << 20;
  private static final int LONGEST_TITLE = 10;

  /** The cells of a line, up to the last that is not empty. */
  public record Row(int line, List<String> cells) {}

  /** Reads a file. If a known heading stands near its top, the lines above that are a title. */
  public static WordTable read(String name, Predicate<List<String>> isKnownHeading) {
    TextFile file = DataFile.decode(name, TextFile.bytes(name, LIMIT));
    if (file.text().length() > LIMIT) {
      throw new InputException(
          name + ", unpacked, is larger than the limit of 16 MiB: shorten it.");
    }
    List<String> lines = TextTable.joined(file.text().lines().toList());
    int[] filled =
        IntStream.range(0, lines.size())
            .filter(i -> !Cells.words(lines.get(i)).isEmpty())
            .limit(LONGEST_TITLE)
            .toArray();
    int first = filled.length == 0 ? lines.size() : filled[0];
    for (int i : filled) {
      List<String> cells = separatorOf(lines.get(i)).cells(lines.get(i));
      if (isKnownHeading.test(cells)) {
        first = i;
        break;
      } else if (2 * cells.stream().filter(Cells::isNumber).count() >= Cells.width(cells)) {
        break;
      }
    }
    Separator separator = first == lines.size() ? Separator.BLANKS : separatorOf(lines.get(first));
    List<Row> rows = new ArrayList<>();
    for (int i = first; i < lines.size(); i++) {
      List<String> cells = separator.cells(lines.get(i));
      if (!Cells.words(lines.get(i)).isEmpty() && Cells.width(cells) > 0) {
        rows.add(new Row(i + 1, cells.subList(0, Cells.width(cells))));
      }
    }
    return new WordTable(file, rows, separator == Separator.SEMICOLON);
  }

  private static Separator separatorOf(String line) {
    String bare = line.replaceAll("\"[^\"]*\"", "");
    return bare.contains("\t")
        ? Separator.TAB
        : bare.contains(";")
            ? Separator.SEMICOLON
            : bare.contains(",") ? Separator.COMMA : Separator.BLANKS;
  }

  /** Returns a cell as a number, if it is one. */
  public OptionalDouble number(String cell) {
    return Numbers.parse(decimalCommas ? cell.replace(',', '.') : cell);
  }
}
