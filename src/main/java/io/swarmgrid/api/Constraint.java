package io.swarmgrid.api;

import java.io.Serializable;
import java.util.OptionalDouble;

/** A named constraint, which says how one of the values after the objectives is read. */
public final class Constraint implements Serializable {
  private static final long serialVersionUID = 1L;

  private final String name;
  private final double target;
  private final double tolerance;

  private Constraint(String name, double target, double tolerance) {
    this.name = name;
    this.target = target;
    this.tolerance = tolerance;
  }

  /** Returns one that holds when its value is at most zero. */
  public static Constraint atMostZero(String name) {
    return new Constraint(name, Double.NaN, 0);
  }

  /** Returns one that holds when its value is within a tolerance of a target. */
  public static Constraint equalTo(String name, double target, double tolerance) {
    if (!Double.isFinite(target) || !Double.isFinite(tolerance) || tolerance < 0) {
      throw new IllegalArgumentException(
          name + " must have a finite target, and a tolerance of 0 or more.");
    }
    return new Constraint(name, target, tolerance);
  }

  public String name() {
    return name;
  }

  /** Returns what it must equal, if it is an equality. */
  public OptionalDouble target() {
    return Double.isNaN(target) ? OptionalDouble.empty() : OptionalDouble.of(target);
  }

  /** Returns how far from its target an equality still holds. */
  public double tolerance() {
    return tolerance;
  }

  /** Returns a value as one that holds when it is at most zero. */
  public double excess(double value) {
    return Double.isNaN(target) ? value : Math.abs(value - target) - tolerance;
  }
}
