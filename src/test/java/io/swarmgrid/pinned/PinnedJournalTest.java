package io.swarmgrid.pinned;

import static org.assertj.core.api.Assertions.assertThat;

import io.swarmgrid.Cli;
import io.swarmgrid.Duck;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/**
 * Release 0.2.0 was killed while it wrote the folder "stored": seed 1 had finished, and seed 2 had
 * journalled 37 of its 60 evaluations. The lines of runs.csv are from an undisturbed run of that
 * release. Never make either again.
 */
class PinnedJournalTest {
  private static final Path JOB = Pins.FOLDER.resolve("journal");
  private static final String SEED_2 = "d15db8543acbd6b6beae7a0fcd813c5f";

  @TempDir Path folder;

  @Test
  void opensWholeAndGoesOnWithoutPayingTwice() throws IOException {
    try (Stream<Path> files = Files.walk(JOB)) {
      for (Path file : files.skip(1).toList()) {
        Files.copy(file, folder.resolve(JOB.relativize(file).toString()));
      }
    }
    Path stored = folder.resolve("stored");
    assertThat(
            Cli.sql(
                stored,
                "SELECT seed, count(*), count(error) FROM evaluations GROUP BY 1 ORDER BY 1"))
        .isEqualTo(
            Duck.query(
                stored.resolve("evaluated"),
                "SELECT 1, 60, count(error) FROM {764ccd9f0757adc4482ce3cb40c0c747} UNION ALL"
                    + " SELECT 2, 37, count(error) FROM {"
                    + SEED_2
                    + "} ORDER BY 1"));

    Pins.run(folder.resolve("job.yaml"), stored);

    Pins.assertSame(Pins.runs(stored), Pins.recorded("journal/runs.csv"));
    try (Stream<Path> files = Files.list(folder)) {
      List<Path> paid = files.filter(file -> file.toString().endsWith(".log")).toList();
      assertThat(paid).containsExactly(folder.resolve("paid-" + SEED_2 + ".log"));
      assertThat(Files.readAllLines(paid.get(0))).hasSize(60 - 37);
    }
    assertThat(Cli.sql(stored, "SELECT count(*) FROM evaluations")).containsExactly("120");
  }
}
