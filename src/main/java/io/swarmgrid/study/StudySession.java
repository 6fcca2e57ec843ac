package io.swarmgrid.study;

import io.swarmgrid.exchange.Importer;
import io.swarmgrid.identity.Canonical;
import io.swarmgrid.job.Job;
import io.swarmgrid.runner.Progress;
import io.swarmgrid.runner.Runner;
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

/** Work on a results folder. The Spark session and the writer stay the caller's to close. */
public record StudySession(SparkSession spark, StoreWriter writer, Progress progress) {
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
    return StudyResults.of(spark, writer.store());
  }
}
