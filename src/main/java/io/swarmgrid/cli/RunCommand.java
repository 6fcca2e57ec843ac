package io.swarmgrid.cli;

import io.swarmgrid.job.Job;
import io.swarmgrid.runner.Runner;
import io.swarmgrid.runner.SparkScope;
import io.swarmgrid.runner.SparkSessions;
import io.swarmgrid.store.Store;
import io.swarmgrid.store.StoreWriter;
import io.swarmgrid.study.StudySession;
import io.swarmgrid.text.Numbers;
import java.io.IOException;
import java.util.Locale;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

@Command(
    name = "run",
    description =
        "Executes the runs of a job that are not stored yet, scores them, and writes the report.")
final class RunCommand extends SparkCommand {
  @Mixin JobOptions options;
  @Mixin ReportOption report;

  @Override
  int execute() throws IOException {
    Job job = options.files().job();
    Store store = options.store(job.name());
    warn(job.warnings());
    warn(SparkSessions.warnings(master));
    try (StoreWriter writer = StoreWriter.open(store)) {
      err()
          .printf("%s: %s. Starting Spark%n", job.name(), Numbers.count(job.distinctRuns(), "run"));
      try (InterruptNotice unused = new InterruptNotice(err());
          SparkScope scope = SparkScope.open(job.name(), master)) {
        return run(job, new StudySession(scope.spark(), writer, new ProgressLine(err())));
      }
    }
  }

  private int run(Job job, StudySession study) throws IOException {
    Runner.Outcome outcome = study.run(job);
    if (outcome.fresh().items() > 0) {
      err()
          .printf(
              Locale.ROOT,
              "Ran for %.1f s, with the cores busy %.0f%% of it%n",
              outcome.fresh().seconds(),
              100 * outcome.fresh().busy());
    }
    out()
        .printf(
            "%s: %s executed, %s already stored%n",
            job.name(),
            Numbers.count(outcome.executed(), "run"),
            String.format(Locale.ROOT, "%,d", job.distinctRuns() - outcome.executed()));
    int status = conclude(study, report, out());
    outcome.reruns().warning().ifPresent(this::warn);
    return fail(outcome.reruns().error()) ? ExceptionHandler.SYSTEM : status;
  }
}
