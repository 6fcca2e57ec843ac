package io.swarmgrid.report;

import com.samskivert.mustache.Template;
import io.swarmgrid.report.figure.Figure;
import io.swarmgrid.report.table.ReportTable;
import java.util.HashMap;
import java.util.HexFormat;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** The HTML of the page's tables and figures. */
record HtmlFragments(
    SectionCompressor compressor, Template tableTemplate, Template figureTemplate) {
  /** A table with more columns than this hides its small print until asked. */
  private static final int MOST_NARROW = 8;

  private static final Pattern UNSAFE_IN_ADDRESS = Pattern.compile("[%#&\"'<>\\n]");

  String table(Page.TableFile filed) {
    ReportTable table = filed.table();
    Map<String, Object> model =
        new HashMap<>(
            Map.of(
                "title",
                table.title(),
                "note",
                table.note(),
                "corner",
                table.corner(),
                "file",
                filed.file(),
                "wide",
                table.columns().size() > MOST_NARROW));
    boolean grouped =
        table.columns().size() <= MOST_NARROW || ReportTable.groups(table.columns()).size() > 1;
    model.put(
        "columns",
        table.columns().stream()
            .map(
                column ->
                    Map.of(
                        "group",
                        grouped ? column.group() : "",
                        "label",
                        column.heading(),
                        "indicator",
                        column.indicator(),
                        "problem",
                        column.problem()))
            .toList());
    model.put(
        "rows",
        table.lines().stream()
            .map(
                line ->
                    Map.of(
                        "label",
                        line.label(),
                        "problem",
                        line.problem(),
                        "values",
                        line.values().stream().map(HtmlFragments::value).toList()))
            .toList());
    model.put("here", true);
    return compressor.embed(
        tableTemplate.execute(model),
        () -> {
          model.put("here", false);
          return tableTemplate.execute(model);
        });
  }

  private static Object value(ReportTable.Value value) {
    // Small print that counts runs without a value, or gives the published one, is never hidden.
    boolean essential =
        Stream.of("failed", "missing", "pending", "outcome").anyMatch(value.data()::containsKey);
    return Map.of(
        "value",
        value.value(),
        "mark",
        value.mark(),
        "best",
        value.best(),
        "details",
        value.details(),
        "essential",
        essential);
  }

  String figure(Page.FigureFile filed) {
    // Base64 would be shorter, but would not compress.
    String picture =
        UNSAFE_IN_ADDRESS
            .matcher(filed.svg())
            .replaceAll(sign -> "%" + HexFormat.of().toHexDigits((byte) sign.group().charAt(0)));
    return compressor.embed(
        figure(filed, "data:image/svg+xml;charset=utf-8," + picture),
        () -> figure(filed, "figures/" + filed.file() + ".svg"));
  }

  private String figure(Page.FigureFile filed, String address) {
    Figure figure = filed.figure();
    return figureTemplate.execute(
        Map.of(
            "title", figure.title(),
            "caption", figure.caption(),
            "problemList", String.join("\n", figure.problems()),
            "indicator", figure.indicator(),
            "width", figure.plot().width(),
            "height", figure.plot().height(),
            "address", address,
            "file", filed.file(),
            "hasPdf", filed.hasPdf()));
  }
}
