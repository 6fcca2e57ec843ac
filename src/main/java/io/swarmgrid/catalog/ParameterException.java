package io.swarmgrid.catalog;

/** A parameter is unknown or its value is refused. Whoever read it adds where it stands. */
public final class ParameterException extends RuntimeException {
  private static final long serialVersionUID = 1L;

  private final String parameter;

  ParameterException(String parameter, String message) {
    super(message);
    this.parameter = parameter;
  }

  /** Returns the parameter's name as the user wrote it. */
  public String parameter() {
    return parameter;
  }
}
