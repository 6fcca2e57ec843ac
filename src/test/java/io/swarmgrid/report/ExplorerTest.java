package io.swarmgrid.report;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.CsvRecord;
import io.swarmgrid.Browser;
import io.swarmgrid.Cli;
import io.swarmgrid.api.Problem;
import io.swarmgrid.api.Variable;
import io.swarmgrid.text.Numbers;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.openqa.selenium.WebElement;

/** A problem of the user's own, with hostile names, on the page and under {@code pick}. */
class ExplorerTest {
  private static final List<String> NAMES =
      List.of(
          "</script><b>cost",
          "=life \"h\", x",
          "__proto__",
          "<img src=x onerror=alert(1)>",
          "{{#a}}&amp;",
          "found by");
  private static final List<String> WORDS = List.of("<i>a</i>", "=1+1", "b,\"c\"");

  @TempDir static Path folder;
  private static Path results;

  /** What {@code designs} prints: the header, and then a row for each design. */
  private static List<List<String>> designs;

  /** Three objectives, of which the second is maximised, over a real and a word. */
  public static final class Part implements Problem {
    @Override
    public List<Variable> declaredVariables() {
      return List.of(
          Variable.real(NAMES.get(3), 0, 1),
          Variable.words(NAMES.get(4), WORDS.toArray(String[]::new)));
    }

    @Override
    public int objectives() {
      return 3;
    }

    @Override
    public String objectiveName(int objective) {
      return NAMES.get(objective);
    }

    @Override
    public boolean maximized(int objective) {
      return objective == 1;
    }

    @Override
    public void evaluate(double[] x, double[] out) {
      out[0] = 100 + 50 * x[0] + 20 * x[1];
      out[1] = 1e-6 * (1 + Math.sqrt(x[0]));
      out[2] = 2 - x[1];
    }
  }

  @BeforeAll
  static void run() throws IOException {
    results = folder.resolve("results");
    String job =
        "{seeds: 2, evaluations: 80, algorithms: [{name: random-search, label: '<u>r</u>'}, {name:"
            + " fcpso, swarm-size: 10}], scoring: {indicators: hv}, problems: {name: %s, label:"
            + " '<b>p'}}";
    Cli.of("run", Cli.job(results, job.formatted(Part.class.getName())), "--out", results)
        .succeeded();
    designs = rows(Cli.of("designs", results, "--format", "csv").succeeded().out());
  }

  private static List<List<String>> rows(String csv) {
    return CsvReader.builder().ofCsvRecord(csv).stream().map(CsvRecord::getFields).toList();
  }

  private static double number(List<String> row, int column) {
    return Double.parseDouble(row.get(column));
  }

  private static List<List<String>> where(Predicate<List<String>> condition) {
    return designs.stream().skip(1).filter(condition).toList();
  }

  /** Downloads the selection, and returns it with its numbers as the commands write them. */
  private static List<List<String>> download(Browser browser) throws IOException {
    Path file = folder.resolve("b_p_3-designs.csv");
    browser.one(".download").click();
    browser.await("the download", () -> file.toFile().length() > 0);
    List<List<String>> rows = rows(Files.readString(file));
    Files.delete(file);
    assertThat(rows.get(0)).isEqualTo(designs.get(0));
    return rows.stream()
        .skip(1)
        .map(
            row ->
                IntStream.range(0, row.size())
                    .mapToObj(c -> c < 4 ? Numbers.exact(number(row, c)) : row.get(c))
                    .toList())
        .toList();
  }

  private static double limit(Browser browser, int objective) {
    return Double.parseDouble(browser.all(".limits input").get(objective).getDomProperty("value"));
  }

  @Test
  void theDesignsCanBeBrushedSortedAndDownloaded() throws IOException {
    try (Browser browser = new Browser(results.resolve("report/index.html"), 1200, folder)) {
      browser.one(".listing tbody tr");
      assertThat(browser.one("main > section").getText()).startsWith("The best designs");
      assertThat(browser.texts(".listing th")).isEqualTo(NAMES);
      assertThat(browser.texts(".parallel text"))
          .containsAll(WORDS)
          .contains(NAMES.get(1), "<u>r</u>");
      assertThat(browser.texts(".scatter text")).contains(NAMES.get(0));
      assertThat(browser.all("#designs :is(img, u, td i, b), #glance u")).isEmpty();
      assertThat(download(browser)).hasSizeGreaterThan(100).isEqualTo(where(row -> true));

      // The upper left of the scatter plot is cheap and long-lived.
      browser.drag(browser.one(".scatter .overlay"), 0.01, 0.01, 0.6, 0.7);
      double mostCost = limit(browser, 0);
      double leastLife = limit(browser, 1);
      List<List<String>> good =
          where(row -> number(row, 0) <= mostCost && number(row, 1) >= leastLife);
      assertThat(download(browser)).hasSizeBetween(10, designs.size() - 10).isEqualTo(good);
      assertThat(browser.all(".parallel .selection").stream().filter(WebElement::isDisplayed))
          .hasSize(2);

      // The middle of the words' axis is the second word.
      browser.drag(browser.all(".parallel .overlay").get(4), 0.5, 0.35, 0.5, 0.65);
      List<List<String>> chosen = good.stream().filter(row -> row.get(4).equals("'=1+1")).toList();
      assertThat(browser.one(".count").getText())
          .isEqualTo(chosen.size() + " of " + (designs.size() - 1) + " selected");
      browser.all(".listing th button").get(3).click();
      browser.all(".listing th button").get(3).click();
      assertThat(browser.texts(".listing td:nth-child(4)").stream().map(Double::valueOf).toList())
          .hasSameSizeAs(chosen)
          .isSortedAccordingTo(Comparator.reverseOrder());
      assertThat(download(browser))
          .isNotEmpty()
          .isEqualTo(
              chosen.stream().sorted(Comparator.comparingDouble(row -> -number(row, 3))).toList());

      browser.one(".clear").click();
      browser.one(".limits input").sendKeys("125");
      assertThat(browser.one(".count").getText())
          .startsWith(where(row -> number(row, 0) <= 125).size() + " of ");
      String box = browser.one(".space path").getDomAttribute("d");
      browser.drag(browser.one(".space svg"), 0.4, 0.5, 0.7, 0.6);
      assertThat(browser.one(".space path").getDomAttribute("d")).isNotEqualTo(box);
      browser.resize(375);
      browser.await("a narrow page", browser::fitsItsWidth);
      browser.wasQuiet();
    }
  }

  @Test
  void theoryStaysOffThePageOfAJobThatSweepsNoUnfairness() {
    assertThat(results.resolve("report/figures/chance-of-constriction.svg")).exists();
    assertThat(results.resolve("report/index.html"))
        .content(UTF_8)
        .doesNotContain("constriction", "Fairness in theory");
  }

  @Test
  void pickKeepsToLimitsAndThenGoesByWeights() {
    List<List<String>> meeting = where(row -> number(row, 0) <= 150 && row.get(4).equals("'=1+1"));
    List<Object> command =
        List.of(
            "pick",
            results,
            "--format",
            "csv",
            "--limit",
            NAMES.get(0) + "<=150",
            "--limit",
            NAMES.get(4) + " = =1+1");
    assertThat(rows(Cli.of(command.toArray()).succeeded().out()).stream().skip(1))
        .isNotEmpty()
        .isEqualTo(meeting);
    Object[] longestLived =
        Stream.concat(command.stream(), Stream.of("--weights", "0,1,0", "--top", "2")).toArray();
    assertThat(rows(Cli.of(longestLived).succeeded().out()))
        .containsExactly(
            designs.get(0), meeting.get(meeting.size() - 1), meeting.get(meeting.size() - 2));
  }

  @Test
  void pickSaysWhatIsWithinReachWhenNoDesignMeetsTheLimits() {
    assertThat(Cli.of("pick", results, "--limit", NAMES.get(0) + "<99").exited(2).err())
        .contains(
            "no design meets the limits",
            "from " + Numbers.rounded(number(designs.get(1), 0), 6) + " to ");
    assertThat(Cli.of("pick", results, "--knee", "--weights", "1,1,1").exited(2).err())
        .contains("Keep one");
  }
}
