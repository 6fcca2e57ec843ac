package io.swarmgrid.runner;

import static org.assertj.core.api.Assertions.assertThat;

import io.swarmgrid.Cli;
import io.swarmgrid.Fixtures;
import io.swarmgrid.Gadget;
import io.swarmgrid.Queries;
import io.swarmgrid.SharedSpark;
import io.swarmgrid.api.Solution;
import io.swarmgrid.run.Execution;
import io.swarmgrid.run.RunResult;
import io.swarmgrid.text.Numbers;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Slow and mixed problems through the commands. */
class DesignStudyTest {
  @TempDir Path folder;

  @AfterEach
  void clearTheMaster() {
    System.clearProperty("spark.master");
  }

  @Test
  void aRunPastItsTimeLimitIsQueriedAndThenGoesOn() throws IOException {
    Path results = folder.resolve("results");
    String job =
        "{seeds: 1, evaluations: 400, time-limit: %s, scoring: {indicators: hv}, algorithms: {name:"
            + " nsga2, population-size: 20}, problems: {name: io.swarmgrid.Gadget, millis: 10,"
            + " trouble: throw, on-failure: infeasible, workers: %s}}";
    Gadget.CALLS.set(0);
    assertThat(Cli.run(results, job.formatted(1.5, 1)).exited(1).err())
        .contains("time limit", "the same command goes on from them", "/400 evaluations");
    // The front so far, against its definition.
    assertThat(
            Queries.sql(
                results,
                """
                WITH feasible AS (SELECT * FROM evaluations WHERE error IS NULL AND g[0] <= 0 AND g[1] <= 0)
                SELECT count(*) > 0 AND array_sort(collect_set(f)) = (SELECT array_sort(collect_list(f)) FROM fronts_so_far)
                FROM feasible a LEFT ANTI JOIN feasible b ON b.f[0] <= a.f[0] AND b.f[1] >= a.f[1] AND b.f != a.f
                """))
        .containsExactly("true");

    assertThat(Cli.run(results, job.formatted(100, 4)).succeeded().err())
        .contains("400/400 evaluations", "the mesh folded");
    // One may have been in flight, and the last few may have been failures.
    assertThat(Gadget.CALLS.get()).isBetween(400L, 415L);
    RunResult undisturbed = Execution.of(Fixtures.spec(job.formatted(100, 8)));
    assertThat(
            Queries.sql(
                results,
                """
                SELECT count(*), count(DISTINCT evaluation), count(error), bool_and((error IS NOT NULL) = (x[0] > 3.3)),
                       bool_and(error IS NOT NULL OR g[1] = abs(x[2] - 12) - 9) FROM evaluations
                """))
        .containsExactly(
            "400,400," + undisturbed.series().get("failed-evaluations").intValue() + ",true,true");
    List<String> expected = new ArrayList<>();
    for (Solution point : undisturbed.front()) {
      expected.add(
          String.join(
              ",",
              Numbers.exact(point.x()[0]),
              List.of("steel", "bronze", "'=tin").get((int) point.x()[4]),
              Numbers.exact(point.x()[11]),
              Numbers.exact(point.f()[1]),
              "14"));
    }
    assertThat(
            Queries.sql(
                results,
                """
                SELECT max(if(name = 'width', value, NULL)), max(text), max(if(name = 'route4', value, NULL)), max(if(name = 'f2', value, NULL)), count(*)
                FROM designs GROUP BY point ORDER BY point
                """))
        .isEqualTo(expected);

    // The table of designs is a start for the next study.
    Cli designs = Cli.of("designs", results, "--format", "csv").succeeded();
    assertThat(designs.out())
        .startsWith(
            "f1,f2,width,rate,teeth,gauge,alloy,rib1,rib2,rib3,route1,route2,route3,route4,found"
                + " by");
    Path start = Files.writeString(folder.resolve("best.csv"), designs.out());
    assertThat(
            Stream.of(
                    Fixtures.spec(
                            "{algorithms: smpso, problems: {name: io.swarmgrid.Gadget, start: '%s'}}"
                                .formatted(start))
                        .problem()
                        .options()
                        .start())
                .map(x -> Gadget.objectivesOf(x)[0]))
        .containsExactlyElementsOf(
            designs.rows().stream().map(row -> Double.valueOf(row.get(0))).toList());
  }

  @Test
  void runsWithWorkersTakeTurnsAtTheCoresAndCheapOnesLeaveNoJournal() throws IOException {
    Path results = folder.resolve("results");
    Gadget.MAX_BUSY.set(0);
    System.setProperty("spark.master", "local[7]");
    SharedSpark.update(
        results,
        "{seeds: 2, evaluations: 60, scoring: {indicators: hv}, algorithms: [smpso, nsga2],"
            + " problems: [knapsack, {name: io.swarmgrid.Gadget, millis: 20, workers: 3,"
            + " trouble: throw, on-failure: infeasible}]}");
    clearTheMaster();
    assertThat(Gadget.MAX_BUSY.get()).isBetween(3, 6);
    assertThat(Queries.sql(results, "SELECT problem, count(*) FROM evaluations GROUP BY ALL"))
        .containsExactly("Gadget,240");
    assertThat(Cli.of("designs", results).exited(2).err()).contains("--problem");

    assertThat(Cli.of("designs", results, "--problem", "Gadget").succeeded().err())
        .containsOnlyOnce("some evaluations failed")
        .contains("Gadget, 4 runs");
    assertThat(Cli.of("pick", results, "--problem", "Gadget", "--weights", "1,1").succeeded().err())
        .isEqualToIgnoringNewLines("warning: runs of Gadget had warnings, which 'designs' shows.");
    assertThat(Cli.of("designs", results, "--problem", "knapsack").succeeded().err()).isEmpty();
  }
}
