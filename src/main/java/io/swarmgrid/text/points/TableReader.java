package io.swarmgrid.text.points;

import io.swarmgrid.text.Numbers;
import io.swarmgrid.text.TextFile;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Pattern;

/**
 * Reads a table of points: plain numbers, or what a spreadsheet or a data frame saved. Blank lines
 * and {@code #} lines end a set, as in moocore's files.
 */
final class TableReader {
  private static final Pattern POSITIVE = Pattern.compile("(?<![-+\\d.eE])\\+?(inf|0*\\.?0*[1-9])");

  private final TextFile file;
  private final LineList lines;
  private final Reading reading;
  private final List<String> warnings = new ArrayList<>();
  private final SetCollector sets = new SetCollector(false);
  private final LeftOut leftOut = new LeftOut();
  private final TextTable table;
  private final Values values;

  /** The line of a row of empty cells that has points right above it; else 0. */
  private int emptyRow;

  TableReader(TextFile file, LineList lines, Reading reading) {
    this.file = file;
    this.lines = lines;
    this.reading = reading;
    values = new Values(file);
    TextTable found = TextTable.of(lines, Objects.equals(reading.header(), true));
    table =
        reading.header() == null && NumberedHeading.isIn(file, found, reading, warnings)
            ? TextTable.of(lines, true)
            : found;
  }

  PointFile read() {
    if (table.sample.isEmpty()
        && lines.stream().filter(line -> !Cells.withoutComment(line).isBlank()).count() > 2) {
      throw file.error(1, "no line of this file is a row of numbers. Write one point a line.");
    }
    if (!reading.objectivesIn().isEmpty() && file.text().contains("# NumberOfObjectives")) {
      warnings.add(
          file.warning(
              1,
              "with --objectives-in, the header's senses and constraints are not used. Leave that"
                  + " option out to use them."));
    }
    Optional<ColumnChoice> columns =
        table.sample.isEmpty()
            ? Optional.empty()
            : Optional.of(new ColumnChoice(file, table, reading, warnings));
    PlainRows plain =
        columns
            .filter(
                chosen ->
                    chosen.keys.isEmpty()
                        && chosen.state < 0
                        && chosen.constraints < 0
                        && !table.hasJoinedLines())
            .map(chosen -> new PlainRows(lines, table, chosen.objectives))
            .orElse(null);
    for (int i = 0; i < lines.size(); i++) {
      if (plain == null || !plainRow(i, plain)) {
        line(i, columns);
      }
    }
    List<PointFile.PointSet> all = sets.finish(file, reading, warnings);
    leftOut.tell(file, warnings);
    if (all.size() > 1
        && reading.sets() == Reading.Sets.AS_MARKED
        && all.get(1).keys().isEmpty()
        && all.get(1).evaluations().isEmpty()) {
      warnings.add(
          file.warning(
              all.get(1).start(),
              "a second set starts here, of %s. If they are one front, add --sets one; --sets each confirms them."
                  .formatted(all.size())));
    }
    return new PointFile(
        file.name(),
        columns.map(ColumnChoice::header).orElse(List.of()),
        all,
        Optional.empty(),
        warnings);
  }

  /** Takes a line if it goes on with a set, and its decimal mark is no news. */
  private boolean plainRow(int index, PlainRows plain) {
    double[] point = sets.isInSet() && emptyRow == 0 ? plain.read(index) : null;
    if (point == null || (plain.hasPoint() && !values.usesPoint())) {
      return false;
    }
    sets.row(index + 1, Map.of())
        .add(new PointFile.Line(index + 1, point, PointFile.Line.NO_VARIABLES));
    return true;
  }

  private void line(int index, Optional<ColumnChoice> columns) {
    List<String> cells = index < table.first ? List.of() : table.cells(index);
    if (lines.get(index).startsWith("//")) {
      sets.property(index + 1, lines.get(index));
    } else if (Cells.width(cells) > 0
        && (Cells.isNumber(cells.get(0)) || !table.repeatsHeading(index))) {
      row(index + 1, cells, columns.orElseThrow());
    } else if (!table.continues(index)) {
      gap(index, cells);
    }
  }

  /** A row of empty cells may be a spreadsheet's blank line, or a data frame's missing point. */
  private void gap(int index, List<String> cells) {
    boolean fullWidth =
        !table.sample.isEmpty()
            && Cells.width(cells) == 0
            && cells.size() > 1
            && cells.size() == table.sample.get(0).size();
    if (fullWidth && (sets.isInSet() || emptyRow > 0)) {
      emptyRow = emptyRow > 0 ? emptyRow : index + 1;
    } else {
      emptyRow = 0;
    }
    if (sets.isInSet() || lines.get(index).startsWith("#")) {
      sets.end();
    }
  }

  private void row(int line, List<String> cells, ColumnChoice columns) {
    if (emptyRow > 0 && reading.sets() == Reading.Sets.AS_MARKED && !columns.header().isEmpty()) {
      throw file.error(
          emptyRow,
          "this row is empty, and may be a missing point or the end of a set. Add --sets one if the"
              + " file is one front, and --sets each if not.");
    }
    emptyRow = 0;
    requireWidth(line, cells, columns);
    Map<String, String> keys = columns.keys.isEmpty() ? Map.of() : new LinkedHashMap<>();
    columns.keys.forEach(
        c ->
            keys.put(
                columns.headings.get(c).isEmpty() ? "" + (c + 1) : columns.headings.get(c),
                cells.get(c)));
    List<PointFile.Line> set = sets.row(line, keys);
    Optional<String> unfit = whyUnfit(cells, columns);
    if (unfit.isPresent()) {
      leftOut.add(line, unfit.get());
      return;
    }
    boolean mayBeAnotherColumn =
        reading.origin() == Reading.Origin.COMMAND_LINE
            && line == table.first + 1
            && reading.objectivesIn().isEmpty();
    String cure =
        mayBeAnotherColumn
            ? "Write a finite number there, or pick the objectives with --objectives-in."
            : Values.CURE;
    double[] point = new double[columns.objectives.size()];
    for (int m = 0; m < point.length; m++) {
      int column = columns.objectives.get(m);
      point[m] = values.of(line, column, cells.get(column), cure);
    }
    set.add(new PointFile.Line(line, point, PointFile.Line.NO_VARIABLES));
  }

  /**
   * In a row of the wrong width, a cell that is no number is the likelier cause, and is named
   * first.
   */
  private void requireWidth(int line, List<String> cells, ColumnChoice columns) {
    int width = Cells.width(cells);
    if (width > table.width
        || cells.size()
            < (columns.keys.isEmpty() ? Collections.max(columns.objectives) + 1 : table.width)) {
      columns.objectives.stream()
          .filter(c -> c < width)
          .forEach(c -> values.of(line, c, cells.get(c), Values.CURE));
      throw file.error(
          line,
          "this line has %s, but line %s has %s. Every point needs the same number."
              .formatted(Numbers.count(width, "value"), table.first + 1, table.width));
    }
  }

  private Optional<String> whyUnfit(List<String> cells, ColumnChoice columns) {
    if (columns.state >= 0
        && cell(cells, columns.state).matches("(?i).*(FAIL|PRUNED|RUNNING|WAITING)")) {
      return Optional.of("the trial is not complete");
    } else if (columns.constraints >= 0
        && POSITIVE.matcher(cell(cells, columns.constraints)).find()) {
      return Optional.of("the trial breaks a constraint");
    }
    boolean headed = !table.headings.isEmpty() && reading.origin() != Reading.Origin.BARE;
    return headed && columns.objectives.stream().allMatch(c -> Cells.isMissing(cells.get(c)))
        ? Optional.of("every objective is missing")
        : Optional.empty();
  }

  private static String cell(List<String> cells, int column) {
    return column < cells.size() ? cells.get(column) : "";
  }
}
