package io.swarmgrid.report;

import com.samskivert.mustache.Mustache;
import com.samskivert.mustache.Template;
import io.swarmgrid.analysis.RowList;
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
import java.util.Comparator;
import java.util.HashMap;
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

  /** The sections of figures, the most general first. In a full page, the last are left out. */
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

  /** A folded section, with the HTML of its tables or figures. */
  record Section(String id, String heading, String count, List<String> parts, boolean open) {}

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
    Map<String, Object> model = new HashMap<>();
    Reproducibility.addTo(model, data);
    model.put("name", data.study.name());
    model.put("description", data.study.description());
    addFirstScreen(model, overviews, in(OverviewFigure.SECTION, figures));
    List<String> warnings = Findings.warnings(data);
    model.put("warnings", warnings);
    model.put("firstWarning", warnings.isEmpty() ? "" : warnings.get(0));
    model.put("moreWarnings", warnings.size() > 1);
    model.put("findings", Findings.of(data));
    model.put(
        "sections", sections(tables, figures, overviews.isEmpty() && data.explorers.isEmpty()));
    List<String> leftOut = new ArrayList<>(omissions);
    if (compressor.leftOut() > 0) {
      leftOut.add(
          "To stay light, this file leaves %s of its tables and figures in the folders beside it."
              .formatted(compressor.leftOut()));
    }
    model.put("omissions", leftOut);
    model.put("problems", data.cells.instances());
    RowList scored = new RowList(Stream.concat(data.cells.stream(), data.convergence.stream()));
    model.put("indicators", scored.distinct("indicator"));
    model.put("style", Resources.text(RESOURCES + "page.css"));
    model.put("filters", Resources.text(RESOURCES + "page.js"));
    String licence = "/* D3\n" + Resources.text(D3 + "LICENSE") + "*/\n";
    model.put("library", licence + Resources.text(D3 + "dist/d3.min.js"));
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
  private void addFirstScreen(
      Map<String, Object> model, List<Overview> overviews, List<FigureFile> printed) {
    Palette palette = new Palette(data.cells);
    List<Explorer> explorers = data.explorers;
    model.put(
        "explorers",
        explorers.stream().map(each -> each.model(palette, explorers, compressor)).toList());
    List<Object> panes = new ArrayList<>();
    for (int i = 0; i < overviews.size(); i++) {
      Map<String, Object> pane =
          OverviewPayload.model(overviews.get(i), data.alterations, compressor);
      pane.put("printed", i < printed.size() ? printed.get(i) : false);
      panes.add(pane);
    }
    model.put("overviews", panes);
    model.put("anyOverview", !panes.isEmpty());
    boolean few = data.instances.size() <= Explorer.MAX_PROBLEMS;
    model.put("designsFirst", !explorers.isEmpty() && few);
    model.put("designsSecond", !explorers.isEmpty() && !few);
  }

  private static List<FigureFile> in(String section, List<FigureFile> figures) {
    return figures.stream().filter(filed -> filed.figure.section().equals(section)).toList();
  }

  /** The first table's section is open if there is nothing above it. */
  private List<Section> sections(
      Map<String, List<TableFile>> tables, List<FigureFile> figures, boolean nothingAbove) {
    List<Section> sections = new ArrayList<>();
    for (Map.Entry<String, List<TableFile>> section : tables.entrySet()) {
      List<String> parts = section.getValue().stream().map(fragments::table).toList();
      add(sections, section.getKey(), "table", parts, nothingAbove && sections.isEmpty());
    }
    for (String heading : SECTIONS) {
      if (!data.fairness.hides(heading)) {
        List<String> parts = byProblem(in(heading, figures)).map(fragments::figure).toList();
        add(sections, heading, "figure", parts, false);
      }
    }
    return sections;
  }

  /** Brings together the figures of each problem. */
  private static Stream<FigureFile> byProblem(List<FigureFile> figures) {
    List<List<String>> problems = figures.stream().map(filed -> filed.figure.problems()).toList();
    return figures.stream()
        .sorted(Comparator.comparingInt(filed -> problems.indexOf(filed.figure.problems())));
  }

  private static void add(
      List<Section> sections, String heading, String kind, List<String> parts, boolean open) {
    if (!parts.isEmpty()) {
      String id = FileNames.safe(heading).toLowerCase(Locale.ROOT);
      sections.add(new Section(id, heading, Numbers.count(parts.size(), kind), parts, open));
    }
  }
}
