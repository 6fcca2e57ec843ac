package io.swarmgrid.exchange;

import io.swarmgrid.job.FileSenses;
import io.swarmgrid.job.Senses;
import io.swarmgrid.problem.Benchmark;
import io.swarmgrid.text.InputException;
import io.swarmgrid.text.Numbers;
import io.swarmgrid.text.Spelling;
import io.swarmgrid.text.points.MoeaHeader;
import io.swarmgrid.text.points.Point;
import io.swarmgrid.text.points.PointReader;
import io.swarmgrid.text.points.RowSet;
import io.swarmgrid.text.points.Schema;
import io.swarmgrid.text.points.TableNotices;
import io.swarmgrid.text.points.TableOptions;
import io.swarmgrid.text.points.TextTable;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** The file that {@code score} measures and its reference front, with their columns matched. */
final class ScoredFiles {
  private static final Schema UNNAMED = Schema.ofFront("", List.of());

  /** The points of a set, under its number or what its key columns hold. */
  record NamedSet(Object name, List<Point> points) {}

  private final TextTable table;
  private final List<NamedSet> sets = new ArrayList<>();
  private final Optional<PointReader> reference;
  private final int objectives;

  /** Takes the number of objectives that the reference point has; 0 if none is given. */
  ScoredFiles(
      String file,
      TableOptions reading,
      @Nullable String referenceFile,
      Optional<Schema> problem,
      int expected,
      TableNotices notices) {
    table = TextTable.read(file, reading, problem.stream().toList(), notices);
    Optional<TextTable> front =
        Optional.ofNullable(referenceFile)
            .map(
                name ->
                    TextTable.read(
                        name,
                        TableOptions.WHOLE,
                        List.of(problem.orElseGet(this::headings)),
                        notices));
    // Without a problem, the reference front's headings say which columns are objectives.
    List<String> shared =
        front
            .filter(unused -> reading.objectivesIn().isEmpty())
            .map(own -> table.inOwnOrder(new PointReader(own, UNNAMED, expected).headings()))
            .orElse(List.of());
    Schema schema = problem.orElse(Schema.ofFront(String.valueOf(referenceFile), shared));
    PointReader points = new PointReader(table, schema, expected);
    Schema ofFront =
        schema.objectives().isEmpty() || !reading.objectivesIn().isEmpty()
            ? Schema.ofFront(table.name(), points.headings())
            : schema;
    reference = front.map(own -> new PointReader(own, ofFront, points.objectives()));
    List<Integer> sizes =
        List.of(
            points.objectives(),
            schema.objectives().size(),
            expected,
            reference.map(PointReader::objectives).orElse(0));
    objectives = sizes.stream().filter(size -> size > 0).findFirst().orElse(2);
    requireSize(points, expected, "the reference point");
    reference.ifPresent(
        own -> requireSize(points, own.objectives(), "each point of " + own.table().name()));
    if (objectives > Benchmark.MAX_OBJECTIVES) {
      throw table.error(
          table.line(),
          "a point may have at most %s objectives. Write one point a line."
              .formatted(Benchmark.MAX_OBJECTIVES));
    }
    read(points, notices);
  }

  private Schema headings() {
    return Schema.ofFront("", new PointReader(table, UNNAMED).headings());
  }

  private void requireSize(PointReader points, int size, String what) {
    if (size > 0 && size != objectives) {
      throw table.error(
          table.line(),
          "%s %s%s, but %s has %s. Give one value for each, or pick them with --objectives-in."
              .formatted(
                  table.width() > 0 ? "this line has" : "a point should have",
                  Numbers.count(objectives, table.moeaHeader().isPresent() ? "objective" : "value"),
                  points.headings().isEmpty()
                      ? ""
                      : points.headings().stream()
                          .limit(10)
                          .map(Spelling::quote)
                          .collect(Collectors.joining(", ", " under ", "")),
                  what,
                  Numbers.count(size, "objective")));
    }
  }

  private void read(PointReader points, TableNotices notices) {
    List<RowSet> all = table.sets().isEmpty() ? List.of(RowSet.EMPTY) : table.sets();
    if (table.sets().isEmpty()) {
      notices.warn(table.name() + " holds no points, and is scored as an empty front.");
    } else if (all.size() > 1 && all.stream().allMatch(set -> set.evaluations().isPresent())) {
      table.warn(
          all.get(1).start(),
          "each entry is scored as a set. If they are snapshots of one run, its result is the"
              + " last.");
    }
    List<String> varyingKeys =
        all.get(0).keys().keySet().stream()
            .filter(key -> all.stream().map(set -> set.keys().get(key)).distinct().count() > 1)
            .toList();
    for (RowSet set : all) {
      String keys = varyingKeys.stream().map(set.keys()::get).collect(Collectors.joining("/"));
      Object name =
          keys.isEmpty()
              ? (Object) (sets.size() + 1)
              : keys.matches("0|[1-9]\\d{0,17}") ? (Object) Long.valueOf(keys) : keys;
      sets.add(new NamedSet(name, points.read(set)));
    }
  }

  int objectives() {
    return objectives;
  }

  List<NamedSet> sets() {
    return sets;
  }

  /**
   * Returns which columns are maximised. The reference point is in the same signs.
   *
   * @param usual those that the problem or the user gives
   * @param explicit whether the user gave them, and so overrules a header
   */
  Senses senses(Senses usual, boolean explicit, @Nullable Boolean minimized, TableNotices notices) {
    Optional<boolean[]> header = table.moeaHeader().map(MoeaHeader::maximized);
    if (header.isEmpty()) {
      return FileSenses.of(table, List.of(), usual, minimized); // Only a header needs the points.
    } else if (explicit && !Arrays.equals(header.get(), usual.maximized())) {
      notices.warn("--maximize overrules the senses in the header of " + table.name() + ".");
    }
    return explicit || header.get().length != objectives
        ? usual
        : FileSenses.of(
            table, sets.stream().flatMap(set -> set.points.stream()).toList(), usual, minimized);
  }

  /** Returns the minimised reference front. It is in the signs of the points, or its header's. */
  Optional<double[][]> referenceFront(Senses senses) {
    return reference.map(
        reader -> {
          List<Point> points = reader.readAll();
          if (points.isEmpty()) {
            throw new InputException(
                reader.table().name(),
                1,
                "there are no feasible points in this reference front. Write one a line.");
          }
          return FileSenses.minimized(reader.table(), points, senses);
        });
  }
}
