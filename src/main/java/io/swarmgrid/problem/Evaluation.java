package io.swarmgrid.problem;

import org.jspecify.annotations.Nullable;

/**
 * A point on its way to an {@link Evaluator} and back. It can be used again, so that a run of a
 * cheap problem allocates nothing.
 */
public final class Evaluation {
  private final double[] values;
  private long number;
  private int repeat;
  private double[] x = new double[0];
  private double[] outputs = Outcome.NO_OUTPUTS;
  private @Nullable String error;
  private boolean complete;

  /** Makes one with room for so many objectives and constraints. */
  public Evaluation(int size) {
    values = new double[size];
  }

  /** Asks for the values of a legal point, under its place in the run, from 1. */
  public Evaluation open(long number, double[] x) {
    this.number = number;
    this.x = x;
    complete = false;
    return this;
  }

  /** Returns which of its design's evaluations it is, from 0. */
  public int repeat() {
    return repeat;
  }

  public Evaluation asRepeat(int index) {
    repeat = index;
    return this;
  }

  public long number() {
    return number;
  }

  public double[] x() {
    return x;
  }

  /**
   * Returns the objectives in their own signs, then the constraints, which hold when at most zero.
   * A value that was not given is NaN.
   */
  public double[] values() {
    return values;
  }

  /** Returns why the values are of no use, as a sentence without its capital; null if they are. */
  public @Nullable String error() {
    return error;
  }

  public boolean isComplete() {
    return complete;
  }

  /** Ends it with the values that have been written into it. */
  void complete(@Nullable String cause) {
    error = cause;
    complete = true;
  }

  public void complete(Outcome outcome) {
    System.arraycopy(outcome.values(), 0, values, 0, values.length);
    outputs = outcome.outputs();
    complete(outcome.error());
  }

  /** Returns a copy of its values and error. */
  public Outcome outcome() {
    return new Outcome(values.clone(), outputs, error);
  }
}
