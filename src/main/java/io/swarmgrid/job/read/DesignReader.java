package io.swarmgrid.job.read;

import io.swarmgrid.api.Variable;
import io.swarmgrid.problem.domain.Domain;
import io.swarmgrid.text.Numbers;
import io.swarmgrid.text.Spelling;
import io.swarmgrid.text.points.WordTable;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.IntStream;

/** Reads known designs: by the headings that name the variables, or else by their order. */
final class DesignReader {
  private static final int MOST_DESIGNS = 10_000;

  private final WordTable table;
  private final Domain domain;
  private final List<String> names;

  DesignReader(Path file, Domain domain) {
    this.domain = domain;
    names = domain.names();
    table = WordTable.read(file.toString(), cells -> new HashSet<>(cells).containsAll(names));
  }

  /** Returns the designs in their order, each once. */
  double[][] read() {
    List<WordTable.Row> rows = table.rows();
    boolean headed = !rows.isEmpty() && isHeading(rows.get(0).cells());
    if (rows.size() == (headed ? 1 : 0)) {
      throw table
          .file()
          .error(1, "there is no design in this file. Write one a line, or remove 'start'.");
    }
    int[] columns = headed ? columnsUnder(rows.get(0)) : IntStream.range(0, names.size()).toArray();
    int least = Arrays.stream(columns).max().orElseThrow() + 1;
    int most = headed ? rows.get(0).cells().size() : least;
    Map<List<Double>, double[]> designs = new LinkedHashMap<>();
    for (WordTable.Row row : rows.subList(headed ? 1 : 0, rows.size())) {
      if (row.cells().size() < least || row.cells().size() > most) {
        throw table
            .file()
            .error(
                row.line(),
                headed
                    ? "this line has %s under %s. Give one for each."
                        .formatted(
                            Numbers.count(row.cells().size(), "value"),
                            Numbers.count(most, "heading"))
                    : "this line has %s for %s. Give one for each, or head the columns with the variables' names."
                        .formatted(
                            Numbers.count(row.cells().size(), "value"),
                            Numbers.count(most, "variable")));
      }
      double[] x = design(row, columns);
      designs.putIfAbsent(Arrays.stream(x).boxed().toList(), x);
      if (designs.size() > MOST_DESIGNS) {
        throw table
            .file()
            .error(
                row.line(),
                "a start may have " + Numbers.count(MOST_DESIGNS, "design") + ". Keep the best.");
      }
    }
    return designs.values().toArray(double[][]::new);
  }

  /** A heading names a variable, or holds nothing that could be a value. */
  private boolean isHeading(List<String> cells) {
    long values =
        IntStream.range(0, cells.size())
            .filter(
                i ->
                    table.number(cells.get(i)).isPresent()
                        || (i < names.size() && value(i, cells.get(i)).isPresent()))
            .count();
    return values == 0
        || (values < cells.size() && !Collections.disjoint(cells, new HashSet<>(names)));
  }

  private int[] columnsUnder(WordTable.Row heading) {
    List<String> cells = heading.cells();
    Map<String, Integer> exact = new HashMap<>();
    Map<String, Integer> folded = new HashMap<>();
    for (int c = 0; c < cells.size(); c++) {
      exact.merge(cells.get(c).replaceFirst("^'(?=[=+@-])", ""), c, (one, other) -> -1);
      folded.merge(Spelling.fold(cells.get(c)), c, (one, other) -> -1);
    }
    // A heading that is one variable's very name stands for no other.
    names.stream().filter(exact::containsKey).forEach(name -> folded.remove(Spelling.fold(name)));
    if (domain.declared().isEmpty()
        && cells.size() == names.size()
        && names.stream().noneMatch(name -> exact.containsKey(name) || folded.containsKey(name))) {
      return IntStream.range(0, names.size()).toArray();
    }
    int[] columns = new int[names.size()];
    for (int i = 0; i < columns.length; i++) {
      Integer column = exact.getOrDefault(names.get(i), folded.get(Spelling.fold(names.get(i))));
      if (column == null || column < 0) {
        throw table
            .file()
            .error(
                heading.line(),
                "%s column is headed %s. Give each variable one column under its name."
                    .formatted(
                        column == null ? "no" : "more than one", Spelling.quote(names.get(i))));
      }
      columns[i] = column;
    }
    return columns;
  }

  private double[] design(WordTable.Row row, int[] columns) {
    double[] x = new double[columns.length];
    for (int i = 0; i < x.length; i++) {
      String cell = row.cells().get(columns[i]);
      OptionalDouble value = value(i, cell);
      if (value.isEmpty()) {
        throw table
            .file()
            .error(
                row.line(),
                domain.type(i) == Variable.Type.WORDS
                    ? Spelling.unknown(names.get(i), cell, domain.at(i).listedWords())
                    : names.get(i) + " is " + Spelling.quote(cell) + ". Give a number.");
      }
      x[i] = value.getAsDouble() + 0.0;
    }
    Optional<String> objection = domain.objection(x);
    if (objection.isPresent()) {
      throw table.file().error(row.line(), objection.get());
    }
    return x;
  }

  private OptionalDouble value(int place, String cell) {
    if (domain.type(place) != Variable.Type.WORDS) {
      return table.number(cell);
    }
    List<String> words = domain.at(place).listedWords();
    // In CSV, a word that a spreadsheet would run is written after an apostrophe.
    int index = words.indexOf(words.contains(cell) ? cell : cell.replaceFirst("^'", ""));
    return index < 0 ? OptionalDouble.empty() : OptionalDouble.of(index);
  }
}
