package io.swarmgrid.problem.external;

/** An external evaluator misbehaved. The message says how, with the end of its standard error. */
public final class EvaluatorException extends RuntimeException {
  private static final long serialVersionUID = 1L;

  private final boolean answersInDoubt;

  EvaluatorException(String message) {
    this(message, false);
  }

  EvaluatorException(String message, boolean answersInDoubt) {
    super(message);
    this.answersInDoubt = answersInDoubt;
  }

  /** Returns whether some of its earlier answers may have been taken for those of other points. */
  public boolean answersInDoubt() {
    return answersInDoubt;
  }
}
