package io.swarmgrid.api;

import java.io.Serializable;
import java.util.OptionalDouble;

/** A named constraint, which says how one of the values after the objectives is read. */
public final class Constraint implements Serializable {
  private static final long serialVersionUID = 1L;

  private final String name;
  private final double target;
  private final double tolerance;
  private final double least;
  private final double most;

  /** NaN stands for a target or a limit that is not given. */
  private Constraint(String name, double target, double tolerance, double least, double most) {
    this.name = name;
    this.target = target;
    this.tolerance = tolerance;
    this.least = least;
    this.most = most;
  }

  /** Returns one that holds when its value is at most zero. */
  public static Constraint atMostZero(String name) {
    return atMost(name, 0);
  }

  /** Returns one that holds when its value is at most a limit. */
  public static Constraint atMost(String name, double limit) {
    return new Constraint(name, Double.NaN, 0, Double.NaN, finite(name, limit));
  }

  /** Returns one that holds when its value is at least a limit. */
  public static Constraint atLeast(String name, double limit) {
    return new Constraint(name, Double.NaN, 0, finite(name, limit), Double.NaN);
  }

  /** Returns one that holds when its value is between two limits, or on either. */
  public static Constraint between(String name, double least, double most) {
    if (finite(name, least) > finite(name, most)) {
      throw new IllegalArgumentException(name + " must have its lower limit first.");
    }
    return new Constraint(name, Double.NaN, 0, least, most);
  }

  private static double finite(String name, double limit) {
    if (!Double.isFinite(limit)) {
      throw new IllegalArgumentException(name + " must have a finite limit.");
    }
    return limit + 0.0; // -0 and 0 are one limit
  }

  /** Returns one that holds when its value is within a tolerance of a target. */
  public static Constraint equalTo(String name, double target, double tolerance) {
    if (!Double.isFinite(target) || !Double.isFinite(tolerance) || tolerance < 0) {
      throw new IllegalArgumentException(
          name + " must have a finite target, and a tolerance of 0 or more.");
    }
    return new Constraint(name, target, tolerance, Double.NaN, Double.NaN);
  }

  public String name() {
    return name;
  }

  /** Returns what it must equal, if it is an equality. */
  public OptionalDouble target() {
    return given(target);
  }

  /** Returns how far from its target an equality still holds. */
  public double tolerance() {
    return tolerance;
  }

  /** Returns the least value at which an inequality holds, if there is one. */
  public OptionalDouble lowerLimit() {
    return given(least);
  }

  /** Returns the greatest value at which an inequality holds, if there is one. */
  public OptionalDouble upperLimit() {
    return given(most);
  }

  private static OptionalDouble given(double value) {
    return Double.isNaN(value) ? OptionalDouble.empty() : OptionalDouble.of(value);
  }

  /** Returns whether it holds just when its value is at most zero, so that it is its own excess. */
  public boolean isAtMostZero() {
    return most == 0 && Double.isNaN(least);
  }

  /**
   * Returns by how much a value, in the problem's own units, breaks this constraint. The result is
   * at most zero if the constraint holds, and NaN if the value is.
   */
  public double excess(double value) {
    if (!Double.isNaN(target)) {
      return Math.abs(value - target) - tolerance;
    } else if (Double.isNaN(least)) {
      return value - most;
    }
    return Double.isNaN(most) ? least - value : Math.max(least - value, value - most);
  }
}
