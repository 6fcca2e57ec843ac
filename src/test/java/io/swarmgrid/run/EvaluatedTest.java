package io.swarmgrid.run;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.swarmgrid.Fixtures;
import io.swarmgrid.Simulated;
import io.swarmgrid.job.EvaluatedDesign;
import io.swarmgrid.job.Job;
import io.swarmgrid.text.InputException;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

/** Tables of designs with their values, as other tools write them. */
@EnabledOnOs({OS.LINUX, OS.MAC})
class EvaluatedTest {
  private static final String JOB =
      """
      {evaluations: %s, algorithms: %s, problems: {name: p, command: [sh, sim.sh], evaluated: past.csv,
       variables: [{name: w, from: 0, to: 10}, {name: h, from: 0, to: 10}], objectives: [cost, {name: life, maximize: true}], %s}}
      """;

  @TempDir Path folder;

  private Simulated files(String table) throws IOException {
    return new Simulated(folder)
        .with("sim.sh", "while read w h; do echo $w $h >> calls.log; echo $w $h; done")
        .with("past.csv", table.replace("\\n", "\n"));
  }

  private static List<double[]> rows(Job job) {
    return job.problems().findFirst().orElseThrow().options().evaluated().designs().stream()
        .map(EvaluatedDesign::numbers)
        .toList();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          Life (h);Cost;h;w;Stress;note\\n4,5;3;2;1;150;old\\n8;7;6;5;230;\\n#DIV/0!;1;1;1;1;\\n1;1;1;11;1; | 2 left out: 1 failed or without a value (line 4), 1 outside the bounds
          ,number,values_0,values_1,duration,params_h,params_w,system_attrs_constraints,system_attrs_NSGAIISampler:generation,state\\n0,0,3,4.5,0 days 00:00:01,2,1,"(-50.0,)",0,COMPLETE\\n1,1,,,0 days 00:00:01,2,2,,0,FAIL\\n2,2,7,8,0 days 00:00:01,6,5,"(np.float64(30.0),)",0,COMPLETE | 1 not completed by 'state' (line 3)
          number,values_cost,values_life,params_h,params_w,user_attrs_stress,state\\n0,3,4.5,2,1,150,COMPLETE\\n1,7,8,6,5,230,COMPLETE\\n2,1,1,1,1,1,PRUNED | 1 not completed
          %eval_id interface w h obj_fn_1 obj_fn_2 nln_ineq_con_1\\n1 NO_ID 1 2 3 4.5 150\\n2 NO_ID 5 6 7 8 230\\n3 NO_ID 2 2 nan nan nan | Objectives, by position: 'obj_fn_1' as 'cost'
          1 2 3 4.5 150\\n5 6 7 8 230 | Variables, by position: column 1 as 'w'
          w,h,cost,life,stress\\n1,2,2,4,150\\n5,6,7,8,230\\n1,2,4,5,150 | 1 row repeated a design
          """)
  void aTableIsReadAndWhatIsLeftOutIsSaid(String table, String said) throws IOException {
    Job job =
        files(table).job(JOB.formatted(9, "nsga2", "constraints: [{name: stress, at-most: 200}]"));
    assertThat(rows(job))
        .containsExactly(new double[] {1, 2, 3, 4.5, -50}, new double[] {5, 6, 7, 8, 30});
    assertThat(String.join("\n", job.warnings())).contains(said);
  }

  @Test
  void wordsOutputsAndVariablesThatDoNotApplyAreRead() throws IOException {
    String job =
        JOB.replace(
            "{name: w, from: 0, to: 10}, {name: h, from: 0, to: 10}",
            "{name: w, values: [tin, lead]}, {name: h, from: 1, to: 10, when: {w: lead}}");
    Job read =
        files(
"""
w,h,cost,life,cells,feasible
tin,,3,4,7,yes
lead,2,5,6,,yes
gold,2,5,6,1,yes
lead,,5,6,1,yes
lead,3,1,1,1,no
""")
            .job(job.formatted(9, "nsga2", "outputs: [cells], constraints: 1"));
    assertThat(rows(read))
        .containsExactly(new double[] {0, 1, 3, 4, 0, 7}, new double[] {1, 2, 5, 6, 0, Double.NaN});
    assertThat(read.warnings().get(0))
        .contains(
            "3 left out: 2 outside the bounds or listed values (first at line 4), 1 infeasible by"
                + " 'feasible'");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          w,h,cost\\n1,2,3                          |                  | no column is headed 'life'
          w,h,cost,life\\n1,2,3,4                   | constraints: [s] | no column is headed 's'
          w,h,cost,life\\n1,2,3,4\\n1,3,3 kg,4\\n2,2,2,2 |             | line 3: cost is '3 kg'
          w,h,cost,life\\n1,2,3,4\\n1,3,3,(4.5) |               | line 3: life is '(4.5)'
          w,h,cost,life\\n11,2,3,4                  |                  | has no design that can be used
          w,h,cost,life\\n1,2,3,4\\n1,2,3,4,5       |                  | line 3: this line has 5 values
          params_a,params_b,values_0,values_1\\n1,2,3,4 |              | no column is headed 'w'
          """)
  void aTableThatCannotBeTrustedIsRefused(String table, String keys, String message) {
    assertThatThrownBy(
            () -> files(table).job(JOB.formatted(9, "nsga2", Objects.toString(keys, ""))))
        .isInstanceOf(InputException.class)
        .hasMessageContaining(message);
  }

  /** The table's designs lie near the best corner, where few random ones do. */
  @ParameterizedTest
  @MethodSource("io.swarmgrid.run.FreeDesignsTest#algorithms")
  void everyAlgorithmStartsFromThemAtNoCost(String algorithm) throws IOException {
    Random random = new Random(1);
    List<String> known =
        Stream.generate(() -> (0.5 + random.nextDouble()) + " " + (8.5 + random.nextDouble()))
            .limit(400)
            .toList();
    Simulated files =
        files(
            known.stream()
                .map(x -> x + " " + x + "\n")
                .collect(Collectors.joining("", "w h cost life\n", "5 5 -1 5\n")));
    RunResult result = Execution.of(files.spec(JOB.formatted(100, algorithm, "")));
    assertThat(result.evaluations()).as(result.error()).isEqualTo(100);
    assertThat(files.calls())
        .hasSize(100)
        .doesNotContainAnyElementsOf(known)
        .doesNotContain("5.0 5.0");
    assertThat(result.feasibleFront()[0]).containsExactly(-1, 5);
    if (!algorithm.equals("random-search")) {
      // At random, one in 16 would be here.
      assertThat(files.calls().stream().map(Fixtures::point).filter(x -> x[0] < 2.5 && x[1] > 7.5))
          .hasSizeGreaterThan(20);
    }
  }

  @Test
  void theirValuesArePartOfTheIdentity() throws IOException {
    String job = JOB.formatted(9, "nsga2", "");
    String id = files("w,h,cost,life\n1,2,3,4").spec(job).id();
    assertThat(files("life,cost,h,w,note\n4.0,3,2,1,old").spec(job).id()).isEqualTo(id);
    assertThat(files("w,h,cost,life\n1,2,3,5").spec(job).id()).isNotEqualTo(id);
  }

  @Test
  void aConstraintSharesTheColumnOfItsNamesake() throws IOException {
    Job job =
        files("w,h,cost,life,stress\n1,2,3,4,150")
            .job(
                JOB.formatted(
                    9,
                    "nsga2",
                    "constraints: [{name: cost, at-most: 5}, {name: stress, at-most: 200}],"
                        + " outputs: [stress]"));
    assertThat(rows(job)).containsExactly(new double[] {1, 2, 3, 4, -2, -50, 150});
  }
}
