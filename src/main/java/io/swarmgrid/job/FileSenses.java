package io.swarmgrid.job;

import io.swarmgrid.text.points.MoeaHeader;
import io.swarmgrid.text.points.Point;
import io.swarmgrid.text.points.TextTable;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Decides which of a file's columns are maximised, as its numbers are written. */
public final class FileSenses {
  private FileSenses() {}

  /**
   * Returns the senses of a file's points: as its header defines them, or else the usual ones.
   *
   * @param minimized whether the user says that maximised objectives are negated; null if neither
   */
  public static Senses of(
      TextTable table, List<Point> points, Senses usual, @Nullable Boolean minimized) {
    Senses none = new Senses(new boolean[usual.maximized().length]);
    boolean[] defined = table.moeaHeader().map(MoeaHeader::maximized).orElse(null);
    if (minimized != null) {
      return minimized ? none : usual.any() || defined == null ? usual : new Senses(defined);
    } else if (defined == null || points.isEmpty()) {
      return usual;
    }
    Senses senses = new Senses(defined);
    String ifNegated = table.cure("add --minimized", "write Minimize in the header");
    String ifNot = table.cure("add --no-minimized", "remove the header");
    if (senses.any() && table.moeaHeader().orElseThrow().lacksAllButObjectives(table.width())) {
      table.warn(
          "the header says Maximize, but the fronts that come with MOEA Framework look like this one and hold negated values, so it is read as those. If these are the maximised values themselves, %s."
              .formatted(ifNot));
      return none;
    } else if (senses.any() && points.stream().allMatch(point -> isNegative(point, defined))) {
      table.warn(
          "these values are maximised, as the header says, though all are negative. If they are negated, %s."
              .formatted(ifNegated));
    } else if (!senses.any() && usual.any()) {
      table.warn(
          "the header minimises every objective, so the maximised ones are read as negated. If they are not, %s."
              .formatted(ifNot));
    }
    return senses;
  }

  private static boolean isNegative(Point point, boolean[] maximized) {
    return IntStream.range(0, maximized.length)
        .allMatch(m -> !maximized[m] || point.objectives()[m] < 0);
  }

  /** Returns the objectives of some points, each to be minimised. */
  public static double[][] minimized(TextTable table, List<Point> points, Senses usual) {
    return of(table, points, usual, null)
        .flip(points.stream().map(Point::objectives).toArray(double[][]::new));
  }
}
