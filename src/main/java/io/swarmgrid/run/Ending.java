package io.swarmgrid.run;

import java.util.Locale;

/** Why a run ended before its budget did, unless it reached a target. */
public enum Ending {
  /** Its hypervolume had stopped growing. */
  STALLED,
  /** It had used its time. */
  TIME,
  /** It had evaluated every design that there is. */
  EXHAUSTED,
  /** Its algorithm asked only for designs that were known. */
  REPEATING;

  /** Returns the word that is stored. */
  public String word() {
    return name().toLowerCase(Locale.ROOT);
  }
}
