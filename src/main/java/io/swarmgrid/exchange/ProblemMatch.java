package io.swarmgrid.exchange;

import io.swarmgrid.job.Experiment;
import io.swarmgrid.job.Instance;
import io.swarmgrid.job.Job;
import io.swarmgrid.text.FileNames;
import io.swarmgrid.text.InputException;
import io.swarmgrid.text.Numbers;
import io.swarmgrid.text.Spelling;
import io.swarmgrid.text.points.PointFile;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Finds the problem of a job that a run from another tool is for. */
final class ProblemMatch {
  private final Importer.Hints hints;
  private final List<Experiment> experiments;
  private final List<Instance> problems;

  ProblemMatch(Job job, Importer.Hints hints) {
    this.hints = hints;
    List<String> names = job.experiments().stream().map(Experiment::name).toList();
    Optional<String> only =
        Optional.ofNullable(hints.experiment())
            .map(
                typed ->
                    Spelling.match(typed, names)
                        .orElseThrow(
                            () ->
                                new InputException(Spelling.unknown("experiment", typed, names))));
    experiments =
        job.experiments().stream()
            .filter(
                experiment ->
                    experiment.stop() == null
                        && only.orElse(experiment.name()).equals(experiment.name()))
            .toList();
    problems = experiments.stream().flatMap(experiment -> experiment.problems().stream()).toList();
  }

  List<String> labels() {
    return problems.stream().map(Instance::label).distinct().toList();
  }

  /** Returns the budgets that the job gives a problem. */
  List<Long> budgets(Instance problem) {
    return experiments.stream()
        .filter(experiment -> has(experiment, problem))
        .map(Experiment::evaluations)
        .distinct()
        .toList();
  }

  private static boolean has(Experiment experiment, Instance problem) {
    return experiment.problems().stream()
        .anyMatch(own -> own.identity().equals(problem.identity()));
  }

  /** Returns a run's problem; empty if its folder or its column names one that the job lacks. */
  Optional<Instance> of(SourceRun run) {
    PointFile file = run.source().points();
    String typed =
        hints.problem() != null
            ? hints.problem()
            : run.problem().replaceFirst("-\\d+-objectives$", "");
    if (typed.isEmpty() && labels().size() != 1) {
      throw new InputException(
          file.name()
              + " does not say which problem it is for. Add --problem with one of "
              + String.join(", ", labels())
              + ".");
    }
    Optional<String> label =
        typed.isEmpty()
            ? Optional.of(labels().get(0))
            : labels().stream().filter(known -> plain(known).equals(plain(typed))).findFirst();
    if (label.isEmpty() && hints.problem() != null) {
      throw new InputException(Spelling.unknown("problem of the job", typed, labels()));
    }
    return label.map(known -> fitting(run, known));
  }

  private static String plain(String label) {
    return Spelling.fold(FileNames.safe(label));
  }

  private Instance fitting(SourceRun run, String label) {
    PointFile file = run.source().points();
    Matcher inFolder = Pattern.compile("-(\\d{1,2})-objectives$").matcher(run.problem());
    Integer objectives =
        hints.objectives() == null && inFolder.find()
            ? Integer.valueOf(inFolder.group(1))
            : hints.objectives();
    int width = file.first().map(line -> line.values().length).orElse(0);
    List<Instance> fitting =
        problems.stream()
            .filter(
                problem ->
                    problem.label().equals(label)
                        && (objectives == null || objectives == problem.objectives())
                        && RowLayout.fits(file, problem))
            .toList();
    fitting = preferring(fitting, problem -> problem.objectives() == width);
    fitting =
        preferring(
            fitting,
            problem ->
                run.source()
                    .variables()
                    .flatMap(PointFile::first)
                    .filter(line -> line.values().length == problem.variables())
                    .isPresent());
    int line = file.first().map(PointFile.Line::number).orElse(1);
    if (fitting.isEmpty()) {
      throw new InputException(
          file.name(),
          line,
          file.declared()
              .map(
                  declared ->
                      "the header gives %s and %s, which fits no %s of the job. Is it the same problem?"
                          .formatted(
                              Numbers.count(declared.variables(), "variable"),
                              Numbers.count(declared.objectives(), "objective"),
                              label))
              .orElse(
                  "this line has %s, which fits no %s of the job. Give its objectives, or those and all its variables, or pick the objectives with --objectives-in."
                      .formatted(Numbers.count(width, "value"), label)));
    } else if (fitting.stream().map(Instance::identity).distinct().count() > 1) {
      throw new InputException(
          file.name(),
          line,
          "this fits several problems called %s, which differ. Add --objectives, or --experiment with the one that it is for."
              .formatted(label));
    }
    return fitting.get(0);
  }

  private static List<Instance> preferring(List<Instance> problems, Predicate<Instance> better) {
    return problems.stream().anyMatch(better)
        ? problems.stream().filter(better).toList()
        : problems;
  }
}
