package io.swarmgrid.cli;

import io.swarmgrid.runner.SparkSessions;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The option of every command that starts Spark. */
final class MasterOption {
  @Option(
      names = "--master",
      paramLabel = "URL",
      description = "Spark's master. Default: spark-submit's, or local[*].")
  @Nullable String master;

  /** Refuses a wrong master before any work starts. */
  void check() {
    SparkSessions.checkMaster(master);
  }

  /** Returns warnings for a command that executes runs. */
  List<String> warnings() {
    return SparkSessions.warnings(master);
  }
}
