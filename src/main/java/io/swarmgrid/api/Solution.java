package io.swarmgrid.api;

/** A point and what its evaluation gave. Mutable, so that an algorithm can reuse its solutions. */
public final class Solution {
  private final double[] x;
  private final double[] f;
  private double violation;

  /** Makes a solution of all zeros. */
  public Solution(int variables, int objectives) {
    x = new double[variables];
    f = new double[objectives];
  }

  /** Returns the variables themselves, not a copy. */
  public double[] x() {
    return x;
  }

  /** Returns the objectives themselves, not a copy. */
  public double[] f() {
    return f;
  }

  /**
   * Returns the sum of the amounts by which constraints are broken: zero when feasible, and {@link
   * Double#MAX_VALUE} if the evaluation failed.
   */
  public double violation() {
    return violation;
  }

  /** Returns whether the evaluation failed, so that the objectives mean nothing. */
  public boolean failed() {
    return violation == Double.MAX_VALUE;
  }

  /** Sets the violation, as {@link Run#evaluate} does. */
  public void setViolation(double violation) {
    this.violation = violation;
  }

  /** Returns an independent copy. */
  public Solution copy() {
    Solution copy = new Solution(x.length, f.length);
    copy.set(this);
    return copy;
  }

  /** Overwrites this solution with another of the same size. */
  public void set(Solution other) {
    System.arraycopy(other.x, 0, x, 0, x.length);
    System.arraycopy(other.f, 0, f, 0, f.length);
    violation = other.violation;
  }

  /**
   * Returns whether this solution violates the constraints less than another or, at equal
   * violation, is worse in no objective and better in one.
   */
  public boolean dominates(Solution other) {
    if (violation != other.violation) {
      return violation < other.violation;
    }
    boolean better = false;
    boolean worse = false;
    for (int m = 0; m < f.length; m++) {
      better |= f[m] < other.f[m];
      worse |= f[m] > other.f[m];
    }
    return better && !worse;
  }
}
