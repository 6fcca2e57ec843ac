package io.swarmgrid.cli;

import io.swarmgrid.analysis.Statistics;
import io.swarmgrid.job.AlgorithmSpec;
import io.swarmgrid.job.Continuation;
import io.swarmgrid.job.EvaluationOptions;
import io.swarmgrid.job.Experiment;
import io.swarmgrid.job.Job;
import io.swarmgrid.job.ProblemSpec;
import io.swarmgrid.job.StopRule;
import io.swarmgrid.problem.external.ExternalSpec;
import io.swarmgrid.runner.JobPlan;
import io.swarmgrid.runner.SparkScope;
import io.swarmgrid.store.Store;
import io.swarmgrid.store.Succession;
import io.swarmgrid.store.Table;
import io.swarmgrid.text.AlignedColumns;
import io.swarmgrid.text.Numbers;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

@Command(
    name = "plan",
    description = "Checks a job, and shows its grid and how much of it is stored. Changes nothing.")
final class PlanCommand extends SparkCommand {
  private static final int MAX_NAMED = 30;

  @Mixin JobOptions options;

  @Override
  int execute() throws IOException {
    Job read = options.files().job();
    Store store = options.store(read.name());
    warn(read.warnings());
    Succession.Plan succession = Succession.plan(store, read);
    warn(succession.warnings());
    Job job = succession.job();

    JobPlan plan = JobPlan.ofNew(job);
    if (store.has(Table.RUNS)) {
      try (SparkScope scope = SparkScope.open(job.name(), master)) {
        plan = JobPlan.of(scope.spark(), store, job, new ProgressLine(err()));
      }
    }
    for (Experiment experiment : job.experiments()) {
      describe(experiment, plan.grid().maxRivals(experiment));
    }
    Collection<Continuation> continued =
        job.experiments().get(0).continuations().byPlainId().values();
    if (!continued.isEmpty()) {
      out()
          .printf(
              "%s from %s in all.%n",
              Numbers.count(continued.size(), "run") + " continued",
              Numbers.count(
                  continued.stream().mapToLong(Continuation::evaluations).sum(),
                  "earlier evaluation"));
    }
    long runs = job.distinctRuns();
    out()
        .printf(
            Locale.ROOT,
            "%s in all%s: %,d stored in %s, %,d to run%s.%n",
            Numbers.count(runs, "run"),
            runs == job.cells() ? "" : " (shared runs count once)",
            runs - plan.pending(),
            store.storage().describe(""),
            plan.pending(),
            plan.reruns() == 0
                ? ""
                : ", of which " + plan.reruns() + " failed before or lack a trace");
    return 0;
  }

  private void describe(Experiment experiment, int rivals) {
    out()
        .printf(
            "%s: %s x %s x %s = %s of %s%n",
            experiment.name(),
            Numbers.count(experiment.algorithms().size(), "algorithm"),
            Numbers.count(experiment.problems().size(), "problem"),
            Numbers.count(experiment.seeds().count(), "seed"),
            Numbers.count(experiment.size(), "run"),
            Numbers.count(experiment.evaluations(), "evaluation"));
    name("algorithms", experiment.algorithms().stream().map(AlgorithmSpec::label).toList());
    name(
        "problems",
        experiment.problems().stream()
            .map(problem -> ProblemSpec.title(problem.label(), problem.objectives()))
            .toList());
    name("indicators", experiment.scoring().indicators());
    experiment.problems().stream()
        .flatMap(problem -> options(problem, experiment).stream())
        .limit(MAX_NAMED)
        .forEach(line -> AlignedColumns.wrap(out(), "  ", line));
    StopRule stop = experiment.stop();
    if (stop != null) {
      AlignedColumns.wrap(out(), "  ", stop.describe());
    }
    if (!experiment.stopWhen().isNever()) {
      AlignedColumns.wrap(out(), "  ", experiment.stopWhen().describe());
    }
    int seeds = experiment.seeds().count();
    if (rivals > 0 && seeds < Statistics.seedsForVerdict(rivals)) {
      AlignedColumns.wrap(
          out(),
          "  ",
          "no verdicts: with "
              + Numbers.count(seeds, "seed")
              + ", "
              + Statistics.tooFewSeeds(rivals));
    }
  }

  /** Returns how a problem is evaluated, if the job says anything of that. */
  private static Optional<String> options(ProblemSpec problem, Experiment experiment) {
    EvaluationOptions options = problem.options();
    List<String> parts = new ArrayList<>();
    if (options.workers() > 1) {
      parts.add(Numbers.count(options.workers(), "worker") + " a run" + idle(problem, experiment));
    }
    if (options.start().length > 0) {
      parts.add("starts from " + Numbers.count(options.start().length, "known design"));
    }
    if (!options.evaluated().designs().isEmpty()) {
      parts.add(
          "starts from "
              + Numbers.count(options.evaluated().designs().size(), "evaluated design")
              + ", at no cost");
    }
    if (options.repeats() > 1) {
      parts.add(
          "%s of each design, so up to %s a run"
              .formatted(
                  Numbers.count(options.repeats(), "repeat"),
                  Numbers.count(options.repeats() * experiment.evaluations(), "call")));
    }
    ExternalSpec external = problem.external();
    double designs =
        external != null && options.remembers()
            ? external.restrictions().count()
            : Double.POSITIVE_INFINITY;
    if (designs < experiment.evaluations()) {
      parts.add(
          "has only %s, so a run ends before its budget"
              .formatted(Numbers.count((long) designs, "design")));
    }
    if (options.failureShare() > 0) {
      parts.add(
          "up to "
              + Numbers.rounded(100 * options.failureShare(), 6)
              + "% of the evaluations may fail");
    }
    return parts.isEmpty()
        ? Optional.empty()
        : Optional.of(problem.label() + ": " + String.join("; ", parts));
  }

  private static String idle(ProblemSpec problem, Experiment experiment) {
    StopRule stop = experiment.stop();
    return stop != null && stop.every() < problem.options().workers()
        ? ", but no algorithm can use more than "
            + stop.every()
            + ", since stop-at-hv is checked so often"
        : "";
  }

  private void name(String what, List<String> names) {
    String more = names.size() > MAX_NAMED ? ", and " + (names.size() - MAX_NAMED) + " more" : "";
    AlignedColumns.wrap(
        out(),
        "  ",
        what
            + ": "
            + String.join(", ", names.subList(0, Math.min(names.size(), MAX_NAMED)))
            + more);
  }
}
