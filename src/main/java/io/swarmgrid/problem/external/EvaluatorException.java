package io.swarmgrid.problem.external;

/** An external evaluator misbehaved. The message says how, with the end of its standard error. */
public final class EvaluatorException extends RuntimeException {
  private static final long serialVersionUID = 1L;

  EvaluatorException(String message) {
    super(message);
  }
}
