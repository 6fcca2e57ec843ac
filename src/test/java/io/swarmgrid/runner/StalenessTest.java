package io.swarmgrid.runner;

import static org.assertj.core.api.Assertions.assertThat;

import io.swarmgrid.Cli;
import io.swarmgrid.Duck;
import io.swarmgrid.Fixtures;
import io.swarmgrid.Queries;
import io.swarmgrid.SharedSpark;
import io.swarmgrid.catalog.Correction;
import io.swarmgrid.job.Corrections;
import io.swarmgrid.job.Experiment;
import io.swarmgrid.job.Job;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Stored numbers follow what they were computed from. */
class StalenessTest {
  private static final Path OWN_PROBLEM = Path.of("src/test/resources/format-1-own");

  @TempDir Path folder;

  private Path copyOfOwnProblem() throws IOException {
    return Fixtures.copy(OWN_PROBLEM, folder.resolve("copy"));
  }

  @Test
  void aCorrectionSetsItsRunsAsideSaysSoAndDeletesNothing() throws IOException {
    Path results = copyOfOwnProblem();
    Path job = OWN_PROBLEM.resolve("job.yaml");
    assertThat(Cli.of("sql", results, "SELECT count(*) FROM results").succeeded().err())
        .contains("may be wrong", "small kappa");
    assertThat(Cli.of("plan", job, "--out", results).succeeded().err())
        .contains("2 stored runs set aside: ibea");

    Cli run = Cli.of("run", job, "--out", results, "--no-report").succeeded();
    assertThat(run.err()).contains("2 stored runs set aside: ibea");
    assertThat(run.out()).contains("2 runs executed, 4 already stored", "rival");
    assertThat(Duck.bits(results)).containsAll(Duck.bits(OWN_PROBLEM));
    assertThat(Cli.of("sql", results, "SELECT 1").succeeded().err()).isEmpty();
  }

  @Test
  void aCorrectedIndicatorOrFrontScoresAgainAndACorrectedProblemRunsAgain() throws IOException {
    Path results = folder.resolve("results");
    String yaml =
        "{seeds: 1, evaluations: 100, algorithms: smpso, problems: [zdt1, zdt2, dtlz2], scoring:"
            + " {indicators: igd}}";
    SharedSpark.update(results, yaml);
    List<String> before = Duck.bits(results);
    Corrections corrections =
        new Corrections(
            List.of(
                new Correction(
                    "igd",
                    1,
                    Correction.Spoilt.SCORES,
                    "igd was off in three objectives",
                    (given, objectives, constrained) -> objectives == 3),
                new Correction(
                    "zdt2",
                    1,
                    Correction.Spoilt.RUNS,
                    "zdt2 was miscoded",
                    (given, objectives, constrained) -> given.get("variables").equals("30"))));
    Experiment e = Fixtures.job(yaml).experiments().get(0);
    Job corrected =
        Fixtures.job(yaml)
            .with(
                List.of(
                    new Experiment(
                        e.name(),
                        e.algorithms(),
                        e.problems(),
                        e.seeds(),
                        e.evaluations(),
                        e.stop(),
                        e.stopWhen(),
                        e.continuations(),
                        e.baseline(),
                        e.scoring(),
                        e.trace(),
                        e.timeLimit(),
                        corrections)));

    SharedSpark.Update update = SharedSpark.update(results, corrected);
    assertThat(List.of(update.executed(), update.scored())).containsExactly(1L, 1L);
    assertThat(update.warnings())
        .satisfiesExactly(
            first -> assertThat(first).startsWith("1 stored run set aside: zdt2 was miscoded"),
            second -> assertThat(second).startsWith("stored scores set aside: igd was off"));
    assertThat(Duck.bits(results)).containsAll(before).hasSize(before.size() + 3);
    assertThat(
            Queries.sql(
                results,
                "SELECT problem, scoring LIKE '%igd@1' FROM results JOIN instances USING (problem)"
                    + " ORDER BY 1"))
        .containsExactly("dtlz2,true", "zdt1,false", "zdt2,false");
  }

  /**
   * The evaluator answers (a, a) for the a in a file that the job does not know of. On a busy host
   * it would count as expensive, and a journal would replay the old answers.
   */
  @Test
  void aRunThatGivesAnotherFrontWhenExecutedAgainIsScoredAgain() throws IOException {
    Path results = folder.resolve("results");
    Files.writeString(
        folder.resolve("sim.sh"), "a=$(cat level); while read x; do echo $a $a; done");
    Files.writeString(folder.resolve("front.csv"), "0,4\n4,0\n");
    String job =
        "{seeds: 1, evaluations: 20, algorithms: smpso, scoring: {indicators: hv, normalize: false,"
            + " reference-offset: 0}, problems: {name: p, command: [sh, sim.sh], bounds: [[0, 1]],"
            + " objectives: 2, reference-front: front.csv, journal: false}, trace: {at: %s}}";
    String volumes = "SELECT DISTINCT value FROM scores";
    Files.writeString(folder.resolve("level"), "1");
    SharedSpark.update(results, job.formatted("5"));
    assertThat(Queries.sql(results, volumes)).containsExactly("9");

    Files.writeString(folder.resolve("level"), "2");
    assertThat(Cli.run(results, job.formatted("[5, 10]")).succeeded().err())
        .contains("1 run gave another result");
    assertThat(Queries.sql(results, volumes)).containsExactly("4");
    assertThat(Duck.query(results, "SELECT front[1].f FROM {superseded}"))
        .containsExactly("[1.0, 1.0]");

    Files.writeString(folder.resolve("level"), "3");
    for (File lost : results.resolve("runs").toFile().listFiles()) {
      Files.delete(lost.toPath());
    }
    SharedSpark.update(results, job.formatted("[5, 10]"));
    assertThat(Queries.sql(results, volumes))
        .as("scores do not outlive a lost run")
        .containsExactly("1");
  }
}
