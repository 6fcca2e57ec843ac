package io.swarmgrid.design;

import io.swarmgrid.analysis.Filters;
import io.swarmgrid.analysis.NamedRow;
import io.swarmgrid.analysis.Views;
import io.swarmgrid.job.Senses;
import io.swarmgrid.numeric.Points;
import io.swarmgrid.store.Table;
import io.swarmgrid.text.InputException;
import io.swarmgrid.text.Numbers;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.apache.spark.sql.Column;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.jspecify.annotations.Nullable;

/**
 * The designs of one problem that no design of any run dominates, best first in the first
 * objective.
 *
 * @param problem a row with its experiment, label and number of objectives
 */
public record BestDesigns(
    NamedRow problem, DesignColumns columns, Senses senses, List<Design> designs) {
  private static final int MAX_WARNINGS = 8;

  /** About so many numbers are read before the dominated designs are dropped. */
  private static final int MAX_HELD = 4_000_000;

  /**
   * Takes the runs that have the given text in each given column.
   *
   * @param limits what a design must meet; one that does not cannot dominate another either
   */
  public static BestDesigns of(Views views, Map<String, String> filters, List<Limit> limits)
      throws IOException {
    Iterator<Row> rows = rows(views, all -> Filters.apply(all, filters));
    if (!rows.hasNext()) {
      throw new InputException(
          "no feasible design is stored yet. Run the job, or wait for its first evaluations.");
    }
    return nondominated(rows, limits);
  }

  /** Returns those of the problem in a row of the table of instances, unless none is feasible. */
  public static Optional<BestDesigns> of(Views views, NamedRow instance) throws IOException {
    Iterator<Row> rows = rows(views, all -> only(instance, all));
    return rows.hasNext() ? Optional.of(nondominated(rows, List.of())) : Optional.empty();
  }

  private static Dataset<Row> only(NamedRow instance, Dataset<Row> all) {
    return all.where(
        Stream.of("experiment", "problem", "objectives")
            .map(key -> all.col(key).equalTo(instance.get(key)))
            .reduce(Column::and)
            .orElseThrow());
  }

  /** The order decides which run is named for a design that several found. */
  private static Iterator<Row> rows(Views views, UnaryOperator<Dataset<Row>> choice)
      throws IOException {
    return views
        .start(now -> choice.apply(now.stored("best")).orderBy("algorithm", "seed", "x"))
        .rows();
  }

  private static BestDesigns nondominated(Iterator<Row> rows, List<Limit> limits) {
    NamedRow first = new NamedRow(rows.next());
    Senses senses = Senses.of(first.<Boolean>list("maximized"));
    DesignColumns columns =
        DesignColumns.of(first, (int) first.count("variables"))
            .withOutputs(first.list("output_names"));
    LimitFilter filter = new LimitFilter(columns, limits);
    int batch = Math.max(1, MAX_HELD / columns.header().size());
    List<Design> held = new ArrayList<>();
    NamedRow row = first;
    for (long count = 1; ; count++) {
      Design design = Design.of(row);
      if (filter.passes(design)) {
        held.add(design);
      }
      if (!held.isEmpty() && (count % batch == 0 || !rows.hasNext())) {
        held = new ArrayList<>(Points.nondominated(held, each -> senses.flip(each.f())));
      }
      if (!rows.hasNext()) {
        break;
      }
      row = new NamedRow(rows.next());
      requireSameProblem(first, row);
    }
    if (held.isEmpty()) {
      throw new InputException(filter.whyNone());
    }
    return new BestDesigns(first, columns, senses, List.copyOf(held));
  }

  /** Two experiments may give one label to different problems. */
  private static void requireSameProblem(NamedRow first, NamedRow row) {
    if (!row.instance().equals(first.instance())) {
      throw new InputException(
          "the folder has designs of %s and of %s. Pick one problem with --problem, and --objectives if it scales."
              .formatted(first.instance(), row.instance()));
    } else if (!row.text("experiment").equals(first.text("experiment"))) {
      throw new InputException(
          "several experiments have a problem called "
              + first.instance()
              + ". Pick one with --experiment.");
    }
  }

  /** Returns a sentence that says so, if some design got different answers. */
  public Optional<String> noise() {
    return problem.flag("noisy")
        ? Optional.of(
            "Designs of "
                + problem.instance()
                + " got different answers when they were evaluated again, so each is shown with its"
                + " mean.")
        : Optional.empty();
  }

  /** Returns the distinct warnings of this problem's runs. */
  public List<String> warnings(Views views) throws IOException {
    if (!views.has(Table.WARNINGS)) {
      return List.of();
    }
    return only(problem, views.stored("problem-warnings"))
        .orderBy("warning")
        .takeAsList(MAX_WARNINGS)
        .stream()
        .map(NamedRow::new)
        .map(
            row ->
                "%s, %s: %s"
                    .formatted(
                        row.instance(),
                        Numbers.count(row.count("runs"), "run"),
                        row.text("warning").replace('\n', ' ')))
        .toList();
  }

  /** Returns the headings of a table for people. */
  public List<String> header() {
    return Stream.concat(columns.header().stream(), Stream.of("found by")).toList();
  }

  /** Returns whether a column of that table is a variable that takes only whole numbers. */
  public boolean isWhole(int column) {
    List<String> types = problem.list("variable_types");
    int variable = column - columns.objectives().size();
    return variable >= 0
        && variable < types.size()
        && types.get(variable).matches("integer|binary|permutation");
  }

  /** Returns a design's row of that table. */
  public List<?> row(Design design) {
    List<@Nullable Object> cells = columns.cells(design.f(), design.x());
    for (int column = cells.size(), end = column + columns.outputs().size();
        column < end;
        column++) {
      double output = columns.value(design, column);
      cells.add(Double.isNaN(output) ? null : output);
    }
    cells.add(design.algorithm() + ", seed " + design.seed());
    return cells;
  }
}
