package io.swarmgrid.job;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import io.swarmgrid.Fixtures;
import io.swarmgrid.api.Problem;
import io.swarmgrid.api.Settings;
import io.swarmgrid.api.Variable;
import io.swarmgrid.run.Scorer;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ReferencePointTest {
  private static String job(String scoring, String own) {
    return """
    algorithms: smpso
    scoring: {indicators: hv, %s}
    problems:
      - {name: p, command: [cat], bounds: [[0, 1]], objectives: [cost, {name: life, maximize: true}], %s}
    """
        .formatted(scoring, own);
  }

  private static String key(String yaml) {
    Experiment experiment = Fixtures.job(yaml).experiments().get(0);
    ProblemSpec problem = experiment.problems().get(0);
    return experiment.scoringKey(problem, problem.reference());
  }

  /**
   * Up to (100, 5), the points (20, 7) and (60, 15) cover 80 * 2 + 40 * 8, in ranges of 40 and 8.
   */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          normalize: false, reference-point: [100, 5] | label: p | 480
          normalize: false, reference-point: {Life: 5, cost: 100} | label: p | 480
          normalize: false, reference-point: [1, 1] | reference-point: [100, 5] | 480
          reference-point: [100, 5] | label: p | 1.5
          normalize: false | reference-point: [100, 10] | 200
          normalize: false | reference-point: 10 | 0
          """)
  void itIsInTheObjectivesOwnUnitsAndSigns(String scoring, String own, double volume) {
    Grid grid = new Grid(Fixtures.job(job(scoring, own)), List.of());
    ProblemSpec problem = grid.cell(0).problem();
    double[][] front = Fixtures.points("20 7; 60 15");
    ReferenceFront union = new ReferenceFront.Union().of(problem.senses().flip(front));
    Scorer scorer = new Scorer(grid, new References(Map.of(References.key(problem), union)));
    Scorer.Key key = scorer.missing(new long[] {0}, List.of()).keySet().iterator().next();
    Scorer.Fronts run = new Scorer.Fronts(null, new long[0], new double[][][] {front});
    assertThat(scorer.score(key, grid.cell(0), run).orElseThrow().value())
        .isCloseTo(volume, within(1e-12));
  }

  @Test
  void anotherPointScoresAgainAndRunsNothing() {
    List<String> jobs =
        List.of(
            job("", ""), job("reference-point: [9, 5]", ""), job("", "reference-point: [9, 6]"));
    assertThat(jobs.stream().map(ReferencePointTest::key))
        .doesNotHaveDuplicates()
        .startsWith("normalize=true offset=0.1 exact=false front=union");
    assertThat(jobs.stream().map(yaml -> Fixtures.spec(yaml).id()).distinct()).hasSize(1);
  }

  @Test
  void anExperimentInheritsItUnlessItSaysOtherwise() {
    Job job =
        Fixtures.job(
            """
            algorithms: smpso
            problems: {name: dtlz2, objectives: 3}
            scoring: {reference-point: 2}
            experiments:
              - {name: a, scoring: {exact: true}}
              - {name: b, problems: {name: zdt1, reference-point: [11, 12]}}
              - {name: c, scoring: {reference-offset: 0.2}}
              - {name: d, scoring: {reference-point: null}}
            """);
    assertThat(job.experiments())
        .map(each -> each.referencePoint(each.problems().get(0)).orElse(new double[0]))
        .containsExactly(
            new double[] {2, 2, 2}, new double[] {11, 12}, new double[0], new double[0]);
    assertThat(job.experiments().get(1).problems()).map(ProblemSpec::label).containsExactly("zdt1");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
          reference-point: [1, 2, 3] | has 3 values, but p has 2 objectives: cost, life
          reference-point: [1] | has 1 value,
          reference-point: {cost: 1} | has 1 value,
          reference-point: {cost: 1, lfie: 2} | Did you mean 'life'?
          reference-point: [1, .inf] | must be a number
          reference-point: [1, 2], reference-offset: 1 | Remove one
          """)
  void oneThatDoesNotFitIsRefusedWithItsLine(String scoring, String message) {
    assertThatThrownBy(() -> Fixtures.job(job(scoring, "")))
        .hasMessageContainingAll("job.yaml, line 2", message);
  }

  /** It has a parameter that is named like the key. */
  public static final class Gauge implements Problem {
    public Gauge(Settings settings) {
      var unused = settings.real("reference-point", 0, 0, 9, "where it is measured");
    }

    @Override
    public List<Variable> declaredVariables() {
      return List.of(Variable.real("x", 0, 1));
    }

    @Override
    public int objectives() {
      return 2;
    }

    @Override
    public void evaluate(double[] x, double[] out) {}
  }

  @Test
  void aPluginsOwnParameterOfThatNameComesFirst() {
    Job job =
        Fixtures.job(
            "{algorithms: smpso, problems: {name: %s, reference-point: [1, 2]}}"
                .formatted(Gauge.class.getName()));
    assertThat(job.experiments().get(0).problems())
        .allMatch(problem -> problem.referencePoint() == null)
        .map(problem -> problem.component().values().get("reference-point"))
        .containsExactly("1", "2");
  }
}
