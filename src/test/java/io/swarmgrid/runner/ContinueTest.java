package io.swarmgrid.runner;

import static org.assertj.core.api.Assertions.assertThat;

import io.swarmgrid.Cli;
import io.swarmgrid.Fixtures;
import io.swarmgrid.Heavy;
import io.swarmgrid.Queries;
import io.swarmgrid.SharedSpark;
import io.swarmgrid.Simulated;
import io.swarmgrid.job.Grid;
import io.swarmgrid.job.Job;
import io.swarmgrid.job.Senses;
import io.swarmgrid.numeric.Points;
import io.swarmgrid.run.RunResult;
import io.swarmgrid.store.JobFiles;
import io.swarmgrid.store.StoreWriter;
import io.swarmgrid.store.Succession;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.apache.commons.io.FileUtils;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A job that changes while its folder holds paid evaluations. */
@EnabledOnOs({OS.LINUX, OS.MAC})
class ContinueTest {
  /** Its objectives are its first two variables, its constraint the third, and its output 7. */
  private static final String SIMULATOR =
      "while read w h s alloy; do echo $w $h $s $alloy >> calls.log; echo $w $h $s 7; done";

  private static final String JOB =
      """
      {seeds: 1, evaluations: %s, algorithms: auto-swarm, %s
       problems: {name: plate, command: [sh, sim.sh], objectives: [cost, {name: life, maximize: true}],
        variables: [{name: w, from: 0, to: 10}, {name: h, from: 0, to: 10}, {name: s, type: integer, from: 1, to: 9}, {name: alloy, values: [tin, lead]}],
        constraints: [{name: stress, at-most: 5}], outputs: [cells]}}
      """;

  @TempDir Path folder;
  private Simulated files;

  @BeforeEach
  void writeSimulator() throws IOException {
    files = new Simulated(folder).with("sim.sh", SIMULATOR);
  }

  /** Executes a job's first run over the folder's journal as a task would, without Spark. */
  private RunResult execute(String yaml, List<String> warnings) throws IOException {
    try (StoreWriter writer = StoreWriter.open(SharedSpark.store(files.results()))) {
      Succession.Plan plan = Succession.record(writer, files.job(yaml));
      warnings.addAll(plan.warnings());
      return Simulated.execute(writer, new Grid(plan.job(), List.of()).cell(0).run());
    }
  }

  private RunResult execute(String yaml) throws IOException {
    return execute(yaml, new ArrayList<>());
  }

  /** Returns the front of the first so many calls that meet a condition. */
  private double[][] frontOfCalls(int count, Predicate<String[]> legal) throws IOException {
    Senses senses = new Senses(new boolean[] {false, true});
    return senses.flip(
        Points.nondominated(
            senses.flip(
                files.calls().stream()
                    .limit(count)
                    .map(line -> line.split(" ", -1))
                    .filter(legal)
                    .map(words -> Fixtures.point(words[0] + " " + words[1]))
                    .toArray(double[][]::new))));
  }

  @Test
  void aLargerBudgetPaysOnlyForWhatIsNewAndIsMarked() throws IOException {
    SharedSpark.update(files.results(), JOB.formatted(150, ""));
    assertThat(
            Cli.of("plan", files.file(JOB.formatted(200, "")), "--out", files.results())
                .succeeded()
                .err())
        .containsPattern("150 paid evaluations of plate, which took .* s, will be set aside")
        .contains("add 'continue: true'");
    String more = JOB.formatted(200, "continue: true,");
    Cli run = Cli.run(files.results(), more).succeeded();
    assertThat(files.calls()).hasSize(200);
    assertThat(files.calls().subList(150, 200))
        .doesNotContainAnyElementsOf(files.calls().subList(0, 150));
    assertThat(run.out()).containsPattern("plate +\\S+ \\*");
    assertThat(run.err())
        .contains("were continued from earlier evaluations")
        .doesNotContain("set aside");
    assertThat(
            Queries.sql(
                files.results(),
                """
                SELECT (SELECT count(outputs.cells) FROM evaluations), (SELECT max(inherited) FROM results), (SELECT max(continued) FROM summary),
                       count(outputs.cells), count_if(set_aside) FROM paid_evaluations WHERE problem = 'plate'\
                """))
        .containsExactly("200,150,1,200,150");

    // The folder alone can repeat it, here for a trace that begins in the earlier run.
    SharedSpark.Update traced =
        SharedSpark.update(
            files.results(), more.replace("continue", "trace: {snapshots: [20]}, continue"));
    assertThat(traced.executed()).isEqualTo(1);
    assertThat(files.calls()).hasSize(200);
    assertThat(files.results().resolve("superseded")).doesNotExist();
    assertThat(
            Queries.sql(
                    files.results(), "SELECT concat_ws(' ', f[0], f[1]) FROM snapshots ORDER BY f")
                .stream()
                .map(Fixtures::point))
        .containsExactly(frontOfCalls(20, words -> Integer.parseInt(words[2]) <= 5));

    // Another job may start from the folder, with its own order, bounds and limit.
    files.with(
        "other.yaml",
        JOB.formatted(9, "")
            .replace("[tin, lead]", "[lead]")
            .replace("at-most: 5", "at-most: 3")
            .replace("outputs", "evaluated: results, outputs"));
    Job other = new JobFiles(folder.resolve("other.yaml").toString(), SparkSessions::hadoop).job();
    Set<String> lead =
        files.calls().stream().filter(line -> line.endsWith("lead")).collect(Collectors.toSet());
    assertThat(other.problems().findFirst().orElseThrow().options().evaluated().designs())
        .hasSameSizeAs(lead)
        .allSatisfy(
            design ->
                assertThat(design.numbers())
                    .endsWith(0, design.x()[0], design.x()[1], design.x()[2] - 3, 7));
    assertThat(
            Cli.of("plan", folder.resolve("other.yaml"), "--out", files.results()).exited(2).err())
        .contains("the job's own results folder");
  }

  @Test
  void changedBoundsWordsAndLimitsKeepAllThatIsStillLegal() throws IOException {
    execute(JOB.formatted(60, ""));
    List<String> warnings = new ArrayList<>();
    String changed =
        JOB.replace("h, from: 0, to: 10", "h, from: -5, to: 8")
            .replace("[tin, lead]", "[gold, lead]")
            .replace("at-most: 5", "at-least: 3");
    RunResult kept = execute(changed.formatted(60, "continue: true,"), warnings);
    assertThat(files.calls()).hasSize(60);
    assertThat(kept.feasibleFront())
        .isEqualTo(
            frontOfCalls(
                60,
                words ->
                    Double.parseDouble(words[1]) <= 8
                        && Integer.parseInt(words[2]) >= 3
                        && words[3].equals("lead")));
    assertThat(String.join("\n", warnings))
        .contains("no longer legal", "will evaluate nothing new");

    // What was illegal for a while is back, with all that was paid for meanwhile.
    execute(changed.formatted(70, "continue: true,"));
    RunResult back = execute(JOB.formatted(70, "continue: true,"));
    assertThat(files.calls()).hasSize(70);
    assertThat(back.feasibleFront())
        .isEqualTo(
            frontOfCalls(
                70,
                words ->
                    Double.parseDouble(words[1]) >= 0
                        && Integer.parseInt(words[2]) <= 5
                        && !words[3].equals("gold")));
  }

  @Test
  void theKeyMayComeAfterARunHasStartedAfresh() throws IOException {
    execute(JOB.formatted(30, ""));
    execute(JOB.formatted(50, ""));
    assertThat(execute(JOB.formatted(50, "continue: true,")).evaluations()).isEqualTo(80);
    List<String> bits =
        Fixtures.bits(
            execute(
                JOB.formatted(90, "continue: true,")
                    .replace("auto-swarm", "{name: auto-swarm, swarm-size: 5}")));
    assertThat(
            Fixtures.bits(
                execute(
                    JOB.formatted(90, "continue: true,")
                        .replace("auto-swarm", "{name: auto-swarm, swarm-size: 5}"))))
        .isEqualTo(bits);
    assertThat(files.calls()).hasSize(90);
  }

  @Test
  void repeatsAreContinuedByTheirMeans() throws IOException {
    String job = JOB.replace("outputs", "repeats: 3, outputs");
    execute(job.formatted(10, ""));
    assertThat(execute(job.formatted(14, "continue: true,")).evaluations()).isEqualTo(14);
    assertThat(execute(job.formatted(15, "continue: true,")).evaluations()).isEqualTo(15);
    assertThat(files.calls()).hasSize(45);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "version: 2, outputs | at-least: 1, at-most: 5 | is no longer theirs",
        "outputs | at-most: 4 | had other limits"
      })
  void whatCannotBeContinuedIsSaidAndNotUsed(String keys, String limits, String why)
      throws IOException {
    execute(JOB.formatted(10, "").replace("at-most: 5", "at-least: 1, at-most: 5"));
    List<String> warnings = new ArrayList<>();
    execute(
        JOB.formatted(15, "continue: true,").replace("outputs", keys).replace("at-most: 5", limits),
        warnings);
    assertThat(files.calls()).hasSize(25);
    assertThat(warnings).singleElement().asString().contains("10 paid evaluations", why);
  }

  @Test
  @Heavy
  void aRunWithoutAJournalOrALineageIsContinuedFromItsFront() throws IOException {
    String job = "{seeds: 1, algorithms: nsga2, problems: zdt1, evaluations: %s}";
    SharedSpark.update(files.results(), job.formatted(300));
    SharedSpark.update(files.results(), job.formatted("400, continue: true"));
    assertThat(
            Queries.sql(
                files.results(),
                """
                SELECT (SELECT count(*) FROM paid_evaluations), count(*)
                FROM (SELECT explode(front.f) AS earlier FROM runs WHERE budget = 300)
                LEFT ANTI JOIN fronts ON f[0] <= earlier[0] AND f[1] <= earlier[1]\
                """))
        .containsExactly("100,0");
  }

  @Test
  @Heavy
  void aReleasesJournalIsContinuedBesideATableAndBothShowTheirOutputs() throws IOException {
    SharedSpark.update(files.results(), JOB.formatted(40, ""));
    // A release records neither.
    for (String table : List.of("lineage", "signatures")) {
      FileUtils.deleteDirectory(files.results().resolve(table).toFile());
    }
    files.with("past.csv", "w,h,s,alloy,cost,life,stress,cells\n1,1,1,tin,-1,-1,1,99\n");
    SharedSpark.update(
        files.results(),
        JOB.formatted(50, "continue: true,").replace("outputs", "evaluated: past.csv, outputs"));
    assertThat(files.calls()).hasSize(50);
    List<List<String>> designs =
        Cli.of("designs", files.results(), "--format", "csv").succeeded().rows();
    assertThat(designs.get(0)).startsWith("-1", "-1", "1", "1", "1", "tin", "99");
    assertThat(designs.subList(1, designs.size()))
        .isNotEmpty()
        .allMatch(row -> row.get(6).equals("7"));
    assertThat(
            Queries.sql(
                files.results(),
                "SELECT DISTINCT point = 1, value FROM designs WHERE name = 'cells' ORDER BY"
                    + " value"))
        .containsExactly("false,7", "true,99");
  }
}
