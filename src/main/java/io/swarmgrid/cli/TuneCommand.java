package io.swarmgrid.cli;

import io.swarmgrid.runner.SparkScope;
import io.swarmgrid.runner.SparkSessions;
import io.swarmgrid.store.JobFiles;
import io.swarmgrid.store.StoreWriter;
import io.swarmgrid.study.StudySession;
import io.swarmgrid.text.Numbers;
import io.swarmgrid.tune.ParameterSpace;
import io.swarmgrid.tune.Tuner;
import io.swarmgrid.tune.Tuning;
import io.swarmgrid.tune.TuningReader;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.util.List;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

@Command(
    name = "tune",
    description =
        "Tunes an algorithm by iterated racing, prints the winner as job-file text, and tests"
            + " whether it beats the untuned algorithm on unseen problems and seeds.")
final class TuneCommand extends SparkCommand {
  @Mixin JobOptions options;
  @Mixin ReportOption report;

  @Override
  int execute() throws IOException {
    JobFiles files = options.files();
    Tuning tuning = TuningReader.read(files.text(), files);
    warn(tuning.job().warnings());
    warn(SparkSessions.warnings(master));
    try (StoreWriter writer = StoreWriter.open(options.store(tuning.job().name()));
        InterruptNotice unused = new InterruptNotice(err());
        SparkScope scope = SparkScope.open(tuning.job().name(), master)) {
      StudySession study = new StudySession(scope.spark(), writer, new ProgressLine(err()));
      String lastRace =
          "The best configuration now races the untuned " + tuning.space().entry().name();
      StudySession.Tuned tuned = study.tune(tuning, this::announce, () -> err().println(lastRace));

      // All but the winner is a comment, so that the output can go into a job file as it is.
      comment(
          "Tuned with %s on %s."
              .formatted(
                  Numbers.count(tuned.runs(), "run"),
                  Numbers.count(tuning.training().problems().size(), "training problem")));
      out().print(tuning.jobText(tuned.winner()));
      comment("\n" + outcome(tuning, tuned));
      StringWriter text = new StringWriter();
      int status = conclude(study, report, new PrintWriter(text));
      comment(text.toString());
      return status;
    }
  }

  private void comment(String text) {
    text.lines().forEach(line -> out().println(("# " + line).strip()));
  }

  private static String outcome(Tuning tuning, StudySession.Tuned tuned) {
    ParameterSpace.Candidate best = tuned.best();
    String untuned = "the untuned " + tuning.space().entry().name();
    if (best.algorithm().identity().equals(tuning.space().untuned().identity())) {
      return "Tuning found nothing better than " + untuned + ", whose setting is above.";
    }
    String test = tuned.verdict().describe(untuned, tuning.indicator().name());
    return tuned.winner().equals(best)
        ? "The setting above came out ahead of " + untuned + " in training.\n" + test
        : """
        In training, no setting came out ahead of %s. The setting above is the untuned one.
        Below, 'tuned' is the best of the others: %s
        %s\
        """
            .formatted(untuned, best.values(), test);
  }

  private void announce(List<Tuner.Placing> placings) {
    Tuner.Placing leader = placings.get(0);
    long survivors = placings.stream().filter(Tuner.Placing::survived).count();
    err()
        .println(
            "Race %s, after %s: %s of %s go on"
                .formatted(
                    leader.race(),
                    Numbers.count(leader.trials(), "trial"),
                    survivors,
                    Numbers.count(placings.size(), "configuration")));
  }
}
