package io.swarmgrid.report;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import io.swarmgrid.Browser;
import io.swarmgrid.Child;
import io.swarmgrid.Cli;
import io.swarmgrid.Duck;
import io.swarmgrid.Programs;
import io.swarmgrid.Queries;
import io.swarmgrid.report.figure.FigureRenderer;
import java.io.IOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.xml.parsers.DocumentBuilderFactory;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.openqa.selenium.Keys;
import org.openqa.selenium.WebElement;

class ReportTest {
  private static final List<String> LABELS =
      List.of("<b>x</b>", "a_b & 50%", "=1+1", "it's", "../x", "{{#a}} \\(x^2\\) $µ ~|中");

  @TempDir static Path folder;
  private static Path results;
  private static Path report;

  @BeforeAll
  static void write() throws IOException {
    results = folder.resolve("results");
    report = results.resolve("report");
    Files.writeString(
        folder.resolve("paper.csv"),
        "algorithm;problem;objectives;indicator;value\n=1+1;zdt1;2;igd;99,5\nit's;ZDT1;2;hv;0\n");
    String algorithms =
        LABELS.stream()
            .map(
                label ->
                    "{name: smpso, swarm-size: %s, label: '%s'}"
                        .formatted(20 + LABELS.indexOf(label), label.replace("'", "''")))
            .collect(Collectors.joining(", "));
    String job =
        """
        name: </title><script>alert(1)</script>
        seeds: 5
        evaluations: 200
        scoring: {indicators: [hv, igd]}
        report: {published: paper.csv, margin: 100%%}
        experiments:
          - name: ../one & only
            algorithms: [%s]
            problems: [zdt1, {name: dtlz2, objectives: [3, 4]}]
            trace: {every: 100, snapshots: [100, 200]}
          - name: sweep
            algorithms: [smpso, {name: em-smpso, mu: [-0.2, 0, 0.2]}]
            problems: {name: dtlz2, objectives: 2, exact-cosine: false, reference-point: [2, 2.5]}
        """;
    Cli.of("run", Cli.job(results, job.formatted(algorithms)), "--out", results).succeeded();
  }

  private static List<Path> files(String folderName, String suffix) throws IOException {
    try (Stream<Path> files = Files.list(report.resolve(folderName))) {
      return files.filter(file -> file.toString().endsWith(suffix)).sorted().toList();
    }
  }

  @Test
  void everyKindOfFigureIsThereAsSvgPdfAndCsv() throws Exception {
    assertThat(files("figures", ".svg").toString())
        .contains(
            "hypervolume-against-mu.svg",
            "critical-difference",
            "convergence",
            "box-plots",
            "zdt1-front",
            "dtlz2-3-front",
            "dtlz2-4-front",
            "snapshots",
            "dtlz2-3-front-in-3d",
            "who-wins-where",
            "targets-reached",
            "zdt1-attainment.svg",
            "zdt1-attainment-differences",
            "chance-of-constriction",
            "with-full-momentum");
    for (Path svg : files("figures", ".svg")) {
      String text =
          DocumentBuilderFactory.newInstance()
              .newDocumentBuilder()
              .parse(svg.toFile())
              .getDocumentElement()
              .getTextContent();
      assertThat(text).doesNotContain("§");
      if (svg.toString()
          .matches(
              ".*one-only.*(box-plots|zdt1-front|critical-difference|in-3d|attainment|reached|where).svg")) {
        assertThat(text).contains(LABELS);
      }
      assertThat(Files.readAllLines(Path.of(svg.toString().replace(".svg", ".csv"))))
          .hasSizeGreaterThan(1);
    }
    Programs.need(FigureRenderer.whyNoFonts().isEmpty(), "Java finds no fonts");
    assertThat(files("figures", ".pdf")).hasSameSizeAs(files("figures", ".svg"));
    try (PDDocument pdf = Loader.loadPDF(files("figures", ".pdf").get(0).toFile())) {
      assertThat(pdf.getNumberOfPages()).isOne();
    }
  }

  @Test
  void labelsStayTextInFileNamesCsvMarkdownAndSql() throws IOException {
    assertThat(report.toFile().list())
        .containsExactlyInAnyOrder("index.html", "tables", "figures", ".source");
    assertThat(report.resolve("tables/one-only-standings.csv"))
        .content(UTF_8)
        .contains("\n'=1+1,", "\n<b>x</b>,", "\nit's,");
    assertThat(report.resolve("tables/one-only-igd.md"))
        .content(UTF_8)
        .contains("≈", "&lt;b&gt;x&lt;/b&gt;", "a\\_b &amp; 50%", "\\~\\|中");
    assertThat(Queries.sql(results, "SELECT count(*) FROM results WHERE algorithm = \"it's\""))
        .containsExactly("30");
  }

  @Test
  void aPublishedValueIsMarkedWhereItDiffers() throws IOException {
    assertThat(
            Queries.sql(results, "SELECT indicator, printed, differs FROM replication ORDER BY 1"))
        .containsExactly("hv,0,false", "igd,99.5,true");
    assertThat(report.resolve("index.html"))
        .content(UTF_8)
        .contains("Of 2 published values, 1 agree with ours, 1 differ and 0 are inconclusive.");
  }

  @Test
  void theCurveIsTheRatioOfMedians() throws IOException {
    List<String> expected =
        Duck.query(
            results,
            """
            WITH m AS (SELECT algorithm, mu, median(value) AS hv FROM {job/grid} JOIN {scores} USING (run_id)
                       WHERE experiment = 'sweep' AND indicator = 'hv' GROUP BY ALL)
            SELECT (1e9 * hv / (SELECT hv FROM m WHERE algorithm = 'smpso'))::bigint FROM m WHERE algorithm <> 'smpso' ORDER BY mu
            """);
    assertThat(
            Queries.sql(
                results,
                "SELECT bigint(round(1e9 * ratio)) FROM unfairness_curve WHERE ratio BETWEEN"
                    + " ratio_low AND ratio_high ORDER BY mu"))
        .hasSize(3)
        .isEqualTo(expected);
  }

  @Test
  void theLatexCompiles() throws Exception {
    Programs.need(
        Child.run(folder, Map.of(), Programs.require("kpsewhich"), "booktabs.sty").status() == 0,
        "LaTeX lacks booktabs");
    Path output = Files.createDirectory(folder.resolve("latex"));
    Process latex =
        new ProcessBuilder(
                Programs.require("pdflatex"),
                "-halt-on-error",
                "-interaction=nonstopmode",
                "-output-directory=" + output,
                "all.tex")
            .directory(report.resolve("tables").toFile())
            .redirectErrorStream(true)
            .start();
    String log = new String(latex.getInputStream().readAllBytes(), UTF_8);
    assertThat(latex.waitFor()).as(log).isZero();
    assertThat(log).doesNotContain("Overfull", "Float too large");
    try (PDDocument pdf = Loader.loadPDF(output.resolve("all.pdf").toFile())) {
      assertThat(new org.apache.pdfbox.text.PDFTextStripper().getText(pdf))
          .contains("=1+1", "../x", "b & 50%");
    }
  }

  @Test
  void thePageWorksOfflineInABrowser() throws IOException {
    try (Browser browser = new Browser(report.resolve("index.html"), 375, folder)) {
      assertThat(browser.one("h1").getText()).isEqualTo("</title><script>alert(1)</script>");
      assertThat(browser.one("main > section").getText()).startsWith("Who wins where");
      browser.one("#glance .pane svg");
      assertThat(browser.texts("#glance svg text"))
          .contains("<b>x</b>", "=1+1", "zdt1", "dtlz2 (4)");
      assertThat(browser.all("#glance circle.best")).as("on zdt1 all have no volume").hasSize(2);
      assertThat(browser.all("img, .sheet"))
          .as("the details are folded")
          .noneMatch(WebElement::isDisplayed);

      String packed = browser.one(".filtered:not(:has(figure, .sheet))").getDomAttribute("id");
      browser.one("nav a[href='#" + packed + "']").click();
      browser.one("#" + packed + " figure");
      assertThat(
              browser.driver.executeScript(
                  "return document.querySelector(':target').getBoundingClientRect().top < 100"))
          .as("a link scrolls to a section that was still packed")
          .isEqualTo(true);

      browser.driver.executeScript(
          "document.querySelectorAll('section > details').forEach(d => d.open = true)");
      browser.await("unpacking", () -> browser.all(".packed").isEmpty());
      assertThat(browser.all(".nothing")).noneMatch(WebElement::isDisplayed);
      assertThat(browser.one("#findings").getText()).contains("is better than <b>x</b> on");
      assertThat(browser.one("#tables thead").getText()).contains(LABELS);
      assertThat(browser.fitsItsWidth()).isTrue();
      assertThat(
              browser.driver.executeScript(
                  "return Promise.all([...document.images].map(i => { i.loading = 'eager'; return"
                      + " i.decode(); })).then(all => all.length)"))
          .isEqualTo(
              files("figures", ".svg").stream()
                  .filter(file -> !file.toString().contains("who-wins-where"))
                  .count());
      assertThat(
              (List<?>)
                  browser.driver.executeScript(
                      "return [...document.querySelectorAll('section a')].map(a =>"
                          + " a.getAttribute('href'))"))
          .isNotEmpty()
          .allSatisfy(link -> assertThat(report.resolve(link.toString())).exists());

      browser.one("#glance .picture").sendKeys(Keys.ARROW_DOWN, Keys.ARROW_RIGHT);
      assertThat(browser.one(".readout").getText()).contains(" on dtlz2 (3): hv ");
      browser.one(".readout button").click();
      browser.one("#indicator option[value='igd']").click();
      assertThat(browser.one("#tables").getText())
          .contains("dtlz2 (3)", "IGD")
          .doesNotContain("zdt1", "Hypervolume");
      assertThat(browser.all("#fronts figure").stream().filter(WebElement::isDisplayed)).hasSize(2);
      assertThat(browser.one("#attainment").getText()).contains("Nothing here matches");
      browser.wasQuiet();
    }
  }

  /** The local disk under another scheme, with no room for a page. */
  public static final class Full extends org.apache.hadoop.fs.RawLocalFileSystem {
    @Override
    public URI getUri() {
      return URI.create("full:///");
    }

    @Override
    public org.apache.hadoop.fs.FSDataOutputStream create(
        org.apache.hadoop.fs.Path file,
        boolean overwrite,
        int buffer,
        short copies,
        long block,
        org.apache.hadoop.util.Progressable progress)
        throws IOException {
      if (file.getName().equals("index.html")) {
        throw new IOException("No space left on device");
      }
      return super.create(file, overwrite, buffer, copies, block, progress);
    }

    @Override
    public void setPermission(
        org.apache.hadoop.fs.Path file, org.apache.hadoop.fs.permission.FsPermission permission) {}
  }

  private static Map<Path, Long> everyFile() throws IOException {
    try (Stream<Path> all = Files.walk(results)) {
      return all.filter(Files::isRegularFile)
          .collect(Collectors.toMap(file -> file, file -> file.toFile().lastModified()));
    }
  }

  @Test
  void aReportThatFailsSaysWhyAndLeavesEverythingAsItWas() throws IOException {
    Map<Path, Long> before = everyFile();
    System.setProperty("spark.hadoop.fs.full.impl", Full.class.getName());
    try {
      assertThat(Cli.of("report", "full://" + results).exited(1).err())
          .contains("The report was not written", "the disk is full");
    } finally {
      System.clearProperty("spark.hadoop.fs.full.impl");
    }
    assertThat(everyFile()).isEqualTo(before);
  }

  @Test
  void theFirstScreenTheFindingsAndEachTableSayWhetherTheProblemsAreTheTrueOnes()
      throws IOException {
    String altered = "These are altered problems, not the true ones. In dtlz2, cos(pi/2) is 6e-17";
    String plain = "These are the true problems";
    assertThat(Files.readString(report.resolve("index.html")))
        .contains("<p class=\"note\">" + altered, "<li>" + altered, "<li>" + plain);
    assertThat(Files.readString(report.resolve("tables/sweep-hypervolume.md"))).contains(altered);
    assertThat(Files.readString(report.resolve("tables/one-only-hypervolume.md"))).contains(plain);
  }

  @Test
  void theMethodGivesEachExperimentsReferencePoint() throws IOException {
    assertThat(Files.readString(report.resolve("index.html")))
        .contains("reference point is the nadir plus 0.1.", "reference point is (f1 2, f2 2.5)");
  }

  @Test
  void eachSchemeOfUnfairnessHasAFindingOfItsOwn() {
    assertThat(report.resolve("index.html"))
        .content(UTF_8)
        .containsPattern("Scheme phi: [^<]* Scheme beta: ");
  }

  /** Lets-Plot gives a panel ticks of its own only where its scale is free. */
  @Test
  void theProjectionsOfOneProblemShareTheirAxes() throws IOException {
    String svg = Files.readString(report.resolve("figures/one-only-dtlz2-3-front.svg"));
    for (String axis : List.of("x", "y")) {
      List<String> ticks =
          Pattern.compile(
                  "translate\\(([^)]*)\\) \"><line[^>]*></line><g [^>]*><text class=\"axis-text-"
                      + axis
                      + "\"[^>]*>([^<]*)")
              .matcher(svg)
              .results()
              .map(tick -> tick.group(2))
              .toList();
      List<String> firstRow = ticks.subList(0, ticks.size() / LABELS.size());
      assertThat(ticks)
          .isNotEmpty()
          .isEqualTo(
              Collections.nCopies(LABELS.size(), firstRow).stream().flatMap(List::stream).toList());
    }
  }

  @Test
  void theOverviewHasTheRatiosOfMediansAndTheFirstRanks() throws IOException {
    List<String> expected =
        Duck.query(
            results,
            """
            WITH m AS (SELECT problem, objectives, algorithm, algorithm_order, median(value) AS igd FROM {job/grid} JOIN {scores} USING (run_id)
                       WHERE experiment <> 'sweep' AND indicator = 'igd' AND evaluations IS NULL GROUP BY ALL)
            SELECT (1e9 * (1 - igd / first(igd) OVER own))::bigint, igd = min(igd) OVER (PARTITION BY problem, objectives)
            FROM m WINDOW own AS (PARTITION BY problem, objectives ORDER BY algorithm_order) ORDER BY objectives, algorithm_order
            """);
    assertThat(
            Files.readAllLines(report.resolve("figures/one-only-igd-who-wins-where.csv")).stream()
                .skip(1)
                .map(line -> line.split(",", -1))
                .map(row -> Math.round(1e9 * Double.parseDouble(row[6])) + "," + row[9]))
        .hasSize(18)
        .isEqualTo(expected);
  }
}
