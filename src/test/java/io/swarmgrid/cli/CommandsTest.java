package io.swarmgrid.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.swarmgrid.Cli;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The commands that start no Spark. */
class CommandsTest {
  @TempDir Path folder;

  private Path file(String name, String text) throws IOException {
    return Files.writeString(folder.resolve(name), text);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "run",
        "plan",
        "report",
        "sql",
        "list",
        "fairness",
        "evaluate",
        "score",
        "import",
        "export",
        "repair",
        "tune"
      })
  void everyCommandHasHelpAndAVersion(String command) {
    assertThat(Cli.of(command, "--help").succeeded().out())
        .startsWith("Usage: swarmgrid " + command);
    assertThat(Cli.of(command, "--version").succeeded().out())
        .matches("swarmgrid \\d+\\.\\d+\\.\\d+\\R");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      value = {
        "rnu | Did you mean 'run'?",
        "run jobs/quickstart.yaml --no-reprot | Did you mean '--no-report'?",
        "run nowhere.yaml | does not exist",
        "run jobs | is a folder",
        "run jobs/quickstart.yaml --master lokal | local[*]",
        "run jobs/quickstart.yaml --out pom.xml | is a file",
        "run jobs/quickstart.yaml --out src | not Swarmgrid results",
        "sql nowhere | holds no results",
        "list algoritms | Did you mean 'algorithms'?",
        "fairness | --mu X",
        "fairness --mu 0.45 | slide",
        "fairness --c 2,1 | lesser first",
        "fairness --mu 0 --format cvs | Did you mean 'csv'?",
        "evaluate zdt7 pom.xml | unknown problem",
        "evaluate wfg1 --set k=3 pom.xml | multiple of M - 1"
      })
  void wrongInputExitsWithTwoAndACure(String line, String message) {
    Cli result = Cli.of((Object[]) line.split(" ", -1)).exited(2);
    assertThat(result.err()).startsWith("error: ").contains(message);
    assertThat(result.out()).isEmpty();
  }

  @Test
  void fairnessGivesBothMeasuresAndFindsRanges() {
    Cli given =
        Cli.of("fairness", "--c", "1.5,2.5", "--beta", "0,1", "--format", "csv").succeeded();
    assertThat(given.out()).startsWith("c_min,c_max,beta_min,beta_max,mu,mu_drawn\n1.5,2.5,0,1,");
    assertThat(Double.parseDouble(given.rows().get(0).get(4)))
        .isCloseTo(1 - 2 * Math.log(4.0 / 3), within(1e-12));
    assertThat(Cli.of("fairness", "--mu", "0", "--format", "csv").succeeded().rows().get(0))
        .startsWith("1", "1.7336009888787576", "0", "1", "0");
  }

  @Test
  void evaluatePrintsARowForEachVectorAndRefusesOneOutOfBounds() throws IOException {
    assertThat(
            Cli.of(
                    "evaluate",
                    "dtlz1",
                    "--objectives",
                    "2",
                    "--set",
                    "k=1",
                    file("x", "0.5 0.5\n1 0.5\n"))
                .succeeded()
                .out())
        .isEqualTo("0.25,0.25\n0.5,0\n");
    assertThat(
            Cli.of("evaluate", "zdt1", "--set", "variables=2", file("y", "0 0\n0 2\n"))
                .exited(2)
                .err())
        .contains("line 2: variable 2 is 2");
    assertThat(Cli.of("evaluate", "zdt1", file("z", "0 0\n")).exited(2).err())
        .contains("line 1", "30 variables");
  }

  @Test
  void scoreTakesValuesAsTheyAreAndEachSetApart() throws IOException {
    Cli scored =
        Cli.of(
                "score",
                file("sets", "0 0\n\n1 3\n"),
                "--indicators",
                "hv,igd,sp",
                "--reference-point",
                "2,4",
                "--reference-front",
                file("front", "3,0\n0,4\n"),
                "--format",
                "csv")
            .succeeded();
    assertThat(scored.out())
        .startsWith("set,indicator,value,std_error\n1,hv,8,\n1,igd,3.5,\n1,sp,,\n2,hv,1,\n");
    assertThat(
            Cli.of(
                    "score",
                    file("max", "2 3"),
                    "--reference-point",
                    "0,5",
                    "--maximize",
                    "1",
                    "--format",
                    "csv")
                .succeeded()
                .out())
        .endsWith("1,hv,4,\n");
    assertThat(
            Cli.of("score", file("neg", "-3 -3"), "--reference-point", "-1,-1", "--format", "csv")
                .succeeded()
                .out())
        .endsWith("1,hv,4,\n");
    assertThat(
            Cli.of(
                    "score",
                    file("empty", ""),
                    "--indicators",
                    "hv,igd",
                    "--problem",
                    "zdt1",
                    "--format",
                    "csv")
                .succeeded()
                .out())
        .endsWith("1,hv,0,\n1,igd,,\n");
  }

  @Test
  void scoreNormalisesByAProblemsFront() throws IOException {
    Cli scored =
        Cli.of(
                "score",
                file("one", "1 2"),
                "--problem",
                "wfg4",
                "--objectives",
                "2",
                "--format",
                "csv")
            .succeeded();
    assertThat(Double.parseDouble(scored.rows().get(0).get(2))).isCloseTo(0.6 * 0.6, within(1e-12));
    assertThat(Cli.of("score", file("one", "1 2"), "--problem", "wfg4").exited(2).err())
        .contains("line 1", "3 objectives");
    assertThat(Cli.of("score", file("one", "1 2"), "--indicators", "igd").exited(2).err())
        .contains("--reference-front");
  }

  @ParameterizedTest
  @ValueSource(strings = {"de-DE", "tr-TR", "ar-EG"})
  void theDefaultLocaleChangesNothing(String tag) throws IOException {
    Object[][] commands = {
      {
        "score",
        file("half", "0.5 0"),
        "--indicators",
        "IGD,HV",
        "--reference-front",
        file("origin", "0 0")
      },
      {"plan", "jobs/fcpso.yaml", "--out", folder.resolve("new")},
      {"list", "INDICATORS"}
    };
    List<Cli> usual = Arrays.stream(commands).map(Cli::of).toList();
    Locale before = Locale.getDefault();
    Locale.setDefault(Locale.forLanguageTag(tag));
    try {
      assertThat(Arrays.stream(commands).map(Cli::of).toList())
          .isEqualTo(usual)
          .allMatch(result -> result.status() == 0);
    } finally {
      Locale.setDefault(before);
    }
    assertThat(usual.get(0).out()).contains("0.5");
    assertThat(folder.resolve("new")).doesNotExist();
  }

  /** The pages also pin the defaults, which stored runs rely on: a default may never change. */
  @ParameterizedTest
  @ValueSource(strings = {"algorithms", "problems", "indicators"})
  void theReferencePagesAreWhatListPrints(String kind) {
    assertThat(Path.of("docs/reference", kind + ".md"))
        .content(UTF_8)
        .isEqualToIgnoringNewLines(Cli.of("list", kind, "--markdown").succeeded().out());
  }
}
