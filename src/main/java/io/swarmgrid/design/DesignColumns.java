package io.swarmgrid.design;

import io.swarmgrid.analysis.NamedRow;
import io.swarmgrid.store.Rows;
import io.swarmgrid.text.InputException;
import io.swarmgrid.text.Spelling;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The columns of a table of designs, as a stored row names them. */
public record DesignColumns(
    List<String> objectives,
    List<String> variables,
    List<List<String>> words,
    List<String> outputs) {

  /** Takes a row with the columns of {@code instances} and {@code names}, and the size of its x. */
  public static DesignColumns of(NamedRow row, int size) {
    List<String> named = row.list("variable_names");
    return new DesignColumns(
        row.list("objective_names"),
        IntStream.range(0, size)
            .mapToObj(i -> named.isEmpty() ? "x" + (i + 1) : named.get(i))
            .toList(),
        row.list("words").stream().map(Rows::<String>list).toList(),
        List.of());
  }

  DesignColumns withOutputs(List<String> names) {
    return new DesignColumns(objectives, variables, words, names);
  }

  public List<String> header() {
    return Stream.of(objectives, variables, outputs).flatMap(List::stream).toList();
  }

  /**
   * Returns a design's value in a column of the header; NaN if it lacks that, as an imported point
   * may.
   */
  public double value(Design design, int column) {
    int variable = column - objectives.size();
    int output = variable - variables.size();
    double[] values = variable < 0 ? design.f() : output < 0 ? design.x() : design.outputs();
    int index = variable < 0 ? column : output < 0 ? variable : output;
    return index < values.length ? values[index] : Double.NaN;
  }

  /**
   * Returns a point's cells, with words in place of their positions. An imported one may lack
   * variables.
   */
  public List<@Nullable Object> cells(double[] f, double[] x) {
    List<@Nullable Object> cells = new ArrayList<>();
    Arrays.stream(f).forEach(cells::add);
    for (int i = 0; i < variables.size(); i++) {
      if (i >= x.length) {
        cells.add(null);
      } else if (i < words.size()
          && x[i] == (int) x[i]
          && x[i] >= 0
          && x[i] < words.get(i).size()) {
        cells.add(words.get(i).get((int) x[i]));
      } else {
        cells.add(x[i]);
      }
    }
    return cells;
  }

  /** Returns the words of a column of the header; none unless it is a variable that has some. */
  public List<String> wordsOf(int column) {
    int variable = column - objectives.size();
    return variable >= 0 && variable < words.size() ? words.get(variable) : List.of();
  }

  /** Returns the index of a name that a user typed. */
  static int find(String what, String typed, List<String> names) {
    List<String> matches = matches(typed, names);
    if (matches.isEmpty()) {
      throw new InputException(Spelling.unknown(what, typed, names));
    } else if (matches.size() > 1) {
      throw new InputException(
          "%s could mean %s or %s. Give the whole name."
              .formatted(
                  Spelling.quote(typed),
                  Spelling.quote(matches.get(0)),
                  Spelling.quote(matches.get(1))));
    }
    return names.indexOf(matches.get(0));
  }

  /**
   * Returns the names that fit a text best. It may leave out a unit in brackets, or later words.
   */
  static List<String> matches(String typed, List<String> names) {
    String folded = Spelling.fold(typed);
    return Stream.<Predicate<String>>of(
            typed::equals,
            name -> Spelling.fold(name).equals(folded),
            name -> Spelling.fold(name.replaceFirst("(?<=.)[(\\[].*[)\\]]$", "")).equals(folded),
            name -> name.toLowerCase(Locale.ROOT).startsWith(typed.toLowerCase(Locale.ROOT) + " "))
        .map(rule -> names.stream().filter(rule).toList())
        .filter(fitting -> !fitting.isEmpty())
        .findFirst()
        .orElse(List.of());
  }
}
