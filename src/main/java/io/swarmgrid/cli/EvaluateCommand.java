package io.swarmgrid.cli;

import io.swarmgrid.api.Problem;
import io.swarmgrid.job.read.DesignReader;
import io.swarmgrid.problem.Evaluation;
import io.swarmgrid.problem.JavaEvaluator;
import io.swarmgrid.text.Csv;
import io.swarmgrid.text.points.Schema;
import io.swarmgrid.text.points.TableNotices;
import java.util.List;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

@Command(
    name = "evaluate",
    description =
        "Prints a CSV row of objectives, then any constraints, for each decision vector in a file.")
final class EvaluateCommand extends Subcommand {
  @Parameters(index = "0", paramLabel = "PROBLEM", description = "A problem, such as zdt1.")
  String name;

  @Parameters(
      index = "1",
      paramLabel = "FILE",
      description = "One vector a line; - is standard input.")
  String file;

  @Mixin ProblemOptions options;

  @Override
  public Integer call() {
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
}
