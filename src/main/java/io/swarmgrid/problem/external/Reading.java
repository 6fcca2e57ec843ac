package io.swarmgrid.problem.external;

import io.swarmgrid.text.Spelling;

/**
 * What was found for one value.
 *
 * @param value NaN if there is none
 * @param found the text that it was read from or, if it is absent, why
 * @param absent whether nothing was found. A program that prints nan does give a value.
 */
public record Reading(double value, String found, boolean absent) {
  static Reading of(double value, String text) {
    return new Reading(value, Spelling.quote(text.strip().replaceAll("\\h+", " ")), false);
  }

  static Reading absent(String why) {
    return new Reading(Double.NaN, why, true);
  }
}
