package io.swarmgrid.report.table;

import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Tables in GitHub's Markdown. */
public final class Markdown {
  private Markdown() {}

  public static String of(ReportTable table) {
    StringBuilder text = new StringBuilder("## " + escape(table.title()) + "\n\n");
    Stream<String> headings = table.columns().stream().map(column -> escape(column.fullHeading()));
    text.append(row(escape(table.corner()), headings));
    text.append(row(":--", table.columns().stream().map(column -> "--:")));
    for (ReportTable.Line line : table.lines()) {
      text.append(row(escape(line.label()), line.values().stream().map(Markdown::entry)));
    }
    return text.append('\n').append(escape(table.note())).append('\n').toString();
  }

  private static String row(String label, Stream<String> cells) {
    return Stream.concat(Stream.of(label), cells).collect(Collectors.joining(" | ", "| ", " |\n"));
  }

  private static String entry(ReportTable.Value value) {
    String main = (value.best() ? "**" + value.value() + "**" : value.value()) + " " + value.mark();
    String details = escape(String.join("; ", value.details()));
    return main.strip() + (value.details().isEmpty() ? "" : " (" + details + ")");
  }

  private static String escape(String text) {
    return text.replaceAll("[\\\\`*_\\[\\]|~$#]", "\\\\$0")
        .replace("&", "&amp;")
        .replace("<", "&lt;")
        .replace(">", "&gt;");
  }
}
