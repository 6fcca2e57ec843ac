package io.swarmgrid.indicator;

import org.jspecify.annotations.Nullable;

/**
 * The value of an indicator.
 *
 * @param value null where the indicator is undefined, as a distance is for an empty front
 * @param stdError null unless the value is an estimate
 */
public record Score(@Nullable Double value, @Nullable Double stdError) {
  /** An undefined value. */
  public static final Score MISSING = new Score(null, null);

  /** Returns an exactly computed value. */
  public static Score of(double value) {
    return new Score(value, null);
  }
}
