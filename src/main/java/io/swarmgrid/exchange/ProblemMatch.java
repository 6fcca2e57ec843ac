package io.swarmgrid.exchange;

import io.swarmgrid.job.Experiment;
import io.swarmgrid.job.Job;
import io.swarmgrid.job.ProblemSpec;
import io.swarmgrid.job.Schemas;
import io.swarmgrid.text.FileNames;
import io.swarmgrid.text.InputException;
import io.swarmgrid.text.Numbers;
import io.swarmgrid.text.Spelling;
import io.swarmgrid.text.points.PointReader;
import io.swarmgrid.text.points.Schema;
import io.swarmgrid.text.points.TextTable;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Finds the problem of a job that a run from another tool is for. */
final class ProblemMatch {
  private final Importer.Hints hints;
  private final List<Experiment> experiments;
  private final List<ProblemSpec> problems;
  private final Map<List<Object>, Fit> fits = new HashMap<>();

  /** A problem, and how a table's rows are read as its solutions. */
  record Fit(ProblemSpec problem, PointReader reader) {}

  ProblemMatch(Job job, Importer.Hints hints) {
    this.hints = hints;
    List<String> names = job.experiments().stream().map(Experiment::name).toList();
    String typed = hints.experiment();
    List<String> meant =
        typed == null ? names : List.of(Spelling.choose("experiment", typed, names));
    experiments =
        job.experiments().stream()
            .filter(each -> each.stop() == null && meant.contains(each.name()))
            .toList();
    problems = experiments.stream().flatMap(experiment -> experiment.problems().stream()).toList();
  }

  List<String> labels() {
    return problems.stream().map(ProblemSpec::label).distinct().toList();
  }

  /** Returns what the job's problems call their objectives, variables and constraints. */
  List<Schema> schemas() {
    return problems.stream().map(Schemas::of).toList();
  }

  /** Returns the budgets that the job gives a problem. */
  List<Long> budgets(ProblemSpec problem) {
    return experiments.stream()
        .filter(experiment -> has(experiment, problem))
        .map(Experiment::evaluations)
        .distinct()
        .toList();
  }

  private static boolean has(Experiment experiment, ProblemSpec problem) {
    return experiment.problems().stream()
        .anyMatch(own -> own.identity().equals(problem.identity()));
  }

  /** Returns a run's problem; empty if its folder or its column names one that the job lacks. */
  Optional<Fit> of(SourceRun run) {
    TextTable file = run.source().table();
    String typed =
        hints.problem() != null
            ? hints.problem()
            : run.problem().replaceFirst("-\\d+-objectives$", "");
    if (typed.isEmpty() && labels().size() != 1) {
      throw new InputException(
          "%s does not say which problem it is for. Add --problem with one of %s."
              .formatted(file.name(), String.join(", ", labels())));
    }
    Optional<String> label =
        typed.isEmpty()
            ? Optional.of(labels().get(0))
            : labels().stream().filter(known -> plain(known).equals(plain(typed))).findFirst();
    if (label.isEmpty() && hints.problem() != null) {
      throw new InputException(Spelling.unknown("problem of the job", typed, labels()));
    }
    return label.map(
        known -> fits.computeIfAbsent(List.of(file, run.problem()), key -> fitting(run, known)));
  }

  private static String plain(String label) {
    return Spelling.fold(FileNames.safe(label));
  }

  private Fit fitting(SourceRun run, String label) {
    TextTable file = run.source().table();
    Matcher inFolder = Pattern.compile("-(\\d{1,2})-objectives$").matcher(run.problem());
    Integer objectives =
        hints.objectives() == null && inFolder.find()
            ? Integer.valueOf(inFolder.group(1))
            : hints.objectives();
    Schema.Rows order =
        Objects.equals(hints.variablesFirst(), true)
            ? Schema.Rows.VARIABLES_FIRST
            : Schema.Rows.OBJECTIVES_FIRST;
    List<Fit> fitting = new ArrayList<>();
    List<InputException> objections = new ArrayList<>();
    for (ProblemSpec problem : problems) {
      if (problem.label().equals(label)
          && (objectives == null || objectives == problem.objectives())) {
        try {
          fitting.add(new Fit(problem, new PointReader(file, Schemas.of(problem).with(order))));
        } catch (InputException e) {
          objections.add(e);
        }
      }
    }
    int variables = run.source().variables().map(TextTable::width).orElse(0);
    fitting = preferring(fitting, fit -> !fit.reader.hasVariables());
    fitting = preferring(fitting, fit -> fit.problem.variables() == variables);
    if (fitting.isEmpty()) {
      throw objections.isEmpty()
          ? file.error(
              "no %s of the job has %s. Is it the same problem?"
                  .formatted(label, Numbers.count(Objects.requireNonNull(objectives), "objective")))
          : objections.get(0);
    } else if (fitting.stream().map(fit -> fit.problem.identity()).distinct().count() > 1) {
      throw file.error(
          "this fits several problems called %s, which differ. Add --objectives, or --experiment with the one that it is for."
              .formatted(label));
    }
    // The search assumed an order of objectives and variables. Unless the user gave one, read the
    // table again without it, which refuses a table that needs it.
    ProblemSpec problem = fitting.get(0).problem;
    return hints.variablesFirst() == null
        ? new Fit(problem, new PointReader(file, Schemas.of(problem)))
        : fitting.get(0);
  }

  private static List<Fit> preferring(List<Fit> fits, Predicate<Fit> better) {
    return fits.stream().anyMatch(better) ? fits.stream().filter(better).toList() : fits;
  }
}
