package io.swarmgrid.text.points;

import io.swarmgrid.text.InputException;
import io.swarmgrid.text.Numbers;
import io.swarmgrid.text.Spelling;
import io.swarmgrid.text.TextFile;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * A file with one point a line, seen as headings and sets of rows. Every table that a user gives is
 * read through this. A {@link PointReader} then takes points from the rows.
 */
public final class TextTable {
  /** The delimiter is detected from the last lines, and the columns' contents from a sample. */
  private static final int LAST_LINES = 50;

  private static final int SAMPLED_CELLS = 20_000;
  private static final int MIN_SAMPLED_ROWS = 10;

  final LineList lines;
  final TableOptions options;
  final TableNotices notices;
  final Delimiter delimiter;
  final Optional<MoeaHeader> moea;

  /** The columns that {@code --objectives-in} picks, and those that tell sets apart. */
  final List<Integer> picked;

  final List<Integer> keys;

  private final TextFile file;
  private final Set<String> words;
  private final List<RowSet> sets;
  private int first;
  private int headingIndex = -1;
  private List<List<String>> sample;
  private List<String> headings = List.of();

  /** Reads a local file, or standard input for {@code -}. The schemas give the known names. */
  public static TextTable read(
      String name, TableOptions options, List<Schema> schemas, TableNotices notices) {
    return new TextTable(DataFile.read(name), options, schemas, notices);
  }

  TextTable(TextFile file, TableOptions options, List<Schema> schemas, TableNotices notices) {
    this.file = file;
    this.options = options;
    this.notices = notices;
    lines = new LineList(file.text());
    List<String> names =
        schemas.stream().flatMap(schema -> schema.names().stream()).distinct().toList();
    words =
        schemas.stream()
            .flatMap(schema -> schema.declared().stream())
            .flatMap(variable -> PointReader.wordsOf(variable).stream())
            .map(word -> word.toLowerCase(Locale.ROOT))
            .collect(Collectors.toSet());
    boolean designs = schemas.stream().anyMatch(schema -> schema.rows().areDesigns());
    moea =
        designs || !options.objectivesIn().isEmpty()
            ? Optional.empty()
            : MoeaHeader.of(file, lines);
    if (!options.objectivesIn().isEmpty() && file.text().contains("# NumberOfObjectives")) {
      warn(
          1,
          "with --objectives-in, the header's senses and constraints are not used. Leave that"
              + " option out to use them.");
    }
    List<String> last = lastLines();
    // MOEA Framework's permutations hold commas.
    delimiter =
        moea.isPresent() && last.stream().anyMatch(this::fitsMoeaHeader)
            ? Delimiter.BLANKS
            : Delimiter.of(last);
    List<String> known =
        Stream.concat(names.stream(), options.objectivesIn().stream()).distinct().toList();
    TableHeader header = new TableHeader(lines, delimiter, this::isValue, known);
    first = moea.isPresent() ? 0 : header.firstRow(last);
    sample = takeSample();
    if (sample.isEmpty() && last.size() > 2) {
      throw error(1, "no line of this file is a row of numbers. Write one point a line.");
    } else if (!sample.isEmpty() && moea.isEmpty()) {
      findHeadings(header, delimiter.cells(last.get(last.size() - 1)), designs);
    }
    int width = sample.isEmpty() ? 0 : Cells.width(sample.get(0));
    headings = isHeaded() ? headings : Collections.nCopies(width, "");
    picked = pick("--objectives-in", options.objectivesIn(), List.of());
    keys = LabelColumns.keys(this, pick("--set-in", options.setIn(), picked), names);
    sets = new SetDivider(this).divide(options.sets() == TableOptions.Sets.ONE ? List.of() : keys);
  }

  private List<String> lastLines() {
    List<String> last = new ArrayList<>();
    for (int index = lines.size() - 1; index >= 0 && last.size() < LAST_LINES; index--) {
      if (!lines.content(index).matches("[\\h,;|]*+")) {
        last.add(0, lines.content(index));
      }
    }
    return last;
  }

  private boolean fitsMoeaHeader(String line) {
    List<String> cells = Delimiter.BLANKS.cells(line);
    return moea.orElseThrow().widths().contains(cells.size())
        && !Cells.isWord(cells.get(cells.size() - 1));
  }

  private List<List<String>> takeSample() {
    List<List<String>> rows = new ArrayList<>();
    int cells = 0;
    for (int index = first;
        index < lines.size() && (cells < SAMPLED_CELLS || rows.size() < MIN_SAMPLED_ROWS);
        index++) {
      if (isRow(index)) {
        first = rows.isEmpty() ? index : first;
        rows.add(cells(index));
        cells += rows.get(0).size();
      }
    }
    return rows;
  }

  private void findHeadings(TableHeader header, List<String> lastRow, boolean designs) {
    Optional<TableHeader.Headings> found = header.headings(first, sample);
    if (found.isPresent()) {
      headingIndex = found.get().index();
      headings = found.get().cells();
      if (Cells.numbers(headings) > 0 && !headings.containsAll(List.of("0", "1"))) {
        warn(
            headingLine(),
            "this line is read as headings, though it holds a number. If it is a row, correct it.");
      } else if (headingIndex < first - 1 && Cells.width(cells(first - 1)) > 0) {
        warn(
            lines.number(first - 1),
            "this line is passed over, as units. If it is a row, correct it.");
      }
    } else if (Objects.requireNonNullElseGet(
        options.header(), () -> NumberedHeading.isIn(this, lastRow, designs))) {
      headingIndex = first++;
      headings = sample.get(0).subList(0, Cells.width(sample.get(0)));
    } else {
      return;
    }
    sample = takeSample();
  }

  /** Picks are headings if all of them are; otherwise whole numbers count columns from 1. */
  private List<Integer> pick(String option, List<String> picks, List<Integer> taken) {
    boolean byHeading = headings.containsAll(picks);
    if (byHeading && picks.stream().anyMatch(Cells::isWhole)) {
      warn(option + " is taken to name headings, and not to count columns.");
    }
    int[] named = NameMatch.columns(picks, headings);
    List<Integer> columns = new ArrayList<>();
    for (int i = 0; i < named.length && !sample.isEmpty(); i++) {
      String pick = picks.get(i);
      boolean counted = !byHeading && Cells.isWhole(pick);
      int column = counted ? (int) Math.min(Long.parseLong(pick), width() + 1L) - 1 : named[i];
      if (isHeaded() && !counted && column == NameMatch.NONE && picks.lastIndexOf(pick) == i) {
        List<String> valid = headings.stream().filter(heading -> !heading.isEmpty()).toList();
        throw error(Spelling.unknown("heading", pick, valid));
      }
      String what = option + " names " + (counted ? "column " + pick : Spelling.quote(pick));
      if (columns.contains(column) || taken.contains(column) || picks.lastIndexOf(pick) > i) {
        throw error(what + ", but that is picked twice. Pick it once.");
      } else if (counted && (column < 0 || column >= width())) {
        throw error(
            what
                + ", but this line has "
                + Numbers.count(width(), "column")
                + ". Count them from 1.");
      } else if (column < 0) {
        throw error(
            what + ", but no single column is headed so. Give the columns' numbers, from 1.");
      }
      columns.add(column);
    }
    return columns;
  }

  /** Returns whether a cell is a number, or a word that a variable may have. */
  boolean isValue(String cell) {
    return Cells.isNumber(cell)
        || words.contains(cell.toLowerCase(Locale.ROOT))
        || (cell.startsWith("'") && words.contains(cell.substring(1).toLowerCase(Locale.ROOT)));
  }

  /** Returns whether a line is a row. Headings that recur in joined tables are not. */
  boolean isRow(int index) {
    if (lines.startsWithNumber(index) && options.header() != null) {
      return index >= first;
    }
    return index >= first
        && (lines.startsWithNumber(index) || Cells.width(cells(index)) > 0)
        && !repeats(index, headingIndex)
        && !(isHeaded() && headingIndex + 1 < first && repeats(index, headingIndex + 1));
  }

  private boolean repeats(int index, int above) {
    return above >= 0
        && lines.length(index) == lines.length(above)
        && lines.get(index).equals(lines.get(above));
  }

  List<String> cells(int index) {
    return delimiter.cells(lines.content(index));
  }

  /** Returns the first rows. */
  List<List<String>> sample() {
    return sample;
  }

  /** Returns what the first rows hold in a column. */
  List<String> column(int column) {
    return sample.stream().map(cells -> Cells.at(cells, column)).toList();
  }

  public boolean isHeaded() {
    return headingIndex >= 0;
  }

  /** Returns a heading for each column, which may be empty. */
  List<String> headings() {
    return headings;
  }

  /** Returns some names in the order of the columns that they head; none unless all head one. */
  public List<String> inOwnOrder(List<String> wanted) {
    int[] columns = NameMatch.columns(wanted, headings);
    return IntStream.range(0, Arrays.stream(columns).allMatch(c -> c >= 0) ? columns.length : 0)
        .boxed()
        .sorted(Comparator.comparing(name -> columns[name]))
        .map(wanted::get)
        .toList();
  }

  /** Returns a column's heading in quotes, or else its number. */
  String describe(int column) {
    return headings.get(column).isEmpty()
        ? "column " + (column + 1)
        : Spelling.quote(headings.get(column));
  }

  public String name() {
    return file.name();
  }

  /** Returns the number of columns; 0 if there is no row. */
  public int width() {
    return sample.isEmpty() ? 0 : headings.size();
  }

  /** Returns the line of the first row. */
  public int line() {
    return sample.isEmpty() ? 1 : lines.number(first);
  }

  int headingLine() {
    return isHeaded() ? lines.number(headingIndex) : line();
  }

  public List<RowSet> sets() {
    return sets;
  }

  /** Returns what a MOEA Framework result file says of itself. */
  public Optional<MoeaHeader> moeaHeader() {
    return moea;
  }

  /** Returns the cure that the user can apply: an option, or else an edit of the file. */
  public String cure(String byOption, String byEditing) {
    return options.hasOptions() ? byOption : byEditing;
  }

  /** Warns of the whole table, at its first row. */
  public void warn(String message) {
    warn(line(), message);
  }

  public void warn(int line, String message) {
    notices.warn(InputException.at(file.name(), line, message));
  }

  /** Returns an error about the whole table, at its first row. */
  public InputException error(String message) {
    return error(line(), message);
  }

  public InputException error(int line, String message) {
    return file.error(line, message);
  }
}
