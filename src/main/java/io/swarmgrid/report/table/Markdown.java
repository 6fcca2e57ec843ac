package io.swarmgrid.report.table;

import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Tables in GitHub's Markdown. */
public final class Markdown {
  private Markdown() {}

  public static String of(ReportTable sheet) {
    StringBuilder text = new StringBuilder("## " + escape(sheet.title()) + "\n\n");
    text.append(
        row(
            escape(sheet.corner()),
            sheet.columns().stream().map(column -> escape(column.fullHeading()))));
    text.append(row(":--", sheet.columns().stream().map(column -> "--:")));
    for (ReportTable.Line line : sheet.lines()) {
      text.append(row(escape(line.label()), line.values().stream().map(Markdown::entry)));
    }
    return text.append('\n').append(escape(sheet.note())).append('\n').toString();
  }

  private static String row(String label, Stream<String> cells) {
    return Stream.concat(Stream.of(label), cells).collect(Collectors.joining(" | ", "| ", " |\n"));
  }

  private static String entry(ReportTable.Value value) {
    String main = (value.best() ? "**" + value.value() + "**" : value.value()) + " " + value.mark();
    return main.strip()
        + (value.details().isEmpty()
            ? ""
            : " (" + escape(String.join("; ", value.details())) + ")");
  }

  private static String escape(String text) {
    return text.replaceAll("[\\\\`*_\\[\\]|~$#]", "\\\\$0")
        .replace("&", "&amp;")
        .replace("<", "&lt;")
        .replace(">", "&gt;");
  }
}
