package io.swarmgrid.text.points;

import java.util.Map;
import java.util.OptionalLong;

/**
 * The rows of one run, or of one moment of a run.
 *
 * @param keys what the columns that tell sets apart hold, by their headings
 * @param start the line at which it starts
 * @param evaluations the count that a runtime file gives it
 * @param rows their places among the table's lines
 */
public record RowSet(Map<String, String> keys, int start, OptionalLong evaluations, int[] rows) {
  /** The set of a file without rows. */
  public static final RowSet EMPTY = new RowSet(Map.of(), 1, OptionalLong.empty(), new int[0]);
}
