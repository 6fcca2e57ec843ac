package io.swarmgrid.exchange;

import static org.assertj.core.api.Assertions.assertThat;

import io.swarmgrid.Cli;
import io.swarmgrid.Duck;
import io.swarmgrid.Queries;
import io.swarmgrid.SharedSpark;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Other tools' files, imported for a problem whose second objective is maximised. */
class ImportTest {
  private static final String JOB =
      "{seeds: 1, evaluations: 300, algorithms: random-search, scoring: {indicators: hv, normalize:"
          + " false, reference-offset: 0}, problems: [{name: p, command: [sh, sim.sh], bounds: [[0,"
          + " 1], [0, %s]], constraints: 1, objectives: [mass, {name: life, maximize: true}],"
          + " reference-front: front.csv}%s]}";

  @TempDir Path folder;
  private Path results;

  /** The reference point is (4, 0). */
  @BeforeEach
  void runTheJob() throws IOException {
    results = folder.resolve("results");
    Files.writeString(folder.resolve("sim.sh"), "while read a b; do echo $a $a 0; done");
    Files.writeString(folder.resolve("front.csv"), "0.0,0\n4,4\n");
    SharedSpark.update(results, JOB.formatted(1, ""));
  }

  private Cli add(String label, String text, String... more) throws IOException {
    return Cli.of(
        Stream.concat(
                Stream.of(
                    "import",
                    results,
                    Files.writeString(folder.resolve("rival.txt"), text),
                    "--label",
                    label,
                    "--no-report"),
                Arrays.stream(more))
            .toArray());
  }

  private void store(String label, String problem, String text) throws IOException {
    SharedSpark.add(results, Files.writeString(folder.resolve("rival.txt"), text), label, problem);
  }

  private List<String> imported(String columns) {
    return Duck.query(
        results,
        "SELECT "
            + columns
            + " FROM {job/grid} g JOIN {runs} r USING (run_id) JOIN {scores} s USING (run_id) WHERE"
            + " r.algorithm = 'imported' AND s.evaluations IS NULL ORDER BY ALL");
  }

  @Test
  void headersAndHeadingsDecideColumnsSensesAndFeasibility() throws IOException {
    assertThat(
            add(
                    "five",
"""
# Version=5
# NumberOfVariables=2
# NumberOfObjectives=2
# NumberOfConstraints=1
# Objective.1.Definition=Minimize
# Objective.2.Definition=Maximize
# Constraint.1.Definition=LessThanOrEqual(0.0,1.0E-10)
0.1 0.0 1 1 -0.8
0.5 0.0 2 2 -0.4
0.95 0.0 0 4 0.05
#
0.95 0.0 0 4 0.05
#
""")
                .succeeded()
                .err())
        .contains(
            "2 infeasible by column 5 (first at line 10)",
            "five on p: 1 of 2 runs found no feasible point");
    store(
        "four",
        null,
        "# Problem = p\n# Variables = 2\n# Objectives = 2\n0.1 0.0 1 -1\n0.5 0.0 2 -2\n#\n");
    store("long", null, "algorithm,life,mass,seed\na,1,1,7\na,2,2,7\nb,3,1,7\n");
    store(
        "trials",
        null,
        "values_life,values_mass,params_x1,params_x0,g0\n2,1,0.25,0.5,0\n4,0,0,0,0.1\n");
    assertThat(imported("g.algorithm, g.seed, s.value, r.front[1].x"))
        .containsExactly(
            "five,1,5.0,[0.1, 0.0]",
            "five,2,0.0,null",
            "four,1,5.0,[0.1, 0.0]",
            "long-a,7,5.0,null",
            "long-b,7,9.0,null",
            "trials,1,6.0,[0.5, 0.25]");
  }

  @Test
  void aRuntimeFileIsOneRunWithATrace() throws IOException {
    String entry = "//NFE=%s\n//ElapsedTime=0.1\n%s#\n";
    String runtime =
        entry.formatted(100, "")
            + entry.formatted(200, "0.5 0.2 2 2\n")
            + entry.formatted(300, "0.1 0.0 1 1\n0.5 0.0 2 2\n");
    assertThat(add("borg", runtime, "--columns", "xf").succeeded().out())
        .contains("Imported 1 run");
    assertThat(imported("r.evaluations, s.value")).containsExactly("300,5.0");
    assertThat(Queries.sql(results, "SELECT evaluations, value FROM traces ORDER BY 1"))
        .containsExactly("100,0", "200,4");

    String finals = entry.formatted(10_000, "1 1\n") + entry.formatted(10_040, "2 2\n");
    assertThat(add("borg", finals).exited(2).err()).contains("line 5", "--sets each");
    Cli each = add("borg", finals, "--sets", "each").succeeded();
    assertThat(each.out()).contains("Imported 2 runs");
    assertThat(each.err()).contains("borg spent more than the job's 300 evaluations");
  }

  @Test
  void frontsStayWithTheirProblemAndNotWithItsLabel() throws IOException {
    store("rival", null, "1 1\n");
    assertThat(Cli.run(results, JOB.formatted(2, "")).succeeded().err())
        .contains("1 imported run of rival left out: p is no longer the problem");
    assertThat(imported("g.problem")).isEmpty();

    Cli renamed =
        Cli.run(results, JOB.formatted(1, ", zdt1").replace("name: p,", "name: p, label: q,"))
            .succeeded();
    assertThat(imported("g.problem, s.value")).containsExactly("q,3.0");
    assertThat(renamed.err())
        .contains("leave out 1 of 2 problems (zdt1), on which rival has no finished runs");

    store("other", "zdt1", "0.5 0.5\n");
    assertThat(Queries.sql(results, "SELECT count(*) FROM ranks"))
        .as("no problem has all three")
        .containsExactly("0");
  }
}
