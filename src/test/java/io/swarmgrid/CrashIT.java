package io.swarmgrid;

import static org.assertj.core.api.Assertions.assertThat;

import io.swarmgrid.text.Numbers;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A driver that is really killed, interrupted or out of space. */
@Heavy
class CrashIT {
  private static final String JOB =
      "{name: crash, seeds: 60, algorithms: [smpso, nsga2], problems: [zdt1, dtlz2], scoring:"
          + " {indicators: [hv, igd]}}";

  @TempDir static Path folder;
  private static Path job;
  private static List<String> undisturbed;

  @BeforeAll
  static void runUndisturbed() throws Exception {
    job = Files.writeString(folder.resolve("job.yaml"), JOB);
    try (Child child = start(folder.resolve("undisturbed"))) {
      child.finish().succeeded();
    }
    undisturbed = Duck.bits(folder.resolve("undisturbed"));
  }

  private static Child start(Path results) throws Exception {
    return Packaged.start(folder, "run", job, "--out", results, "--no-report");
  }

  /** Returns how many runs a plain reader finds, each of them once and whole. */
  private static int stored(Path results) {
    List<String> runs =
        Duck.query(
            results,
            "SELECT run_id, md5(concat_ws(' ', status, evaluations, front, trace, series)) FROM"
                + " {runs}");
    assertThat(runs).doesNotHaveDuplicates().isSubsetOf(undisturbed);
    return runs.size();
  }

  @Test
  void killsAndAnInterruptLoseNoStoredRun() throws Exception {
    Path results = folder.resolve("killed");
    try (Child first = start(results)) {
      first.await(() -> Files.exists(results.resolve("swarmgrid.properties")));
      assertThat(Packaged.run(folder, "run", job, "--out", results).exited(1).err())
          .contains("another swarmgrid is writing");
      first.await(() -> Packaged.runFiles(results) >= 1);
    }
    int afterKill = stored(results);
    assertThat(afterKill).isBetween(1, 239);

    int files = Packaged.runFiles(results);
    // A shell starts a background job with SIGINT ignored, and Java would leave it so.
    try (Child second =
        Child.start(
            folder,
            Packaged.brief(),
            Programs.require("python3"),
            "-c",
            "import os, signal, sys; signal.signal(2, signal.SIG_DFL); os.execv(sys.argv[1],"
                + " sys.argv[1:])",
            Packaged.launcher(),
            "run",
            job,
            "--out",
            results,
            "--no-report")) {
      second.await(() -> Packaged.runFiles(results) > files);
      Child.run(folder, Map.of(), "sh", "-c", "kill -INT " + second.handle().pid()).succeeded();
      assertThat(second.finish().exited(130).err())
          .contains("Interrupted")
          .doesNotContain("error:");
    }
    int afterInterrupt = stored(results);
    assertThat(afterInterrupt).isBetween(afterKill + 1, 239);

    try (Child last = start(results)) {
      assertThat(last.finish().succeeded().out())
          .contains(Numbers.count(240 - afterInterrupt, "run") + " executed");
    }
    assertThat(Duck.bits(results)).isEqualTo(undisturbed);
    assertThat(results.resolve("_staging")).doesNotExist();
  }

  @Test
  void aFullDiskStopsTheJobAndHarmsNothing() throws Exception {
    Path results = folder.resolve("full");
    // A limit on the size of a file fails a write as a full disk does. It leaves room for Spark's
    // native libraries.
    Function<Integer, List<Object>> limited =
        kilobytes -> List.of("bash", "-c", "ulimit -f " + kilobytes + "; exec \"$@\"", "bash");
    assertThat(
            Child.run(
                    folder,
                    Packaged.brief(),
                    limited.apply(1500),
                    Packaged.launcher(),
                    "run",
                    job,
                    "--out",
                    results,
                    "--no-report")
                .exited(1)
                .err())
        .contains("the disk is full");
    int kept = Packaged.runFiles(results) == 0 ? 0 : stored(results);
    assertThat(Packaged.run(folder, "run", job, "--out", results, "--no-report").succeeded().out())
        .contains(kept + " already stored");
    assertThat(Duck.bits(results)).isEqualTo(undisturbed);
  }
}
