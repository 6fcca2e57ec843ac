package io.swarmgrid.report.table;

import io.swarmgrid.text.Csv;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A table, ready to be written in any format.
 *
 * @param corner the heading of the row labels
 * @param note what the entries mean
 */
public record ReportTable(
    String title, String note, String corner, List<Column> columns, List<Line> lines) {
  /**
   * A column. Neighbours of one group share a heading above their own.
   *
   * @param indicator the one under which the page's filter shows it; may be empty, as may {@code
   *     problem}
   */
  public record Column(String group, String heading, String indicator, String problem) {
    /** Returns the group and heading as one text. */
    public String fullHeading() {
      return (group + " " + heading).strip();
    }
  }

  /** A row, with a value for each column. */
  public record Line(String label, String problem, List<Value> values) {}

  /**
   * One entry.
   *
   * @param mark a verdict, or a sign that the entry differs from a published one
   * @param details smaller lines under the value
   * @param data the numbers behind it, unrounded, for CSV
   */
  public record Value(
      String value,
      String mark,
      boolean best,
      List<String> details,
      Map<String, @Nullable Object> data) {
    /** An entry for which there is no cell. */
    public static final Value BLANK = new Value("", "", false, List.of(), Map.of());

    /** Returns whether the details count lost runs or give a published value, and must be shown. */
    public boolean isEssential() {
      return Stream.of("failed", "missing", "pending", "outcome").anyMatch(data::containsKey);
    }
  }

  /** Returns the columns cut into runs that share a group. */
  public static List<List<Column>> groups(List<Column> columns) {
    List<List<Column>> groups = new ArrayList<>();
    for (int i = 0; i < columns.size(); i++) {
      if (i == 0 || !columns.get(i).group.equals(columns.get(i - 1).group)) {
        groups.add(new ArrayList<>());
      }
      groups.get(groups.size() - 1).add(columns.get(i));
    }
    return groups;
  }

  /** Returns the table as CSV, with a column for each number behind an entry. */
  public String csv() {
    List<String> header = new ArrayList<>(List.of(corner));
    List<List<@Nullable Object>> rows = new ArrayList<>();
    lines.forEach(line -> rows.add(new ArrayList<>(List.of(line.label))));
    for (int c = 0; c < columns.size(); c++) {
      int column = c;
      for (String key :
          lines.stream()
              .flatMap(line -> line.values.get(column).data.keySet().stream())
              .distinct()
              .toList()) {
        header.add((columns.get(c).fullHeading() + " " + key).strip());
        for (int r = 0; r < lines.size(); r++) {
          rows.get(r).add(lines.get(r).values.get(c).data.get(key));
        }
      }
    }
    return Csv.of(header, rows);
  }
}
