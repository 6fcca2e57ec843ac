package io.swarmgrid.text.points;

import io.swarmgrid.text.Numbers;
import io.swarmgrid.text.TextFile;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.DoublePredicate;
import java.util.stream.IntStream;

/** Reads the entries of a MOEA Framework result file, and keeps their feasible points. */
final class MoeaReader {

  private final TextFile file;
  private final List<String> lines;
  private final MoeaHeader header;
  private final Reading reading;
  private final List<String> warnings = new ArrayList<>();
  private final SetCollector sets = new SetCollector(true);
  private final LeftOut leftOut = new LeftOut();
  private final Values values;

  private boolean objectivesAlone = true;

  MoeaReader(TextFile file, List<String> lines, MoeaHeader header, Reading reading) {
    this.file = file;
    this.lines = lines;
    this.header = header;
    this.reading = reading;
    values = new Values(file);
  }

  PointFile read() {
    for (int i = 0; i < lines.size(); i++) {
      String line = lines.get(i);
      if (line.startsWith("//")) {
        sets.property(i + 1, line);
      } else if (line.startsWith("#") || (Cells.words(line).isEmpty() && sets.isInSet())) {
        sets.end();
      } else if (!Cells.words(line).isEmpty()) {
        row(i + 1, cells(i + 1, line));
      }
    }
    List<PointFile.PointSet> all = sets.finish(file, reading, warnings);
    leftOut.tell(file, warnings);
    boolean fullProblem = header.variables() + header.constraints().size() > 0;
    return new PointFile(
        file.name(),
        List.of(),
        all,
        Optional.of(
            new PointFile.Declared(
                header.variables(),
                header.objectives(),
                header.maximized(),
                objectivesAlone && fullProblem)),
        warnings);
  }

  /** A row has all its variables or none, and all its constraints or none. */
  private List<String> cells(int number, String line) {
    int withConstraints = header.objectives() + header.constraints().size();
    List<Integer> widths =
        List.of(header.variables() + withConstraints, withConstraints, header.objectives());
    for (Separator separator : List.of(Separator.BLANKS, Separator.ofNumbers(line))) {
      List<String> cells = separator.cells(line);
      if (widths.contains(Cells.width(cells))
          && Cells.isNumeric(cells.get(Cells.width(cells) - 1))) {
        return cells.subList(0, Cells.width(cells));
      }
    }
    throw file.error(
        number,
        "this line has %s, but the header gives %s, %s and %s. Correct the header or remove the line%s."
            .formatted(
                Numbers.count(Separator.BLANKS.cells(line).size(), "value"),
                Numbers.count(header.variables(), "variable"),
                Numbers.count(header.objectives(), "objective"),
                Numbers.count(header.constraints().size(), "constraint"),
                reading.cure(", or pick the objectives with --objectives-in", "")));
  }

  private void row(int line, List<String> cells) {
    int constraints = cells.size() == header.objectives() ? 0 : header.constraints().size();
    int variables = cells.size() - header.objectives() - constraints;
    objectivesAlone &= cells.size() == header.objectives();
    List<PointFile.Line> set = sets.row(line, Map.of());
    for (int c = 0; c < constraints; c++) {
      int column = variables + header.objectives() + c;
      if (!holds(header.constraints().get(c), line, column, cells.get(column))) {
        leftOut.add(line, "a constraint of the header does not hold");
        return;
      }
    }
    double[] f =
        IntStream.range(variables, variables + header.objectives())
            .mapToDouble(column -> values.of(line, column, cells.get(column), Values.CURE))
            .toArray();
    set.add(new PointFile.Line(line, f, variables(cells.subList(0, variables))));
  }

  /** MOEA Framework writes NaN for a constraint that was never set, and takes that to hold. */
  private boolean holds(DoublePredicate constraint, int line, int column, String cell) {
    return switch (cell) {
      case "NaN" -> true;
      case "Infinity" -> constraint.test(Double.POSITIVE_INFINITY);
      case "-Infinity" -> constraint.test(Double.NEGATIVE_INFINITY);
      default -> constraint.test(values.of(line, column, cell, Values.CURE));
    };
  }

  /** Permutations, subsets and strings of bits are no real variables, and are passed over. */
  private static double[] variables(List<String> cells) {
    boolean real =
        cells.stream().allMatch(cell -> Numbers.parse(cell).isPresent() && !cell.matches("0[01]+"));
    return real
        ? cells.stream().mapToDouble(cell -> Numbers.parse(cell).orElseThrow()).toArray()
        : PointFile.Line.NO_VARIABLES;
  }
}
