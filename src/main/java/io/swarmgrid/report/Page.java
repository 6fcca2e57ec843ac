package io.swarmgrid.report;

import com.samskivert.mustache.Mustache;
import com.samskivert.mustache.Template;
import io.swarmgrid.report.figure.FairnessFigures;
import io.swarmgrid.report.figure.Figure;
import io.swarmgrid.report.figure.Overview;
import io.swarmgrid.report.figure.OverviewFigure;
import io.swarmgrid.report.figure.Palette;
import io.swarmgrid.report.table.ReportTable;
import io.swarmgrid.text.FileNames;
import io.swarmgrid.text.Numbers;
import io.swarmgrid.text.Resources;
import java.io.StringReader;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The report's one HTML file. The templates escape every text of a user's. */
final class Page {
  private static final String RESOURCES = "/io/swarmgrid/report/";
  private static final String D3 = "/META-INF/resources/webjars/d3/7.9.0/";

  /** Those under {@code scripts}, which share one scope. */
  private static final List<String> SCRIPTS =
      List.of(
          "common",
          "sections",
          "glance",
          "selection",
          "scatter",
          "space",
          "parallel",
          "listing",
          "explorer");

  /** The sections of figures, the most general first. That is also who gets the room. */
  private static final List<String> SECTIONS =
      List.of(
          FairnessFigures.SWEEPS,
          "Ranks",
          "Anytime",
          "Convergence",
          "Box plots",
          "Fronts",
          "Attainment",
          "Snapshots",
          FairnessFigures.THEORY);

  /** A table and the name of its files. */
  record TableFile(ReportTable table, String file) {}

  /** A drawn figure and the name of its files. */
  record FigureFile(Figure figure, String file, String svg, boolean hasPdf) {}

  private final ReportData data;
  private final SectionCompressor compressor = new SectionCompressor();
  private final HtmlFragments fragments =
      new HtmlFragments(compressor, template("table"), template("figure"));

  Page(ReportData data) {
    this.data = data;
  }

  private static Template template(String name) {
    return Mustache.compiler()
        .emptyStringIsFalse(true)
        .withLoader(part -> new StringReader(Resources.text(RESOURCES + part + ".html")))
        .compile(Resources.text(RESOURCES + name + ".html"));
  }

  /** Returns the page, given what the report had to leave out. */
  String html(
      List<Overview> overviews,
      Map<String, List<TableFile>> tables,
      List<FigureFile> figures,
      List<String> omissions) {
    Map<String, Object> model = new HashMap<>(Reproducibility.model(data));
    model.put("name", data.study.name());
    model.put("description", data.study.description());
    model.putAll(firstScreen(overviews, figures));
    List<String> warnings = Findings.warnings(data);
    model.put("warnings", warnings);
    model.put("firstWarning", warnings.isEmpty() ? "" : warnings.get(0));
    model.put("moreWarnings", warnings.size() > 1);
    model.put(
        "findings",
        Findings.of(data).stream()
            .map(topic -> Map.of("heading", topic.heading(), "sentences", topic.sentences()))
            .toList());
    model.put(
        "sections", sections(tables, figures, overviews.isEmpty() && data.explorers.isEmpty()));
    model.put(
        "omissions",
        compressor.leftOut() == 0
            ? omissions
            : Stream.concat(
                    omissions.stream(),
                    Stream.of(
                        "To stay light, this file leaves %s of its tables and figures in the folders beside it."
                            .formatted(compressor.leftOut())))
                .toList());
    model.put("problems", data.cells.instances());
    model.put(
        "indicators",
        Stream.concat(data.cells.stream(), data.convergence.stream())
            .map(row -> row.text("indicator"))
            .distinct()
            .toList());
    model.put("style", Resources.text(RESOURCES + "page.css"));
    model.put("filters", Resources.text(RESOURCES + "page.js"));
    model.put(
        "library",
        "/* D3\n"
            + Resources.text(D3 + "LICENSE")
            + "*/\n"
            + Resources.text(D3 + "dist/d3.min.js"));
    model.put(
        "script",
        SCRIPTS.stream()
            .map(name -> Resources.text(RESOURCES + "scripts/" + name + ".js"))
            .collect(Collectors.joining()));
    return template("page").execute(model);
  }

  /**
   * The first screen: the best designs if the job is about a few problems of the user's own, and
   * who wins where.
   */
  private Map<String, Object> firstScreen(List<Overview> overviews, List<FigureFile> figures) {
    Palette palette = new Palette(data.cells);
    List<Map<String, Object>> explorers =
        data.explorers.stream()
            .map(explorer -> explorer.model(palette, data.explorers, compressor))
            .toList();
    List<FigureFile> printed = in(OverviewFigure.SECTION, figures);
    List<Object> payloads = new ArrayList<>();
    for (int i = 0; i < overviews.size(); i++) {
      Map<String, Object> payload =
          new HashMap<>(OverviewPayload.model(overviews.get(i), data.alterations, compressor));
      payload.put("file", i < printed.size() ? printed.get(i).file : "");
      payload.put("hasPdf", i < printed.size() && printed.get(i).hasPdf);
      payloads.add(payload);
    }
    boolean few = data.instances.size() <= Explorer.MOST_PROBLEMS;
    return Map.of(
        "explorers",
        explorers,
        "overviews",
        payloads,
        "anyOverview",
        !payloads.isEmpty(),
        "designsFirst",
        !explorers.isEmpty() && few,
        "designsSecond",
        !explorers.isEmpty() && !few);
  }

  private static List<FigureFile> in(String section, List<FigureFile> figures) {
    return figures.stream().filter(filed -> filed.figure.section().equals(section)).toList();
  }

  private List<Object> sections(
      Map<String, List<TableFile>> tables, List<FigureFile> figures, boolean nothingAbove) {
    List<Object> sections = new ArrayList<>();
    tables.forEach(
        (heading, files) ->
            add(
                sections,
                heading,
                "table",
                files.stream().map(fragments::table).toList(),
                nothingAbove && sections.isEmpty()));
    for (String heading : SECTIONS) {
      if (!data.fairness.hides(heading)) {
        add(
            sections,
            heading,
            "figure",
            byProblem(in(heading, figures)).stream().map(fragments::figure).toList(),
            false);
      }
    }
    return sections;
  }

  /** Brings together the figures of each problem. */
  private static List<FigureFile> byProblem(List<FigureFile> figures) {
    Map<List<String>, List<FigureFile>> groups =
        figures.stream()
            .collect(
                Collectors.groupingBy(
                    filed -> filed.figure.problems(), LinkedHashMap::new, Collectors.toList()));
    return groups.values().stream().flatMap(List::stream).toList();
  }

  private static void add(
      List<Object> sections, String heading, String kind, List<String> parts, boolean open) {
    if (!parts.isEmpty()) {
      sections.add(
          Map.of(
              "id",
              FileNames.safe(heading).toLowerCase(Locale.ROOT),
              "heading",
              heading,
              "count",
              Numbers.count(parts.size(), kind),
              "parts",
              parts,
              "open",
              open));
    }
  }
}
