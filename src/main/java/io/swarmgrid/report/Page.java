package io.swarmgrid.report;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.samskivert.mustache.Mustache;
import io.swarmgrid.analysis.Fields;
import io.swarmgrid.indicator.Indicators;
import io.swarmgrid.report.figure.Figure;
import io.swarmgrid.report.table.Sheet;
import io.swarmgrid.store.Release;
import io.swarmgrid.store.Store;
import io.swarmgrid.text.FileNames;
import io.swarmgrid.text.Numbers;
import io.swarmgrid.text.Resources;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Base64;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.spark.sql.SparkSession;

/** The report's one HTML file. The template escapes every value that it is given. */
final class Page {
  private static final String RESOURCES = "/io/swarmgrid/report/";

  /** A table and the name of its files. */
  record FiledSheet(Sheet sheet, String file) {}

  /** A drawn figure and the name of its files. */
  record FiledFigure(Figure figure, String file, String svg, boolean hasPdf) {}

  private Page() {}

  static String of(
      ReportData data,
      Map<String, List<FiledSheet>> tables,
      List<FiledFigure> figures,
      List<String> warnings) {
    List<Object> sections = new ArrayList<>();
    tables.forEach(
        (heading, sheets) -> {
          if (!sheets.isEmpty()) {
            sections.add(section(heading, sheets.stream().map(Page::table).toList(), List.of()));
          }
        });
    figures.stream()
        .collect(
            Collectors.groupingBy(
                filed -> filed.figure.section(), LinkedHashMap::new, Collectors.toList()))
        .forEach(
            (heading, own) ->
                sections.add(section(heading, List.of(), own.stream().map(Page::figure).toList())));
    Map<String, Object> model = new HashMap<>();
    model.put("name", data.study().name());
    model.put("description", data.study().description());
    model.put("job", data.study().text());
    model.put("warnings", warnings);
    model.put(
        "findings",
        Findings.of(data).stream()
            .map(topic -> Map.of("heading", topic.heading(), "sentences", topic.sentences()))
            .toList());
    model.put("sections", sections);
    model.put("problems", data.cells().stream().map(Fields::instance).distinct().toList());
    model.put(
        "indicators",
        Stream.concat(data.cells().stream(), data.convergence().stream())
            .map(row -> row.text("indicator"))
            .distinct()
            .toList());
    model.put("anyFailures", !data.failures().isEmpty());
    model.put(
        "failures",
        data.failures().stream()
            .map(
                row ->
                    Map.of(
                        "where",
                        row.text("algorithm") + " on " + row.instance(),
                        "runs",
                        row.count("runs"),
                        "error",
                        row.text("error")))
            .toList());
    model.put(
        "experiments", data.experiments().stream().map(row -> conventions(row, data)).toList());
    model.put(
        "algorithms",
        data.algorithms().stream()
            .map(row -> texts(row, "label", "algorithm", "parameters"))
            .toList());
    model.put(
        "definitions",
        Fields.distinct(data.cells(), "indicator").stream()
            .map(
                name ->
                    Map.of(
                        "indicator", name, "definition", Indicators.CATALOG.get(name).definition()))
            .toList());
    model.put("versions", versions(data));
    model.put("style", Resources.text(RESOURCES + "page.css"));
    model.put("script", Resources.text(RESOURCES + "page.js"));
    return Mustache.compiler()
        .emptyStringIsFalse(true)
        .compile(Resources.text(RESOURCES + "page.html"))
        .execute(model);
  }

  private static Map<String, Object> texts(Fields row, String... columns) {
    return Arrays.stream(columns).collect(Collectors.toMap(column -> column, row::text));
  }

  private static Object section(String heading, List<Object> tables, List<Object> figures) {
    return Map.of(
        "id",
        FileNames.safe(heading).toLowerCase(Locale.ROOT),
        "heading",
        heading,
        "tables",
        tables,
        "figures",
        figures,
        "count",
        tables.size() + figures.size());
  }

  private static Object table(FiledSheet filed) {
    Sheet sheet = filed.sheet;
    List<Object> rows = new ArrayList<>();
    for (Sheet.Line line : sheet.lines()) {
      List<Object> values = new ArrayList<>();
      for (int c = 0; c < sheet.columns().size(); c++) {
        Sheet.Value value = line.values().get(c);
        values.add(
            Map.of(
                "value",
                value.value(),
                "mark",
                value.mark(),
                "best",
                value.best(),
                "details",
                value.details()));
      }
      rows.add(Map.of("label", line.label(), "problem", line.problem(), "values", values));
    }
    List<Object> columns =
        sheet.columns().stream()
            .<Object>map(
                column ->
                    Map.of(
                        "group",
                        column.group(),
                        "label",
                        column.heading(),
                        "indicator",
                        column.indicator(),
                        "problem",
                        column.problem()))
            .toList();
    return Map.of(
        "title",
        sheet.title(),
        "note",
        sheet.note(),
        "corner",
        sheet.corner(),
        "columns",
        columns,
        "rows",
        rows,
        "file",
        filed.file);
  }

  private static Object figure(FiledFigure filed) {
    Figure figure = filed.figure;
    return Map.of(
        "title", figure.title(),
        "caption", figure.caption(),
        "problemList", String.join("\n", figure.problems()),
        "indicator", figure.indicator(),
        "width", figure.plot().width(),
        "height", figure.plot().height(),
        "image", Base64.getEncoder().encodeToString(filed.svg.getBytes(UTF_8)),
        "file", filed.file,
        "hasPdf", filed.hasPdf);
  }

  private static Object conventions(Fields experiment, ReportData data) {
    List<Fields> instances =
        Fields.where(data.instances(), "experiment", experiment.text("experiment"));
    Fields any = instances.get(0);
    String fronts =
        Fields.group(instances, "reference_origin").entrySet().stream()
            .map(
                origin ->
                    origin.getKey()
                        + " for "
                        + String.join(
                            ", ", origin.getValue().stream().map(Fields::instance).toList()))
            .collect(Collectors.joining("; "));
    String text =
        "%s of at most %s%s. The baseline is %s. Objectives are %s, and the reference point is the nadir plus %s. Hypervolume is %s. Scored against %s."
            .formatted(
                Numbers.count(any.count("seeds"), "seed"),
                Numbers.count(any.count("budget"), "evaluation"),
                any.text("stop_rule").isEmpty() ? "" : "; runs " + any.text("stop_rule"),
                any.text("baseline"),
                any.flag("normalize")
                    ? "normalised by the reference front's ideal and nadir"
                    : "not normalised",
                Numbers.exact(any.number("reference_offset")),
                experiment.count("estimated") == 0
                    ? "exact wherever it is scored"
                    : "estimated for " + Numbers.count(experiment.count("estimated"), "front"),
                fronts);
    return Map.of("experiment", experiment.text("experiment"), "conventions", text);
  }

  private static String versions(ReportData data) {
    String runs =
        data.algorithms().stream()
            .flatMap(row -> row.<String>list("versions").stream())
            .distinct()
            .sorted()
            .collect(Collectors.joining(", "));
    return "Runs by Swarmgrid %s. Report by Swarmgrid %s on Spark %s and Java %s, from results in format %s."
        .formatted(
            runs.isEmpty() ? data.study().version() : runs,
            Release.VERSION,
            SparkSession.active().version(),
            Runtime.version(),
            Store.FORMAT);
  }
}
