package io.swarmgrid.text.points;

import io.swarmgrid.text.InputException;
import io.swarmgrid.text.Numbers;
import io.swarmgrid.text.Spelling;
import io.swarmgrid.text.TextFile;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalLong;
import org.jspecify.annotations.Nullable;

/**
 * Sets of points, read from a text file with one point a line.
 *
 * @param header the headings of the columns that were taken; empty if there are none
 * @param declared what a MOEA Framework header says, if the file has one
 * @param warnings all that was left out, split or guessed, each with its line
 */
public record PointFile(
    String name,
    List<String> header,
    List<PointSet> sets,
    Optional<Declared> declared,
    List<String> warnings) {
  /**
   * One point and the line it stands on.
   *
   * @param variables those that a header sets apart from the values; else empty
   */
  public record Line(int number, double[] values, double[] variables) {
    static final double[] NO_VARIABLES = new double[0];

    /** Returns the values in some columns. */
    public double[] at(int[] columns) {
      return Arrays.stream(columns).mapToDouble(column -> values[column]).toArray();
    }
  }

  /**
   * The points of one run, or of one moment of a run.
   *
   * @param keys what the columns that tell sets apart hold, by their headings
   * @param start the line at which it starts
   * @param evaluations the count that a runtime file gives it
   */
  public record PointSet(
      Map<String, String> keys, int start, OptionalLong evaluations, List<Line> lines) {}

  /**
   * What a file says of itself.
   *
   * @param variables 0 if it does not say
   * @param maximized which objectives it calls maximised; null if it does not say
   * @param perhapsNegated whether it has the shape of the fronts that MOEA Framework ships, which
   *     call objectives maximised and hold them negated
   */
  public record Declared(
      int variables, int objectives, boolean @Nullable [] maximized, boolean perhapsNegated) {}

  /** Reads a local file, or standard input for {@code -}. */
  public static PointFile read(String name, Reading reading) {
    return parse(DataFile.read(name), reading);
  }

  /** Reads the points of a file, all of which must have the same number of values. */
  public static PointFile parse(TextFile file, Reading reading) {
    LineList lines = LineList.of(file.text());
    Optional<MoeaHeader> header =
        reading.objectivesIn().isEmpty() && reading.origin() != Reading.Origin.BARE
            ? MoeaHeader.of(file, lines)
            : Optional.empty();
    return header.isPresent()
        ? new MoeaReader(file, lines, header.get(), reading).read()
        : new TableReader(file, lines, reading).read();
  }

  /** Returns the lines of all sets together. */
  public List<Line> lines() {
    return sets.stream().flatMap(set -> set.lines.stream()).toList();
  }

  /** Returns the headings of the key columns in which the sets differ. */
  public List<String> tellingKeys() {
    return sets.stream()
        .limit(1)
        .flatMap(set -> set.keys.keySet().stream())
        .filter(key -> sets.stream().map(set -> set.keys.get(key)).distinct().count() > 1)
        .toList();
  }

  /** Returns the first point, if there is any. */
  public Optional<Line> first() {
    return sets.stream()
        .filter(set -> !set.lines.isEmpty())
        .findFirst()
        .map(set -> set.lines.get(0));
  }

  /** Returns the points of some lines. */
  public static double[][] points(List<Line> lines) {
    return lines.stream().map(Line::values).toArray(double[][]::new);
  }

  /** Returns the columns that have the given headings, in their order, if the file has them all. */
  public Optional<int[]> columnsOf(List<String> names) {
    // Spreadsheets are kept from running a heading as a formula by an apostrophe in front.
    List<String> plain = header.stream().map(heading -> heading.replaceFirst("^'", "")).toList();
    int[] columns =
        names.stream()
            .mapToInt(each -> Spelling.match(each, plain).map(plain::indexOf).orElse(-1))
            .filter(column -> column >= 0)
            .distinct()
            .toArray();
    return columns.length > 0 && columns.length == names.size()
        ? Optional.of(columns)
        : Optional.empty();
  }

  /**
   * Returns some points, with their values in the order of some headings if the file has just
   * those.
   */
  public double[][] inOrderOf(List<String> names, List<Line> lines) {
    Optional<int[]> columns = names.size() == header.size() ? columnsOf(names) : Optional.empty();
    return columns.isEmpty()
        ? points(lines)
        : lines.stream().map(line -> line.at(columns.get())).toArray(double[][]::new);
  }

  /** Refuses the file unless its points have so many values; the reason completes "but ...". */
  public void requireWidth(int width, String reason) {
    Optional<Line> line = first().filter(point -> point.values.length != width);
    if (line.isPresent()) {
      throw new InputException(
          name,
          line.get().number,
          "this line has "
              + Numbers.count(
                  line.get().values.length, declared.isPresent() ? "objective" : "value")
              + ", but "
              + reason);
    }
  }
}
