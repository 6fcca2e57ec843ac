package io.swarmgrid.text;

/** The user's input is wrong. The message says where, and what to do; it is shown as it is. */
public final class InputException extends RuntimeException {
  private static final long serialVersionUID = 1L;

  /** Makes an error that belongs to no line of a file. */
  public InputException(String message) {
    super(message);
  }

  /** Makes an error at a line, counted from one. */
  public InputException(String file, int line, String message) {
    super(at(file, line, message));
  }

  /** Returns a message about a line, as errors and warnings give it. */
  public static String at(String file, int line, String message) {
    return file + ", line " + line + ": " + message;
  }
}
