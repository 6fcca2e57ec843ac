package io.swarmgrid.report;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.swarmgrid.analysis.Views;
import io.swarmgrid.report.figure.AnytimeFigures;
import io.swarmgrid.report.figure.AttainmentFigures;
import io.swarmgrid.report.figure.Figure;
import io.swarmgrid.report.figure.FigureRenderer;
import io.swarmgrid.report.figure.FrontFigures;
import io.swarmgrid.report.figure.IndicatorFigures;
import io.swarmgrid.report.figure.Overview;
import io.swarmgrid.report.figure.OverviewFigure;
import io.swarmgrid.report.figure.Palette;
import io.swarmgrid.report.figure.RankFigures;
import io.swarmgrid.report.table.Latex;
import io.swarmgrid.report.table.Markdown;
import io.swarmgrid.report.table.ReportTable;
import io.swarmgrid.report.table.TableLayout;
import io.swarmgrid.store.Parallel;
import io.swarmgrid.store.Release;
import io.swarmgrid.store.Staging;
import io.swarmgrid.store.Storage;
import io.swarmgrid.store.Store;
import io.swarmgrid.store.StoreWriter;
import io.swarmgrid.store.Transaction;
import io.swarmgrid.text.FileNames;
import io.swarmgrid.text.Numbers;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.IntStream;

/** Writes a folder's report. It is staged whole, so a failure leaves the previous one as it was. */
public final class Report {
  /** Where the page is, within a results folder. */
  public static final String PAGE = "report/index.html";

  /** Says what the report was made from. */
  private static final String SOURCE = ".source";

  private static final int MAX_FIGURES = 800;

  private final Storage storage;
  private final String folder;
  private final List<String> warnings = new ArrayList<>();
  private final Map<String, byte[]> files = new ConcurrentHashMap<>();

  private Report(Staging staging) {
    storage = staging.storage();
    folder = staging.newName("");
  }

  /** Returns whether a folder has this release's report of its present results. */
  public static boolean isCurrent(Store store) throws IOException {
    String file = "report/" + SOURCE;
    return store.storage().exists(PAGE)
        && store.storage().exists(file)
        && store.storage().read(file).equals(source(store));
  }

  private static String source(Store store) throws IOException {
    return Release.VERSION + " " + store.state() + "\n";
  }

  /** Writes the report, and returns what it had to leave out. */
  public static List<String> write(StoreWriter writer, Views views, Comparison comparison)
      throws IOException {
    ReportData data = new ReportData(views, comparison);
    Report report = new Report(writer.staging());
    List<Overview> overviews =
        Overview.of(data.cells, data.standings, data.alterations.experiments());
    Map<String, List<Page.TableFile>> tables = report.tables(data);
    List<Page.FigureFile> figures = report.draw(figures(data, overviews));
    report.put("index.html", new Page(data).html(overviews, tables, figures, report.warnings));
    report.put(SOURCE, source(writer.store()));
    Parallel.forEach(report.files.entrySet(), report::store);
    writer.commit(new Transaction().move(report.folder, "report"));
    return report.warnings;
  }

  private Map<String, List<Page.TableFile>> tables(ReportData data) {
    TableLayout layout = new TableLayout(data.study.tables(), data.cells, data.alterations);
    Map<String, List<ReportTable>> sections = new LinkedHashMap<>();
    sections.put("Tables", layout.measured());
    sections.put("Standings", TableLayout.standings(data.standings));
    sections.put("Front sizes", data.comparison.frontSizes().tables());
    sections.put("Published values", layout.published());
    FileNames names = new FileNames();
    String all = names.unique("all");
    List<String> inputs = new ArrayList<>();
    Map<String, List<Page.TableFile>> filed = new LinkedHashMap<>();
    for (Map.Entry<String, List<ReportTable>> section : sections.entrySet()) {
      List<Page.TableFile> own = new ArrayList<>();
      for (ReportTable table : section.getValue()) {
        String file = names.unique(stem(table.title()));
        put("tables/" + file + ".md", Markdown.of(table));
        put("tables/" + file + ".csv", table.csv());
        put("tables/" + file + ".tex", Latex.of(table));
        inputs.add(file + ".tex");
        own.add(new Page.TableFile(table, file));
      }
      filed.put(section.getKey(), own);
    }
    put("tables/" + all + ".tex", Latex.document(inputs));
    return filed;
  }

  private static String stem(String title) {
    return title.toLowerCase(Locale.ROOT).replaceAll("[^a-z0-9]+", "-").replaceAll("^-|-$", "");
  }

  /** A name that is taken gets a number, so a new kind goes last, where it renames no other. */
  private static List<Figure> figures(ReportData data, List<Overview> overviews) {
    Palette palette = new Palette(data.cells);
    List<Figure> figures = new ArrayList<>(data.fairness.sweepFigures());
    figures.addAll(RankFigures.of(data.standings, palette));
    figures.addAll(IndicatorFigures.convergence(data.convergence, palette));
    figures.addAll(IndicatorFigures.boxes(data.cells.where(cell -> cell.flag("drawn")), palette));
    figures.addAll(FrontFigures.of(data.instances, data.fronts, palette));
    figures.addAll(data.fairness.theoryFigures());
    overviews.stream().map(OverviewFigure::of).forEach(figures::add);
    figures.addAll(AnytimeFigures.of(data.anytime, palette));
    figures.addAll(AttainmentFigures.of(data.instances, data.attainment, palette));
    figures.addAll(FrontFigures.in3d(data.instances, data.fronts, palette));
    return figures;
  }

  private List<Page.FigureFile> draw(List<Figure> figures) throws IOException {
    if (figures.size() > MAX_FIGURES) {
      String all = Numbers.count(figures.size(), "figure");
      warnings.add("Only the first " + MAX_FIGURES + " of " + all + " were drawn.");
    }
    Optional<String> noFonts = FigureRenderer.whyNoFonts();
    if (noFonts.isPresent()) {
      warnings.add(
          "The figures have no PDF files: " + noFonts.get() + ", then run 'swarmgrid report'.");
    }
    FileNames names = new FileNames();
    List<String> stems =
        figures.stream().map(figure -> names.unique(stem(figure.title()))).toList();
    List<Optional<Page.FigureFile>> drawn;
    try {
      drawn =
          IntStream.range(0, Math.min(figures.size(), MAX_FIGURES))
              .parallel()
              .mapToObj(i -> draw(figures.get(i), stems.get(i), noFonts.isEmpty()))
              .toList();
    } catch (UncheckedIOException e) {
      throw e.getCause();
    }
    for (int i = 0; i < drawn.size(); i++) {
      if (drawn.get(i).isEmpty()) {
        warnings.add(
            "The figure '%s' could not be drawn, as happens with values near 1e300 or 1e-300. Its data are in figures/%s.csv."
                .formatted(figures.get(i).title(), stems.get(i)));
      }
    }
    return drawn.stream().flatMap(Optional::stream).toList();
  }

  private Optional<Page.FigureFile> draw(Figure figure, String file, boolean withPdf) {
    put("figures/" + file + ".csv", figure.data().csv());
    String svg;
    try {
      svg = FigureRenderer.svg(figure.plot());
    } catch (IllegalArgumentException e) {
      return Optional.empty(); // Lets-Plot finds no axis for the values.
    }
    try {
      put("figures/" + file + ".svg", svg);
      if (withPdf) {
        files.put("figures/" + file + ".pdf", FigureRenderer.pdf(svg, figure.plot()));
      }
      return Optional.of(new Page.FigureFile(figure, file, svg, withPdf));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private void put(String name, String text) {
    files.put(name, text.getBytes(UTF_8));
  }

  private void store(Map.Entry<String, byte[]> file) throws IOException {
    try (OutputStream out = storage.create(folder + "/" + file.getKey())) {
      out.write(file.getValue());
    }
  }
}
