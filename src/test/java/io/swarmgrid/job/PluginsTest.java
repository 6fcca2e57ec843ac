package io.swarmgrid.job;

import static org.assertj.core.api.Assertions.assertThat;

import io.swarmgrid.Cli;
import io.swarmgrid.Duck;
import io.swarmgrid.Packaged;
import io.swarmgrid.Queries;
import io.swarmgrid.SharedSpark;
import io.swarmgrid.job.read.JobReader;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.UnaryOperator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The manual's examples, compiled against the api and run. */
class PluginsTest {
  @TempDir Path folder;

  private void build(UnaryOperator<String> edit) throws IOException {
    Packaged.buildExamples(folder, Path.of("target/classes"), edit);
  }

  @Test
  void theManualsJobRunsAndFollowsChangesToItsCode() throws IOException {
    Path results = folder.resolve("results");
    String job = Packaged.example("plugins: [example.jar]");
    build(code -> code);
    assertThat(Cli.run(results, job).succeeded().out())
        .contains("30 runs executed", "HillClimber[step=0.05]", "Can");
    assertThat(
            Queries.sql(
                results,
                "SELECT count(DISTINCT run_id), bool_and(x[1] <= 3 * x[0] AND abs(f[1] - pi() *"
                    + " x[0] * x[0] * x[1]) < 1e-9), max(f[1]) > 3000 FROM fronts WHERE problem ="
                    + " 'Can'"))
        .containsExactly("15,true,true");
    Path file = folder.resolve("job.yaml");
    build(code -> code);
    assertThat(Cli.of("plan", file, "--out", results).succeeded().out()).contains("30 stored");
    build(code -> code.replace("@Version(\"1\")", "@Version(\"2\")"));
    assertThat(Cli.of("plan", file, "--out", results).succeeded().out())
        .as("only smpso on zdt1 is kept")
        .contains("5 stored");
    build(code -> code.replace("newArchive(100)", "newArchive(50)"));
    assertThat(Cli.of("plan", file, "--out", results).succeeded().out()).contains("5 stored");
  }

  @Test
  void aPluginIsListedAndCheckedLikeABuiltIn() throws IOException {
    build(code -> code);
    assertThat(Packaged.example("class HillClimber").lines()).hasSizeLessThanOrEqualTo(30);
    assertThat(
            Cli.of("list", "algorithms", "--plugins", folder.resolve("example.jar"))
                .succeeded()
                .out())
        .containsPattern("example.HillClimber[\\s\\S]*step +0.1 +0 to 1");
    String job = Packaged.example("plugins: [example.jar]");
    Path results = folder.resolve("results");
    assertThat(Cli.run(results, job.replace("step:", "stpe:")).exited(2).err())
        .contains("line 7", "Did you mean 'step'?");
    assertThat(Cli.run(results, job.replace("0.2]", "2]")).exited(2).err())
        .contains("line 7", "from 0 to 1");
    assertThat(Cli.run(results, job.replace("example.Can", "example.Cna")).exited(2).err())
        .contains("line 8", "Did you mean 'example.Can'?");
    assertThat(Cli.run(results, job.replace("example.Can", "example.HillClimber")).exited(2).err())
        .contains("must implement io.swarmgrid.api.Problem");
    assertThat(results).doesNotExist();
  }

  @Test
  void aFrontFileIsInTheUsersSignsAndChangingItRescores() throws IOException {
    build(code -> code);
    Path results = folder.resolve("results");
    String job =
        "{plugins: example.jar, seeds: 1, evaluations: 500, algorithms: nsga2, problems: {name:"
            + " example.Can, reference-front: front.csv}, scoring: {indicators: eps, normalize:"
            + " false}}";
    String query =
        "SELECT round(value - (SELECT min(greatest(f[0] - %s, %s - f[1])) FROM fronts), 9) FROM"
            + " results";
    for (int volume : new int[] {100, 900}) {
      Files.writeString(folder.resolve("front.csv"), "area,volume\n50," + volume + "\n60,1\n");
      assertThat(SharedSpark.update(results, job).executed()).isEqualTo(volume == 100 ? 1 : 0);
      assertThat(Queries.sql(results, query.formatted(50, volume))).containsExactly("0");
    }
  }

  @Test
  void aPluginCanBeTunedAndASecondTuningRepeatsNoRun() throws IOException {
    build(code -> code);
    Path results = folder.resolve("results");
    Path file =
        Cli.job(
            results,
            "{plugins: example.jar, algorithm: example.HillClimber, space: {step: {from: 0.0001,"
                + " to: 1, log: true}}, budget: 60, evaluations: 1500, problems: zdt1,"
                + " test-problems: zdt3, test-seeds: 3, scoring: {indicators: igd}}");
    String winner = Cli.of("tune", file, "--out", results, "--no-report").succeeded().out();
    List<String> runs = Duck.query(results, "SELECT run_id, millis FROM {runs} ORDER BY ALL");
    assertThat(Cli.of("tune", file, "--out", results, "--no-report").succeeded().out())
        .isEqualTo(winner)
        .contains("zdt3", "# Over all test problems, the tuned", "the untuned example.HillClimber");
    assertThat(Duck.query(results, "SELECT run_id, millis FROM {runs} ORDER BY ALL"))
        .isEqualTo(runs)
        .hasSizeBetween(30, 60 + 30 + 6);
    assertThat(
            Duck.query(
                results,
                "SELECT problem, min(seed) > 1000000, max(seed) <= 3 FROM {runs} GROUP BY ALL ORDER"
                    + " BY ALL"))
        .containsExactly("zdt1,true,false", "zdt3,false,true");
    assertThat(
            Queries.sql(
                results, "SELECT min(race), bool_or(survived), bool_and(survived) FROM races"))
        .containsExactly("1,true,false");
    assertThat(
            Duck.query(
                results,
                "SELECT DISTINCT race = (SELECT max(race) FROM {races}) FROM {races} WHERE"
                    + " configuration = 'untuned'"))
        .containsExactly("true");
    Job pasted =
        JobReader.read(Cli.job(results, winner + "plugins: example.jar\nproblems: zdt1\n"));
    assertThat(
            Double.parseDouble(
                pasted.experiments().get(0).algorithms().get(0).component().values().get("step")))
        .as("a tiny step gets nowhere")
        .isGreaterThan(0.02);
  }
}
