package io.swarmgrid.exchange;

import static org.assertj.core.api.Assertions.assertThat;

import io.swarmgrid.Cli;
import io.swarmgrid.Duck;
import io.swarmgrid.Moea;
import io.swarmgrid.Queries;
import io.swarmgrid.SharedSpark;
import io.swarmgrid.numeric.Points;
import io.swarmgrid.text.Numbers;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.moeaframework.analysis.io.ResultFileWriter;
import org.moeaframework.analysis.series.ResultEntry;

class ExchangeTest {
  private static final String JOB =
      "{name: e, seeds: 2, evaluations: 400, algorithms: {name: smpso, label: ../x}, problems:"
          + " [zdt1, {name: dtlz2, objectives: [2, 3]}, {name: words, command: [sh, sim.sh],"
          + " objectives: ['=mass', cost], variables: [{name: a, from: 0, to: 1}, {name: w, values:"
          + " ['@oak', elm]}]}], scoring: {indicators: hv}}";

  @TempDir Path folder;
  private Path results;

  @BeforeEach
  void store() throws IOException {
    results = folder.resolve("results");
    Files.writeString(folder.resolve("sim.sh"), "while read a w; do echo $a -$a; done");
    SharedSpark.update(results, JOB);
  }

  private List<String> fronts(String label) {
    return Duck.query(
        results,
        "SELECT g.problem, g.objectives, g.seed, md5(front::text), value FROM {job/grid} g JOIN"
            + " {runs} USING (run_id) JOIN {scores} USING (run_id) WHERE g.algorithm = '"
            + label
            + "' ORDER BY ALL");
  }

  @Test
  void whatIsExportedComesBackWithEveryDigitAndStaysInTheStudy() throws IOException {
    for (String format : List.of("csv", "jmetal")) {
      Cli.of(
              "export",
              results,
              "--out",
              folder.resolve(format),
              "--format",
              format,
              "--algorithm",
              "../x")
          .succeeded();
      SharedSpark.add(results, folder.resolve(format), format, null);
    }
    assertThat(folder.resolve("jmetal/e/data/x/zdt1/VAR1.csv")).exists();
    assertThat(Cli.run(results, JOB).succeeded().out()).contains("0 runs executed", "jmetal");
    assertThat(fronts("../x")).hasSize(8).isEqualTo(fronts("csv")).isEqualTo(fronts("jmetal"));
    assertThat(Cli.of("export", results, "--out", folder.resolve("csv")).exited(2).err())
        .contains("not empty");
  }

  @Test
  void eachSetOfMoeaFrameworksResultFileOrOfMoocoresIsARun() throws IOException {
    var problem = Moea.problem("zdt1", 2);
    var algorithm = new org.moeaframework.algorithm.NSGAII(problem);
    List<String> least = new ArrayList<>();
    try (ResultFileWriter writer =
        ResultFileWriter.open(problem, folder.resolve("moea.set").toFile())) {
      for (int entry = 0; entry < 3; entry++) {
        algorithm.step();
        writer.write(
            new ResultEntry(
                algorithm.getResult(), org.moeaframework.core.TypedProperties.of("NFE", "100")));
        least.add("30," + Numbers.exact(Points.min(Moea.points(algorithm.getResult()))[1]));
      }
    }
    assertThat(
            Cli.of(
                    "import",
                    results,
                    folder.resolve("moea.set"),
                    "--label",
                    "moea",
                    "--problem",
                    "ZDT1",
                    "--no-report")
                .succeeded()
                .out())
        .contains("Imported 3 runs");
    assertThat(
            Queries.sql(
                results,
                "SELECT max(size(x)), min(f[1]) FROM fronts WHERE algorithm = 'moea' GROUP BY seed"
                    + " ORDER BY seed"))
        .isEqualTo(least);

    Path sets = Files.writeString(folder.resolve("sets.dat"), "0.1 0.1\n0.5 0.5\n\n0.6 0.1\n");
    SharedSpark.add(results, sets, "moea", "zdt1");
    assertThat(
            Queries.sql(
                results,
                "SELECT seed, round(value, 9) FROM results WHERE algorithm = 'moea' ORDER BY seed"))
        .as("the label's earlier fronts are replaced")
        .containsExactly("1,1", "2,0.5");
    assertThat(
            Cli.of("import", results, sets, "--label", "../x", "--problem", "zdt1").exited(2).err())
        .contains("another label");
    assertThat(Cli.of("import", results, sets, "--label", "b").exited(2).err())
        .contains("--problem");
    assertThat(
            Cli.of(
                    "import",
                    results,
                    Files.writeString(sets, "1 2 3 4"),
                    "--label",
                    "b",
                    "--problem",
                    "zdt1")
                .exited(2)
                .err())
        .contains("line 1", "4 values");
  }
}
