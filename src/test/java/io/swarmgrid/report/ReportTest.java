package io.swarmgrid.report;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import io.swarmgrid.Child;
import io.swarmgrid.Cli;
import io.swarmgrid.Duck;
import io.swarmgrid.Programs;
import io.swarmgrid.report.figure.Drawing;
import java.io.File;
import java.io.IOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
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
import org.openqa.selenium.By;
import org.openqa.selenium.WebElement;
import org.openqa.selenium.chrome.ChromeDriver;
import org.openqa.selenium.chrome.ChromeDriverService;
import org.openqa.selenium.chrome.ChromeOptions;
import org.openqa.selenium.logging.LogType;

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
        report: {published: paper.csv}
        experiments:
          - name: ../one & only
            algorithms: [%s]
            problems: [zdt1, {name: dtlz2, objectives: [3, 4]}]
            trace: {every: 100, snapshots: [100, 200]}
          - name: sweep
            algorithms: [smpso, {name: em-smpso, mu: [-0.2, 0, 0.2]}]
            problems: {name: dtlz2, objectives: 2}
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
      if (svg.toString().matches(".*one-only.*(box-plots|zdt1-front|critical-difference).svg")) {
        assertThat(text).contains(LABELS);
      }
      assertThat(Files.readAllLines(Path.of(svg.toString().replace(".svg", ".csv"))))
          .hasSizeGreaterThan(1);
    }
    Programs.need(Drawing.whyNoFonts().isEmpty(), "Java finds no fonts");
    assertThat(files("figures", ".pdf")).hasSameSizeAs(files("figures", ".svg"));
    try (PDDocument pdf = Loader.loadPDF(files("figures", ".pdf").get(0).toFile())) {
      assertThat(pdf.getNumberOfPages()).isOne();
    }
  }

  @Test
  void labelsStayTextInFileNamesCsvMarkdownAndSql() throws IOException {
    assertThat(report.toFile().list()).containsExactlyInAnyOrder("index.html", "tables", "figures");
    assertThat(report.resolve("tables/one-only-standings.csv"))
        .content(UTF_8)
        .contains("\n'=1+1,", "\n<b>x</b>,", "\nit's,");
    assertThat(report.resolve("tables/one-only-igd.md"))
        .content(UTF_8)
        .contains("&lt;b&gt;x&lt;/b&gt;", "a\\_b &amp; 50%", "\\~\\|中");
    assertThat(Cli.sql(results, "SELECT count(*) FROM results WHERE algorithm = \"it's\""))
        .containsExactly("30");
  }

  @Test
  void aPublishedValueIsMarkedWhereItDiffers() {
    assertThat(Cli.sql(results, "SELECT indicator, printed, differs FROM replication ORDER BY 1"))
        .containsExactly("hv,0,false", "igd,99.5,true");
    assertThat(report.resolve("index.html"))
        .content(UTF_8)
        .contains("Of 2 published values, 1 agree with ours, 1 differ and 0 are inconclusive.");
  }

  @Test
  void theCurveIsTheRatioOfMedians() {
    List<String> expected =
        Duck.query(
            results,
            """
            WITH m AS (SELECT algorithm, mu, median(value) AS hv FROM {job/grid} JOIN {scores} USING (run_id)
                       WHERE experiment = 'sweep' AND indicator = 'hv' GROUP BY ALL)
            SELECT (1e9 * hv / (SELECT hv FROM m WHERE algorithm = 'smpso'))::bigint FROM m WHERE algorithm <> 'smpso' ORDER BY mu
            """);
    assertThat(
            Cli.sql(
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
    ChromeOptions options =
        new ChromeOptions()
            .setBinary(Programs.require("chromium", "chromium-browser", "google-chrome"))
            .addArguments(
                "--headless",
                "--disable-gpu",
                "--disable-quic",
                "--no-first-run",
                "--disable-background-networking",
                "--disable-component-update",
                "--disable-sync");
    if (System.getProperty("user.name").equals("root")) {
      options.addArguments("--no-sandbox"); // Chromium does not start as root otherwise.
    }
    options.setCapability(
        "goog:loggingPrefs", Map.of(LogType.BROWSER, "ALL", LogType.PERFORMANCE, "ALL"));
    ChromeDriver browser =
        new ChromeDriver(
            new ChromeDriverService.Builder()
                .usingDriverExecutable(new File(Programs.require("chromedriver")))
                .build(),
            options);
    try {
      browser.executeCdpCommand(
          "Emulation.setDeviceMetricsOverride",
          Map.of("width", 375, "height", 700, "deviceScaleFactor", 1, "mobile", false));
      browser.get(report.resolve("index.html").toUri().toString());
      assertThat(browser.findElement(By.tagName("h1")).getText())
          .isEqualTo("</title><script>alert(1)</script>");
      assertThat(browser.findElement(By.cssSelector("main > section")).getText())
          .startsWith("Findings")
          .contains("is better than <b>x</b> on");
      assertThat(browser.findElement(By.cssSelector("#tables thead")).getText()).contains(LABELS);
      assertThat(browser.executeScript("return document.documentElement.scrollWidth <= innerWidth"))
          .as("it fits a narrow screen")
          .isEqualTo(true);
      assertThat(
              browser.executeScript(
                  "return Promise.all([...document.images].map(i => { i.loading = 'eager'; return"
                      + " i.decode(); })).then(all => all.length)"))
          .isEqualTo((long) files("figures", ".svg").size());
      for (WebElement link : browser.findElements(By.cssSelector("main a"))) {
        assertThat(report.resolve(link.getDomAttribute("href"))).exists();
      }

      browser.findElement(By.cssSelector("#problem option[value='dtlz2 (3)']")).click();
      browser.findElement(By.cssSelector("#indicator option[value='igd']")).click();
      assertThat(browser.findElement(By.id("tables")).getText())
          .contains("dtlz2 (3)", "IGD")
          .doesNotContain("zdt1", "Hypervolume");
      assertThat(
              browser.findElements(By.cssSelector("#fronts figure")).stream()
                  .filter(WebElement::isDisplayed))
          .hasSize(1);

      assertThat(browser.manage().logs().get(LogType.BROWSER).getAll()).isEmpty();
      assertThat(
              browser.manage().logs().get(LogType.PERFORMANCE).getAll().stream()
                  .map(entry -> entry.getMessage())
                  .flatMap(
                      message ->
                          Pattern.compile("\"url\":\"([^\"]+)\"")
                              .matcher(message)
                              .results()
                              .map(url -> url.group(1))))
          .isNotEmpty()
          .allMatch(url -> url.matches("data:.*|file:.*/index.html"));
    } finally {
      browser.quit();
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
  void eachSchemeOfUnfairnessHasAFindingOfItsOwn() {
    assertThat(report.resolve("index.html"))
        .content(UTF_8)
        .containsPattern("Scheme phi: [^<]* Scheme beta: ");
  }
}
