package io.swarmgrid.text.points;

import io.swarmgrid.text.InputException;
import io.swarmgrid.text.Numbers;
import io.swarmgrid.text.Spelling;
import io.swarmgrid.text.TextFile;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Decides which of a table's columns are objectives, which tell sets apart, and which are neither.
 */
final class ColumnChoice {
  private static final Pattern ROW_NAMES =
      Pattern.compile("(?i)|id|index|idx|row|#|unnamed: \\d+|\\.\\.\\.1");

  /** These may be objectives too, and are row numbers only if they count up by one. */
  private static final Pattern ROW_NUMBERS =
      Pattern.compile("(?i)(no|nr|num|number|trial|point|solution|design)\\.?( ?#)?");

  private static final Pattern SET_NUMBERS =
      Pattern.compile("(?i)run|seed|set|rep|replicate|repetition|run[ _-]?(id|no|number)");
  private static final Pattern SET_NAMES = Pattern.compile("(?i)algorithm|problem");

  /** A heading for each column, which may be empty. */
  final List<String> headings;

  final List<Integer> objectives = new ArrayList<>();
  final List<Integer> keys = new ArrayList<>();

  /** Optuna's columns of each trial's state and constraints; -1 if there is none. */
  final int state;

  final int constraints;

  private final TextFile file;
  private final TextTable table;
  private final Reading reading;
  private final List<String> warnings;

  ColumnChoice(TextFile file, TextTable table, Reading reading, List<String> warnings) {
    this.file = file;
    this.table = table;
    this.reading = reading;
    this.warnings = warnings;
    headings = alignedHeadings();
    if (reading.header() == null
        && headings.stream().anyMatch(Cells::isNumber)
        && !headings.containsAll(List.of("0", "1"))) {
      warn(
          "the line above is read as headings, though it holds a number. If it is a point, correct"
              + " it.");
    }
    boolean optuna =
        headings.contains("state") && headings.stream().anyMatch(ColumnChoice::isOptunaValue);
    state = optuna ? headings.indexOf("state") : -1;
    constraints = optuna ? headings.indexOf("system_attrs_constraints") : -1;
    objectives.addAll(picked("--objectives-in", reading.objectivesIn()));
    keys.addAll(picked("--set-in", reading.setIn()));
    if (objectives.isEmpty() && optuna) {
      columns().filter(c -> isOptunaValue(headings.get(c))).forEach(objectives::add);
      warn(
          "this is Optuna's table of trials, so the objectives are "
              + names(objectives)
              + ". It does not say which are maximised.");
    }
    if (reading.origin() != Reading.Origin.BARE) {
      findKeys();
    }
    if (objectives.isEmpty()) {
      findObjectives();
    }
    if (reading.sets() == Reading.Sets.ONE) {
      keys.clear();
    }
  }

  private static boolean isOptunaValue(String heading) {
    return heading.startsWith("values_");
  }

  /** R gives its row names no heading at all, so its headings are one short. So may a title be. */
  private List<String> alignedHeadings() {
    List<String> given = table.headings;
    if (given.size() == table.width) {
      return given;
    }
    List<String> first = table.column(0);
    boolean names =
        !given.isEmpty()
            && (table.quotedHeadings || first.stream().noneMatch(Cells::isNumeric))
            && areRowNames(first);
    boolean asked =
        !given.isEmpty() && reading.objectivesIn().stream().anyMatch(pick -> !Cells.isWhole(pick));
    return names || asked
        ? Stream.concat(Stream.of(""), given.stream()).toList()
        : Collections.nCopies(table.width, "");
  }

  private boolean isHeaded() {
    return headings.stream().anyMatch(heading -> !heading.isEmpty());
  }

  private Stream<Integer> columns() {
    return IntStream.range(0, table.width).boxed();
  }

  /** Picks are headings if all of them are; otherwise whole numbers count columns from 1. */
  private List<Integer> picked(String option, List<String> picks) {
    boolean byHeading = picks.stream().allMatch(pick -> Spelling.match(pick, headings).isPresent());
    if (byHeading && picks.stream().anyMatch(Cells::isWhole)) {
      warn(option + " is taken to name headings, and not to count columns.");
    }
    List<Integer> columns = new ArrayList<>();
    for (String pick : picks) {
      int column =
          byHeading || !Cells.isWhole(pick)
              ? headed(option, pick)
              : (int) Math.min(Long.parseLong(pick), table.width + 1L) - 1;
      if (column < 0 || column >= table.width) {
        throw error(
            "%s names column %s, but this line has %s. Count them from 1."
                .formatted(option, pick, Numbers.count(table.width, "column")));
      } else if (columns.contains(column) || objectives.contains(column)) {
        throw error(name(column) + " is picked twice. Pick it once.");
      }
      columns.add(column);
    }
    return columns;
  }

  private int headed(String option, String pick) {
    if (!isHeaded()) {
      throw error(
          "%s names %s, but no headings stand above this line. Give the columns' numbers, from 1."
              .formatted(option, Spelling.quote(pick)));
    }
    String heading =
        Spelling.match(pick, headings)
            .orElseThrow(
                () ->
                    error(
                        Spelling.unknown(
                            "heading",
                            pick,
                            headings.stream().filter(each -> !each.isEmpty()).toList())));
    if (Collections.frequency(headings, heading) > 1) {
      throw error(
          "two columns are headed " + Spelling.quote(heading) + ". Give their numbers, from 1.");
    }
    return headings.indexOf(heading);
  }

  /** Runs of different seeds or algorithms are never pooled, unless the user asks for one set. */
  private void findKeys() {
    List<Integer> found =
        columns()
            .filter(
                c ->
                    isFree(c)
                        && (SET_NAMES.matcher(headings.get(c)).matches()
                            ? table.column(c).stream().noneMatch(Cells::isNumeric)
                            : reading.setIn().isEmpty()
                                && SET_NUMBERS.matcher(headings.get(c)).matches()
                                && table.column(c).stream()
                                    .allMatch(
                                        cell -> Cells.isWhole(cell) || !Cells.isNumeric(cell))))
            .toList();
    if (!found.isEmpty() && table.width - keys.size() - found.size() >= 2) {
      keys.addAll(found);
      Collections.sort(keys);
      warn(
          reading.sets() == Reading.Sets.ONE
              ? names(found) + " is no objective, and is left out; all rows are one set."
              : "sets are told apart by "
                  + names(keys)
                  + ". Choose otherwise with --set-in, --objectives-in or --sets one.");
    }
  }

  private boolean isFree(int column) {
    return !objectives.contains(column) && !keys.contains(column) && !isKnown(column);
  }

  private boolean isKnown(int column) {
    return reading.known().contains(headings.get(column));
  }

  private void findObjectives() {
    columns()
        .filter(c -> !keys.contains(c) && !table.column(c).stream().allMatch(String::isEmpty))
        .forEach(objectives::add);
    List<Integer> others =
        objectives.stream().filter(c -> isHeaded() && !isKnown(c) && isBookkeeping(c)).toList();
    if (!others.isEmpty()
        && objectives.size() - others.size() >= (reading.origin() == Reading.Origin.BARE ? 1 : 2)) {
      objectives.removeAll(others);
      warn(
          "left out, as row numbers or words: "
              + names(others)
              + "."
              + reading.cure(" Choose otherwise with --objectives-in.", ""));
    }
    if (objectives.isEmpty()) {
      return;
    }
    int first = objectives.get(0);
    if (isHeaded() && headings.get(first).isEmpty()) {
      throw error(
          "the first column has no heading, so it looks like row numbers. "
              + reading.cure(
                  "Pick the objectives with --objectives-in.", "Remove it, or give it a heading."));
    } else if (reading.origin() != Reading.Origin.BARE
        && !isKnown(first)
        && objectives.size() > 2
        && table.sample.size() > 2
        && countsUp(table.column(first))) {
      warn(
          name(first)
              + " counts up like row numbers, and is read as a value. "
              + reading.cure(
                  "If it is none, pick the objectives with --objectives-in.",
                  "If it is none, remove it."));
    }
  }

  private boolean isBookkeeping(int column) {
    List<String> cells = table.column(column);
    String heading = headings.get(column);
    return cells.stream()
            .allMatch(
                cell ->
                    cell.isEmpty()
                        || (!Cells.isNumeric(cell) && Character.isLetter(cell.charAt(0))))
        || (ROW_NAMES.matcher(heading).matches() && areRowNames(cells))
        || (ROW_NUMBERS.matcher(heading).matches() && countsUp(cells));
  }

  private static boolean areRowNames(List<String> cells) {
    return cells.stream().allMatch(cell -> Cells.isWhole(cell) || !Cells.isNumeric(cell));
  }

  /** The count may start again, as it does where tables were joined. */
  private static boolean countsUp(List<String> cells) {
    if (!cells.stream().allMatch(Cells::isWhole)
        || !cells.get(0).matches("[01]")
        || (cells.size() > 1 && cells.get(0).equals(cells.get(1)))) {
      return false;
    }
    return IntStream.range(1, cells.size())
        .allMatch(
            i ->
                cells.get(i).equals(cells.get(0))
                    || Long.parseLong(cells.get(i)) == Long.parseLong(cells.get(i - 1)) + 1);
  }

  /** Returns a column's heading in quotes, or else its number. */
  String name(int column) {
    return headings.get(column).isEmpty()
        ? "column " + (column + 1)
        : Spelling.quote(headings.get(column));
  }

  private String names(List<Integer> columns) {
    return columns.stream().limit(10).map(this::name).collect(Collectors.joining(", "));
  }

  /** Returns the headings of the objectives; empty if the table has none. */
  List<String> header() {
    return isHeaded() ? objectives.stream().map(headings::get).toList() : List.of();
  }

  private void warn(String message) {
    warnings.add(file.warning(table.first + 1, message));
  }

  private InputException error(String message) {
    return file.error(table.first + 1, message);
  }
}
