package io.swarmgrid.indicator;

/** A number that says how good a front is. */
public record Indicator(
    String name,
    String title,
    String definition,
    boolean higherIsBetter,
    Needs needs,
    Formula formula) {

  /** What an indicator needs beside the front. */
  public enum Needs {
    NOTHING,
    REFERENCE_POINT,
    REFERENCE_FRONT,
    /** A run with a stopping rule: the value comes from the run and not from its front. */
    STOPPING_RULE
  }

  /** Computes an indicator of a front that is already in the context's units. */
  public interface Formula {
    Score of(double[][] front, IndicatorContext context);
  }

  /** Measures a front. */
  public Score measure(double[][] front, IndicatorContext context) {
    return formula.of(context.counted(front), context);
  }

  /**
   * Returns whether this counts the evaluations spent on reaching a target, which a run may miss.
   */
  public boolean isEffort() {
    return needs == Needs.STOPPING_RULE;
  }
}
