package io.swarmgrid.study;

import io.swarmgrid.analysis.Views;
import io.swarmgrid.exchange.Importer;
import io.swarmgrid.identity.Canonical;
import io.swarmgrid.job.Job;
import io.swarmgrid.report.Comparison;
import io.swarmgrid.runner.Progress;
import io.swarmgrid.runner.Runner;
import io.swarmgrid.store.Parallel;
import io.swarmgrid.store.Rows;
import io.swarmgrid.store.StoreWriter;
import io.swarmgrid.store.Table;
import io.swarmgrid.store.Transaction;
import io.swarmgrid.tune.ParameterSpace;
import io.swarmgrid.tune.StoredTrials;
import io.swarmgrid.tune.Tuner;
import io.swarmgrid.tune.Tuning;
import io.swarmgrid.tune.Verdict;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.apache.spark.sql.SparkSession;
import org.jspecify.annotations.Nullable;

/** Work on a results folder. The Spark session and the writer stay the caller's to close. */
public record StudySession(SparkSession spark, StoreWriter writer, Progress progress) {
  private static final int MAX_TRIES = 3;

  /**
   * What a tuning found.
   *
   * @param runs how many the search took
   * @param best the best configuration of the search
   * @param winner that one or the untuned algorithm, whichever won their race
   * @param verdict how the two compare on the test problems
   */
  public record Tuned(
      long runs, ParameterSpace.Candidate best, ParameterSpace.Candidate winner, Verdict verdict) {}

  /** Makes a job the folder's current one, executes its missing runs, and scores them. */
  public Runner.Outcome run(Job job) throws IOException {
    return new Runner(spark, writer, progress).run(job);
  }

  /** Stores and scores other tools' fronts. */
  public void add(Importer fronts) throws IOException {
    fronts.store(spark, writer, progress);
  }

  /** Tunes an algorithm. The listeners hear of each race's result, and that the last one begins. */
  public Tuned tune(Tuning tuning, Consumer<List<Tuner.Placing>> raced, Runnable lastRace)
      throws IOException {
    List<Tuner.Placing> history = new ArrayList<>();
    StoredTrials trials =
        new StoredTrials(spark, new Runner(spark, writer, progress), writer.store(), tuning);
    Tuner tuner = new Tuner(tuning, trials, raced.andThen(history::addAll));
    ParameterSpace.Candidate best = tuner.tune();
    long runs = tuner.spent();
    lastRace.run();
    ParameterSpace.Candidate winner = tuner.finalRace(best);
    writer.commit(
        writer.replace(
            new Transaction(), Table.RACES, history.stream().map(StudySession::row).toList()));
    return new Tuned(runs, best, winner, trials.test(best));
  }

  private static Object[] row(Tuner.Placing placing) {
    return Rows.of(
        placing.race(),
        placing.trials(),
        placing.candidate().algorithm().label(),
        Canonical.object(placing.candidate().algorithm().component().values()),
        placing.loss(),
        placing.survived());
  }

  /** Aggregates what the folder holds now. */
  public StudyResults results() throws IOException {
    return withResults(null, results -> results);
  }

  /**
   * Does some work with the given results, if any, and with new ones if an executor has lost a
   * cached view. Spark cannot recompute such a view, since its plan was cut off to keep later plans
   * small.
   */
  <T> T withResults(@Nullable StudyResults given, Parallel.Call<StudyResults, T> work)
      throws IOException {
    for (int tries = 1; ; tries++) {
      try {
        return work.apply(tries == 1 && given != null ? given : aggregate());
      } catch (Exception e) {
        if (tries == MAX_TRIES || !Views.lostACachedView(e)) {
          throw e;
        }
      }
    }
  }

  private StudyResults aggregate() throws IOException {
    Views views = Views.forReport(spark, writer.store());
    return new StudyResults(this, views, Comparison.of(views));
  }
}
