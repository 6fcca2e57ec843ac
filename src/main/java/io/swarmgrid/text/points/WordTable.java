package io.swarmgrid.text.points;

import io.swarmgrid.text.InputException;
import io.swarmgrid.text.Numbers;
import io.swarmgrid.text.TextFile;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;

/** A small table whose cells may be words. Blank lines and those that start with # are left out. */
public record WordTable(TextFile file, List<Row> rows, boolean decimalCommas) {
  private static final int LIMIT = 16 << 20;

  /** The cells of a line, up to the last that is not empty. */
  public record Row(int line, List<String> cells) {}

  /** Reads a file whose first row shows its separator. */
  public static WordTable read(String name) {
    TextFile file = DataFile.decode(name, TextFile.bytes(name, LIMIT));
    if (file.text().length() > LIMIT) {
      throw new InputException(
          name + ", unpacked, is larger than the limit of 16 MiB: shorten it.");
    }
    List<String> lines =
        file.text().lines().map(line -> line.stripLeading().startsWith("#") ? "" : line).toList();
    String first =
        lines.stream()
            .filter(line -> !line.isBlank())
            .findFirst()
            .orElse("")
            .replaceAll("\"[^\"]*\"", "");
    Separator separator =
        first.contains("\t")
            ? Separator.TAB
            : first.contains(";")
                ? Separator.SEMICOLON
                : first.contains(",") ? Separator.COMMA : Separator.BLANKS;
    List<Row> rows = new ArrayList<>();
    for (int i = 0; i < lines.size(); i++) {
      List<String> cells = separator.cells(lines.get(i));
      if (Cells.width(cells) > 0) {
        rows.add(new Row(i + 1, cells.subList(0, Cells.width(cells))));
      }
    }
    return new WordTable(file, rows, separator == Separator.SEMICOLON);
  }

  /** Returns a cell as a number, if it is one. */
  public OptionalDouble number(String cell) {
    return Numbers.parse(decimalCommas ? cell.replace(',', '.') : cell);
  }
}
