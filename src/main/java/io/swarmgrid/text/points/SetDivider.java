package io.swarmgrid.text.points;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalLong;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** Divides a table's rows into sets: by key columns, or else at blank lines and comments. */
final class SetDivider {
  private static final Pattern EVALUATIONS =
      Pattern.compile("(?i)//\\h*(?:NFE|Evaluations)\\h*[=:]\\h*(\\d{1,18})(?:\\.0*)?\\h*");

  /** A set while its rows are gathered. */
  private static final class SetBuilder {
    final Map<String, String> keys;
    final int start;
    final IntStream.Builder rows = IntStream.builder();
    OptionalLong evaluations = OptionalLong.empty();
    boolean hasRows;

    SetBuilder(Map<String, String> keys, int start) {
      this.keys = keys;
      this.start = start;
    }
  }

  private final TextTable table;
  private final LineList lines;
  private final List<RowSet> sets = new ArrayList<>();
  private final Map<Map<String, String>, SetBuilder> open = new LinkedHashMap<>();

  /** The line of a row of empty cells that has rows right above it; else 0. */
  private int emptyRow;

  SetDivider(TextTable table) {
    this.table = table;
    lines = table.lines;
  }

  List<RowSet> divide(List<Integer> keys) {
    for (int index = 0; index < lines.size(); index++) {
      if (table.isRow(index)) {
        row(index, keys);
      } else {
        requireSameOrder(index);
        if (keys.isEmpty()) {
          gap(index);
        }
      }
    }
    SetBuilder last = open.get(Map.of());
    if (last != null && !sets.isEmpty() && isEntry(last)) {
      table.warn(
          last.start,
          "this last entry does not end with '#', so it may be cut short. If it is, remove it.");
    }
    close();
    if (sets.size() > 1 && table.options.sets() == TableOptions.Sets.ONE) {
      int[] all = sets.stream().flatMapToInt(set -> Arrays.stream(set.rows())).toArray();
      return List.of(new RowSet(Map.of(), sets.get(0).start(), OptionalLong.empty(), all));
    } else if (sets.size() > 1
        && table.options.sets() == TableOptions.Sets.AS_MARKED
        && keys.isEmpty()
        && table.moea.isEmpty()
        && sets.get(1).evaluations().isEmpty()) {
      table.warn(
          sets.get(1).start(),
          "a second set starts here, of %s. If they are one front, add --sets one; --sets each confirms them."
              .formatted(sets.size()));
    }
    return sets;
  }

  private void row(int index, List<Integer> keys) {
    if (emptyRow > 0 && table.options.sets() == TableOptions.Sets.AS_MARKED && table.isHeaded()) {
      throw table.error(
          emptyRow,
          "this row is empty, and may be a missing point or the end of a set. Add --sets one if the"
              + " file is one front, and --sets each if not.");
    }
    emptyRow = 0;
    Map<String, String> own = keys.isEmpty() ? Map.of() : new LinkedHashMap<>();
    if (!keys.isEmpty()) {
      List<String> cells = table.cells(index);
      for (int column : keys) {
        String heading = table.headings().get(column);
        own.put(heading.isEmpty() ? "" + (column + 1) : heading, Cells.at(cells, column));
      }
    }
    SetBuilder set = open.computeIfAbsent(own, key -> new SetBuilder(key, lines.number(index)));
    set.rows.add(index);
    set.hasRows = true;
  }

  /** Where tables were joined, headings in a comment would otherwise go unnoticed. */
  private void requireSameOrder(int index) {
    List<String> cells = table.delimiter.cells(lines.get(index).replaceFirst("^[#%]+", ""));
    if (table.isHeaded()
        && lines.number(index) > table.line()
        && !cells.equals(table.headings())
        && cells.stream().sorted().toList().equals(table.headings().stream().sorted().toList())) {
      throw table.error(
          lines.number(index),
          "these are the headings again, in another order. Give all rows the same columns.");
    }
  }

  private void gap(int index) {
    SetBuilder set = open.get(Map.of());
    boolean afterRows = set != null && set.hasRows;
    String line = lines.get(index);
    if (line.startsWith("//")) {
      property(index, afterRows);
      return;
    }
    // A row of empty cells may be a spreadsheet's blank line, or a data frame's missing point.
    List<String> cells = table.cells(index);
    boolean empty =
        cells.size() > 1
            && Cells.width(cells) == 0
            && table.sample().stream().limit(1).anyMatch(row -> row.size() == cells.size());
    emptyRow = !empty ? 0 : afterRows ? lines.number(index) : emptyRow;
    if (afterRows || line.startsWith("#")) {
      close();
    }
  }

  /** A line that starts with {@code //} gives a property of the entry below it. */
  private void property(int index, boolean afterRows) {
    Matcher count = EVALUATIONS.matcher(lines.get(index));
    OptionalLong given =
        count.matches() ? OptionalLong.of(Long.parseLong(count.group(1))) : OptionalLong.empty();
    SetBuilder before = open.get(Map.of());
    if (afterRows
        || (before != null
            && given.isPresent()
            && given.getAsLong() != before.evaluations.orElse(given.getAsLong()))) {
      close();
    }
    SetBuilder set =
        open.computeIfAbsent(Map.of(), key -> new SetBuilder(key, lines.number(index)));
    set.evaluations = given.isPresent() ? given : set.evaluations;
  }

  /** An entry counts even without rows: it is a run that found nothing feasible. */
  private boolean isEntry(SetBuilder set) {
    return table.moea.isPresent() || set.evaluations.isPresent();
  }

  private void close() {
    for (SetBuilder set : open.values()) {
      if (set.hasRows || isEntry(set)) {
        sets.add(new RowSet(set.keys, set.start, set.evaluations, set.rows.build().toArray()));
      }
    }
    open.clear();
  }
}
