package io.swarmgrid.exchange;

import io.swarmgrid.api.Solution;
import io.swarmgrid.job.FileSenses;
import io.swarmgrid.job.Instance;
import io.swarmgrid.job.Senses;
import io.swarmgrid.numeric.Points;
import io.swarmgrid.text.InputException;
import io.swarmgrid.text.Numbers;
import io.swarmgrid.text.points.PointFile;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.IntStream;

/** Where a file's rows hold a problem's objectives and variables, and in which signs. */
final class RowLayout {
  private final Instance problem;
  private final Senses written;
  private final int[] objectives;
  private final int[] variables;
  private final List<PointFile.Line> apart;

  RowLayout(FrontSource source, Instance problem, Importer.Hints hints, Consumer<String> warnings) {
    this.problem = problem;
    PointFile file = source.points();
    written =
        FileSenses.of(file, problem.senses(), hints.minimized(), FileSenses::option, warnings);
    int width = file.first().map(line -> line.values().length).orElse(problem.objectives());
    objectives = objectiveColumns(file, width, hints);
    variables =
        IntStream.range(0, width)
            .filter(c -> Arrays.stream(objectives).noneMatch(taken -> taken == c))
            .toArray();
    apart = source.variables().map(PointFile::lines).orElse(List.of());
    source.variables().ifPresent(beside -> checkVariables(beside, file.lines().size()));
  }

  /** Returns whether a file's rows can be of a problem. */
  static boolean fits(PointFile file, Instance problem) {
    if (file.declared().isPresent()) {
      PointFile.Declared declared = file.declared().get();
      // A front without variables is often that of a problem of another size.
      boolean anySize = declared.variables() == 0 || declared.perhapsNegated();
      return declared.objectives() == problem.objectives()
          && (anySize || declared.variables() == problem.variables());
    }
    int width = file.first().map(line -> line.values().length).orElse(problem.objectives());
    return width == problem.objectives() || width == problem.objectives() + problem.variables();
  }

  private int[] objectiveColumns(PointFile file, int width, Importer.Hints hints) {
    int count = problem.objectives();
    Optional<int[]> named =
        hints.reading().objectivesIn().isEmpty()
            ? file.columnsOf(problem.objectiveNames())
            : Optional.empty();
    Boolean variablesFirst = hints.variablesFirst();
    if (named.isPresent() && (variablesFirst == null || width == count)) {
      return named.get();
    }
    int first =
        file.columnsOf(problem.objectiveNames().subList(0, 1))
            .map(columns -> columns[0])
            .orElse(-1);
    if (width > count && variablesFirst == null && first != 0 && first != width - count) {
      throw new InputException(
          file.name(),
          file.first().orElseThrow().number(),
          "this line holds objectives and variables, in an unknown order. Add --columns fx or"
              + " --columns xf.");
    }
    int start =
        width == count ? 0 : variablesFirst == null ? first : variablesFirst ? width - count : 0;
    return IntStream.range(start, start + count).toArray();
  }

  private void checkVariables(PointFile file, int points) {
    file.requireWidth(
        problem.variables(),
        "the job's "
            + problem.label()
            + " has "
            + Numbers.count(problem.variables(), "variable")
            + ". Is it the same problem?");
    if (apart.size() != points) {
      throw new InputException(
          file.name(),
          1,
          "this file has "
              + Numbers.count(apart.size(), "row")
              + ", but its FUN file has "
              + points
              + ". Restore or remove it.");
    }
  }

  /** Returns the non-dominated points of a set, in the problem's own signs. */
  List<Solution> front(PointFile.PointSet set) {
    List<Solution> solutions = new ArrayList<>();
    for (PointFile.Line line : set.lines()) {
      double[] x =
          !apart.isEmpty()
              ? apart.get(solutions.size()).values()
              : variables.length > 0 ? line.at(variables) : line.variables();
      Solution solution = new Solution(x.length, objectives.length);
      System.arraycopy(x, 0, solution.x(), 0, x.length);
      for (int m = 0; m < objectives.length; m++) {
        double value = line.values()[objectives[m]];
        solution.f()[m] =
            written.maximized()[m] == problem.senses().maximized()[m] ? value : 0.0 - value;
      }
      solutions.add(solution);
    }
    return Points.nondominated(solutions, point -> problem.senses().flip(point.f()));
  }
}
