package io.swarmgrid.store;

import static org.assertj.core.api.Assertions.assertThat;

import io.swarmgrid.Cli;
import io.swarmgrid.Duck;
import io.swarmgrid.Fixtures;
import io.swarmgrid.SharedSpark;
import io.swarmgrid.job.read.JobReader;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/**
 * A folder stored in format 1 by the job inside it. Every later release must open it whole, find
 * its runs under the same identities, and compute the same bits. Never make it again.
 */
class FormatOneTest {
  private static final Path STORED = Path.of("src/test/resources/format-1");

  @TempDir Path folder;

  @Test
  void opensWholeAndItsRunsAreReused() throws IOException {
    Path copy = Fixtures.copy(STORED, folder.resolve("copy"));
    List<String> stored =
        Duck.query(
            STORED,
            "SELECT count(*), sum(front_size), (SELECT count(*) FROM {scores} WHERE evaluations IS"
                + " NULL) FROM {runs}");
    assertThat(
            Cli.sql(
                copy,
                "SELECT count(DISTINCT run_id), count(*), (SELECT count(*) FROM results) FROM"
                    + " fronts"))
        .isEqualTo(stored);
    assertThat(
            Cli.of("run", STORED.resolve("job.yaml"), "--out", copy, "--no-report")
                .succeeded()
                .out())
        .contains(" 0 runs executed");
    assertThat(Duck.bits(copy)).isEqualTo(Duck.bits(STORED));
  }

  @Test
  void itsJobStillGivesTheSameBits() throws IOException {
    SharedSpark.update(folder.resolve("fresh"), JobReader.read(STORED.resolve("job.yaml")));
    assertThat(Duck.bits(folder.resolve("fresh"))).isEqualTo(Duck.bits(STORED));
  }
}
