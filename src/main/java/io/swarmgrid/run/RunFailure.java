package io.swarmgrid.run;

/** An algorithm or problem broke a rule of the run. The message is complete in itself. */
final class RunFailure extends RuntimeException {
  private static final long serialVersionUID = 1L;

  RunFailure(String message) {
    super(message);
  }
}
