package io.swarmgrid.run.evaluation;

/**
 * The journal could not be read or written. That stops the job, since it is no fault of the run.
 */
public final class JournalException extends RuntimeException {
  private static final long serialVersionUID = 1L;

  JournalException(Exception cause) {
    super(cause);
  }
}
