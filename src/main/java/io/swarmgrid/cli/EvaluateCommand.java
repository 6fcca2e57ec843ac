package io.swarmgrid.cli;

import io.swarmgrid.api.Problem;
import io.swarmgrid.problem.Outputs;
import io.swarmgrid.problem.domain.Domain;
import io.swarmgrid.text.Csv;
import io.swarmgrid.text.InputException;
import io.swarmgrid.text.Numbers;
import io.swarmgrid.text.points.PointFile;
import io.swarmgrid.text.points.Reading;
import java.util.List;
import java.util.Optional;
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
      PointFile vectors = PointFile.read(file, Reading.BARE);
      warn(vectors.warnings());
      vectors.requireWidth(
          problem.variables(),
          name
              + " has "
              + Numbers.count(problem.variables(), "variable")
              + ". Give one value for each, or change its size with --objectives or --set.");
      List<PointFile.Line> lines = vectors.lines();
      if (lines.isEmpty()) {
        throw new InputException(
            vectors.name(), 1, "there are no vectors in this file. Write one a line.");
      }
      Domain domain = Domain.of(problem);
      for (PointFile.Line line : lines) {
        Optional<String> objection = domain.objection(line.values());
        if (objection.isPresent()) {
          throw new InputException(vectors.name(), line.number(), objection.get());
        }
      }
      Csv csv = new Csv(out());
      Outputs outputs = new Outputs(problem);
      double[] values = new double[outputs.size()];
      for (PointFile.Line line : lines) {
        outputs.evaluate(line.values(), values);
        csv.row(values);
      }
    }
    return 0;
  }
}
