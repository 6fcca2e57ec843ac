package io.swarmgrid.tune;

import io.swarmgrid.indicator.Indicator;
import io.swarmgrid.indicator.Indicators;
import io.swarmgrid.job.Contender;
import io.swarmgrid.job.Experiment;
import io.swarmgrid.job.Job;
import io.swarmgrid.text.Json;
import java.util.List;

/**
 * A tuning file that has been read and checked.
 *
 * @param training holds the training problems, the budget of a run and the one indicator
 * @param test the algorithm before tuning, on the problems and seeds that tuning never sees
 * @param budget the most runs to spend on training
 * @param racing false to sample uniformly instead, as a yardstick
 * @param byRank whether configurations are compared by rank on each trial, or by share of the best
 */
public record Tuning(
    Job job,
    Space space,
    Experiment training,
    Experiment test,
    long budget,
    long seed,
    boolean racing,
    boolean byRank) {
  /** Training seeds start here, and test seeds are below. */
  static final long FIRST_TRAINING_SEED = 1_000_001;

  /** Returns the indicator to optimise. */
  public Indicator indicator() {
    return Indicators.CATALOG.get(training.scoring().indicators().get(0));
  }

  /** Returns the job that sets a winner beside the untuned algorithm on the test problems. */
  public Job testOf(Space.Candidate winner) {
    Contender tuned = winner.contender();
    List<Contender> both = List.of(test.algorithms().get(0), tuned.apart("tuned"));
    return job.with(List.of(test.with(test.name(), both, test.problems(), test.seeds())));
  }

  /** Returns a winner as an item of a job's {@code algorithms}. */
  public String jobText(Space.Candidate winner) {
    StringBuilder text =
        new StringBuilder(
            "algorithms:\n  - name: " + space.entry().name() + "\n    label: tuned\n");
    winner
        .values()
        .forEach(
            (key, value) ->
                text.append("    ")
                    .append(key)
                    .append(": ")
                    .append(value.matches("[\\w.+-]+") ? value : Json.value(value))
                    .append('\n'));
    return text.toString();
  }
}
