package io.swarmgrid.report;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import io.swarmgrid.Cli;
import io.swarmgrid.Queries;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class FrontSizesTest {
  private static final String JOB =
      "{seeds: 2, evaluations: 700, scoring: {indicators: hv%s}, problems: {name: dtlz2, variables:"
          + " 3}, algorithms: [{name: random-search, label: few, archive-size: 10}, {name:"
          + " random-search, label: many, archive-size: 150}]}";

  @Test
  void aWideDifferenceIsShownAndACutEndsItWithoutARerun(@TempDir Path folder) throws IOException {
    Path results = folder.resolve("results");
    assertThat(
            Cli.of(
                    "run",
                    Cli.job(
                        results,
                        JOB.formatted("").replaceFirst("seeds", "report: {fronts: best}, seeds")),
                    "--out",
                    results)
                .succeeded()
                .err()
                .replaceAll("\\s+", " "))
        .contains("the median is 150 points for many, and 10 for few", "front-size: 10}");
    assertThat(results.resolve("report/tables/job-front-sizes.csv"))
        .content(UTF_8)
        .contains("few front_size", "dtlz2 (3),10,,150,");
    // The same report shows which run 'fronts: best' draws.
    assertThat(
            Files.readAllLines(results.resolve("report/figures/job-dtlz2-3-front.csv")).stream()
                .filter(line -> line.matches("(few|many),.*"))
                .map(line -> line.replaceFirst("(,\\d+),.*", "$1"))
                .distinct())
        .containsExactlyElementsOf(
            Queries.sql(
                results,
                "SELECT algorithm, max_by(seed, value) FROM results GROUP BY 1 ORDER BY 1"));
    Cli cut = Cli.run(results, JOB.formatted(", front-size: 1")).succeeded();
    assertThat(cut.out()).contains("0 runs executed");
    assertThat(cut.err()).doesNotContain("differ widely");
    // What is left is the point of least f1, whose hypervolume is one box.
    assertThat(
            Queries.sql(
                results,
                """
                SELECT count(*), max(abs(value - greatest(1.1 - f[0], 0) * greatest(1.1 - f[1], 0) * greatest(1.1 - f[2], 0))) < 1e-12
                FROM results JOIN (SELECT run_id, min(f) AS f FROM fronts GROUP BY run_id) USING (run_id)
                """))
        .containsExactly("4,true");
  }
}
