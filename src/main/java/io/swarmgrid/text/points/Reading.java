package io.swarmgrid.text.points;

import java.util.Collection;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * What is known of a file of points before it is read.
 *
 * @param objectivesIn the columns to take, by heading or by number from 1; empty to find them
 * @param setIn the columns that tell sets apart; empty to find them
 * @param header whether a first row of numbers is a heading; null to judge by the rest
 * @param known headings that name objectives, whatever else they look like
 */
public record Reading(
    Origin origin,
    List<String> objectivesIn,
    List<String> setIn,
    @Nullable Boolean header,
    Sets sets,
    Collection<String> known) {
  /** Bare numbers, such as decision vectors: nothing is guessed of their columns. */
  public static final Reading BARE =
      new Reading(Origin.BARE, List.of(), List.of(), false, Sets.ONE, List.of());

  /** Who asks, which decides what is guessed and what cure an error can offer. */
  public enum Origin {
    COMMAND_LINE,
    JOB,
    BARE
  }

  /** What makes a set. */
  public enum Sets {
    /** What the file marks, unless that is ambiguous. */
    AS_MARKED,
    /** All the points. */
    ONE,
    /** Every block and every entry. */
    EACH
  }

  /** Returns the reading of one front that a job file names. */
  public static Reading inJob(Collection<String> objectiveNames) {
    return new Reading(Origin.JOB, List.of(), List.of(), null, Sets.ONE, objectiveNames);
  }

  /** Returns this reading of a file that a tool wrote for one run, with no heading of numbers. */
  public Reading ofOneRun() {
    return new Reading(
        origin,
        objectivesIn,
        List.of(),
        Objects.requireNonNullElse(header, false),
        Sets.ONE,
        known);
  }

  /** Returns the cure that the user can apply: an option, or else an edit of the file. */
  String cure(String byOption, String byEditing) {
    return origin == Origin.COMMAND_LINE ? byOption : byEditing;
  }
}
