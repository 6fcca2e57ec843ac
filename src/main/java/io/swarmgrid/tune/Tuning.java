package io.swarmgrid.tune;

import io.swarmgrid.foreign.protocol.ParameterText;
import io.swarmgrid.indicator.Indicator;
import io.swarmgrid.indicator.Indicators;
import io.swarmgrid.job.AlgorithmSpec;
import io.swarmgrid.job.Experiment;
import io.swarmgrid.job.Job;
import io.swarmgrid.job.RunSpec;
import io.swarmgrid.text.Json;
import java.util.List;
import java.util.Map;

/**
 * A tuning file that has been read and checked.
 *
 * @param commandKeys what the file says of the algorithm's command, as YAML; none unless it is one
 * @param training holds the training problems and the one indicator
 * @param test the algorithm before tuning, on the problems and seeds that tuning never sees
 * @param evaluations the budgets of a run, at each of which every problem is tried
 * @param budget the most runs to spend on training
 * @param racing false to sample uniformly instead, as a baseline
 * @param byRank whether configurations are compared by rank on each trial, or by share of the best
 */
public record Tuning(
    Job job,
    ParameterSpace space,
    Map<String, String> commandKeys,
    Experiment training,
    Experiment test,
    List<Long> evaluations,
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

  /** Returns a configuration's run in a trial. */
  public RunSpec run(AlgorithmSpec configuration, Trials.Trial trial) {
    return training.spending(trial.evaluations()).run(configuration, trial.problem(), trial.seed());
  }

  /** Returns a trial of each training problem at each budget. */
  List<Trials.Trial> trials(long runSeed) {
    return evaluations.stream()
        .flatMap(
            each ->
                training.problems().stream()
                    .map(problem -> new Trials.Trial(problem, runSeed, each)))
        .toList();
  }

  /** Returns an experiment at one of the budgets, which is in its name if there are several. */
  Experiment at(long runBudget, Experiment experiment) {
    return experiment
        .spending(runBudget)
        .with(
            experiment.name() + (evaluations.size() > 1 ? "-" + runBudget : ""),
            experiment.algorithms(),
            experiment.problems(),
            experiment.seeds());
  }

  /** Returns the job that sets a winner beside the untuned algorithm on the test problems. */
  public Job testOf(ParameterSpace.Candidate winner) {
    AlgorithmSpec tuned = winner.algorithm();
    List<AlgorithmSpec> both = List.of(test.algorithms().get(0), tuned.apart("tuned"));
    Experiment compared = test.with(test.name(), both, test.problems(), test.seeds());
    return job.with(evaluations.stream().map(each -> at(each, compared)).toList());
  }

  /** Returns a winner as an item of a job's {@code algorithms}. */
  public String jobText(ParameterSpace.Candidate winner) {
    StringBuilder text =
        new StringBuilder(
            "algorithms:\n  - name: " + scalar(space.entry().name()) + "\n    label: tuned\n");
    if (commandKeys.isEmpty()) {
      winner
          .values()
          .forEach((key, value) -> text.append("    %s: %s\n".formatted(key, scalar(value))));
      return text.toString();
    }
    commandKeys.forEach((key, value) -> text.append("    %s: %s\n".formatted(key, value)));
    text.append(winner.algorithm().component().values().isEmpty() ? "" : "    parameters:\n");
    // Outside a list of one, a list or a mapping would be read as a sweep.
    winner
        .algorithm()
        .component()
        .values()
        .forEach(
            (key, value) ->
                text.append(
                    "      %s: %s\n"
                        .formatted(
                            scalar(key),
                            ParameterText.json(value).replaceFirst("(?s)^[\\[{].*", "[$0]"))));
    return text.toString();
  }

  private static String scalar(String text) {
    return text.matches("[\\w.+-]+") ? text : Json.value(text);
  }
}
