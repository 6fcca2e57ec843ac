package io.swarmgrid.problem.external;

import java.io.Serializable;
import org.jspecify.annotations.Nullable;

/**
 * How one of the values after the objectives is read.
 *
 * @param target what an equality must equal; null if the value must be at most zero
 * @param tolerance how far from its target an equality still holds
 */
public record Constraint(String name, @Nullable Double target, double tolerance)
    implements Serializable {
  /** Returns the value as one that holds when it is at most zero. */
  double excess(double value, boolean feasibleAtZero) {
    return target != null
        ? Math.abs(value - target) - tolerance
        : feasibleAtZero ? Math.abs(value) : value;
  }
}
