package io.swarmgrid.job.read;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.swarmgrid.Fixtures;
import io.swarmgrid.api.Problem;
import io.swarmgrid.api.Settings;
import io.swarmgrid.api.Variable;
import io.swarmgrid.job.Grid;
import io.swarmgrid.job.Identity;
import io.swarmgrid.job.Job;
import io.swarmgrid.job.ProblemSpec;
import io.swarmgrid.job.RunSpec;
import io.swarmgrid.text.InputException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The keys of a design problem: what they refuse, and what they mean for a run's identity. */
class DesignKeysTest {
  private static final String VARIABLES =
      "variables: [{name: a, from: 0, to: 1}, {name: n, type: integer, from: 1, to: 5}, {name: w,"
          + " values: [oak, elm]}]";

  @TempDir Path folder;

  private Job job(String keys) throws IOException {
    return JobReader.read(
        Files.writeString(
            folder.resolve("job.yaml"),
            """
            evaluations: 50
            algorithms: [nsga2, moead]
            problems:
              - {name: p, command: [cat], objectives: [mass, cost],
                 %s}
            """
                .formatted(keys)));
  }

  private RunSpec run(String keys) throws IOException {
    return new Grid(job(keys), List.of()).cell(0).run();
  }

  private String starting(String table) throws IOException {
    Files.writeString(folder.resolve("known.csv"), table.replace('/', '\n'));
    return VARIABLES + ", start: known.csv";
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
          variables: [{name: a, from: 2, to: 1}] | least value first
          variables: [{name: a, from: 0, to: 1, log: true}] | must be above 0
          variables: [{name: a, type: integer, from: 0.5, to: 4}] | a whole number
          variables: [{name: a, type: intger, from: 0, to: 4}] | Did you mean 'integer'?
          variables: [{name: a, values: [cast iron, steel]}] | no white space
          variables: [{name: a, values: [1, 1.0]}] | lists a value twice
          variables: [{name: a, type: binary, from: 0}] | has no 'from'
          variables: [{name: a, type: permutation}] | such as 'size: 12'
          variables: [{name: a, type: binary, count: 2}, {name: a2, type: binary}] | duplicate name 'a2'
          variables: [{name: mass, type: binary}] | duplicate name 'mass'
          variables: [{name: a, type: permutation, size: 400, count: 400}] | 100,000 values
          variables: [{name: a, type: binary}], bounds: [0, 1] | remove bounds
          variables: [a, b] | set of keys
          bounds: [[0, 1]], on-failure: skip | infeasible
          bounds: [[0, 1]], max-failures: 0.2 | needs 'on-failure: infeasible'
          bounds: [[0, 1]], on-failure: infeasible, max-failures: 20 | a share of the budget
          bounds: [[0, 1]], workers: 0 | from 1 to 1024
          bounds: [[0, 1]], folder: /tmp | private
          bounds: [[0, 1]], start: absent.csv | does not exist
          """)
  void aWrongKeyIsRefusedWithItsLineAndTheCure(String keys, String cure) {
    assertThatThrownBy(() -> job(keys))
        .isInstanceOf(InputException.class)
        .hasMessageContainingAll("job.yaml, line 5", cure);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
              a,n,w | line 1: there is no design
              a,n/0,1 | line 1: no column is headed 'w'
              a,a,n,w/0,0,1,oak | line 1: more than one column is headed 'a'
              a,n,w/0,1,oak/2,1,oak | line 3: a is 2. Keep it from 0 to 1
              a,n,w/0,1.5,oak | line 2: n is 1.5. Give a whole number
              a,n,w/0,1,oka | line 2: unknown w 'oka'
              a,n,w/nan,1,oak | line 2: a is 'nan'
          a,n,w/#REF!,1,oak | line 2: a is '#REF!'
              a,n,w/0,5,1,oak | line 2: this line has 4 values under 3 headings
              0 1 oak 7 | line 1: this line has 4 values, but the problem has 3 variables
          """)
  void aWrongDesignIsRefusedWithItsLine(String table, String message) {
    assertThatThrownBy(() -> job(starting(table))).hasMessageContaining("known.csv, " + message);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "0.5 2 elm",
        "Designs of 2025//sep=;/a;n;w;note/0.5;2;elm;\"two/lines\"",
        "# known/0.5,2,elm//0.5,2.0,elm",
        "w;A;n;mass/elm;0,5;2;17,3",
        "\uFEFF,a,n,w/0,.5,2,\"elm\"",
        "n\tw\ta/2\telm\t5e-1",
        "# n,a,w/2.000000e+00 5.000000e-01 elm",
        "%eval_id n w a mass/1 2 elm 0.5 9",
        "\"n\" \"a\" \"w\"/\"1\" 2 0.5 \"elm\"",
        "0,1,2/0.5,2.0,elm",
        "A [m],W,n_parts/0.5,Elm,2.0000000000000004",
        ",number,values_0,params_w,params_n,params_a,state/0,0,,elm,2,0.5,FAIL"
      })
  void designsAreReadByHeadingOrByOrder(String table) throws IOException {
    assertThat(run(starting(table)).problem().options().start())
        .isDeepEqualTo(new double[][] {{0.5, 2, 1}});
  }

  @Test
  void truthValuesAndRoundingErrorsGiveTheLegalValuesThatTheyStandFor() throws IOException {
    String keys =
        "variables: [{name: t, values: {from: -0.3, to: 1, step: 0.1}}, {name: rib, type: binary}],"
            + " start: known.csv";
    starting("rib,t/True,%s/FALSE,%s".formatted(3 * 0.1, -0.3 + 3 * 0.1));
    assertThat(run(keys).problem().options().start()).isDeepEqualTo(Fixtures.points("0.3 1; 0 0"));
    starting("rib,t/True,0.3000001");
    assertThatThrownBy(() -> job(keys)).hasMessageContaining("line 2: t is 0.3000001");
  }

  @Test
  void theJobSaysWhenDesignsAreReadByPosition() throws IOException {
    assertThat(job(starting("0.5 2 elm")).warnings())
        .singleElement()
        .asString()
        .contains("by position: column 1 as 'a', column 2 as 'n', column 3 as 'w'");
  }

  @Test
  void designsMustLeaveSomeOfTheBudget() {
    String table =
        IntStream.range(0, 50).mapToObj(i -> i / 100.0 + " 1 oak").collect(Collectors.joining("/"));
    assertThatThrownBy(() -> job(starting(table)))
        .hasMessageContaining("50 known designs would spend the whole budget");
  }

  @Test
  void whatDecidesTheResultIsInTheIdentityAndNothingElse() throws IOException {
    String plain = run(VARIABLES).id();
    assertThat(
            List.of(
                plain,
                run(VARIABLES.replace("type: integer, ", "")).id(),
                run(VARIABLES.replace("from: 1,", "from: 1, log: true,")).id(),
                run(VARIABLES.replace("oak", "ash")).id(),
                run(VARIABLES + ", folder: private").id(),
                run(starting("0 1 oak")).id(),
                run(starting("0 1 elm")).id()))
        .doesNotHaveDuplicates();
    assertThat(
            run(VARIABLES.replace("name: a", "name: b")
                    + ", workers: 4, on-failure: infeasible, journal: true")
                .id())
        .isEqualTo(plain);
    assertThat(run("variables: [{name: a, from: 0, to: 1, count: 2}]").id())
        .isEqualTo(run("bounds: [[0, 1], [0, 1]]").id());
    assertThat(Identity.former(run(VARIABLES + ", folder: private"))).containsOnlyKeys(plain);
  }

  @Test
  void theJobSaysWhereWorkersWouldIdle() throws IOException {
    assertThat(job(VARIABLES + ", workers: 8").warnings())
        .containsExactly(
            "moead evaluates 1 point at a time, so it cannot use 7 of the 8 workers of p.");
    assertThat(job(VARIABLES + ", workers: 128").warnings())
        .anyMatch(text -> text.startsWith("nsga2 evaluates 100 points"));
  }

  /** A plug-in from before the keys existed. */
  public static final class Factory implements Problem {
    public Factory(Settings settings) {
      settings.integer("workers", 10, 1, 5000, "people on the line");
      settings.optionalReal("start", 0, 24, "hour of the first shift");
    }

    @Override
    public List<Variable> declaredVariables() {
      return List.of(Variable.binary("open"));
    }

    @Override
    public int objectives() {
      return 2;
    }

    @Override
    public void evaluate(double[] x, double[] out) {
      Arrays.fill(out, x[0]);
    }
  }

  @Test
  void aPlugInKeepsItsOwnParametersOfTheSameNames() {
    ProblemSpec problem =
        Fixtures.spec(
                "{algorithms: nsga2, problems: {name: %s, workers: 2000, start: 6}}"
                    .formatted(Factory.class.getName()))
            .problem();
    assertThat(problem.component().changed())
        .containsOnly(Map.entry("workers", "2000"), Map.entry("start", "6"));
    assertThat(problem.options().workers()).isOne();
  }
}
