package io.swarmgrid.text.points;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Finds where a table's rows start, and which of the lines above them holds their headings. */
final class TableHeader {
  private static final int MAX_CANDIDATES = 20;
  private static final Pattern COMMENT_MARK = Pattern.compile("^\\h*(#+|%+)");
  private static final Pattern NUMERAL = Pattern.compile("[-+]?\\.?\\d.*");

  /**
   * A line of headings.
   *
   * @param index its place among the lines
   * @param named how many of them are known names
   */
  record Headings(int index, List<String> cells, long named) {}

  private final LineList lines;
  private final Delimiter delimiter;
  private final Predicate<String> isValue;
  private final List<String> names;

  /** Takes what tells a value from other text, and the names that headings may have. */
  TableHeader(LineList lines, Delimiter delimiter, Predicate<String> isValue, List<String> names) {
    this.lines = lines;
    this.delimiter = delimiter;
    this.isValue = isValue;
    this.names = names;
  }

  /**
   * Returns the index of the first row, or else the number of lines. Titles and headings have words
   * where the fullest of the last lines has values.
   */
  int firstRow(List<String> lastLines) {
    List<String> model = List.of();
    for (String line : lastLines) {
      List<String> cells = delimiter.cells(line);
      model = values(cells) >= values(model) ? cells : model;
    }
    boolean headed = false;
    for (int index = 0; index < lines.size() && values(model) > 0; index++) {
      List<String> cells = delimiter.cells(lines.content(index));
      if (Cells.width(cells) > 0 && !isText(cells, model, headed)) {
        return index;
      }
      headed |= values(cells) == 0 && Cells.width(cells) >= Cells.width(model);
    }
    return lines.size();
  }

  private long values(List<String> cells) {
    return cells.stream().filter(isValue).count();
  }

  /** Returns whether a line is a title or headings. One bad cell does not make a row either. */
  private boolean isText(List<String> cells, List<String> model, boolean headed) {
    List<String> filled = cells.stream().filter(cell -> !cell.isEmpty()).toList();
    boolean hasWord =
        IntStream.range(0, Cells.width(model))
            .filter(column -> isValue.test(model.get(column)))
            .mapToObj(column -> Cells.at(cells, column))
            .anyMatch(cell -> Cells.isWord(cell) && !isValue.test(cell));
    String lead = filled.get(0);
    if (values(cells) == 0) {
      return hasWord || (Cells.isWord(lead) && Cells.width(cells) < Cells.width(model));
    } else if (headed) {
      return false;
    } else if (isNumbering(cells.subList(1, cells.size())) && !isValue.test(cells.get(0))) {
      // pandas' heading of an index and of columns without names
      return delimiter != Delimiter.BLANKS && !model.get(0).isEmpty();
    } else if (!Cells.isWord(lead) || isValue.test(lead) || NUMERAL.matcher(lead).matches()) {
      return named(cells) > values(cells);
    }
    boolean fewValues =
        2 * values(cells) <= filled.size()
            && (cells.size() > model.size()
                || filled.stream().filter(Cells::isNumber).allMatch(Cells::isWhole));
    return cells.size() < Cells.width(model) || (hasWord && fewValues);
  }

  /** Returns whether some cells are 0, 1 and so on. */
  static boolean isNumbering(List<String> cells) {
    return cells.size() > 1
        && IntStream.range(0, cells.size()).allMatch(c -> cells.get(c).equals(Integer.toString(c)));
  }

  /**
   * Returns the line above the rows that holds the most known names. Without those, it is the
   * nearest that is as wide as the rows.
   */
  Optional<Headings> headings(int firstRow, List<List<String>> sample) {
    Headings best = null;
    int passed = 0;
    for (int index = firstRow - 1, seen = 0; index >= 0 && seen < MAX_CANDIDATES; index--) {
      String line = lines.get(index);
      if (Cells.width(delimiter.cells(line)) == 0 || line.startsWith("//")) {
        continue;
      }
      seen++;
      Headings own = headingsIn(index, sample).orElse(null);
      boolean nearest = best == null && passed == 0 && (seen == 1 || !LineList.isComment(line));
      boolean aboveUnits =
          (best == null || best.named == 0)
              && index == firstRow - 2
              && seen == 2
              && delimiter != Delimiter.BLANKS
              && !LineList.isComment(line);
      if (own != null && (nearest || aboveUnits || own.named > (best == null ? 1 : best.named))) {
        best = own;
      }
      passed += LineList.isComment(line) ? 0 : 1;
    }
    return Optional.ofNullable(best);
  }

  private Optional<Headings> headingsIn(int index, List<List<String>> sample) {
    String line = lines.get(index);
    boolean comment = LineList.isComment(line);
    boolean delimited = !comment && delimiter != Delimiter.BLANKS;
    List<String> row = sample.get(0);
    for (List<String> all : splits(COMMENT_MARK.matcher(line).replaceFirst(""), comment)) {
      List<String> cells = all.subList(0, Cells.width(all));
      long named = named(cells);
      // A title such as "Front of run 3" may have as many words as there are columns.
      if (cells.isEmpty() || (!delimited && Cells.numbers(cells) > 0 && !isNumbering(cells))) {
        continue;
      }
      boolean oneShort = cells.size() + 1 == Cells.width(row) && all.size() < row.size();
      if (!comment && oneShort && hasRowNames(line, named, sample)) {
        return Optional.of(
            new Headings(index, Stream.concat(Stream.of(""), cells.stream()).toList(), named));
      } else if ((cells.size() >= Cells.width(row) && cells.size() <= row.size())
          || (delimited && named > 1)) {
        return Optional.of(new Headings(index, cells, named));
      }
    }
    return Optional.empty();
  }

  /** NumPy writes headings as the user typed them, whatever separates the values. */
  private List<List<String>> splits(String text, boolean comment) {
    List<List<String>> splits = new ArrayList<>();
    splits.add(delimiter.cells(text.replaceFirst("\\h#\\h.*", "")));
    splits.add(delimiter.cells(text));
    if (comment || delimiter == Delimiter.BLANKS) {
      String joined = text.strip().replaceAll(" +(?=[(\\[])", "").replaceAll("\t+", "\t");
      List<String> own = Delimiter.ofLine(joined).cells(joined);
      if (named(own) > 1 || own.stream().noneMatch(cell -> cell.contains(" "))) {
        splits.add(own);
      }
    }
    return splits;
  }

  /**
   * R gives its row names no heading, so its headings are one cell short. This tells that case from
   * a title, and from rows in which a thousands separator has split a number.
   */
  private boolean hasRowNames(String line, long named, List<List<String>> sample) {
    List<String> first = new ArrayList<>(sample.stream().map(cells -> cells.get(0)).toList());
    boolean counted = first.equals(Schema.numbered("", first.size()));
    first.removeIf(cell -> Cells.isWord(cell) && !isValue.test(cell));
    return first.stream().allMatch(Cells::isWhole)
        && (line.startsWith("\"")
            || (first.isEmpty() && Cells.width(sample.get(0)) > 2)
            || (named > 1 && (counted || delimiter != Delimiter.COMMA)));
  }

  private long named(List<String> cells) {
    return Arrays.stream(NameMatch.columns(names, cells)).filter(c -> c != NameMatch.NONE).count();
  }
}
