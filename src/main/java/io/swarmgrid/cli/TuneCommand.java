package io.swarmgrid.cli;

import io.swarmgrid.analysis.Views;
import io.swarmgrid.identity.Canonical;
import io.swarmgrid.job.Contender;
import io.swarmgrid.report.Comparison;
import io.swarmgrid.runner.Runner;
import io.swarmgrid.runner.Sparks;
import io.swarmgrid.store.Change;
import io.swarmgrid.store.JobFiles;
import io.swarmgrid.store.Rows;
import io.swarmgrid.store.StoreWriter;
import io.swarmgrid.store.Table;
import io.swarmgrid.text.Numbers;
import io.swarmgrid.tune.Space;
import io.swarmgrid.tune.StoredTrials;
import io.swarmgrid.tune.Tuner;
import io.swarmgrid.tune.Tuning;
import io.swarmgrid.tune.TuningReader;
import io.swarmgrid.tune.Verdict;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.util.ArrayList;
import java.util.List;
import org.apache.spark.sql.SparkSession;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

@Command(
    name = "tune",
    description =
        "Tunes an algorithm by iterated racing, prints the winner as job-file text, and tests"
            + " whether it beats the untuned algorithm on unseen problems and seeds.")
final class TuneCommand extends Subcommand {
  @Mixin JobOptions options;
  @Mixin MasterOption spark;

  @Mixin ReportOption report;

  @Override
  public Integer call() throws IOException {
    spark.check();
    JobFiles files = options.files();
    Tuning tuning = TuningReader.read(files.text(), files);
    warn(tuning.job().warnings());
    warn(spark.doubts());
    try (StoreWriter writer = StoreWriter.open(options.store(tuning.job().name()));
        Interruption unused = new Interruption(err());
        SparkSession session = Sparks.start(tuning.job().name(), spark.master)) {
      Runner runner = new Runner(session, writer, new ProgressLine(err()));
      List<Object[]> history = new ArrayList<>();
      StoredTrials trials = new StoredTrials(session, runner, writer.store(), tuning);
      Tuner tuner = new Tuner(tuning, trials, placings -> record(placings, history));
      Space.Candidate best = tuner.tune();
      long searched = tuner.spent();
      err()
          .println("The best configuration now races the untuned " + tuning.space().entry().name());
      Space.Candidate winner = tuner.finalRace(best);
      writer.commit(writer.replace(new Change(), Table.RACES, history));
      Verdict verdict = trials.test(best);

      // All but the winner is a comment, so that the output can go into a job file as it is.
      comment(
          "Tuned with %s on %s."
              .formatted(
                  Numbers.count(searched, "run"),
                  Numbers.count(tuning.training().problems().size(), "training problem")));
      out().print(tuning.jobText(winner));
      comment("\n" + outcome(tuning, best, winner, verdict));
      Views views = Views.forReport(session, writer.store());
      Comparison comparison = Comparison.of(views);
      StringWriter text = new StringWriter();
      PrintWriter comments = new PrintWriter(text);
      print(comparison, comments);
      comments.printf("%nResults: %s%n", writer.store().storage().describe(""));
      int status = report.skipped ? 0 : report(writer, views, comparison, comments);
      comment(text.toString());
      return failures(views, comparison) ? Failures.SYSTEM : status;
    }
  }

  private void comment(String text) {
    text.lines().forEach(line -> out().println(("# " + line).strip()));
  }

  private static String outcome(
      Tuning tuning, Space.Candidate best, Space.Candidate winner, Verdict verdict) {
    String untuned = "the untuned " + tuning.space().entry().name();
    if (best.contender().identity().equals(tuning.space().untuned().identity())) {
      return "Tuning found nothing better than " + untuned + ", whose setting is above.";
    }
    String test = verdict.describe(untuned, tuning.indicator().name());
    return winner.equals(best)
        ? "The setting above came out ahead of " + untuned + " in training.\n" + test
        : """
        In training, no setting came out ahead of %s. The setting above is the untuned one.
        Below, 'tuned' is the best of the others: %s
        %s\
        """
            .formatted(untuned, best.values(), test);
  }

  private void record(List<Tuner.Placing> placings, List<Object[]> history) {
    for (Tuner.Placing placing : placings) {
      Contender contender = placing.candidate().contender();
      history.add(
          Rows.of(
              placing.race(),
              placing.trials(),
              contender.label(),
              Canonical.object(contender.recipe().values()),
              placing.loss(),
              placing.survived()));
    }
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
