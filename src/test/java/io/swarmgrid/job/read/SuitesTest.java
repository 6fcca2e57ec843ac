package io.swarmgrid.job.read;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowable;

import io.swarmgrid.Cli;
import io.swarmgrid.Fixtures;
import io.swarmgrid.api.Problem;
import io.swarmgrid.catalog.Entry;
import io.swarmgrid.catalog.Tag;
import io.swarmgrid.job.AlgorithmSpec;
import io.swarmgrid.job.Job;
import io.swarmgrid.job.ProblemSpec;
import io.swarmgrid.problem.Problems;
import io.swarmgrid.problem.domain.Domain;
import io.swarmgrid.run.RunResult;
import io.swarmgrid.text.InputException;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class SuitesTest {
  private static Job job(String algorithms, String problems) {
    return Fixtures.job("{algorithms: %s,\nproblems: %s}".formatted(algorithms, problems));
  }

  private static List<String> labels(String problems) {
    return job("smpso", problems).problems().map(ProblemSpec::label).toList();
  }

  @Test
  void aSuiteStandsForItsMembersWithTheirIdentities() {
    assertThat(
            job("smpso", "{suite: [Minus_DTLZ, c-dtlz], objectives: [3, 5]}")
                .problems()
                .map(ProblemSpec::identity))
        .containsExactlyElementsOf(
            job(
                    "smpso",
                    "{name: [minus-dtlz1, minus-dtlz2, minus-dtlz3, minus-dtlz4, c1-dtlz1,"
                        + " c1-dtlz3, c2-dtlz2, c3-dtlz4], objectives: [3, 5]}")
                .problems()
                .map(ProblemSpec::identity)
                .toList());
    assertThat(
            job("{suite: continuous, population-size: 20}", "zdt1")
                .experiments()
                .get(0)
                .algorithms())
        .extracting(AlgorithmSpec::label)
        .containsExactly("gde3", "mo-cma-es", "lmocso");
    assertThat(labels("{suite: c-dtlz, label: big, k: 30}")).startsWith("big[c1-dtlz1]");
  }

  @Test
  void bbobIsItsFunctionsUnlessSomeAreGiven() {
    assertThat(labels("{suite: bbob-biobj, variables: 2}"))
        .hasSize(55)
        .endsWith("bbob-biobj[function=55]");
    assertThat(labels("{suite: bbob-biobj, Function: [3, 4]}"))
        .containsExactly("bbob-biobj[function=3]", "bbob-biobj[function=4]");
  }

  @Test
  void membersThatCannotTakeTheObjectivesAreLeftOutAloud() {
    Job job = job("smpso", "{suite: maf, objectives: 2}");
    assertThat(job.problems()).hasSize(12);
    assertThat(job.warnings())
        .singleElement()
        .asString()
        .contains("maf8, maf9, maf13 cannot have 2 objectives");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      value = {
        "{suite: zcta} | Did you mean 'zcat'?",
        "{suite: zdt, objectives: 3} | no problem of zdt can have 3",
        "{suite: re, shift: 1} | shift",
        "{suite: {a: 1}} | a suite's name",
        "{suite: maf, name: maf1} | suite"
      })
  void aMistakeIsRefusedAtItsLine(String problems, String message) {
    assertThatThrownBy(() -> labels(problems))
        .isInstanceOf(InputException.class)
        .hasMessageStartingWith("job.yaml, line 2")
        .hasMessageContaining(message);
  }

  @Test
  void listFiltersByTagAndSuite() {
    assertThat(Cli.of("list", "--tag", "constrained").succeeded().out())
        .contains("ccmo", "mw14", "tanaka")
        .doesNotContain("zdt1", "kursawe ", "smpso", "Indicators");
    assertThat(Cli.of("list", "problems", "--tag", "engineering,Discrete").succeeded().out())
        .contains("re22", "re36")
        .doesNotContain("re21", "tsp");
    assertThat(Cli.of("list", "lsmop").succeeded().out()).contains("lsmop9").doesNotContain("maf1");
    assertThat(Cli.of("list", "zdt", "--tag", "large").succeeded().out())
        .startsWith("Nothing of zdt has the tag large.");
    assertThat(Cli.of("list", "--tag", "larg").err()).contains("Did you mean 'large'?");
  }

  @ParameterizedTest
  @ValueSource(strings = {"constrained", "many-objectives", "discrete"})
  void theTagsOfProblemsAreTrue(String word) {
    for (Entry<Problem> entry : Problems.CATALOG.all()) {
      Problem problem = entry.create();
      boolean expected =
          switch (Tag.of(word)) {
            case CONSTRAINED -> problem.constraints() > 0;
            case DISCRETE -> !Domain.of(problem).isPlain();
            default ->
                problem.objectives() > 3
                    || catchThrowable(() -> entry.configure(Map.of("objectives", "4"))) == null;
          };
      assertThat(entry.tags().contains(Tag.of(word))).as(entry.name()).isEqualTo(expected);
    }
  }

  @Test
  void aSharedStreamStartsVariantsAlikeUnderIdentitiesOfTheirOwn() {
    String job =
        "{seeds: 2, evaluations: 30, shared-stream: %s, algorithms: {name: mgpso, archive-size:"
            + " [50, 100]}, problems: zdt3}";
    Function<Boolean, List<double[][]>> fronts =
        shared ->
            Fixtures.results(job.formatted(shared)).stream().map(RunResult::feasibleFront).toList();
    assertThat(fronts.apply(true).get(2))
        .isDeepEqualTo(fronts.apply(true).get(0))
        .isNotEqualTo(fronts.apply(true).get(3));
    assertThat(fronts.apply(false).get(2)).isNotEqualTo(fronts.apply(false).get(0));
    assertThat(Fixtures.spec(job.formatted(true)).id())
        .isNotEqualTo(Fixtures.spec(job.formatted(false)).id());
  }
}
