package io.swarmgrid.report;

import com.samskivert.mustache.Template;
import io.swarmgrid.report.figure.Figure;
import io.swarmgrid.report.table.ReportTable;
import java.util.HexFormat;
import java.util.regex.Pattern;

/** The HTML of the page's tables and figures. */
record HtmlFragments(
    SectionCompressor compressor, Template tableTemplate, Template figureTemplate) {
  /** A table with more columns than this hides its small print until asked. */
  private static final int MAX_NARROW = 8;

  private static final Pattern UNSAFE_IN_ADDRESS = Pattern.compile("[%#&\"'<>\\n]");

  /** The values of {@code table.html}; without {@code here}, the page only links to the files. */
  record TableModel(ReportTable table, String file, boolean wide, boolean grouped, boolean here) {}

  /** The values of {@code figure.html}. */
  record FigureModel(Figure figure, String file, boolean hasPdf, String problems, String address) {}

  String table(Page.TableFile filed) {
    return compressor.embed(table(filed, true), () -> table(filed, false));
  }

  private String table(Page.TableFile filed, boolean here) {
    ReportTable table = filed.table();
    boolean wide = table.columns().size() > MAX_NARROW;
    boolean grouped = !wide || ReportTable.groups(table.columns()).size() > 1;
    return tableTemplate.execute(new TableModel(table, filed.file(), wide, grouped, here));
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
    String problems = String.join("\n", filed.figure().problems());
    return figureTemplate.execute(
        new FigureModel(filed.figure(), filed.file(), filed.hasPdf(), problems, address));
  }
}
