package io.swarmgrid;

import static org.assertj.core.api.Assertions.assertThat;

import io.swarmgrid.cli.Main;
import io.swarmgrid.job.read.JobReader;
import java.lang.management.ManagementFactory;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A slow simulator under a driver that is really killed. */
class ResumeTest {
  @TempDir Path folder;

  @Test
  void aKilledRunIsQueriedAndGoesOnWithoutPayingTwice() throws Exception {
    SlowJob slow = new SlowJob(folder.resolve("job"), 5000);
    Path results = folder.resolve("results");
    try (Child first =
        Child.start(
            Path.of("."),
            Map.of(),
            Child.jdk("java"),
            ManagementFactory.getRuntimeMXBean().getInputArguments(),
            "-Dswarmgrid.local.conf=conf/local.properties",
            "-Dlog4j2.configurationFile=conf/log4j2.properties",
            "-cp",
            System.getProperty("java.class.path"),
            Main.class.getName(),
            "run",
            slow.write(2),
            "--out",
            results)) {
      first.await(() -> SlowJob.journalled(results) > 0);
      assertThat(Cli.of("designs", results, "--format", "csv").succeeded().out())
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
    SharedSpark.update(results, JobReader.read(job));
    // The last that were kept may have been failures, which are tried again.
    assertThat(slow.calls() - begun).isBetween(5000 - kept, 5000 - kept + 3);
    slow.assertUndisturbed(results);
  }
}
