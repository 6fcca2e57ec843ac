package io.swarmgrid.algorithm.auto;

import java.util.Locale;

/** The ways in which a particle gets its next position. */
enum Move {
  FLIGHT(0.469, "flying towards its best and its leader"),
  CROSSOVER(1.27, "a simulated binary crossover with another point"),
  DIFFERENCE(0.245, "adding the difference of two points, in all variables"),
  PULL(0.537, "a step towards the leader, plus a difference"),
  GRAFT(0.902, "adding a difference, in a few variables"),
  NUDGE(0.59, "a step of any scale in one variable"),
  BLOCK(0.393, "moving neighbouring variables together, to or from their mean or a bound"),
  SLIDE(0.164, "a step along the front, which grows likelier through the run"),
  LEARNT(0.647, "a normal step, shaped like those that succeeded"),
  EXCHANGE(0.7, "crossing bits, words and permutations"),
  FLIP(0.5, "mutating those");

  final double defaultWeight;
  final String meaning;

  Move(double defaultWeight, String meaning) {
    this.defaultWeight = defaultWeight;
    this.meaning = meaning;
  }

  /** Returns its index in the arrays that hold a number for each move. */
  @SuppressWarnings("EnumOrdinal")
  int index() {
    return ordinal();
  }

  String key() {
    return name().toLowerCase(Locale.ROOT);
  }

  /** Returns whether it works on legal points, by their variables' types. */
  boolean isTyped() {
    return this == EXCHANGE || this == FLIP;
  }
}
