package io.swarmgrid.algorithm.evolution;

import io.swarmgrid.algorithm.operator.Normalizer;
import io.swarmgrid.api.Solution;
import java.util.Optional;

/** A pool's objectives, measured from the ideal point of some of its members. */
final class TranslatedObjectives {
  /** Keeps sums of squares finite, whatever the penalties. */
  private static final double MAX_DISTANCE = 1e150;

  /** How many times wider than another an objective must be, for its unit to hide the other. */
  private static final double RANGE_RATIO = 100;

  /** One array an objective. */
  final double[][] columns;

  private final boolean normalize;
  private final Normalizer normalizer;
  private final double[] firstRanges;
  private final double[] ranges;

  TranslatedObjectives(int capacity, int objectives, boolean normalize) {
    this.normalize = normalize;
    columns = new double[objectives][capacity];
    normalizer = new Normalizer(objectives);
    firstRanges = new double[objectives];
    ranges = new double[objectives];
  }

  /**
   * Translates the first {@code count} of a pool. The members in the basis give the origin and, if
   * it is to be normalised, the units.
   */
  void translate(Solution[] pool, int count, int[] basis, int basisSize) {
    for (int m = 0; m < columns.length; m++) {
      double[] values = columns[m];
      for (int i = 0; i < count; i++) {
        values[i] = pool[i].f()[m];
      }
      double least = Double.POSITIVE_INFINITY;
      double greatest = Double.NEGATIVE_INFINITY;
      for (int i = 0; i < basisSize; i++) {
        double value = values[basis[i]];
        if (value < least) {
          least = value;
        }
        if (value > greatest) {
          greatest = value;
        }
      }
      ranges[m] = greatest - least;
      if (firstRanges[m] == 0) {
        firstRanges[m] = ranges[m];
      }
      if (normalize) {
        normalizer.fit(m, least, greatest);
      }
      for (int i = 0; i < count; i++) {
        double scaled = normalizer.scale(m, values[i] - least);
        values[i] =
            Math.abs(scaled) < MAX_DISTANCE
                ? scaled
                : values[i] > least ? MAX_DISTANCE : -MAX_DISTANCE;
      }
    }
  }

  /**
   * Warns if one objective hides another. Ranges that were unequal only at the start, or are only
   * now, come from the search and not from the units.
   */
  Optional<String> warning() {
    for (int wide = 0; wide < ranges.length && !normalize; wide++) {
      for (int narrow = 0; narrow < ranges.length; narrow++) {
        if (ranges[narrow] > 0
            && ranges[wide] >= RANGE_RATIO * ranges[narrow]
            && firstRanges[wide] >= RANGE_RATIO * firstRanges[narrow]) {
          return Optional.of(
              "it measures distances in the objectives' own units, and those are so far apart that"
                  + " the widest objective decides alone. Set 'normalize: true'.");
        }
      }
    }
    return Optional.empty();
  }
}
