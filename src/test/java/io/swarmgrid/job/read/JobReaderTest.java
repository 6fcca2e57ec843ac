package io.swarmgrid.job.read;

import static io.swarmgrid.Fixtures.job;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.swarmgrid.Fixtures;
import io.swarmgrid.indicator.IndicatorContext;
import io.swarmgrid.job.AlgorithmSpec;
import io.swarmgrid.job.Grid;
import io.swarmgrid.job.Job;
import io.swarmgrid.job.Scoring;
import io.swarmgrid.text.InputException;
import io.swarmgrid.text.TextFile;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.MessageDigest;
import java.util.HashSet;
import java.util.HexFormat;
import java.util.List;
import java.util.Random;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class JobReaderTest {
  private static final String PLAIN =
      """
      name: demo
      seeds: 3
      evaluations: 25000
      algorithms:
        - nsga2
        - name: smpso
          swarm-size: 50
      problems:
        - zdt1
      """;

  private static List<String> runIds(Job job) {
    Grid grid = new Grid(job, List.of());
    return LongStream.range(0, grid.size()).mapToObj(cell -> grid.cell(cell).runId()).toList();
  }

  private static List<String> labels(String algorithms) {
    return job("{problems: zdt1, algorithms: " + algorithms + "}")
        .experiments()
        .get(0)
        .algorithms()
        .stream()
        .map(AlgorithmSpec::label)
        .toList();
  }

  @Property(seed = "1")
  void readsTheSameJobHoweverItWasSaved(@ForAll long seed) {
    Random random = new Random(seed);
    List<UnaryOperator<String>> habits =
        List.of(
            text -> text.replace("25000", random.nextBoolean() ? "25_000" : "2.5e4"),
            text -> text.replace("zdt1", "ZDT1").replace("nsga2", "NSGA-II"),
            text -> text.replace("swarm-size", "Swarm_Size"),
            text -> text.replace("\n  ", "\n\t"),
            text -> text.replace(": ", ":\t"),
            text -> text.replace("\n", "\t # a note: [\n"),
            text -> "---\n" + text + "...\n",
            text -> text.replace("\n", "\r\n"),
            text -> "\uFEFF" + text);
    String text = PLAIN;
    for (UnaryOperator<String> habit : habits) {
      text = random.nextBoolean() ? habit.apply(text) : text;
    }
    Charset charset =
        List.of(UTF_8, StandardCharsets.UTF_16LE, StandardCharsets.UTF_16BE).get(random.nextInt(3));
    assertThat(runIds(job(TextFile.decode("job.yaml", text.getBytes(charset)).text())))
        .isEqualTo(runIds(job(PLAIN)));
  }

  @Property(seed = "1", tries = 1500)
  void aDamagedJobIsReadOrRefusedAtALine(@ForAll long seed) {
    Random random = new Random(seed);
    StringBuilder text =
        new StringBuilder(
            PLAIN
                + "scoring: {indicators: [hv]}\n"
                + "trace: {every: 100}\n"
                + "experiments: [{name: a}]\n"
                + "report: {tables: [{title: t}]}\n");
    String alphabet = "[]{}:,-&*!|>'\"%@`#?~ \t\n09.e\u0001";
    for (int edits = random.nextInt(1, 4); edits > 0; edits--) {
      int at = random.nextInt(text.length());
      text.replace(
          at,
          at + random.nextInt(8),
          String.valueOf(alphabet.charAt(random.nextInt(alphabet.length()))));
    }
    try {
      assertThat(job(text.toString()).cells()).isPositive();
    } catch (InputException e) {
      assertThat(e).hasMessageMatching("(?s)job.yaml, line \\d+: .*");
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      value = {
        "seeds: 3 | seed: 3 | 2 | Did you mean 'seeds'?",
        "evaluations | evals | 3 | Did you mean 'evaluations'?",
        "nsga2 | nsag2 | 5 | Did you mean 'nsga2'?",
        "swarm-size | swarm-sise | 7 | Did you mean 'swarm-size'?",
        "zdt1 | zdt7 | 9 | unknown problem 'zdt7'",
        "50 | 0 | 7 | swarm-size must be a whole number from 1 to 100000",
        "seeds: 3 | name: again | 2 | duplicate key 'name', first given at line 1",
        "nsga2 | {name: nsga2, label: smpso} | 6 | duplicate label 'smpso', first made at line 5",
        "seeds: 3 | baseline: smpos | 2 | Did you mean 'smpso'?",
        "seeds: 3 | seeds: [1, 1] | 2 | duplicate seed",
        "seeds: 3 | seeds: 60000000 | 2 | past the limit of 100,000,000 runs",
        "25000 | 1e18 | 3 | evaluations must be a whole number",
        "seeds: 3 | scoring: {indicators: [hv, idg]} | 2 | Did you mean 'igd'?",
        "seeds: 3 | scoring: {indicators: fe} | 2 | stop-at-hv",
        "seeds: 3 | report: {margin: 0.01} | 2 | such as 'margin: 1%'",
        "seeds: 3 | report: {margin: 101%} | 2 | from 0 to 100",
        "seeds: 3 | report: {margin: {hv: -1}} | 2 | from 0 to",
        "seeds: 3 | report: {margin: {gd: 1%}} | 2 | unknown scored indicator 'gd'",
        "seeds: 3 | report: {margin: {hv: 1%, hypervolume: 2%}} | 2 | duplicate indicator",
        "seeds: 3 | stop-at-hv: 95 | 2 | stop-at-hv must be a number",
        "seeds: 3 | trace: {at: [30000]} | 2 | from 1 to 25000",
        "seeds: 3 | seeds: [1, 2 | 3 | not valid YAML",
        "seeds: 3 | plugins: no.jar | 2 | does not exist",
        "nsga2 | {name: em-smpso, mu: 0.3, scheme: phi} | 5 | slide",
        "nsga2 | {name: em-smpso, mu: 0.3, c-max: 2} | 5 | not both",
        "nsga2 | {name: em-smpso, c-min: 3} | 5 | above c-max",
        "nsga2 | {name: mgpso, c1-min: 8, c1-max: 9} | 5 | stability",
        "nsga2 | {name: smpso, inertia: {from: 0, to: 1, step: 1e-9}} | 5 | 10,000 variants",
        "zdt1 | {name: zdt1, variables: 100000} | 6 | past the limit",
        "zdt1 | {name: dtlz2, objectives: 16} | 9 | from 2 to 15",
        "zdt1 | {name: a, command: python3 a.py} | 9 | without a shell",
        "zdt1 | {name: a, command: [no-such-program], bounds: [[0, 1]], objectives: 2} | 9 | was"
            + " not found",
        "zdt1 | {name: a, command: [sh], bounds: [[1, 0]], objectives: 2} | 9 | [least, greatest]"
      })
  void aMistakeIsRefusedWithItsLineAndCure(String right, String wrong, int line, String message) {
    assertThatThrownBy(() -> job(PLAIN.replace(right, wrong)))
        .isInstanceOf(InputException.class)
        .hasMessageStartingWith("job.yaml, line " + line + ": ")
        .hasMessageContaining(message);
  }

  @Test
  void anAlgorithmThatCannotTakeAProblemIsRefused() {
    assertThatThrownBy(
            () ->
                job(
                    "{algorithms: {name: moead, population-size: 8}, problems: {name: dtlz2,"
                        + " objectives: 10}}"))
        .hasMessageContaining("moead cannot take dtlz2");
  }

  @Test
  void nestingAndAliasExpansionAreLimited() {
    assertThatThrownBy(() -> job("name: " + "[".repeat(100_000))).hasMessageContaining("16 deep");
    String laughs =
        IntStream.range(1, 10)
            .mapToObj(i -> "k%s: &a%s [%s]\n".formatted(i, i, ("*a" + (i - 1) + ",").repeat(9)))
            .collect(Collectors.joining("", "k0: &a0 ha\n", ""));
    assertThatThrownBy(() -> job(laughs)).hasMessageContaining("500,000 values");
    assertThatThrownBy(() -> job("name: &a [*a]")).hasMessageContaining("no finished anchor");
  }

  @Test
  void labelsShowWhatIsSweptOrDiffers() {
    assertThat(
            labels(
                "[smpso, {name: smpso, label: 007, swarm-size: 50}, {name: em-smpso, mu: [-0.3,"
                    + " 0.30]}]"))
        .containsExactly("smpso", "007", "em-smpso[mu=-0.3]", "em-smpso[mu=0.3]");
    assertThat(labels("[smpso, {name: smpso, swarm-size: 50}, {name: fcpso, swarm-size: 50}]"))
        .containsExactly("smpso", "smpso[swarm-size=50]", "fcpso");
    assertThat(labels("{name: smpso, label: w, inertia: {from: 0.1, to: 0.3, step: 0.1}}"))
        .containsExactly("w[inertia=0.1]", "w[inertia=0.2]", "w[inertia=0.3]");
  }

  @Test
  void experimentsOverrideTheTopAndShareRuns() {
    Job job =
        job(
            PLAIN
                + "scoring: {normalize: false}\n"
                + "experiments:\n"
                + "- {name: a}\n"
                + "- {name: b, seeds: [3, 9], scoring: {indicators: igd}}\n"
                + "- {name: c, evaluations: 10, algorithms: fcpso}");
    assertThat(job.experiments().get(1).scoring())
        .isEqualTo(new Scoring(List.of("igd"), false, 0.1, null, false, IndicatorContext.WHOLE));
    assertThat(job.cells()).isEqualTo(6 + 4 + 3);
    assertThat(job.distinctRuns())
        .isEqualTo(6 + 2 + 3)
        .isEqualTo(new HashSet<>(runIds(job)).size());
  }

  @Test
  void theIdentityIsAHashOfWhatDecidesTheResult() throws Exception {
    String text = "smpso{\"swarm-size\":50}\nzdt1{}/2/30\n25000\n\n1";
    String expected =
        HexFormat.of()
            .formatHex(MessageDigest.getInstance("SHA-256").digest(text.getBytes(UTF_8)), 0, 16);
    Function<String, String> id = yaml -> Fixtures.spec(yaml).id();
    assertThat(id.apply("{algorithms: {name: smpso, swarm-size: 50}, problems: zdt1}"))
        .isEqualTo(expected);
    assertThat(
            id.apply(
                "{algorithms: {name: SMPSO, label: x, inertia: 0.10, swarm_size: 5e1}, problems:"
                    + " {name: zdt1, variables: 30}, scoring: {reference-offset: 1}, trace: {every:"
                    + " 100}, time-limit: 9}"))
        .isEqualTo(expected);
    assertThat(
            Stream.of("seeds: [2]", "evaluations: 25001", "stop-at-hv: 0.9", "stop-at-hv: 0.8")
                .map(
                    change ->
                        id.apply(
                            "{algorithms: {name: smpso, swarm-size: 50}, problems: zdt1, "
                                + change
                                + "}")))
        .doesNotHaveDuplicates()
        .doesNotContain(expected);
  }

  @Test
  void everyShippedJobIsValid() throws IOException {
    try (Stream<Path> files = Files.list(Path.of("jobs"))) {
      assertThat(files.filter(file -> file.toString().endsWith(".yaml")))
          .hasSizeGreaterThan(5)
          .allSatisfy(file -> assertThat(Fixtures.jobWithoutPackages(file).cells()).isPositive());
    }
  }
}
