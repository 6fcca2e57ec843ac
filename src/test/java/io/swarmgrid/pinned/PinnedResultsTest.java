package io.swarmgrid.pinned;

import io.swarmgrid.Heavy;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/**
 * Release 0.2.0 gave the recorded lines. If one differs, old and new results would share a name in
 * users' folders. Never record them again: a line changes only with a correction of that result.
 */
class PinnedResultsTest {
  @Test
  void everyAlgorithmAndProblemKeepsItsRunsIdentitiesAndBits(@TempDir Path folder)
      throws IOException {
    Path results = folder.resolve("results");
    Pins.run(Pins.FOLDER.resolve("job.yaml"), results);
    Pins.assertSame(Pins.runs(results), Pins.recorded("runs.csv"));
  }

  @Test
  void everyProblemKeepsItsValuesAtAndWithinItsBounds() throws IOException {
    List<String> recorded = Pins.recorded("problems.csv");
    Pins.assertSame(recorded.stream().map(Pins::problem).toList(), recorded);
  }

  @Test
  void everyProblemKeepsItsTrueFront() throws IOException {
    assertFronts(false);
  }

  @Test
  @Heavy
  void scalableProblemsKeepTheirTrueFrontsInMoreObjectives() throws IOException {
    assertFronts(true);
  }

  private static void assertFronts(boolean scaledUp) throws IOException {
    List<String> recorded =
        Pins.recorded("fronts.csv").stream()
            .filter(line -> line.matches(".* objectives=[35],.*") == scaledUp)
            .toList();
    Pins.assertSame(recorded.parallelStream().map(Pins::front).toList(), recorded);
  }
}
