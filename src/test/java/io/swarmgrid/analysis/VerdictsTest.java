package io.swarmgrid.analysis;

import static org.assertj.core.api.Assertions.assertThat;

import io.swarmgrid.Cli;
import io.swarmgrid.Duck;
import io.swarmgrid.Queries;
import io.swarmgrid.SharedSpark;
import io.swarmgrid.api.Algorithm;
import io.swarmgrid.api.Archive;
import io.swarmgrid.api.Run;
import io.swarmgrid.api.Solution;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Verdicts, ranks and rates where runs fail, find nothing, or are too few. */
class VerdictsTest {
  private static final String JOB =
      """
      experiments:
        - name: crashing
          seeds: 10
          evaluations: 1000
          stop-at-hv: {share: 0.9, every: 1}
          scoring: {indicators: [igd, fe]}
          problems: {name: zdt1, variables: 2}
          algorithms: [smpso, {name: '%s', label: lucky}]
        - name: never-feasible
          seeds: 12
          evaluations: 3
          scoring: {indicators: [hv, igd]}
          algorithms: [smpso, random-search]
          problems: {name: p, command: [sh, sim.sh], bounds: [[0, 1], [0.6, 1]], objectives: 2, constraints: 1}
        - name: seldom-feasible
          seeds: 12
          evaluations: 7
          scoring: {indicators: [hv, igd]}
          algorithms: [smpso, random-search]
          problems: {name: q, command: [sh, sim.sh], bounds: [[0, 1], [0, 1]], objectives: 2, constraints: 1}
        - {name: five, seeds: 5, %2$s}
        - {name: six, seeds: 6, %2$s}
      """;

  private static final String SEVEN_CHALLENGERS =
      "evaluations: 3000, algorithms: [random-search, {name: nsga2, population-size: [10, 12, 14,"
          + " 16, 18, 20, 22]}], scoring: {indicators: igd}, problems: zdt1";

  @TempDir static Path shared;
  private static Cli run;
  private static Queries queries;

  @TempDir Path folder;

  /** Answers with ZDT1's true front, but crashes at once in all runs of a process but the first. */
  public static final class Lucky implements Algorithm {
    private static final AtomicInteger RUNS = new AtomicInteger();

    @Override
    public void optimize(Run run) {
      if (RUNS.getAndIncrement() % 5 != 0) {
        throw new IllegalStateException("unlucky");
      }
      Archive archive = run.newArchive(100);
      run.publish(archive);
      Solution point = new Solution(run.variables(), run.objectives());
      while (run.running()) {
        point.x()[0] = run.random().nextDouble();
        run.evaluate(point);
        archive.add(point);
      }
    }
  }

  @BeforeAll
  static void runTheExperiments() throws IOException {
    // One point in ten is feasible, and every point is on the front.
    Files.writeString(
        shared.resolve("sim.sh"),
        "while read a b; do case $b in 0.5*) g=0;; *) g=2.5;; esac; echo $a -$a $g; done");
    Path results = shared.resolve("results");
    run = Cli.run(results, JOB.formatted(Lucky.class.getName(), SEVEN_CHALLENGERS)).exited(1);
    queries = Queries.of(results, "samples", "comparisons");
  }

  @Test
  void anAlgorithmThatMostlyCrashesRanksBehindOneThatFinishes() {
    assertThat(run.out()).contains("(2 of 10 runs) -");
    assertThat(
            queries.sql(
                "SELECT success_rate, expected_evaluations > 4000 FROM summary WHERE algorithm ="
                    + " 'lucky' AND indicator = 'fe'"))
        .containsExactly("0.2,true");
    assertThat(
            queries.sql(
                "SELECT indicator, verdict, n, a12 <= 0.2, rank FROM comparisons JOIN ranks USING"
                    + " (indicator, algorithm) WHERE algorithm = 'lucky' ORDER BY 1"))
        .containsExactly("fe,worse,10,true,2", "igd,worse,10,true,2");
    assertThat(queries.sql("SELECT DISTINCT algorithm FROM summary WHERE failed > 0"))
        .containsExactly("lucky");
  }

  @Test
  void runsWithoutAFeasiblePointRankLastAndAreCounted() {
    assertThat(run.err())
        .contains(
            "smpso on p: 12 of 12 runs found no feasible point; the least violation was 2.50");
    assertThat(queries.sql("SELECT count(*), count(verdict) FROM comparisons WHERE problem = 'p'"))
        .containsExactly("2,0");

    List<String> byPairs =
        Duck.query(
            shared.resolve("results"),
            """
            WITH v AS (SELECT g.algorithm, indicator, if(front_size = 0, 1e9, if(indicator = 'hv', -value, value)) AS loss
                       FROM {job/grid} g JOIN {runs} USING (run_id) JOIN {scores} USING (run_id) WHERE g.problem = 'q')
            SELECT indicator, round(144 * 2 * avg((a.loss < b.loss)::int + 0.5 * (a.loss = b.loss)::int))::int
            FROM v a JOIN v b USING (indicator) WHERE a.algorithm <> 'smpso' AND b.algorithm = 'smpso' GROUP BY ALL ORDER BY ALL
            """);
    assertThat(
            queries.sql(
                "SELECT indicator, int(round(144 * 2 * a12)) FROM comparisons WHERE problem = 'q'"
                    + " ORDER BY 1"))
        .hasSize(2)
        .isEqualTo(byPairs);
    assertThat(
            queries.sql(
                "SELECT DISTINCT infeasible BETWEEN 1 AND 11 FROM summary WHERE problem = 'q'"))
        .containsExactly("true");
  }

  /** Five against five reach 2/252 at best, and six against six 2/924. */
  @Test
  void seedsThatCannotReachSignificanceGiveNoVerdictAndPlanSaysHowManyWould() throws IOException {
    Path results = folder.resolve("results");
    Path five = Cli.job(results, "{seeds: 5, " + SEVEN_CHALLENGERS + "}");
    assertThat(Cli.of("plan", five, "--out", results).succeeded().out())
        .contains("no verdicts", "Use 6 seeds or more");
    assertThat(run.err())
        .contains("five: no verdict for 7 of 7 comparisons")
        .doesNotContain("six: no verdict");
    assertThat(
            queries.sql(
                "SELECT DISTINCT verdict, round(252 * p_attainable) FROM comparisons WHERE"
                    + " experiment = 'five'"))
        .containsExactly(",14");
    assertThat(queries.sql("SELECT DISTINCT verdict FROM comparisons WHERE experiment = 'six'"))
        .containsExactly("better");
  }

  @Test
  void aReferenceFrontOfOnePointAndACollapsedRunAreSaidOnThePageToo() throws IOException {
    Path results = folder.resolve("results");
    Files.writeString(folder.resolve("same.sh"), "while read a; do echo $a $a; done");
    Files.writeString(folder.resolve("small.sh"), "while read a; do echo $a -$a; done");
    Files.writeString(folder.resolve("far.sh"), "while read a; do echo 1e300 -1e-300; done");
    Path job =
        Cli.job(
            results,
            "{seeds: 1, evaluations: 200, algorithms: omopso, scoring: {indicators: hv}, problems:"
                + " [{name: same, command: [sh, same.sh], bounds: [[1, 2]], objectives: 2}, {name:"
                + " small, command: [sh, small.sh], bounds: [[0.001, 0.002]], objectives: 2,"
                + " reference-point: [1, -1]}, {name: far, command: [sh, far.sh], bounds: [[1, 2]],"
                + " objectives: 2}]}");
    String[] words = {
      "reference front of same is one point",
      "not scaled",
      "on small has a point that beats the reference point (f1 1, f2 -1)",
      "omopso on small, 1 run: its answer collapsed",
      "normalize: true",
      "could not be drawn"
    };
    assertThat(Cli.of("run", job, "--out", results).succeeded().err()).contains(words);
    assertThat(Files.readString(results.resolve("report/index.html")))
        .contains(words)
        .contains("plus 0.1 for same, far; (f1 1, f2 -1) for small");
  }

  @Test
  void noiseIsNotAgreementWithAPaper() throws IOException {
    Path results = folder.resolve("results");
    String job =
        "{seeds: 10, evaluations: 4000, algorithms: [smpso, em-smpso], problems: [zdt4, dtlz2],"
            + " scoring: {indicators: [hv, gd]}%s}";
    SharedSpark.update(results, job.formatted(""));
    String means =
        "SELECT mean, deviation / mean > 0.3, deviation / mean < 0.07 FROM summary WHERE algorithm"
            + " = 'smpso' AND problem = '%s' AND indicator = '%s'";
    Queries first = Queries.of(results, "samples");
    String[] noisy = first.sql(means.formatted("zdt4", "gd")).get(0).split(",", -1);
    String[] steady = first.sql(means.formatted("dtlz2", "hv")).get(0).split(",", -1);
    assertThat(List.of(noisy[1], steady[2])).containsOnly("true");
    Files.writeString(
        folder.resolve("paper.csv"),
        "algorithm,problem,indicator,value\nsmpso,zdt4,gd,%s\nsmpso,dtlz2,hv,%s\nem-smpso,dtlz2,hv,9.0\n"
            .formatted(0.7 * Double.parseDouble(noisy[0]), steady[0]));
    SharedSpark.update(results, job.formatted(", report: {published: paper.csv}"));
    assertThat(
            Queries.sql(
                results, "SELECT outcome, differs FROM replication ORDER BY algorithm, problem"))
        .containsExactly("differs,true", "agrees,false", "inconclusive,");
  }
}
