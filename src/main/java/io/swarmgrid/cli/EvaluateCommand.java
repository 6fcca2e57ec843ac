package io.swarmgrid.cli;

import io.swarmgrid.api.Problem;
import io.swarmgrid.job.Job;
import io.swarmgrid.job.ProblemSpec;
import io.swarmgrid.job.read.DesignReader;
import io.swarmgrid.problem.Evaluation;
import io.swarmgrid.problem.JavaEvaluator;
import io.swarmgrid.runner.SparkSessions;
import io.swarmgrid.store.JobFiles;
import io.swarmgrid.text.Csv;
import io.swarmgrid.text.InputException;
import io.swarmgrid.text.Numbers;
import io.swarmgrid.text.Spelling;
import io.swarmgrid.text.points.Schema;
import io.swarmgrid.text.points.TableNotices;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "evaluate",
    description =
        "Prints a CSV row of objectives, then any constraints, for each decision vector in a file."
            + " Given a job, it tries one design, and shows what was read from where.")
final class EvaluateCommand extends Subcommand {
  @Parameters(
      index = "0",
      paramLabel = "PROBLEM|JOB",
      description = "A problem, such as zdt1, or a job's .yaml file.")
  String name;

  @Parameters(
      index = "1",
      arity = "0..1",
      paramLabel = "FILE",
      description = "One vector a line; - is standard input.")
  @Nullable String file;

  @Option(
      names = "--problem",
      paramLabel = "LABEL",
      description = "Which of a job's problems, if it has several.")
  @Nullable String label;

  @Mixin ProblemOptions options;

  @Override
  public Integer call() {
    if (name.matches("(?i).*\\.ya?ml")) {
      return tryDesign();
    } else if (file == null || label != null) {
      throw new InputException(
          "name a problem and a FILE of vectors, or a job's .yaml file, which alone takes"
              + " --problem.");
    }
    try (Problem problem = options.build(name)) {
      TableNotices notices = new TableNotices();
      List<double[]> vectors =
          new DesignReader(file, name, problem, Schema.Rows.VECTORS, notices).all();
      warn(notices.list());
      Csv csv = new Csv(out());
      JavaEvaluator evaluator = new JavaEvaluator(problem, false);
      Evaluation evaluation = new Evaluation(problem.objectives() + problem.constraints());
      for (double[] x : vectors) {
        evaluator.evaluate(List.of(evaluation.open(1, x)), 0);
        csv.row(evaluation.values());
      }
    }
    return 0;
  }

  private int tryDesign() {
    if (file != null) {
      throw new InputException(
          "a job is tried on one design. Give its values as --set NAME=VALUE, and no FILE.");
    }
    Job job = new JobFiles(name, SparkSessions::hadoop).job();
    warn(job.warnings());

    Optional<String> error = new DesignTrial(job, choose(job), out()).evaluate(options.parameters);
    out().flush();
    error.ifPresent(text -> err().println("error: " + text));
    return error.isPresent() ? ExceptionHandler.SYSTEM : 0;
  }

  private ProblemSpec choose(Job job) {
    List<String> labels = job.problems().map(ProblemSpec::label).distinct().toList();
    if (label == null && labels.size() > 1) {
      throw new InputException(
          "the job has %s. Pick one with --problem, such as --problem %s."
              .formatted(Numbers.count(labels.size(), "problem"), Spelling.quote(labels.get(0))));
    }
    String chosen = label == null ? labels.get(0) : Spelling.choose("problem", label, labels);
    return job.problems()
        .filter(problem -> problem.label().equals(chosen))
        .filter(
            problem ->
                options.objectives == null || options.objectives.equals("" + problem.objectives()))
        .findFirst()
        .orElseThrow(
            () ->
                new InputException(
                    "the job has no "
                        + chosen
                        + " with so many objectives. Leave out --objectives."));
  }
}
