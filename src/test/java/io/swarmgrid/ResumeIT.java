package io.swarmgrid;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A slow simulator under a driver that is really killed. */
@Heavy
class ResumeIT {
  @TempDir Path folder;

  @Test
  void aKilledRunIsQueriedAndGoesOnWithoutPayingTwice() throws Exception {
    SlowJob slow = new SlowJob(folder.resolve("job"), 5000);
    Path results = folder.resolve("results");
    try (Child first =
        Packaged.start(folder, "run", slow.write(2), "--out", results, "--no-report")) {
      first.await(() -> SlowJob.journalled(results) > 0);
      assertThat(Packaged.run(folder, "designs", results, "--format", "csv").succeeded().out())
          .startsWith("gain,cost,a,n,w,found by")
          .contains("nsga2, seed 1");
      first.await(() -> first.log().matches("(?s).* [1-9]\\d*/5000 evaluations.*"));
    }
    int begun = slow.calls();
    int kept = SlowJob.journalled(results);
    // Two workers make at most 400 evaluations in 10 seconds.
    assertThat(begun - kept).isBetween(0, 400);

    Path job = slow.write(3);
    slow.hurry();
    Packaged.run(folder, "run", job, "--out", results, "--no-report").succeeded();
    // The last that were kept may have been failures, which are tried again.
    assertThat(slow.calls() - begun).isBetween(5000 - kept, 5000 - kept + 3);
    slow.assertUndisturbed(results);
  }
}
