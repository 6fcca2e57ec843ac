package io.swarmgrid.text;

import java.io.PrintWriter;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Lays rows out in aligned columns for a terminal. */
public final class AlignedColumns {
  private static final int DIGITS = 8;
  private static final int WIDEST_PADDING = 60;

  private final int[] widths;
  private final boolean[] numeric;

  /** Fits the columns to a header and to some rows, which need not be all that will be printed. */
  public AlignedColumns(List<String> header, List<? extends List<?>> rows) {
    widths = header.stream().mapToInt(String::length).toArray();
    numeric = new boolean[widths.length];
    for (List<?> row : rows) {
      for (int i = 0; i < widths.length; i++) {
        widths[i] = Math.max(widths[i], Math.min(text(row.get(i)).length(), WIDEST_PADDING));
        numeric[i] |= row.get(i) instanceof Number;
      }
    }
  }

  /** Prints a whole table, each line after an indent. */
  public static void print(
      PrintWriter out, String indent, List<String> header, List<? extends List<?>> rows) {
    AlignedColumns columns = new AlignedColumns(header, rows);
    out.println(indent + columns.line(header));
    rows.forEach(row -> out.println(indent + columns.line(row)));
  }

  /** Returns one row. */
  public String line(List<?> row) {
    StringJoiner line = new StringJoiner("  ");
    for (int i = 0; i < widths.length; i++) {
      String text = text(row.get(i));
      String padding = " ".repeat(Math.max(0, widths[i] - text.length()));
      line.add(numeric[i] ? padding + text : text + padding);
    }
    return line.toString().stripTrailing();
  }

  /** Returns a value as a terminal shows it: rounded, and on one line. */
  public static String text(@Nullable Object value) {
    if (value instanceof Double number) {
      return Numbers.rounded(number, DIGITS);
    } else if (value instanceof List<?> items) {
      return items.stream().map(AlignedColumns::text).collect(Collectors.joining(", ", "[", "]"));
    } else if (value instanceof Map<?, ?> fields) {
      return fields.entrySet().stream()
          .map(field -> field.getKey() + ": " + text(field.getValue()))
          .collect(Collectors.joining(", ", "{", "}"));
    }
    return String.valueOf(value).replaceAll("\\p{Cntrl}", " ");
  }

  /** Prints a paragraph in lines of at most 100 characters. */
  public static void wrap(PrintWriter out, String indent, String paragraph) {
    Matcher lines =
        Pattern.compile("\\S(?:.{0," + (98 - indent.length()) + "}\\S)?(?!\\S)|\\S+")
            .matcher(paragraph);
    lines.results().forEach(line -> out.println(indent + line.group()));
  }
}
