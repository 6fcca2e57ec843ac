package io.swarmgrid.text.points;

import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * What the user says of a table, by the options of {@code score} and {@code import}.
 *
 * @param hasOptions whether an error may offer those options as its cure
 * @param objectivesIn the columns to take, by heading or by number from 1; empty to find them
 * @param setIn the columns that tell sets apart; empty to find them
 * @param header whether a first row of numbers is a heading; null to judge by the rest
 */
public record TableOptions(
    boolean hasOptions,
    List<String> objectivesIn,
    List<String> setIn,
    @Nullable Boolean header,
    Sets sets) {
  /** All rows as one set, where no option speaks of the file. */
  public static final TableOptions WHOLE =
      new TableOptions(false, List.of(), List.of(), null, Sets.ONE);

  /** What makes a set. */
  public enum Sets {
    /** What the file marks, unless that is ambiguous. */
    AS_MARKED,
    /** All the points. */
    ONE,
    /** Every block and every entry. */
    EACH
  }

  /** Returns these options for a file that a tool wrote for one run, with no heading of numbers. */
  public TableOptions ofOneRun() {
    return new TableOptions(
        hasOptions, objectivesIn, List.of(), Objects.requireNonNullElse(header, false), Sets.ONE);
  }
}
