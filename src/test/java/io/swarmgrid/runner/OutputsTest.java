package io.swarmgrid.runner;

import static org.assertj.core.api.Assertions.assertThat;

import io.swarmgrid.Cli;
import io.swarmgrid.Duck;
import io.swarmgrid.Queries;
import io.swarmgrid.SharedSpark;
import io.swarmgrid.Simulated;
import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** Outputs, from the evaluator to the views and the choice of a design. */
@EnabledOnOs({OS.LINUX, OS.MAC})
class OutputsTest {
  @TempDir Path folder;

  @Test
  void outputsAreStoredShownAndLimitedButNotOptimised() throws IOException {
    Simulated files =
        new Simulated(folder)
            .with(
                "sim.sh",
                "while read a b; do echo $((a + b)) $((4 - a + b)) $((a - 3)) $((100 - 10 * b + a))"
                    + " nan; done");
    String job =
        """
        {seeds: 1, evaluations: 100, algorithms: random-search, problems: {name: p, command: [sh, sim.sh],
         variables: [{name: a, type: integer, from: 1, to: 4}, {name: b, type: integer, from: 0, to: 1}],
         objectives: [cost, wait], constraints: 1, outputs: [cells, spare]}}
        """;
    SharedSpark.update(files.results(), job);
    Queries queries = Queries.of(files.results());
    assertThat(
            queries.sql(
                "SELECT count(*), count_if(outputs.cells = 100 - 10 * x[1] + x[0]) FROM"
                    + " evaluations"))
        .containsExactly("100,100");
    assertThat(
            queries.sql(
                "SELECT value FROM designs WHERE name IN ('cells', 'spare') ORDER BY value"))
        .containsExactly("101", "102", "103");
    // No design of the front meets this limit, but those behind it do.
    assertThat(
            Cli.of("pick", files.results(), "--limit", "cells<=92", "--format", "csv")
                .succeeded()
                .out()
                .lines())
        .containsExactly(
            "cost,wait,a,b,cells,spare,found by",
            "2,4,1,1,91,,\"random-search, seed 1\"",
            "3,3,2,1,92,,\"random-search, seed 1\"");
    assertThat(
            Duck.query(
                files.results(),
                "SELECT count(*) FROM read_parquet('"
                    + files.results()
                    + "/outputs/*/*.parquet') JOIN read_parquet('"
                    + files.results()
                    + "/evaluated/*/*.parquet') USING (run_id, attempt, evaluation)"))
        .containsExactly("100");
  }
}
