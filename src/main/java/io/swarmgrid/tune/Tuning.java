package io.swarmgrid.tune;

import io.swarmgrid.foreign.protocol.ParameterText;
import io.swarmgrid.indicator.Indicator;
import io.swarmgrid.indicator.Indicators;
import io.swarmgrid.job.AlgorithmSpec;
import io.swarmgrid.job.Experiment;
import io.swarmgrid.job.Job;
import io.swarmgrid.job.RunSpec;
import io.swarmgrid.job.Seeds;
import io.swarmgrid.text.Json;
import io.swarmgrid.tune.ParameterSpace.Candidate;
import io.swarmgrid.tune.Trials.Trial;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;

/**
 * A tuning file that has been read and checked.
 *
 * @param job has one experiment: the untuned algorithm, on the problems and seeds of the test
 * @param commandKeys what the file says of the algorithm's command, as YAML; none unless it is one
 * @param training holds the training problems and the one indicator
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
  public RunSpec run(AlgorithmSpec configuration, Trial trial) {
    return experiment(List.of(configuration), List.of(trial))
        .run(configuration, trial.problem(), trial.seed());
  }

  /** Returns a trial of each training problem at each budget. */
  List<Trial> trials(long runSeed) {
    List<Trial> trials = new ArrayList<>();
    for (long each : evaluations) {
      training.problems().forEach(problem -> trials.add(new Trial(problem, runSeed, each)));
    }
    return trials;
  }

  /** Returns the experiment that runs configurations in trials of one seed and one budget. */
  Experiment experiment(List<AlgorithmSpec> configurations, List<Trial> alike) {
    Trial first = alike.get(0);
    return training.with(
        name("training-" + first.seed(), first.evaluations()),
        configurations,
        alike.stream().map(Trial::problem).toList(),
        new Seeds(1, new long[] {first.seed()}),
        first.evaluations());
  }

  /** Returns the job that sets a winner beside the untuned algorithm on the test problems. */
  public Job testOf(Candidate winner) {
    Experiment test = job.experiments().get(0);
    List<AlgorithmSpec> both = List.of(space.untuned(), winner.algorithm().relabelled("tuned"));
    return job.with(
        evaluations.stream()
            .map(each -> test.with(name("test", each), both, test.problems(), test.seeds(), each))
            .toList());
  }

  /** An experiment has its budget in its name if there are several. */
  private String name(String stem, long runBudget) {
    return stem + (evaluations.size() > 1 ? "-" + runBudget : "");
  }

  /** Returns a winner as an item of a job's {@code algorithms}. */
  public String jobText(Candidate winner) {
    StringBuilder text =
        new StringBuilder("algorithms:\n  - name: " + scalar(space.entry().name()) + "\n");
    BiConsumer<String, String> line =
        (key, value) -> text.append("    " + key + ": " + value + "\n");
    line.accept("label", "tuned");
    if (commandKeys.isEmpty()) {
      winner.values().forEach((key, value) -> line.accept(key, scalar(value)));
      return text.toString();
    }
    commandKeys.forEach(line);
    Map<String, String> parameters = winner.algorithm().component().values();
    text.append(parameters.isEmpty() ? "" : "    parameters:\n");
    parameters.forEach((key, value) -> line.accept("  " + scalar(key), unswept(value)));
    return text.toString();
  }

  /** Outside a list of one, a list or a mapping would be read as a sweep. */
  private static String unswept(String parameter) {
    return ParameterText.json(parameter).replaceFirst("(?s)^[\\[{].*", "[$0]");
  }

  private static String scalar(String text) {
    return text.matches("[\\w.+-]+") ? text : Json.value(text);
  }
}
