package io.swarmgrid.catalog;

/** A parameter is unknown or its value is refused. Whoever read it adds where it stands. */
public final class ParameterException extends RuntimeException {
  private static final long serialVersionUID = 1L;

  private final String parameter;
  private final boolean malformed;

  ParameterException(String parameter, String message, boolean malformed) {
    super(message);
    this.malformed = malformed;
    this.parameter = parameter;
  }

  /** Returns the parameter's name as the user wrote it. */
  public String parameter() {
    return parameter;
  }

  /** Returns whether the name or value is wrong in itself, whatever the other parameters are. */
  public boolean malformed() {
    return malformed;
  }
}
