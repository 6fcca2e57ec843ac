package io.swarmgrid.text.points;

import static org.assertj.core.api.Assertions.assertThat;

import io.swarmgrid.Cli;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.moeaframework.analysis.io.ResultFileWriter;
import org.moeaframework.analysis.series.ResultEntry;
import org.moeaframework.core.Solution;
import org.moeaframework.core.TypedProperties;
import org.moeaframework.core.constraint.Between;
import org.moeaframework.core.constraint.Constraint;
import org.moeaframework.core.constraint.Equal;
import org.moeaframework.core.constraint.GreaterThan;
import org.moeaframework.core.constraint.GreaterThanOrEqual;
import org.moeaframework.core.constraint.LessThan;
import org.moeaframework.core.constraint.LessThanOrEqual;
import org.moeaframework.core.constraint.NotEqual;
import org.moeaframework.core.constraint.Outside;
import org.moeaframework.core.objective.Maximize;
import org.moeaframework.core.population.Population;
import org.moeaframework.core.variable.Permutation;
import org.moeaframework.core.variable.RealVariable;
import org.moeaframework.problem.AbstractProblem;

class MoeaFilesTest {
  private static final String FIVE =
"""
# Version=5
# NumberOfVariables=%s
# NumberOfObjectives=2
# NumberOfConstraints=0
# Objective.1.Definition=%2$s
# Objective.2.Definition=%2$s
%3$s#
""";

  @TempDir Path folder;

  private Cli score(String text, String corner, String... more) throws IOException {
    return Cli.of(
            Stream.concat(
                    Stream.of(
                        "score",
                        Files.writeString(folder.resolve("front.set"), text),
                        "--reference-point",
                        corner,
                        "--format",
                        "csv"),
                    Arrays.stream(more))
                .toArray())
        .succeeded();
  }

  private static List<String> volumes(Cli score) {
    return score.rows().stream().map(row -> row.get(2)).toList();
  }

  static Stream<Constraint> constraints() {
    return Stream.of(
        new LessThan(1),
        new LessThanOrEqual("max, (stress)", 1, 0.25),
        new GreaterThan(1, 0.25),
        new GreaterThanOrEqual(1),
        new Equal(1, 0.25),
        new NotEqual(1),
        new Between(0.5, 1.5),
        new Outside("gap", 0.5, 1.5, 0.25));
  }

  @ParameterizedTest
  @MethodSource("constraints")
  void keepsThePointsThatMoeaFrameworkCallsFeasible(Constraint constraint) throws IOException {
    AbstractProblem problem =
        new AbstractProblem(2, 2, 1) {
          @Override
          public void evaluate(Solution solution) {
            throw new UnsupportedOperationException();
          }

          @Override
          public Solution newSolution() {
            Solution solution = new Solution(2, 2, 1);
            solution.setVariable(0, new RealVariable(0, 1).withValue(0.5));
            solution.setVariable(1, new Permutation(3));
            solution.setObjective(1, new Maximize("life, \"years\""));
            solution.setConstraint(0, constraint.copy());
            return solution;
          }
        };
    Population population = new Population();
    List<Double> feasible = new ArrayList<>();
    for (double value = 0; value <= 2; value += 0.125) {
      Solution solution = problem.newSolution();
      solution.setObjectiveValues(new double[] {value, 7});
      solution.setConstraintValue(0, value);
      population.add(solution);
      if (solution.isFeasible()) {
        feasible.add(value);
      }
    }
    Path path = folder.resolve("run.set");
    try (ResultFileWriter writer = ResultFileWriter.open(problem, path.toFile())) {
      writer.write(new ResultEntry(new Population(), new TypedProperties()));
      writer.write(new ResultEntry(population));
    }
    TableNotices remarks = new TableNotices();
    TextTable table = TextTable.read(path.toString(), TextTableTest.UNSAID, List.of(), remarks);
    double[][][] sets = TextTableTest.sets(table);
    assertThat(sets.length).isEqualTo(2);
    assertThat(sets[0]).isEmpty();
    assertThat(Arrays.stream(sets[1]).map(point -> point[0])).isEqualTo(feasible);
    assertThat(table.moeaHeader().orElseThrow().maximized()).containsExactly(false, true);
    assertThat(remarks.list())
        .singleElement()
        .asString()
        .contains("17 rows, " + (17 - feasible.size()) + " left out");
  }

  @Test
  void scoreTakesItsColumnsAndSensesFromTheHeader() throws IOException {
    String rows = "0.1 1.0 3.0\n0.2 2.0 2.0\n0.3 3.0 1.0\n";
    assertThat(volumes(score(FIVE.formatted(1, "Minimize", rows), "4,4"))).containsExactly("6");
    assertThat(volumes(score(FIVE.formatted(0, "Maximize", "1 3\n2 2\n3 1\n"), "0,0")))
        .containsExactly("6");
    assertThat(
            volumes(
                score(
                    "# Problem = p\n# Variables = 1\n# Objectives = 2\n" + rows + "#\n//\n#\n",
                    "4,4")))
        .containsExactly("6", "0");
  }

  @Test
  void theFrontsThatMoeaFrameworkShipsAreReadAsNegated() throws IOException {
    String shipped = FIVE.formatted(2, "Maximize", "-1 -3\n-2 -2\n-3 -1\n");
    Cli negated = score(shipped, "0,0");
    assertThat(volumes(negated)).containsExactly("6");
    assertThat(negated.err()).contains("line 7", "--no-minimized");
    assertThat(volumes(score(shipped, "-5,-5", "--no-minimized"))).containsExactly("13");

    String negative = FIVE.formatted(0, "Maximize", "-1 -3\n-2 -2\n-3 -1\n");
    assertThat(score(negative, "0,0").err()).contains("all are negative", "--minimized");
    assertThat(volumes(score(negative, "0,0", "--minimized"))).containsExactly("6");
  }
}
