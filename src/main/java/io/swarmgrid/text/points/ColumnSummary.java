package io.swarmgrid.text.points;

import io.swarmgrid.text.Spelling;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.IntStream;

/** Puts into words which columns became what, and which were passed over. */
final class ColumnSummary {
  private static final int MAX_LISTED = 12;

  private final TextTable table;
  private final Set<Integer> byPosition;
  private final Set<Integer> passedOver = new TreeSet<>();
  private final StringBuilder text = new StringBuilder();
  private boolean doubtful;

  /** Starts one that says nothing yet. Takes the columns that have their roles by position. */
  ColumnSummary(TextTable table, Set<Integer> byPosition) {
    this.table = table;
    this.byPosition = byPosition;
    IntStream.range(0, table.width()).forEach(passedOver::add);
  }

  ColumnSummary(TextTable table, Schema schema, ColumnRoles roles) {
    this(table, roles.byPosition);
    if (table.width() > 0 && table.moea.isEmpty()) {
      values("Objectives", roles.objectives, schema.objectives(), "f");
      values("Variables", roles.variables, schema.variables(), "x");
      others(roles.checks, table.options.sets() == TableOptions.Sets.ONE ? List.of() : table.keys);
    }
  }

  /** Ends it with the columns that hold no values. */
  void others(List<FeasibilityColumn> checks, List<Integer> sets) {
    if (table.isHeaded()) {
      columns("Feasibility", checks.stream().map(FeasibilityColumn::column).toList());
      columns("Sets", sets);
      columns("Passed over", List.copyOf(passedOver));
    }
  }

  /** Without headings, this is reported only if the problem has names of its own. */
  void values(String role, int[] columns, List<String> names, String stem) {
    if (!table.isHeaded() && (ColumnRoles.areNumbered(names, stem) || !table.picked.isEmpty())) {
      return;
    }
    List<String> items = new ArrayList<>();
    for (int i = 0; i < columns.length; i++) {
      String heading = table.headings().get(columns[i]);
      String name = names.isEmpty() ? heading : names.get(i);
      boolean otherUnit = NameMatch.differInUnit(name, heading);
      doubtful |= otherUnit;
      items.add(
          table.describe(columns[i])
              + (name.equals(heading) ? "" : " as " + Spelling.quote(name))
              + (otherUnit ? " (not converted)" : ""));
      passedOver.remove(columns[i]);
    }
    boolean guessed =
        table.picked.isEmpty() && Arrays.stream(columns).anyMatch(byPosition::contains);
    doubtful |= guessed && table.isHeaded() && !ColumnRoles.areNumbered(names, stem);
    sentence(role + (guessed ? ", by position" : ""), items);
  }

  private void columns(String role, List<Integer> columns) {
    sentence(role, columns.stream().map(table::describe).toList());
    columns.forEach(passedOver::remove);
  }

  private void sentence(String role, List<String> items) {
    if (!items.isEmpty()) {
      int listed = Math.min(items.size(), MAX_LISTED);
      String more = listed < items.size() ? " and " + (items.size() - listed) + " more" : "";
      text.append(role + ": " + String.join(", ", items.subList(0, listed)) + more + ". ");
    }
  }

  /** Counts some rows in the table's notices. */
  TableNotices.Tally tally(int rows) {
    return table.notices.tally(table.name(), text.toString(), doubtful, rows);
  }
}
