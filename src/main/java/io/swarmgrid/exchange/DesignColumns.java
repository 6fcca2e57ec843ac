package io.swarmgrid.exchange;

import io.swarmgrid.analysis.Fields;
import io.swarmgrid.store.Rows;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The columns of a table of designs, as a stored row names them. */
record DesignColumns(List<String> objectives, List<String> variables, List<List<String>> words) {

  /** Takes a row with the columns of {@code instances} and {@code names}, and the size of its x. */
  static DesignColumns of(Fields row, int size) {
    List<String> named = row.list("variable_names");
    return new DesignColumns(
        row.list("objective_names"),
        IntStream.range(0, size)
            .mapToObj(i -> named.isEmpty() ? "x" + (i + 1) : named.get(i))
            .toList(),
        row.list("words").stream().map(Rows::<String>list).toList());
  }

  List<String> header() {
    return Stream.concat(objectives.stream(), variables.stream()).toList();
  }

  /**
   * Returns a point's cells, with words in place of their positions. An imported one may lack
   * variables.
   */
  List<@Nullable Object> cells(double[] f, double[] x) {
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
}
